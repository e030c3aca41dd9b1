package io.warpfront.bench;

import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Step;
import java.util.Arrays;
import java.util.List;

/**
 * The search as it is usually written, as a baseline: one thread fills the whole table, and every
 * piece of every step takes its own difference of vectors.
 */
final class TextbookSearch {
  private TextbookSearch() {}

  static double energy(Problem problem) {
    List<Step> steps = Step.within(problem.window());
    double[][] least = new double[problem.n() + 1][problem.m() + 1];
    for (double[] row : least) {
      Arrays.fill(row, Double.POSITIVE_INFINITY);
    }
    least[0][0] = 0;
    for (int i = 1; i <= problem.n(); i++) {
      for (int j = 1; j <= problem.m(); j++) {
        for (Step step : steps) {
          if (step.u() <= i && step.v() <= j) {
            double energy = least[i - step.u()][j - step.v()] + energy(problem, step, i, j);
            least[i][j] = Math.min(least[i][j], energy);
          }
        }
      }
    }
    return least[problem.n()][problem.m()];
  }

  private static double energy(Problem problem, Step step, int i, int j) {
    int channels = problem.a().channels();
    double[] a = problem.a().toArray();
    double[] b = problem.b().toArray();
    double rootSlope = Math.sqrt((double) step.v() / step.u());
    double sum = 0;
    for (Step.Piece piece : step.pieces()) {
      int row = (i - 1 - piece.rowsBack()) * channels;
      int column = (j - 1 - piece.columnsBack()) * channels;
      double squared = 0;
      for (int c = 0; c < channels; c++) {
        double difference = a[row + c] - rootSlope * b[column + c];
        squared += difference * difference;
      }
      sum += squared * piece.weight() / rootSlope;
    }
    return sum;
  }
}
