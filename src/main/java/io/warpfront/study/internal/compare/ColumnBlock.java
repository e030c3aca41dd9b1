package io.warpfront.study.internal.compare;

import java.util.Arrays;

/**
 * Student's t in some columns, for any relabelling of the rows, at the cost of one sum.
 *
 * <p>Relabelling leaves a column's total sum of squares as it is. Once that is scaled to 1, t² = f
 * · q / (1 − q), where f is the degrees of freedom and q the share that the groups explain. For two
 * groups of a centred column, q = S² · n / (n₁ · n₂), with S the second group's sum. For the
 * differences of pairs, q = S² / n, with S their signed sum. A gap counts in no n.
 */
final class ColumnBlock {
  /** A column that varies by less than this share of its size holds only rounding. */
  private static final double ROUNDING = 1e-10;

  /** Keeps t finite where the groups differ and their members do not. */
  private static final double LEAST_UNEXPLAINED = 1e-9;

  private final boolean paired;
  private final double[][] values;

  /** 1 where a value was measured; no rows if all were. */
  private final double[][] present;

  private final double[] counts;
  private final double[] totals;
  private final double[] sums;
  private final double[] chosenCounts;

  /** Takes some columns of the members of both groups, or of the pairs' differences. */
  ColumnBlock(double[][] rows, int from, int to, boolean paired) {
    int width = to - from;
    this.paired = paired;
    this.values = new double[rows.length][];
    Arrays.setAll(values, row -> Arrays.copyOfRange(rows[row], from, to));
    boolean gaps = Arrays.stream(values).flatMapToDouble(Arrays::stream).anyMatch(Double::isNaN);
    this.present = new double[gaps && !paired ? rows.length : 0][];
    Arrays.setAll(
        present, row -> Arrays.stream(values[row]).map(v -> Double.isNaN(v) ? 0 : 1).toArray());
    this.counts = new double[width];
    this.totals = new double[width];
    this.sums = new double[width];
    this.chosenCounts = new double[width];
    for (int column = 0; column < width; column++) {
      normalise(column);
    }
  }

  private void normalise(int column) {
    double[] measured =
        Arrays.stream(values).mapToDouble(row -> row[column]).filter(Double::isFinite).toArray();
    double centre = paired ? 0 : Arrays.stream(measured).average().orElse(0);
    double size = Math.sqrt(Arrays.stream(measured).map(v -> (v - centre) * (v - centre)).sum());
    double scale = size > ROUNDING * Math.abs(centre) ? 1 / size : 0;
    counts[column] = scale > 0 ? measured.length : 0;
    for (double[] row : values) {
      row[column] = Double.isNaN(row[column]) ? 0 : (row[column] - centre) * scale;
      totals[column] += row[column];
    }
  }

  /** The t of each column; NaN where too few were measured, or all are equal. */
  double[] t(int[] chosen) {
    choose(chosen);
    double[] t = new double[sums.length];
    Arrays.setAll(t, c -> Math.copySign(Math.sqrt(squaredT(c)), sum(c)));
    return t;
  }

  /** The largest |t|. */
  double peak(int[] chosen) {
    choose(chosen);
    double most = 0;
    for (int column = 0; column < sums.length; column++) {
      double squared = squaredT(column);
      most = squared > most ? squared : most;
    }
    return Math.sqrt(most);
  }

  private void choose(int[] chosen) {
    Arrays.fill(sums, 0);
    Arrays.fill(chosenCounts, present.length == 0 ? chosen.length : 0);
    for (int row : chosen) {
      add(values[row], sums);
      if (present.length > 0) {
        add(present[row], chosenCounts);
      }
    }
  }

  private static void add(double[] row, double[] sums) {
    for (int column = 0; column < sums.length; column++) {
      sums[column] += row[column];
    }
  }

  private double sum(int column) {
    return paired ? 2 * sums[column] - totals[column] : sums[column];
  }

  private double squaredT(int column) {
    double n = counts[column];
    double freedom = n - (paired ? 1 : 2);
    double whole = paired ? n : chosenCounts[column] * (n - chosenCounts[column]) / n;
    double explained = sum(column) * sum(column);
    double left = whole - explained;
    return freedom > 0 && whole > 0
        ? freedom
            * explained
            / (left > LEAST_UNEXPLAINED * whole ? left : LEAST_UNEXPLAINED * whole)
        : Double.NaN;
  }
}
