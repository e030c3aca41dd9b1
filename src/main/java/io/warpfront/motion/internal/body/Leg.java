package io.warpfront.motion.internal.body;

/** The joints of one leg, by index. Without a toe joint, {@code ball} is the ankle. */
public record Leg(int hip, int knee, int ankle, int ball) {
  /** The hip, the knee and the ankle. */
  public LimbJoints joints() {
    return new LimbJoints(hip, knee, ankle);
  }
}
