package io.warpfront.motion.internal.body;

import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.clip.WorldPose;

/** The joints of one leg, by index. Without a toe joint, {@code ball} is the ankle. */
public record Leg(int hip, int knee, int ankle, int ball) {
  /** The hip, the knee and the ankle. */
  public LimbJoints joints() {
    return new LimbJoints(hip, knee, ankle);
  }

  /** The length of the thigh and the shin together. */
  public double length(WorldPose pose) {
    return pose.span(hip, knee).length() + pose.span(knee, ankle).length();
  }

  /** Where the foot ends: at its ball, or else at the ankle's end site. */
  public Vec3 toes(WorldPose pose) {
    return ball == ankle ? pose.endSite(ankle).orElse(pose.position(ankle)) : pose.position(ball);
  }
}
