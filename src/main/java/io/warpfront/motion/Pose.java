package io.warpfront.motion;

import java.util.Optional;
import java.util.function.IntFunction;

/** Where a skeleton's joints are in the world at one moment. Immutable. */
public final class Pose {
  private final Skeleton skeleton;
  private final Vec3[] positions;
  private final Rotation[] orientations;

  /** Forward kinematics from each joint's offset and rotation in its parent's frame. */
  Pose(Skeleton skeleton, IntFunction<Vec3> offsets, IntFunction<Rotation> rotations) {
    this.skeleton = skeleton;
    this.positions = new Vec3[skeleton.size()];
    this.orientations = new Rotation[skeleton.size()];
    positions[0] = offsets.apply(0);
    orientations[0] = rotations.apply(0);
    for (int j = 1; j < skeleton.size(); j++) {
      int parent = skeleton.joint(j).parent();
      positions[j] = positions[parent].plus(orientations[parent].apply(offsets.apply(j)));
      orientations[j] = orientations[parent].times(rotations.apply(j));
    }
  }

  /** A joint's place in the world. */
  public Vec3 position(int joint) {
    return positions[joint];
  }

  /** How far a joint is turned from the rest pose, in the world's axes. */
  public Rotation orientation(int joint) {
    return orientations[joint];
  }

  /** The place of a joint's end site, if it has one. */
  public Optional<Vec3> endSite(int joint) {
    return skeleton
        .joint(joint)
        .endSite()
        .map(tip -> positions[joint].plus(orientations[joint].apply(tip)));
  }
}
