package io.warpfront.curve.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The one place that says how many threads to use, and runs loops on them.
 *
 * <p>A calling thread has a core of its own, and borrows others while they are idle. However loops
 * are nested, no more than {@link #count} threads therefore work for it at once.
 */
public final class Cores {
  private static final int OF_MACHINE = Runtime.getRuntime().availableProcessors();
  private static final AtomicInteger BORROWED = new AtomicInteger();
  private static final Executor HELPERS = Executors.newCachedThreadPool(Cores::helper);

  private static volatile int count = OF_MACHINE;

  /** A task on a lane. A lane runs one task at a time, so it can own scratch memory. */
  public interface LaneTask {
    /** Runs a task, on a lane that is less than {@link #ofMachine}. */
    void run(int lane, int task);
  }

  private Cores() {}

  public static int ofMachine() {
    return OF_MACHINE;
  }

  /** How many may be used. */
  public static int count() {
    return count;
  }

  public static void limit(int most) {
    count = Math.min(most, OF_MACHINE);
  }

  /** Whether a loop that started now would get help. */
  public static boolean anyIdle() {
    return BORROWED.get() < count - 1;
  }

  /** Runs tasks that write nothing in common. A single one stays on the calling thread. */
  public static void forEach(int tasks, IntConsumer work) {
    inLanes(tasks, (lane, task) -> work.accept(task));
  }

  /** The results of work on each item, in the items' order. */
  public static <T, R> List<R> map(List<T> items, Function<T, R> work) {
    List<R> results = new ArrayList<>(Collections.nCopies(items.size(), null));
    forEach(items.size(), k -> results.set(k, work.apply(items.get(k))));
    return results;
  }

  /**
   * Like {@link #forEach} if sharing is worth waking other cores for, and else one task after
   * another.
   */
  public static void forEachIf(boolean worthSharing, int tasks, IntConsumer work) {
    if (worthSharing) {
      forEach(tasks, work);
    } else {
      IntStream.range(0, tasks).forEach(work);
    }
  }

  /**
   * Runs tasks on lanes, each of which takes the next task when free. If tasks fail, the failure is
   * that of the first in their order, as in a plain loop.
   */
  public static void inLanes(int tasks, LaneTask work) {
    new Loop(tasks, work).run();
  }

  private static boolean borrow() {
    int spare = count - 1;
    return BORROWED.getAndUpdate(taken -> taken < spare ? taken + 1 : taken) < spare;
  }

  private static Thread helper(Runnable work) {
    Thread thread = new Thread(work, "warpfront-helper");
    thread.setDaemon(true);
    return thread;
  }

  private record Failure(int task, Throwable thrown) {}

  private static final class Loop {
    private final int tasks;
    private final LaneTask work;
    private final AtomicInteger next = new AtomicInteger();

    private final CompletableFuture<Boolean> done = new CompletableFuture<>();
    private final AtomicReference<Failure> failure = new AtomicReference<>();
    private int opened = 1;
    private int working = 1;

    Loop(int tasks, LaneTask work) {
      this.tasks = tasks;
      this.work = work;
    }

    void run() {
      drain(0);
      done.join();
      Failure failed = failure.get();
      if (failed != null && failed.thrown instanceof Error error) {
        throw error;
      } else if (failed != null) {
        throw (RuntimeException) failed.thrown;
      }
    }

    private void drain(int lane) {
      try {
        for (int task = next.getAndIncrement(); task < tasks; task = next.getAndIncrement()) {
          if (anyIdle()) {
            recruit();
          }
          attempt(lane, task);
        }
      } finally {
        leave();
      }
    }

    /** Cores that fall idle on the way join in. */
    private synchronized void recruit() {
      while (opened < count && next.get() < tasks && opened < tasks && borrow()) {
        int lane = opened++;
        HELPERS.execute(() -> drain(lane));
        working++;
      }
    }

    /** The last lane to finish leaves its core to the caller, and the others give theirs back. */
    private synchronized void leave() {
      if (--working == 0) {
        done.complete(true);
      } else {
        BORROWED.decrementAndGet();
      }
    }

    private void attempt(int lane, int task) {
      Failure before = failure.get();
      try {
        if (before == null || task < before.task) {
          work.run(lane, task);
        }
      } catch (RuntimeException | Error thrown) {
        failure.accumulateAndGet(
            new Failure(task, thrown), (old, own) -> old != null && old.task < task ? old : own);
      }
    }
  }
}
