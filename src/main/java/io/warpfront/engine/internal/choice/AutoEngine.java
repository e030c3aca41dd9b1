package io.warpfront.engine.internal.choice;

import io.warpfront.curve.internal.Cores;
import io.warpfront.engine.DeviceException;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Capacity;
import io.warpfront.engine.internal.Engine;
import io.warpfront.engine.internal.Outcome;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Solution;
import io.warpfront.engine.internal.Step;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Runs each search where it will finish first. Starting a device takes longer than a short match,
 * so the CPU works until the work so far would have paid for the start. Once the devices have
 * failed, the CPU takes over for good, and says so. It also takes a search that is too large for
 * them, but only that one.
 */
final class AutoEngine implements Engine {
  /** The multiply-adds that one core does in Java while a device starts and is checked. */
  private static final double START_UP_WORK = 4e9;

  /** Below this many multiply-adds, a running device's round trips cost more than they save. */
  private static final double ROUND_TRIP_WORK = 1e7;

  private final Engine cpu;
  private final Engine device;
  private final boolean insist;
  private final Set<Integer> startedWindows = new HashSet<>();
  private double workSoFar;
  private String failure = "";

  /**
   * Creates the engine.
   *
   * @param insist uses the device for work of any size, because the user asked for it
   */
  AutoEngine(Engine cpu, Engine device, boolean insist) {
    this.cpu = cpu;
    this.device = device;
    this.insist = insist;
  }

  @Override
  public Outcome<Solution> solve(Problem problem, Progress progress) {
    return run(
        work(problem),
        problem.window(),
        engine -> {
          Outcome<Solution> outcome = engine.solve(problem, progress);
          if (engine == device && outcome.value().needsDoublePrecision(problem)) {
            return cpu.solve(problem, progress)
                .after(
                    outcome.run().setupSeconds(),
                    List.of(
                        "the landmark terms dwarf the elastic energy, so the search ran again on the CPU, in double precision"));
          }
          return outcome;
        });
  }

  @Override
  public Outcome<double[]> energies(List<Problem> problems, Progress progress) {
    return run(
        problems.stream().mapToDouble(AutoEngine::work).sum(),
        problems.isEmpty() ? 1 : problems.get(0).window(),
        engine -> engine.energies(problems, progress));
  }

  @Override
  public Outcome<List<Solution>> stretches(Problem problem, Progress progress) {
    return run(2 * work(problem), problem.window(), engine -> engine.stretches(problem, progress));
  }

  @Override
  public void startEarly(int window) {
    device.startEarly(window);
  }

  @Override
  public void close() {
    try (cpu) {
      device.close();
    } catch (DeviceException e) {
      if (failure().isEmpty()) {
        throw e; // A device that has failed before has been reported, and may fail again here.
      }
    }
  }

  private <T> Outcome<T> run(double work, int window, Function<Engine, Outcome<T>> search) {
    if (!isWorthADevice(work, window)) {
      return search.apply(cpu);
    }
    long started = System.nanoTime();
    String reason = failure();
    if (reason.isEmpty()) {
      try {
        Outcome<T> outcome = search.apply(device);
        started(window);
        return outcome;
      } catch (DeviceException e) {
        reason = String.valueOf(e.getMessage());
        if (!Capacity.isExceeded(e)) {
          fail(reason);
        }
      }
    }
    double lost = (System.nanoTime() - started) / 1e9;
    return search.apply(cpu).after(lost, List.of("the search ran on the CPU: " + reason));
  }

  private synchronized boolean isWorthADevice(double work, int window) {
    workSoFar += work;
    // Short searches have too few tiles for more than a few cores.
    int cores = Math.min(4, Cores.count());
    return insist
        || (startedWindows.contains(window)
            ? work > ROUND_TRIP_WORK
            : work > ROUND_TRIP_WORK && workSoFar > START_UP_WORK * cores);
  }

  private synchronized void started(int window) {
    startedWindows.add(window);
  }

  private synchronized void fail(String reason) {
    failure = reason;
  }

  private synchronized String failure() {
    return failure;
  }

  private static double work(Problem problem) {
    double columns = Math.min(problem.m(), 2 * problem.band() + 2 * problem.window());
    return columns * problem.n() * Step.multiplyAdds(problem.window(), problem.a().channels());
  }
}
