package io.warpfront.curve.internal;

import org.apache.commons.numbers.arrays.Selection;
import org.apache.commons.statistics.descriptive.Median;

/** Values by their rank. The arrays stay as they are. */
public final class Quantiles {
  private Quantiles() {}

  public static double median(double[] values) {
    return Median.withDefaults().withCopy(true).evaluate(values);
  }

  /** The value that has a share of all, less than 1, below it. */
  public static double above(double[] values, double share) {
    return ranked(values, (int) (share * values.length));
  }

  /** The value at an index of the sorted values. */
  public static double ranked(double[] values, int rank) {
    double[] copy = values.clone();
    Selection.select(copy, rank);
    return copy[rank];
  }
}
