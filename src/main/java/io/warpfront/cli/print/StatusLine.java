package io.warpfront.cli.print;

import java.io.PrintWriter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.locks.LockSupport;

/**
 * The terminal's last line. It shows the innermost open {@link ProgressBar}, and keeps its clock
 * running even while the work reports nothing.
 */
final class StatusLine {
  private static final long TICK_NANOS = 250_000_000;

  private final PrintWriter terminal;
  private final Deque<ProgressBar> bars = new ArrayDeque<>();
  private boolean ticking;

  StatusLine(PrintWriter terminal) {
    this.terminal = terminal;
  }

  synchronized ProgressBar open(String label) {
    bars.forEach(ProgressBar::hide);
    ProgressBar bar = new ProgressBar(label, terminal, System::nanoTime);
    bars.push(bar);
    if (!ticking) {
      ticking = true;
      Thread ticker = new Thread(this::tickWhileOpen, "warpfront-progress");
      ticker.setDaemon(true);
      ticker.start();
    }
    return bar;
  }

  /** Clears the line, and keeps it clear while something is printed. */
  synchronized void clearFor(Runnable printing) {
    bars.forEach(ProgressBar::hide);
    printing.run();
    bars.forEach(ProgressBar::hide);
  }

  private void tickWhileOpen() {
    do {
      LockSupport.parkNanos(TICK_NANOS);
    } while (tick());
  }

  private synchronized boolean tick() {
    bars.removeIf(ProgressBar::isClosed);
    bars.stream().skip(1).forEach(ProgressBar::hide);
    bars.stream().findFirst().ifPresent(ProgressBar::tick);
    ticking = !bars.isEmpty();
    return ticking;
  }
}
