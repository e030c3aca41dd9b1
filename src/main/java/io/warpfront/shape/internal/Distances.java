package io.warpfront.shape.internal;

import io.warpfront.curve.internal.Cores;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.NoPathException;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Tally;
import io.warpfront.engine.internal.Workers;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.internal.grid.GridPair;
import io.warpfront.shape.internal.grid.GridSize;
import io.warpfront.shape.internal.grid.PreparedCurve;
import io.warpfront.shape.internal.search.EitherOrder;
import io.warpfront.shape.internal.search.Searches;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The distances of many pairs under one set of options. They equal those of single matches, within
 * the engines' tolerance. Nothing is refined or verified.
 */
public final class Distances {
  private static final int MOST_PAIRS_IN_A_BATCH = 2048;

  /** Bounds the resampled copies that one call of the engine holds, to about 16 MB. */
  private static final long MOST_RESAMPLED_VALUES = 1 << 21;

  private Distances() {}

  /** The pairs {@code from} up to {@code to}. */
  private record Batch(int from, int to) {}

  /** Two curves that were prepared with the options in use. */
  public record Pair(PreparedCurve a, PreparedCurve b) {
    /** Whether their rates or lengths differ so much that the coarser is resampled. */
    public boolean isResampled(MatchOptions options) {
      return resampledValues(options) > 0;
    }

    private long resampledValues(MatchOptions options) {
      GridSize size = GridSize.of(a, b, options);
      return a.valuesOfResampling(size.n()) + b.valuesOfResampling(size.m());
    }

    /** A subdivided curve is searched sooner as A. Only a band makes the order matter. */
    private Problem problem(MatchOptions options) {
      Problem given = new GridPair(a, b, options).problem();
      boolean swaps = given.b().subdivision().isPresent() && Double.isInfinite(given.band());
      return swaps ? given.withCurves(given.b(), given.a()) : given;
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

  /**
   * Once a device is at work, two threads feed it, so that it searches one's batch while the other
   * makes the next. Until then the batches keep their order, on which the choice of engine depends.
   */
  private static double[] inBatches(List<Pair> pairs, MatchOptions options, Searches searches) {
    double[] values = new double[pairs.size()];
    Deque<Batch> waiting = new ConcurrentLinkedDeque<>();
    for (int from = 0; from < values.length; from = waiting.getLast().to) {
      waiting.add(new Batch(from, endOfBatch(pairs, from, options)));
    }
    Tally tally = new Tally(options.progress(), values.length);
    Consumer<Batch> measure =
        batch -> {
          List<Problem> problems =
              Cores.map(pairs.subList(batch.from, batch.to), pair -> pair.problem(options));
          double[] energies = searches.energies(problems, tally.part(problems.size()));
          for (int k = 0; k < energies.length; k++) {
            values[batch.from + k] = Math.sqrt(Math.max(0, energies[k]));
          }
        };
    while (waiting.size() == 1 || (!waiting.isEmpty() && !searches.isOnADevice())) {
      measure.accept(waiting.remove());
    }
    Workers.map(
        waiting.isEmpty() ? List.of() : List.of(waiting, waiting),
        own -> {
          Stream.generate(own::poll).takeWhile(Objects::nonNull).forEach(measure);
          return own;
        },
        Progress.NONE);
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
