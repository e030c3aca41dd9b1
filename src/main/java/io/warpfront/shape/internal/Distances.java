package io.warpfront.shape.internal;

import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.NoPathException;
import io.warpfront.engine.internal.Problem;
import io.warpfront.shape.Execution;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import java.util.ArrayList;
import java.util.List;

/**
 * The distances of many pairs under one set of options. They equal those of single matches, within
 * the engines' tolerance. Nothing is refined or verified.
 */
public final class Distances {
  /** Pairs to a call of the engine, which bounds the memory of their resampled copies. */
  private static final int BATCH = 2048;

  private final double[] values;
  private final Execution execution;
  private final List<String> notes;

  private Distances(double[] values, Execution execution, List<String> notes) {
    this.values = values;
    this.execution = execution;
    this.notes = notes;
  }

  /** In the order of the pairs; +∞ where the band or a hard bound leaves no warp. */
  public double[] values() {
    return values;
  }

  public Execution execution() {
    return execution;
  }

  /** The engine's, and how many pairs were resampled. */
  public List<String> notes() {
    return notes;
  }

  /** Two curves that were prepared with the options in use. */
  public record Pair(PreparedCurve a, PreparedCurve b) {}

  /** Measures at least one pair, and reports to the options' progress. */
  public static Distances of(Matcher matcher, List<Pair> pairs, MatchOptions options) {
    Searches searches = new Searches(ElasticMatcher.behind(matcher).engine());
    boolean needsWarps =
        options.closed() || options.ignoreRotation() || !options.landmarks().isEmpty();
    double[] values =
        needsWarps ? oneByOne(pairs, options, searches) : inBatches(pairs, options, searches);
    List<String> notes = new ArrayList<>(searches.notes());
    long resampled = pairs.stream().filter(pair -> isResampled(pair, options)).count();
    if (resampled > 0) {
      notes.add(
          Wording.format(
              "in %s of %s pairs the coarser curve was resampled, because the rates or the lengths"
                  + " differ too much",
              resampled, pairs.size()));
    }
    return new Distances(values, searches.execution(), notes);
  }

  private static boolean isResampled(Pair pair, MatchOptions options) {
    GridSize size = GridSize.of(pair.a(), pair.b(), options.maxSlope());
    return size.n() != pair.a().segments() || size.m() != pair.b().segments();
  }

  private static double[] inBatches(List<Pair> pairs, MatchOptions options, Searches searches) {
    double[] values = new double[pairs.size()];
    for (int from = 0; from < values.length; from += BATCH) {
      int to = Math.min(values.length, from + BATCH);
      List<Problem> problems =
          pairs.subList(from, to).stream()
              .map(pair -> new Pairing(pair.a(), pair.b(), options).problem())
              .toList();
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

  private static double[] oneByOne(List<Pair> pairs, MatchOptions options, Searches searches) {
    return Workers.map(pairs, pair -> distance(pair, options, searches), options.progress())
        .stream()
        .mapToDouble(Double::doubleValue)
        .toArray();
  }

  private static double distance(Pair pair, MatchOptions options, Searches searches) {
    Problem problem = new Pairing(pair.a(), pair.b(), options).problem();
    try {
      return PlacementSearch.best(problem, options, searches, Progress.NONE).distance();
    } catch (NoPathException none) {
      return Double.POSITIVE_INFINITY;
    }
  }
}
