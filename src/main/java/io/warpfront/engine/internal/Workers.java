package io.warpfront.engine.internal;

import io.warpfront.curve.internal.Cores;
import io.warpfront.engine.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * Runs whole jobs, such as matches, side by side. Unlike a loop on {@link Cores}, it passes
 * interrupts on.
 */
public final class Workers {
  private Workers() {}

  /** The results in the items' order. Progress is reported on the calling thread. */
  public static <T, R> List<R> map(List<T> items, Function<T, R> work, Progress progress) {
    return run(
        items,
        work,
        progress,
        (pool, jobs) -> pool.execute(() -> Cores.forEach(jobs.size(), k -> jobs.get(k).run())));
  }

  /** The same with a thread for each item, for work that waits for something other than a core. */
  public static <T, R> List<R> mapAtOnce(List<T> items, Function<T, R> work) {
    return run(items, work, Progress.NONE, (pool, jobs) -> jobs.forEach(pool::execute));
  }

  private static <T, R> List<R> run(
      List<T> items,
      Function<T, R> work,
      Progress progress,
      BiConsumer<Executor, List<FutureTask<R>>> start) {
    List<FutureTask<R>> futures =
        items.stream().map(item -> new FutureTask<>(() -> work.apply(item))).toList();
    ExecutorService pool = Executors.newCachedThreadPool();
    try {
      start.accept(pool, futures);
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
      // The last first, so that no job starts on a thread that was just interrupted.
      for (int k = futures.size() - 1; k >= 0; k--) {
        futures.get(k).cancel(true);
      }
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
