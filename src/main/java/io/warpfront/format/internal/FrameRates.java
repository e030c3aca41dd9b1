package io.warpfront.format.internal;

import java.math.BigDecimal;

/** Recovers frame rates from frame times, which files round. */
public final class FrameRates {
  /** AMC files rarely state a rate; this is the CMU database's. */
  public static final double AMC_DEFAULT = 120;

  private static final double SHORTEST_FRAME = 1e-9;
  private static final double GREATEST_CORRECTION = 0.005;
  private static final double FLOAT_NOISE = 1e-6;

  private FrameRates() {}

  public static boolean isFrameTime(double seconds) {
    return seconds >= SHORTEST_FRAME && seconds <= 1 / SHORTEST_FRAME;
  }

  /**
   * The whole or NTSC rate that agrees with a frame time to its last digit, or else the plain
   * inverse. So 0.008333 and .0083333 are both 120, and two such clips need no resampling.
   */
  public static double ofFrameTime(double seconds) {
    double lastDigit = BigDecimal.valueOf(seconds).stripTrailingZeros().ulp().doubleValue();
    double slack =
        Math.max(FLOAT_NOISE * seconds, Math.min(lastDigit, GREATEST_CORRECTION * seconds));
    double whole = Math.rint(1 / seconds);
    if (Math.abs(1 / whole - seconds) <= slack) {
      return whole;
    }
    double ntsc = whole * 1000 / 1001;
    return whole % 6 == 0 && Math.abs(1 / ntsc - seconds) <= slack ? ntsc : 1 / seconds;
  }
}
