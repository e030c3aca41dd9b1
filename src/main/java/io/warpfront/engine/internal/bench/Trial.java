package io.warpfront.engine.internal.bench;

import io.warpfront.curve.Warp;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Engine;
import io.warpfront.engine.internal.KnownWarp;
import io.warpfront.engine.internal.NoPathException;
import io.warpfront.engine.internal.Outcome;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Solution;
import io.warpfront.engine.internal.choice.Engines;

/** A case's curves with their right answer, on which engines are timed and checked. */
final class Trial {
  /** Holds the known warp with room to spare, so the reference takes time linear in the frames. */
  private static final double REFERENCE_BAND = 150;

  /** The grid of even the narrowest window follows a smooth warp to within this many frames. */
  private static final double GREATEST_ERROR = 1;

  private static final double SECONDS_OF_REPEATS = 0.6;
  private static final int MOST_RUNS = 20;

  private final Case measured;
  private final KnownWarp known;
  private final Problem problem;
  private final double optimum;

  Trial(Case measured) {
    this.measured = measured;
    known = new KnownWarp(measured.frames() - 1, measured.channels());
    problem = known.problem(measured.window());
    optimum = Engines.cpu().solve(problem.withBand(REFERENCE_BAND), Progress.NONE).value().energy();
  }

  Case measured() {
    return measured;
  }

  Problem problem() {
    return problem;
  }

  Measurement run(Engine engine) {
    double least = Double.POSITIVE_INFINITY;
    double spent = 0;
    for (int run = 0; run < MOST_RUNS && spent < SECONDS_OF_REPEATS; run++) {
      long started = System.nanoTime();
      try {
        Outcome<Solution> outcome = engine.solve(problem, Progress.NONE);
        spent += outcome.run().searchSeconds();
        least = Math.min(least, outcome.run().searchSeconds());
        if (!isRight(outcome.value())) {
          return new Measurement(measured, least, false);
        }
      } catch (NoPathException e) {
        return new Measurement(measured, (System.nanoTime() - started) / 1e9, false);
      }
    }
    return new Measurement(measured, least, true);
  }

  boolean isRight(Solution solution) {
    return Math.abs(solution.energy() - optimum) <= problem.tolerance() && isNear(solution.warp());
  }

  boolean isNear(Warp warp) {
    return known.error(warp) <= GREATEST_ERROR;
  }
}
