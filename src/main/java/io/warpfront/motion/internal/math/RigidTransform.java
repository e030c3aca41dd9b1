package io.warpfront.motion.internal.math;

import io.warpfront.motion.Clip;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;

/** A joint's turn and place in some frame of reference. */
public record RigidTransform(Rotation rotation, Vec3 position) {
  /** A joint's placement in its parent's frame. */
  public static RigidTransform of(Clip clip, int frame, int joint) {
    return new RigidTransform(clip.rotation(frame, joint), clip.offset(frame, joint));
  }

  /** Where a child is, given its placement relative to this one. */
  public RigidTransform carry(RigidTransform local) {
    return new RigidTransform(
        rotation.times(local.rotation), position.plus(rotation.apply(local.position)));
  }

  /** The reverse of {@link #carry}. */
  public RigidTransform relative(RigidTransform child) {
    Rotation back = rotation.inverse();
    return new RigidTransform(
        back.times(child.rotation), back.apply(child.position.minus(position)));
  }
}
