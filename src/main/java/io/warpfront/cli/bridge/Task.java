package io.warpfront.cli.bridge;

import io.warpfront.cli.print.ProgressBar;
import java.io.IOException;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Work on a thread of its own. Python waits for it in short spells, between which it can draw the
 * progress and hear Ctrl-C.
 */
public final class Task {
  /** How long a cancelled task is given to stop its device and delete what it half wrote. */
  private static final long PATIENCE_MILLIS = 5000;

  private static final Set<Task> RUNNING = ConcurrentHashMap.newKeySet();

  interface Work<T> {
    T run() throws IOException;
  }

  private final Thread thread;
  private final CallConsole console;
  private volatile @Nullable Answer answer;

  Task(Work<Answer> work, Function<Throwable, Answer> failed, CallConsole console) {
    this.console = console;
    this.thread = new Thread(() -> run(work, failed), "warpfront-call");
    thread.setDaemon(true);
  }

  static void cancelAll() throws InterruptedException {
    for (Task task : RUNNING) {
      task.cancel();
    }
  }

  public void start() {
    RUNNING.add(this);
    thread.start();
  }

  private void run(Work<Answer> work, Function<Throwable, Answer> failed) {
    try {
      answer = work.run();
    } catch (IOException | RuntimeException | Error thrown) {
      answer = failed.apply(thrown);
    } finally {
      RUNNING.remove(this);
    }
  }

  /** The answer, or null if there is none yet after so long. */
  public @Nullable Answer answer(long millis) throws InterruptedException {
    thread.join(millis);
    if (!thread.isAlive() && answer == null) {
      throw new IllegalStateException("the call ended without an answer");
    }
    return answer;
  }

  public void cancel() throws InterruptedException {
    thread.interrupt();
    thread.join(PATIENCE_MILLIS);
  }

  /** What is under way; null if the call is to show no progress. */
  public ProgressBar.@Nullable State progress() {
    return console.isQuiet()
        ? null
        : console.work().orElse(new ProgressBar.State("Working", Instant.EPOCH, -1));
  }
}
