package io.warpfront.bench;

import io.warpfront.curve.Curve;
import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.EngineKind;
import io.warpfront.engine.EngineOptions;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Ends;
import io.warpfront.engine.internal.Engine;
import io.warpfront.engine.internal.Engines;
import io.warpfront.engine.internal.Outcome;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Solution;
import io.warpfront.testing.LongCaptures;
import io.warpfront.testing.LongPairs;
import io.warpfront.testing.LongPairs.Pair;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The fast search beside the exact one: how much quicker it is, and how far from the optimum. Each
 * set is searched as captured, and smoothed as clips are. Needs WARPFRONT_DATA.
 */
public final class FastSearches {
  /** Two energies this close, as a share of the total length, are of equally good warps. */
  private static final double SAME = 1e-7;

  private FastSearches() {}

  public static void main(String[] args) {
    List<Curve> captures =
        IntStream.range(0, 8).mapToObj(k -> LongCaptures.joined(k, k + 1)).toList();
    List<Pair> pairs = new ArrayList<>();
    for (int first = 0; first < captures.size(); first++) {
      for (int second = 0; second < first; second++) {
        pairs.add(new Pair(captures.get(first), captures.get(second)));
      }
    }
    try (Engine engine = Engines.open(EngineOptions.defaults().withEngine(EngineKind.OPENCL))) {
      System.out.println(
          engine.solve(problem(pairs.get(0)).withFast(true), Progress.NONE).run().device());
      compare(engine, "28 pairs", pairs, Ends.PINNED);
      compare(engine, "28 pairs, free ends", pairs, Ends.free(0.7));
      compare(engine, "steady walk, 40,000", List.of(LongPairs.steadyWalk(40_000)), Ends.PINNED);
      compare(engine, "other takes, 100,000", List.of(LongPairs.otherTakes(100_000)), Ends.PINNED);
    }
  }

  private static void compare(Engine engine, String name, List<Pair> pairs, Ends ends) {
    compareOnce(engine, name, pairs, ends);
    compareOnce(engine, name + ", smoothed", pairs.stream().map(Pair::smoothed).toList(), ends);
  }

  private static void compareOnce(Engine engine, String name, List<Pair> pairs, Ends ends) {
    double exactSeconds = 0;
    double fastSeconds = 0;
    double worst = 0;
    int optimal = 0;
    for (Pair pair : pairs) {
      Problem problem = problem(pair).withEnds(ends);
      Outcome<Solution> exact = engine.solve(problem, Progress.NONE);
      Outcome<Solution> fast = engine.solve(problem.withFast(true), Progress.NONE);
      exactSeconds += exact.run().searchSeconds();
      fastSeconds += fast.run().searchSeconds();
      double excess = (fast.value().energy() - exact.value().energy()) / problem.totalLength();
      worst = Math.max(worst, excess);
      optimal += excess < SAME ? 1 : 0;
    }
    System.out.printf(
        "%-32s exact %6.2f s, fast %5.2f s, %5.1f x; the optimum in %d of %d, at worst %.1e above%n",
        name, exactSeconds, fastSeconds, exactSeconds / fastSeconds, optimal, pairs.size(), worst);
  }

  private static Problem problem(Pair pair) {
    return Problem.of(Srv.of(pair.a()), Srv.of(pair.b()), 7);
  }
}
