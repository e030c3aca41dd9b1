package io.warpfront.motion;

/** Tells a difference of units from a difference of stature, since no capture file states one. */
final class Units {
  /** Bodies in one unit differ by less than this factor. */
  private static final double SAME = 1.6;

  /** A conversion is believed if it leaves the bodies within this factor. */
  private static final double PLAUSIBLE = 1.25;

  private static final double INCH = 2.54;
  private static final double CMU = INCH / 0.45;

  /** Ratios between millimetres, centimetres, metres, inches and CMU's unit, likeliest first. */
  private static final double[] RATIOS = {
    100, 10, 1000, CMU, 100 / CMU, INCH, 100 / INCH, 10 * INCH, 10 * CMU
  };

  private Units() {}

  /** The factor that takes a body's lengths to the unit of another, given the size of each. */
  static double factor(double size, double targetSize) {
    double ratio = targetSize / size;
    if (within(ratio, SAME)) {
      return 1;
    }
    for (double known : RATIOS) {
      double candidate = ratio > 1 ? known : 1 / known;
      if (within(ratio / candidate, PLAUSIBLE)) {
        return candidate;
      }
    }
    return ratio;
  }

  private static boolean within(double ratio, double factor) {
    return ratio < factor && ratio > 1 / factor;
  }
}
