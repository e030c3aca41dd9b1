package io.warpfront.shape.internal;

import io.warpfront.curve.internal.Cores;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.NoPathException;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Workers;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.internal.grid.GridPair;
import io.warpfront.shape.internal.grid.GridSize;
import io.warpfront.shape.internal.grid.PreparedCurve;
import io.warpfront.shape.internal.search.EitherOrder;
import io.warpfront.shape.internal.search.Searches;
import java.util.List;

/**
 * The distances of many pairs under one set of options. They equal those of single matches, within
 * the engines' tolerance. Nothing is refined or verified.
 */
public final class Distances {
  private static final int MOST_PAIRS_IN_A_BATCH = 2048;

  /** Bounds the resampled copies that one call of the engine holds, to about 64 MB. */
  private static final long MOST_RESAMPLED_VALUES = 1 << 22;

  private Distances() {}

  /** Two curves that were prepared with the options in use. */
  public record Pair(PreparedCurve a, PreparedCurve b) {
    /** Whether their rates or lengths differ so much that the coarser is resampled. */
    public boolean isResampled(MatchOptions options) {
      return resampledValues(options) > 0;
    }

    private long resampledValues(MatchOptions options) {
      GridSize size = GridSize.of(a, b, options);
      long rows =
          (size.n() == a.segments() ? 0 : size.n()) + (size.m() == b.segments() ? 0L : size.m());
      return rows * a.channels();
    }

    /** Whether their lengths still use up most of the slope window. */
    public boolean isCramped(MatchOptions options) {
      return GridSize.of(a, b, options).cramped();
    }
  }

  /**
   * The distances in the order of the pairs; +∞ where the band or a hard bound leaves no warp.
   * Reports to the options' progress.
   */
  public static double[] values(Searches searches, List<Pair> pairs, MatchOptions options) {
    boolean needsWarps =
        options.closed() || options.ignoreRotation() || !options.landmarks().isEmpty();
    return needsWarps ? oneByOne(pairs, options, searches) : inBatches(pairs, options, searches);
  }

  private static double[] inBatches(List<Pair> pairs, MatchOptions options, Searches searches) {
    double[] values = new double[pairs.size()];
    for (int from = 0, to; from < values.length; from = to) {
      to = endOfBatch(pairs, from, options);
      List<Problem> problems =
          Cores.map(
              pairs.subList(from, to), pair -> new GridPair(pair.a(), pair.b(), options).problem());
      Progress part =
          Searches.part(
              options.progress(), (double) from / values.length, (double) to / values.length);
      double[] energies = searches.energies(problems, part);
      for (int k = from; k < to; k++) {
        values[k] = Math.sqrt(Math.max(0, energies[k - from]));
      }
    }
    return values;
  }

  private static int endOfBatch(List<Pair> pairs, int from, MatchOptions options) {
    int last = Math.min(pairs.size(), from + MOST_PAIRS_IN_A_BATCH);
    int to = from;
    for (long held = 0; to < last && held < MOST_RESAMPLED_VALUES; to++) {
      held += pairs.get(to).resampledValues(options);
    }
    return to;
  }

  private static double[] oneByOne(List<Pair> pairs, MatchOptions options, Searches searches) {
    return Workers.map(pairs, pair -> distance(pair, options, searches), options.progress())
        .stream()
        .mapToDouble(Double::doubleValue)
        .toArray();
  }

  private static double distance(Pair pair, MatchOptions options, Searches searches) {
    Problem problem = new GridPair(pair.a(), pair.b(), options).problem();
    try {
      return EitherOrder.best(problem, options, searches, Progress.NONE).alignment().distance();
    } catch (NoPathException none) {
      return Double.POSITIVE_INFINITY;
    }
  }
}
