package io.warpfront.motion.internal.math;

/** A switch without a jolt. */
public final class Ease {
  private Ease() {}

  /** 0 at {@code off} and beyond, 1 at {@code on} and beyond, and a smooth step between. */
  public static double between(double off, double on, double value) {
    double t = Math.max(0, Math.min(1, (value - off) / (on - off)));
    return t * t * (3 - 2 * t);
  }
}
