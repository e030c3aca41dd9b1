package io.warpfront.engine.internal.cpu;

import io.warpfront.curve.internal.Srv;

/**
 * The inner loops, over indices {@code from} up to {@code to}. The JIT vectorises a loop only if it
 * is short and indexes all its arrays alike, which is why callers keep shifted copies of rows.
 */
final class RowLoops {
  private RowLoops() {}

  /** sum += x[c]·rows[c] + … + x[c+3]·rows[c+3], where x is the vector of segment i. */
  static void addFour(double[] sum, Srv x, int i, double[][] rows, int c, int from, int to) {
    double x0 = x.at(i, c);
    double x1 = x.at(i, c + 1);
    double x2 = x.at(i, c + 2);
    double x3 = x.at(i, c + 3);
    double[] r0 = rows[c];
    double[] r1 = rows[c + 1];
    double[] r2 = rows[c + 2];
    double[] r3 = rows[c + 3];
    for (int j = from; j < to; j++) {
      sum[j] += (x0 * r0[j] + x1 * r1[j]) + (x2 * r2[j] + x3 * r3[j]);
    }
  }

  /** sum += x·row. */
  static void addOne(double[] sum, double x, double[] row, int from, int to) {
    for (int j = from; j < to; j++) {
      sum[j] += x * row[j];
    }
  }

  /** row −= strength·(position − centre)². */
  static void subtractParabola(
      double[] row, double[] positions, double centre, double strength, int from, int to) {
    for (int j = from; j < to; j++) {
      double miss = positions[j] - centre;
      row[j] -= strength * miss * miss;
    }
  }

  /** sum = start + Σ weight·(near + far) over pairs k and k + 1. */
  static void addTwoPairs(double[] sum, double[] start, Pairs pairs, int k, int from, int to) {
    double w0 = pairs.weights[k];
    double w1 = pairs.weights[k + 1];
    double[] near0 = pairs.near[k];
    double[] far0 = pairs.far[k];
    double[] near1 = pairs.near[k + 1];
    double[] far1 = pairs.far[k + 1];
    for (int j = from; j < to; j++) {
      sum[j] = start[j] + w0 * (near0[j] + far0[j]) + w1 * (near1[j] + far1[j]);
    }
  }

  /** best = max(best, start + weight·(near + far)) for pair k. */
  static void keepBest(double[] best, double[] start, Pairs pairs, int k, int from, int to) {
    double weight = pairs.weights[k];
    double[] near = pairs.near[k];
    double[] far = pairs.far[k];
    for (int j = from; j < to; j++) {
      best[j] = Math.max(best[j], start[j] + weight * (near[j] + far[j]));
    }
  }

  /** best = max(best, candidate). */
  static void keepBest(double[] best, double[] candidate, int from, int to) {
    for (int j = from; j < to; j++) {
      best[j] = Math.max(best[j], candidate[j]);
    }
  }

  /** The rows of products that one step crosses, paired from both ends, where weights are equal. */
  static final class Pairs {
    final double[] weights;
    final double[][] near;
    final double[][] far;

    Pairs(int count) {
      weights = new double[count];
      near = new double[count][];
      far = new double[count][];
    }
  }
}
