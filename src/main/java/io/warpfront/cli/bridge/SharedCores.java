package io.warpfront.cli.bridge;

import io.warpfront.engine.Threads;
import java.io.IOException;
import java.util.PriorityQueue;
import java.util.Queue;

/** The limit on cores is the whole process's. While calls overlap, the lowest of theirs holds. */
final class SharedCores {
  private static final Queue<Integer> LIMITS = new PriorityQueue<>();

  private SharedCores() {}

  static <T> T within(int most, Task.Work<T> work) throws IOException {
    try {
      enter(most);
      return work.run();
    } finally {
      leave(most);
    }
  }

  private static synchronized void enter(int most) {
    LIMITS.add(most);
    Threads.limit(LIMITS.element());
  }

  private static synchronized void leave(Integer most) {
    LIMITS.remove(most);
    Threads.limit(LIMITS.isEmpty() ? Integer.MAX_VALUE : LIMITS.element());
  }
}
