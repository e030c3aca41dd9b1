package io.warpfront.report.internal.match;

import io.warpfront.curve.Curve;
import io.warpfront.shape.Match;
import io.warpfront.shape.internal.MatchResult;

/**
 * How alike two moments move: the cosine between the velocities of the curves as matched. The mean
 * over a block of moments is the inner product of the mean unit velocities, so a coarse map costs
 * time linear in the frames.
 */
final class SimilarityMap {
  private final MatchResult match;

  SimilarityMap(Match match) {
    this.match = MatchResult.behind(match);
  }

  /**
   * Rows from the start of B's stretch. 0 is unrelated or opposed, and 255 the map's closest
   * likeness.
   */
  byte[] map(Span inA, int columns, Span inB, int rows) {
    double[][] ofA = directions(match.wholeA(), Span.ofA(match), inA, columns);
    double[][] ofB = directions(match.wholeB(), Span.ofB(match), inB, rows);
    double[] cosines = new double[rows * columns];
    double highest = 0;
    for (int cell = 0; cell < cosines.length; cell++) {
      cosines[cell] = dot(ofA[cell % columns], ofB[cell / columns]);
      highest = Math.max(highest, cosines[cell]);
    }
    byte[] levels = new byte[cosines.length];
    for (int cell = 0; cell < cosines.length; cell++) {
      levels[cell] = (byte) (cosines[cell] > 0 ? Math.round(255 * cosines[cell] / highest) : 0);
    }
    return levels;
  }

  /** The mean unit velocity in each of {@code count} parts of a stretch. */
  private static double[][] directions(Curve curve, Span whole, Span stretch, int count) {
    int segments = curve.samples() - 1;
    double[][] means = new double[count][curve.channels()];
    for (int k = 0; k < count; k++) {
      double from = whole.share(stretch.part(k, count).from()) * segments;
      double to = whole.share(stretch.part(k, count).to()) * segments;
      for (int segment = (int) from; segment < Math.min(to, segments); segment++) {
        double overlap = Math.min(to, segment + 1) - Math.max(from, segment);
        addDirection(curve, segment, overlap / (to - from), means[k]);
      }
    }
    return means;
  }

  private static void addDirection(Curve curve, int segment, double share, double[] sum) {
    double[] step = new double[sum.length];
    for (int c = 0; c < step.length; c++) {
      step[c] = curve.get(segment + 1, c) - curve.get(segment, c);
    }
    double length = Math.sqrt(dot(step, step));
    for (int c = 0; c < step.length && length > 0; c++) {
      sum[c] += share * step[c] / length;
    }
  }

  private static double dot(double[] x, double[] y) {
    double sum = 0;
    for (int c = 0; c < x.length; c++) {
      sum += x[c] * y[c];
    }
    return sum;
  }
}
