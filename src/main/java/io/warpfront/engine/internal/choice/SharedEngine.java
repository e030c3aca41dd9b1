package io.warpfront.engine.internal.choice;

import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Engine;
import io.warpfront.engine.internal.Outcome;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Run;
import io.warpfront.engine.internal.Solution;
import io.warpfront.engine.internal.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Several devices. A batch is cut into slices, and each device takes the next when it is free, so a
 * faster one does more. Searches for stretches take the devices in turn; other single searches run
 * on the first.
 */
final class SharedEngine implements Engine {
  private static final int SLICES_FOR_EACH_DEVICE = 4;

  private final List<Engine> engines;
  private final AtomicInteger turn = new AtomicInteger();

  SharedEngine(List<Engine> engines) {
    this.engines = List.copyOf(engines);
  }

  @Override
  public Outcome<Solution> solve(Problem problem, Progress progress) {
    return engines.get(0).solve(problem, progress);
  }

  @Override
  public Outcome<List<Solution>> stretches(Problem problem, Progress progress) {
    return engines
        .get(Math.floorMod(turn.getAndIncrement(), engines.size()))
        .stretches(problem, progress);
  }

  @Override
  public Outcome<double[]> energies(List<Problem> problems, Progress progress) {
    if (problems.size() < engines.size()) {
      return engines.get(0).energies(problems, progress);
    }
    long started = System.nanoTime();
    Slices slices = new Slices(problems, progress);
    List<Integer> devices = IntStream.range(0, engines.size()).boxed().toList();
    List<List<Run>> runs = Workers.mapAtOnce(devices, k -> slices.work(engines.get(k), k));
    return new Outcome<>(slices.energies, merge(runs, (System.nanoTime() - started) / 1e9));
  }

  @Override
  public void close() {
    engines.forEach(Engine::close);
  }

  private final class Slices {
    private final List<Problem> problems;
    private final Progress progress;
    private final double[] energies;
    private final int count;
    private final AtomicInteger next = new AtomicInteger(engines.size());
    private int done;

    Slices(List<Problem> problems, Progress progress) {
      this.problems = problems;
      this.progress = progress;
      energies = new double[problems.size()];
      count = Math.min(problems.size(), SLICES_FOR_EACH_DEVICE * engines.size());
    }

    List<Run> work(Engine engine, int firstSlice) {
      List<Run> runs = new ArrayList<>();
      try {
        for (int slice = firstSlice; slice < count; slice = next.getAndIncrement()) {
          int from = (int) ((long) problems.size() * slice / count);
          int to = (int) ((long) problems.size() * (slice + 1) / count);
          Outcome<double[]> outcome = engine.energies(problems.subList(from, to), Progress.NONE);
          System.arraycopy(outcome.value(), 0, energies, from, to - from);
          runs.add(outcome.run());
          report();
        }
        return runs;
      } finally {
        next.set(count); // After a failure, the other devices stop too.
      }
    }

    private synchronized void report() {
      progress.advanced((double) ++done / count);
    }
  }

  private static Run merge(List<List<Run>> byDevice, double seconds) {
    List<Run> all = byDevice.stream().flatMap(List::stream).toList();
    double setup = all.stream().mapToDouble(Run::setupSeconds).max().orElseThrow();
    long tiles =
        all.stream().flatMap(run -> run.launch().stream()).mapToLong(Run.Launch::tiles).sum();
    Run first = all.get(0);
    return new Run(
        first.engine(),
        byDevice.stream().map(runs -> runs.get(0).device()).collect(Collectors.joining(" + ")),
        first.launch().map(launch -> new Run.Launch(launch.profile(), launch.groupSize(), tiles)),
        setup,
        seconds - setup,
        all.stream().flatMap(run -> run.notes().stream()).distinct().toList());
  }
}
