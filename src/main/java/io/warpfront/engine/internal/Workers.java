package io.warpfront.engine.internal;

import io.warpfront.curve.internal.Cores;
import io.warpfront.engine.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/**
 * Runs whole jobs, such as matches, side by side. Unlike a loop on {@link Cores}, it passes
 * interrupts on.
 */
public final class Workers {
  private Workers() {}

  /** The results in the items' order. Progress is reported on the calling thread. */
  public static <T, R> List<R> map(List<T> items, Function<T, R> work, Progress progress) {
    return map(items, work, progress, Cores.count());
  }

  /** The same on a given number of threads, for work that waits for something other than a core. */
  public static <T, R> List<R> map(
      List<T> items, Function<T, R> work, Progress progress, int threads) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<Future<R>> futures =
          items.stream().map(item -> pool.submit(() -> work.apply(item))).toList();
      List<R> results = new ArrayList<>();
      for (Future<R> future : futures) {
        results.add(future.get());
        progress.advanced((double) results.size() / items.size());
      }
      return results;
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException("matching was interrupted");
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(failure);
    } finally {
      stop(pool);
    }
  }

  /** Waits for the workers, so that none is still on the engine when the caller closes it. */
  private static void stop(ExecutorService pool) {
    pool.shutdownNow();
    boolean interrupted = Thread.interrupted();
    try {
      pool.awaitTermination(1, TimeUnit.MINUTES);
    } catch (InterruptedException again) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
