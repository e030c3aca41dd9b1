package io.warpfront.engine.internal.wavefront;

import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.wavefront.Exits.End;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The places in a long capture at which a query's best matches end. */
final class BestEnds {
  /** An end is a candidate if it is the best within this share of the query's length. */
  private static final double NEIGHBOURHOOD = 0.05;

  /** Tracing a path back costs many times its share of the sweep, so only this many are. */
  private static final int MOST = 12;

  private BestEnds() {}

  /** The highest local maxima, from the last column back, as the tracer's checkpoints like it. */
  static List<End> of(Exits exits, Problem problem) {
    double[] scores =
        IntStream.rangeClosed(0, problem.m())
            .mapToDouble(j -> exits.inLastRow(j).score())
            .toArray();
    int reach = Math.max(2, (int) (NEIGHBOURHOOD * problem.n()));
    return IntStream.range(1, scores.length)
        .filter(j -> isLocalMaximum(scores, j, reach))
        .mapToObj(exits::inLastRow)
        .sorted(Comparator.comparingDouble(end -> -end.score()))
        .limit(MOST)
        .sorted(Comparator.comparingInt(end -> -end.j()))
        .toList();
  }

  /** Among equal neighbours only the first counts. */
  private static boolean isLocalMaximum(double[] scores, int j, int reach) {
    for (int gap = 1; gap <= reach; gap++) {
      if ((j - gap >= 0 && scores[j - gap] >= scores[j])
          || (j + gap < scores.length && scores[j + gap] > scores[j])) {
        return false;
      }
    }
    return true;
  }
}
