package io.warpfront.motion.internal.retarget;

/** Tells a difference of units from a difference of stature, since no capture file states one. */
final class LengthUnits {
  /** Bodies in one unit differ by less than this factor. */
  private static final double SAME = 1.6;

  /** A conversion is believed if it leaves the bodies within this factor. */
  private static final double PLAUSIBLE = 1.25;

  private static final double INCH = 2.54;
  private static final double CMU = INCH / 0.45;

  /** Ratios between millimetres, centimetres, metres, inches and CMU's unit. */
  private static final double[] RATIOS = {
    10, 100, 1000, INCH, 10 * INCH, 100 / INCH, CMU, 10 * CMU, 100 / CMU, CMU / INCH
  };

  private LengthUnits() {}

  /** The factor that takes a body's lengths to the unit of another, given the size of each. */
  static double factor(double size, double targetSize) {
    double ratio = targetSize / size;
    if (within(ratio, SAME)) {
      return 1;
    }
    double nearest = ratio;
    double miss = Math.log(PLAUSIBLE);
    for (double known : RATIOS) {
      double candidate = ratio > 1 ? known : 1 / known;
      if (Math.abs(Math.log(ratio / candidate)) < miss) {
        miss = Math.abs(Math.log(ratio / candidate));
        nearest = candidate;
      }
    }
    return nearest;
  }

  private static boolean within(double ratio, double factor) {
    return ratio < factor && ratio > 1 / factor;
  }
}
