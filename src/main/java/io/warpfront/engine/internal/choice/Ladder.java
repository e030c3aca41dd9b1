package io.warpfront.engine.internal.choice;

import io.warpfront.curve.InputException;
import io.warpfront.engine.DeviceException;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Capacity;
import io.warpfront.engine.internal.Engine;
import io.warpfront.engine.internal.Outcome;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Solution;
import io.warpfront.engine.internal.opencl.OpenClBackend;
import io.warpfront.engine.internal.wavefront.WavefrontEngine;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs each search on the best route that has passed the {@link DeviceCheck} and has not failed
 * since. A failed build, launch or check leads to the next route, with a note; only when none is
 * left is it an error. A search that is too large for a device goes on to the next device alone.
 */
public final class Ladder implements Engine {
  private final Function<Consumer<String>, List<Route>> finder;
  private final List<String> notes = new ArrayList<>();
  private @Nullable List<Rung> rungs;
  private boolean closed;

  /** The seconds of an early start that no search has counted yet. */
  private final DoubleAdder earlySeconds = new DoubleAdder();

  /** A route, and what is known of it. */
  private static final class Rung {
    final Route route;
    final Engine engine;

    /** For each window, the most channels with which it has passed the check. */
    final Map<Integer, Integer> checkedChannels = new HashMap<>();

    @Nullable DeviceException failure;

    Rung(Route route) {
      this.route = route;
      engine = new WavefrontEngine(route.backend());
    }
  }

  /**
   * Creates the engine.
   *
   * @param finder lists the routes, best first, at the first search; it may add notes
   */
  public Ladder(Function<Consumer<String>, List<Route>> finder) {
    this.finder = finder;
  }

  @Override
  public Outcome<Solution> solve(Problem problem, Progress progress) {
    return run(problem.window(), problem.a().channels(), on -> on.solve(problem, progress));
  }

  @Override
  public Outcome<double[]> energies(List<Problem> problems, Progress progress) {
    return run(
        problems.isEmpty() ? 1 : problems.get(0).window(),
        problems.stream().mapToInt(problem -> problem.a().channels()).max().orElse(1),
        on -> DeviceCheck.plausible(on.energies(problems, progress)));
  }

  @Override
  public Outcome<List<Solution>> stretches(Problem problem, Progress progress) {
    return run(problem.window(), problem.a().channels(), on -> on.stretches(problem, progress));
  }

  /**
   * Drivers replace the JVM's signal handlers when they are listed and started. That is fatal if
   * other threads are busy just then, so only the compiling goes to another thread.
   */
  @Override
  public void startEarly(int window) {
    long started = System.nanoTime();
    try {
      Rung first = rungs().get(0);
      if (first.route.backend() instanceof OpenClBackend openCl) {
        openCl.start();
        Thread compiler = new Thread(() -> compile(first, window), "warpfront-early-start");
        compiler.setDaemon(true);
        compiler.start();
      }
    } catch (DeviceException | InputException e) {
      // The first search tries again, and reports it.
    }
    earlySeconds.add((System.nanoTime() - started) / 1e9);
  }

  private synchronized void compile(Rung rung, int window) {
    try {
      if (!closed && rung.route.suits().test(window)) {
        rung.route.backend().prepare(window);
      }
    } catch (DeviceException e) {
      fail(rung, e);
    }
  }

  /** A route that has failed has been reported, and may well fail again here. */
  @Override
  public synchronized void close() {
    closed = true;
    DeviceException first = null;
    for (Rung rung : rungs == null ? List.<Rung>of() : rungs) {
      try {
        rung.engine.close();
      } catch (DeviceException e) {
        first = first == null && rung.failure == null ? e : first;
      }
    }
    if (first != null) {
      throw first;
    }
  }

  private <T> Outcome<T> run(int window, int channels, Function<Engine, Outcome<T>> search) {
    long started = System.nanoTime();
    // By device: a smaller shape would need as much memory.
    Map<String, DeviceException> tooLarge = new LinkedHashMap<>();
    for (Rung rung : rungs()) {
      try {
        if (!tooLarge.containsKey(rung.route.device()) && isTrusted(rung, window, channels)) {
          double setup = earlySeconds.sumThenReset() + (System.nanoTime() - started) / 1e9;
          return search.apply(rung.engine).after(setup, notesOn(rung, tooLarge.values()));
        }
      } catch (DeviceException e) {
        if (Capacity.isExceeded(e)) {
          tooLarge.put(rung.route.device(), e);
        } else {
          fail(rung, e);
        }
      }
    }
    throw tooLarge.values().stream().findFirst().orElseGet(() -> exhausted(window));
  }

  private synchronized boolean isTrusted(Rung rung, int window, int channels) {
    if (rung.failure != null || !rung.route.suits().test(window)) {
      return false;
    }
    if (rung.checkedChannels.getOrDefault(window, 0) < channels) {
      DeviceCheck.run(rung.route.backend(), window, channels);
      rung.checkedChannels.put(window, channels);
    }
    return true;
  }

  private synchronized List<Rung> rungs() {
    if (rungs == null) {
      rungs = finder.apply(notes::add).stream().map(Rung::new).toList();
    }
    return rungs;
  }

  private synchronized void fail(Rung rung, DeviceException failure) {
    String message = String.valueOf(failure.getMessage());
    String device = rung.route.device();
    rung.failure =
        message.contains(device) ? failure : new DeviceException(device + ": " + message, failure);
  }

  private Optional<DeviceException> firstFailure(List<Rung> among) {
    return among.stream().flatMap(rung -> Optional.ofNullable(rung.failure).stream()).findFirst();
  }

  private synchronized List<String> notesOn(Rung used, Collection<DeviceException> tooLarge) {
    List<String> all = new ArrayList<>(notes);
    String instead = "; the search ran on " + used.route.device() + " in " + used.route.kernel();
    firstFailure(rungs().subList(0, rungs().indexOf(used)))
        .or(() -> tooLarge.stream().findFirst())
        .ifPresent(failure -> all.add(failure.getMessage() + instead));
    return all.stream().distinct().toList();
  }

  private synchronized DeviceException exhausted(int window) {
    long failed = rungs().stream().filter(rung -> rung.failure != null).count();
    String others = failed > 1 ? ", and every other way to run the kernel failed too" : "";
    return firstFailure(rungs())
        .map(first -> new DeviceException(first.getMessage() + others, first))
        .orElseGet(
            () ->
                new DeviceException(
                    rungs().get(0).route.device()
                        + " has too little local memory or too small groups for window "
                        + window));
  }
}
