package io.warpfront.shape.internal.math;

import java.util.List;

/** Arithmetic on flat arrays of equal length. */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] x, double[] y) {
    double sum = 0;
    for (int k = 0; k < x.length; k++) {
      sum += x[k] * y[k];
    }
    return sum;
  }

  /** The largest absolute value. */
  public static double largest(double[] x) {
    double largest = 0;
    for (double value : x) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  /** Adds {@code factor · x} to {@code sum}. */
  public static void add(double[] sum, double factor, double[] x) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += factor * x[k];
    }
  }

  /** The mean of one or more arrays. */
  public static double[] mean(List<double[]> all) {
    double[] mean = new double[all.get(0).length];
    all.forEach(one -> add(mean, 1.0 / all.size(), one));
    return mean;
  }

  /** {@code x + factor · y}, as a new array. */
  public static double[] plus(double[] x, double factor, double[] y) {
    double[] sum = x.clone();
    add(sum, factor, y);
    return sum;
  }

  /** {@code (1 − t) · x + t · y}, as a new array. */
  public static double[] between(double[] x, double[] y, double t) {
    double[] mix = new double[x.length];
    for (int k = 0; k < mix.length; k++) {
      mix[k] = (1 - t) * x[k] + t * y[k];
    }
    return mix;
  }

  public static double norm(double[] x) {
    return Math.sqrt(dot(x, x));
  }

  /** The first place of the least value between two places, which are included. */
  public static int lowest(double[] x, int from, int to) {
    int lowest = from;
    for (int k = from + 1; k <= to; k++) {
      lowest = x[k] < x[lowest] ? k : lowest;
    }
    return lowest;
  }
}
