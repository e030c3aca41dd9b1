package io.warpfront.engine.internal.bench;

import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Engine;
import io.warpfront.engine.internal.KnownWarp;
import io.warpfront.engine.internal.Outcome;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Solution;
import io.warpfront.engine.internal.choice.Engines;
import io.warpfront.engine.internal.opencl.DeviceClock;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Times workloads on an engine whose device reports to a clock, and checks their results. */
final class WorkloadTimer {
  private static final double SECONDS_OF_REPEATS = 1;
  private static final int MOST_RUNS = 5;

  /** The pairs of a batch that the cpu engine works out too. */
  private static final int CHECKED_PAIRS = 16;

  private final Engine engine;
  private final DeviceClock clock;
  private final BiFunction<Problem, Solution, Warp> refiner;
  private @Nullable Trial trial;

  WorkloadTimer(Engine engine, DeviceClock clock, BiFunction<Problem, Solution, Warp> refiner) {
    this.engine = engine;
    this.clock = clock;
    this.refiner = refiner;
    // The device's start and its check must not reach the clock of any workload.
    engine.solve(
        new KnownWarp(2, Case.USUAL.channels()).problem(Case.USUAL.window()), Progress.NONE);
  }

  /** The fastest of a few runs, or the first that is wrong. */
  Breakdown time(Workload workload) {
    Supplier<Breakdown> run =
        workload.task() == Workload.Task.BATCH ? batch(workload) : match(workload);
    clock.take();
    Breakdown best = run.get();
    double spent = best.seconds();
    for (int runs = 1; runs < MOST_RUNS && spent < SECONDS_OF_REPEATS && best.correct(); runs++) {
      Breakdown next = run.get();
      spent += next.seconds();
      best = !next.correct() || next.seconds() < best.seconds() ? next : best;
    }
    return best;
  }

  private Supplier<Breakdown> match(Workload workload) {
    Trial pair =
        trial != null && trial.measured().equals(workload.size())
            ? trial
            : new Trial(workload.size());
    trial = pair;
    Problem problem = pair.problem().withFast(workload.task() == Workload.Task.FAST_MATCH);
    return () -> {
      Outcome<Solution> found = engine.solve(problem, Progress.NONE);
      long searched = System.nanoTime();
      Warp refined = refiner.apply(problem, found.value());
      double refinement = (System.nanoTime() - searched) / 1e9;
      boolean correct = pair.isRight(found.value()) && pair.isNear(refined);
      return Breakdown.of(workload, clock.take(), found.run().searchSeconds(), refinement, correct);
    };
  }

  private Supplier<Breakdown> batch(Workload workload) {
    List<Problem> pairs = allPairs(workload);
    int stride = Math.max(1, pairs.size() / CHECKED_PAIRS);
    List<Problem> checked = new ArrayList<>();
    for (int k = 0; k < pairs.size(); k += stride) {
      checked.add(pairs.get(k));
    }
    double[] expected = Engines.cpu().energies(checked, Progress.NONE).value();
    return () -> {
      Outcome<double[]> found = engine.energies(pairs, Progress.NONE);
      boolean correct = true;
      for (int k = 0; k < expected.length; k++) {
        correct &= Math.abs(found.value()[k * stride] - expected[k]) <= checked.get(k).tolerance();
      }
      return Breakdown.of(workload, clock.take(), found.run().searchSeconds(), 0, correct);
    };
  }

  private static List<Problem> allPairs(Workload workload) {
    Case size = workload.size();
    List<Srv> clips = new ArrayList<>();
    List<Problem> pairs = new ArrayList<>();
    while (pairs.size() < workload.pairs()) {
      Srv clip =
          new KnownWarp(size.frames() - 1, size.channels(), clips.size())
              .problem(size.window())
              .a();
      clips.forEach(earlier -> pairs.add(Problem.of(earlier, clip, size.window())));
      clips.add(clip);
    }
    return pairs;
  }
}
