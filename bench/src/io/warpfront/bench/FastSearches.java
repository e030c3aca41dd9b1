package io.warpfront.bench;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Landmark;
import io.warpfront.curve.LandmarkSpace;
import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.EngineKind;
import io.warpfront.engine.EngineOptions;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Ends;
import io.warpfront.engine.internal.Engine;
import io.warpfront.engine.internal.Outcome;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Pull;
import io.warpfront.engine.internal.Solution;
import io.warpfront.engine.internal.choice.Engines;
import io.warpfront.testing.LongCaptures;
import io.warpfront.testing.LongPairs;
import io.warpfront.testing.LongPairs.Pair;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The fast search beside the exact one: how much quicker it is, and how far from the optimum. Each
 * set is searched as captured, and smoothed as clips are. With the argument {@code pieces}, only
 * the reordered pieces are. Needs WARPFRONT_DATA.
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
    Pair walk = LongPairs.steadyWalk(40_000);
    try (Engine engine = Engines.open(EngineOptions.defaults().withEngine(EngineKind.OPENCL))) {
      System.out.println(
          engine.solve(problem(pairs.get(0)).withFast(true), Progress.NONE).run().device());
      List<Pair> pieces =
          IntStream.range(0, 20)
              .mapToObj(k -> LongPairs.reorderedPieces(4000 + 600 * k, k))
              .toList();
      compare(engine, "20 pairs of reordered pieces", pieces, Ends.PINNED);
      if (List.of(args).contains("pieces")) {
        return;
      }
      compare(engine, "28 pairs", pairs, Ends.PINNED);
      compare(engine, "28 pairs, free ends", pairs, Ends.free(0.7));
      compare(engine, "steady walk, 40,000", List.of(walk), Ends.PINNED);
      compare(engine, "other takes, 100,000", List.of(LongPairs.otherTakes(100_000)), Ends.PINNED);
      compare(engine, "steady walk, every stride marked", List.of(marked(walk)));
      compare(engine, "reordered, 40,000", reordered(40_000, 6, 777), Ends.PINNED);
      compare(engine, "reordered, 100,000", reordered(100_000, 3, 5555), Ends.PINNED);
    }
  }

  private static List<Pair> reordered(int frames, int count, int seed) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(k -> LongPairs.reordered(frames, k * seed))
        .toList();
  }

  private static void compare(Engine engine, String name, List<Pair> pairs, Ends ends) {
    compare(engine, name, pairs.stream().map(it -> problem(it).withEnds(ends)).toList());
    compare(
        engine,
        name + ", smoothed",
        pairs.stream().map(it -> problem(it.smoothed()).withEnds(ends)).toList());
  }

  private static void compare(Engine engine, String name, List<Problem> problems) {
    double exactSeconds = 0;
    double fastSeconds = 0;
    double worst = 0;
    int optimal = 0;
    for (Problem problem : problems) {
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
        name,
        exactSeconds,
        fastSeconds,
        exactSeconds / fastSeconds,
        optimal,
        problems.size(),
        worst);
  }

  /** Symmetric landmarks 130 frames apart, each rounded to a frame, at the default strength. */
  private static Problem marked(Pair retimed) {
    Problem problem = problem(retimed.smoothed());
    DoubleUnaryOperator truth = LongCaptures.sway(problem.n());
    List<Landmark> landmarks =
        IntStream.iterate(65, a -> a < problem.n(), a -> a + 130)
            .mapToObj(a -> Landmark.of(a, Math.rint(truth.applyAsDouble(a))))
            .toList();
    double lambda = 2 * problem.totalLength() * problem.n() / 120;
    return problem.withPull(Pull.of(landmarks, lambda, true, LandmarkSpace.TIME));
  }

  private static Problem problem(Pair pair) {
    return Problem.of(Srv.of(pair.a()), Srv.of(pair.b()), 7);
  }
}
