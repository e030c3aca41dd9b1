package io.warpfront.cli.print;

import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.locks.LockSupport;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** The terminal's last line, which shows the innermost open work once that proves slow. */
final class StatusLine {
  private static final int WIDTH = 72;
  private static final int TICK_MILLIS = 250;
  private static final int QUIET_TICKS = 2;

  /** Overwrites the line with spaces, since older Windows consoles know no escape codes. */
  static final String ERASE = "\r" + " ".repeat(WIDTH) + "\r";

  private final PrintWriter terminal;
  private final Deque<ProgressBar> open = new ArrayDeque<>();
  private me.tongfei.progressbar.@Nullable ProgressBar shown;
  private boolean ticking;
  private int ticks;

  StatusLine(PrintWriter terminal) {
    this.terminal = terminal;
  }

  synchronized ProgressBar open(String label) {
    ProgressBar work = new ProgressBar(label, ended -> clearFor(() -> open.remove(ended)));
    clearFor(() -> open.push(work));
    if (!ticking) {
      ticking = true;
      Thread ticker = new Thread(this::tickWhileOpen, "warpfront-progress");
      ticker.setDaemon(true);
      ticker.start();
    }
    return work;
  }

  /** Clears the line, and keeps it clear during an action and for a moment after it. */
  synchronized void clearFor(Runnable action) {
    erase();
    action.run();
    ticks = 0;
  }

  private void tickWhileOpen() {
    do {
      LockSupport.parkNanos(TICK_MILLIS * 1_000_000L);
    } while (tick());
  }

  private synchronized boolean tick() {
    ticking = !open.isEmpty();
    if (ticking && ++ticks > QUIET_TICKS) {
      ProgressBar.State work = open.element().state();
      if (shown == null
          || !shown.getTaskName().equals(work.label())
          || shown.isIndefinite() != (work.percent() < 0)
          || shown.getCurrent() > Math.max(0, work.percent())) {
        erase();
        shown = bar(work);
      }
      shown.stepTo(Math.max(0, work.percent()));
    }
    return ticking;
  }

  /** The pace is taken from now on, which leaves out the start of a device. */
  private me.tongfei.progressbar.ProgressBar bar(ProgressBar.State work) {
    ProgressBarBuilder bar =
        new ProgressBarBuilder()
            .setTaskName(work.label())
            .startsFrom(Math.max(0, work.percent()), Duration.between(work.begun(), Instant.now()))
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(TICK_MILLIS)
            .continuousUpdate()
            .setConsumer(
                new DelegatingProgressBarConsumer(
                    line -> terminal.append('\r').append(line).flush(), WIDTH));
    return work.percent() >= 0
        ? bar.setInitialMax(100).build()
        : bar.setRenderer(
                (s, width) -> work.label() + "... " + s.getTotalElapsed().toSeconds() + " s")
            .build();
  }

  private void erase() {
    if (shown != null) {
      shown.close();
      shown = null;
      terminal.append(ERASE).flush();
    }
  }
}
