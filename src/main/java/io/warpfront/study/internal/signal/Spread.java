package io.warpfront.study.internal.signal;

import java.util.Arrays;

/** The mean and the standard deviation of each column of some rows. NaN counts as missing. */
public final class Spread {
  private final double[] mean;
  private final double[] deviation;

  public Spread(double[][] rows) {
    this.mean = new double[rows[0].length];
    this.deviation = new double[mean.length];
    int[] counts = new int[mean.length];
    // Welford's update, which leaves equal values a deviation of exactly 0.
    for (double[] row : rows) {
      for (int k = 0; k < mean.length; k++) {
        if (!Double.isNaN(row[k])) {
          double before = row[k] - mean[k];
          mean[k] += before / ++counts[k];
          deviation[k] += before * (row[k] - mean[k]);
        }
      }
    }
    Arrays.setAll(mean, k -> counts[k] > 0 ? mean[k] : Double.NaN);
    Arrays.setAll(
        deviation, k -> counts[k] > 1 ? Math.sqrt(deviation[k] / (counts[k] - 1)) : Double.NaN);
  }

  /** Of a single column. */
  public static Spread of(double[] values) {
    return new Spread(Sampling.rows(values, 1));
  }

  /** NaN where all are missing. */
  public double[] mean() {
    return mean;
  }

  /** Of a sample, so NaN where fewer than two are present. */
  public double[] deviation() {
    return deviation;
  }

  /** The variances of all columns together. */
  public double variance() {
    return Arrays.stream(deviation).filter(Double::isFinite).map(sd -> sd * sd).sum();
  }
}
