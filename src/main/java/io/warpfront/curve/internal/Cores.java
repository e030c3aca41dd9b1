package io.warpfront.curve.internal;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** The one place that says how many threads to use, and runs loops on them. */
public final class Cores {
  private static final int COUNT = Runtime.getRuntime().availableProcessors();

  /** A task on a lane. A lane runs one task at a time, so it can own scratch memory. */
  public interface LaneTask {
    void run(int lane, int task);
  }

  private Cores() {}

  public static int count() {
    return COUNT;
  }

  /** Runs tasks that write nothing in common. A single one stays on the calling thread. */
  public static void forEach(int tasks, IntConsumer work) {
    inLanes(tasks, (lane, task) -> work.accept(task));
  }

  /** The same if sharing is worth waking other cores for, and else one task after another. */
  public static void forEachIf(boolean worthSharing, int tasks, IntConsumer work) {
    if (worthSharing) {
      forEach(tasks, work);
    } else {
      IntStream.range(0, tasks).forEach(work);
    }
  }

  /** Runs tasks on at most {@link #count} lanes, each of which takes the next task when free. */
  public static void inLanes(int tasks, LaneTask work) {
    AtomicInteger next = new AtomicInteger();
    IntConsumer drain =
        lane -> {
          for (int task = next.getAndIncrement(); task < tasks; task = next.getAndIncrement()) {
            work.run(lane, task);
          }
        };
    int lanes = Math.min(tasks, count());
    if (lanes > 1) {
      IntStream.range(0, lanes).parallel().forEach(drain);
    } else {
      drain.accept(0);
    }
  }
}
