package io.warpfront.bench;

import io.warpfront.curve.Curve;
import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.EngineKind;
import io.warpfront.engine.EngineOptions;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Engine;
import io.warpfront.engine.internal.Outcome;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Solution;
import io.warpfront.engine.internal.choice.Engines;
import io.warpfront.testing.LongCaptures;

/**
 * The search on real captures, against the textbook's: the engines, 100,000 frames and a band.
 * Needs WARPFRONT_DATA.
 */
public final class SearchSpeed {
  private static final int LONGEST = 100_000;

  private final double textbook;

  private SearchSpeed(Problem crop) {
    double least = Double.POSITIVE_INFINITY;
    double energy = 0;
    for (int run = 0; run < 3; run++) {
      long started = System.nanoTime();
      energy = TextbookSearch.energy(crop);
      least = Math.min(least, (System.nanoTime() - started) / 1e9);
    }
    if (Math.abs(energy - solve(Engines.cpu(), crop).value().energy()) > crop.tolerance()) {
      throw new AssertionError("the textbook search finds another energy");
    }
    textbook = (double) crop.cells() / least;
    print("textbook, 400 frames, one thread", crop, least, energy);
  }

  public static void main(String[] args) {
    Curve a = LongCaptures.joined(0, 4);
    Curve b = LongCaptures.joined(4, 8);
    SearchSpeed bench = new SearchSpeed(problem(a.crop(0, 399), b.crop(0, 399)));
    Problem pair = problem(a, b);
    try (Engine openCl = open(EngineKind.OPENCL);
        Engine aparapi = open(EngineKind.APARAPI)) {
      System.out.println(a + " against " + b + " on " + solve(openCl, pair).run().device());
      bench.time("opencl", openCl, pair, 5);
      bench.time("cpu", Engines.cpu(), pair, 2);
      bench.time("aparapi, 4,000 frames", aparapi, problem(a.crop(0, 3999), b.crop(0, 3999)), 2);
      Problem longest =
          problem(
              LongCaptures.joined(0, 22).crop(0, LONGEST - 1),
              LongCaptures.joined(4, 26).crop(0, LONGEST - 1));
      bench.time("opencl, 100,000 frames", openCl, longest, 2);
      bench.time("opencl, 100,000 frames, band 500", openCl, longest.withBand(500), 3);
    }
  }

  private void time(String name, Engine engine, Problem problem, int runs) {
    double least = Double.POSITIVE_INFINITY;
    double energy = 0;
    for (int run = 0; run < runs; run++) {
      Outcome<Solution> outcome = solve(engine, problem);
      least = Math.min(least, outcome.run().searchSeconds());
      energy = outcome.value().energy();
    }
    print(name, problem, least, energy);
  }

  private void print(String name, Problem problem, double seconds, double energy) {
    double rate = (double) problem.cells() / seconds;
    System.out.printf(
        "%-34s %7.3f s %10.2f M cells/s %8.0f x textbook   energy %.5f%n",
        name, seconds, rate / 1e6, rate / textbook, energy);
  }

  private static Problem problem(Curve a, Curve b) {
    return Problem.of(Srv.of(a), Srv.of(b), 7);
  }

  private static Engine open(EngineKind kind) {
    return Engines.open(EngineOptions.defaults().withEngine(kind));
  }

  private static Outcome<Solution> solve(Engine engine, Problem problem) {
    return engine.solve(problem, Progress.NONE);
  }
}
