package io.warpfront.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Turns Ctrl-C into an interrupt of the command's thread, and holds the JVM's exit for a moment, so
 * that the command can unwind: stop its device, and delete what it had half written.
 */
final class Interruption implements AutoCloseable {
  private static final long PATIENCE_MILLIS = 1500;

  private final Thread command = Thread.currentThread();
  private final CountDownLatch unwound = new CountDownLatch(1);
  private volatile boolean happened;

  private Interruption() {}

  static Interruption ofCurrentThread() {
    Interruption interruption = new Interruption();
    Runtime.getRuntime().addShutdownHook(new Thread(interruption::stopCommand, "interruption"));
    return interruption;
  }

  /** Whether a signal has begun the exit, and so sets the status. */
  boolean happened() {
    return happened;
  }

  @Override
  public void close() {
    unwound.countDown();
  }

  private void stopCommand() {
    if (unwound.getCount() == 0) {
      return;
    }
    happened = true;
    command.interrupt();
    try {
      unwound.await(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
