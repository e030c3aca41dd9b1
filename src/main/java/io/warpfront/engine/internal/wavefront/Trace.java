package io.warpfront.engine.internal.wavefront;

import io.warpfront.curve.Warp;
import java.util.Arrays;

/** The nodes of a path as backtracking finds them, the last first. */
final class Trace {
  private int[] rows = new int[64];
  private int[] columns = new int[64];
  private int size;

  /** What the device scored the path, from its start up to its last node. */
  private final double score;

  Trace(int i, int j, double score) {
    this.score = score;
    add(i, j);
  }

  double score() {
    return score;
  }

  boolean hasSteps() {
    return size > 1;
  }

  void add(int i, int j) {
    if (size == rows.length) {
      rows = Arrays.copyOf(rows, 2 * size);
      columns = Arrays.copyOf(columns, 2 * size);
    }
    rows[size] = i;
    columns[size++] = j;
  }

  /** The columns a row over the latest steps, leaning on a guess while there are too few. */
  double slope(int steps, double guess) {
    int from = Math.max(0, size - 1 - steps);
    int missing = steps - (size - 1 - from);
    return (columns[from] - columns[size - 1] + missing * guess)
        / (rows[from] - rows[size - 1] + missing);
  }

  Warp warp() {
    double[] a = new double[size];
    double[] b = new double[size];
    Arrays.setAll(a, k -> rows[size - 1 - k]);
    Arrays.setAll(b, k -> columns[size - 1 - k]);
    return Warp.of(a, b);
  }
}
