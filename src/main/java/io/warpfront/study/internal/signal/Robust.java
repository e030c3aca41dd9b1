package io.warpfront.study.internal.signal;

import io.warpfront.curve.internal.Quantiles;
import java.util.Arrays;

/** Statistics that a few wild values do not move. */
public final class Robust {
  /** Turns the median absolute deviation of normal values into their standard deviation. */
  private static final double TO_DEVIATION = 1.4826;

  /** Iglewicz and Hoaglin's bound on an ordinary value, in standard deviations. */
  private static final double ORDINARY = 3.5;

  /** Fewer values than this do not say what is usual. */
  private static final int ENOUGH = 5;

  private Robust() {}

  /** How far from their median ordinary values lie at most. */
  public static double usualReach(double[] values) {
    if (values.length < ENOUGH) {
      return Double.POSITIVE_INFINITY;
    }
    double median = Quantiles.median(values);
    double[] deviations = Arrays.stream(values).map(value -> Math.abs(value - median)).toArray();
    return ORDINARY * TO_DEVIATION * Quantiles.median(deviations);
  }

  /**
   * The greatest ordinary one of some distances. An outlier must also be twice the median and above
   * a floor, since in a very even group a trifle would stand out.
   */
  public static double greatestUsual(double[] distances, double floor) {
    double median = Quantiles.median(distances);
    return Math.max(floor, median + Math.max(median, usualReach(distances)));
  }
}
