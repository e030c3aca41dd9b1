package io.warpfront.report.internal.match;

import io.warpfront.curve.Curve;
import io.warpfront.shape.internal.MatchResult;
import io.warpfront.shape.internal.math.Vectors;

/**
 * How alike two moments move: the cosine between the velocities of the curves as matched. The mean
 * over a block of moments is the inner product of the mean unit velocities, so a coarse map costs
 * time linear in the frames.
 */
final class SimilarityMap {
  private SimilarityMap() {}

  /**
   * Rows from the start of B's stretch. 0 is unrelated or opposed, and 255 the map's closest
   * likeness.
   */
  static byte[] map(MatchResult match, Span inA, int columns, Span inB, int rows) {
    double[][] ofA = directions(match.wholeA(), Span.ofA(match), inA, columns);
    double[][] ofB = directions(match.wholeB(), Span.ofB(match), inB, rows);
    double[] cosines = new double[rows * columns];
    double highest = 0;
    for (int cell = 0; cell < cosines.length; cell++) {
      cosines[cell] = Vectors.dot(ofA[cell % columns], ofB[cell / columns]);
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
        double[] step = Vectors.plus(curve.at(segment + 1), -1, curve.at(segment));
        double length = Math.sqrt(Vectors.dot(step, step));
        Vectors.add(means[k], length > 0 ? overlap / (to - from) / length : 0, step);
      }
    }
    return means;
  }
}
