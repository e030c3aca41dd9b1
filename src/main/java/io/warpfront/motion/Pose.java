package io.warpfront.motion;

import io.warpfront.motion.internal.clip.WorldPose;
import java.util.Optional;

/** Where a skeleton's joints are in the world at one moment. Immutable. */
public final class Pose {
  private final WorldPose pose;

  Pose(WorldPose pose) {
    this.pose = pose;
  }

  /** A joint's place in the world. */
  public Vec3 position(int joint) {
    return pose.position(joint);
  }

  /** How far a joint is turned from the rest pose, in the world's axes. */
  public Rotation orientation(int joint) {
    return pose.orientation(joint);
  }

  /** The place of a joint's end site, if it has one. */
  public Optional<Vec3> endSite(int joint) {
    return pose.endSite(joint);
  }

  WorldPose world() {
    return pose;
  }
}
