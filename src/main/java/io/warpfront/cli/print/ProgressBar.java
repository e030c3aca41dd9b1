package io.warpfront.cli.print;

import io.warpfront.engine.Progress;
import java.io.PrintWriter;
import java.util.function.LongSupplier;

/** One line that shows the share done and the time left, and is erased when the work ends. */
public final class ProgressBar implements Progress, AutoCloseable {
  private static final int BAR_WIDTH = 30;
  private static final int LINE_WIDTH = 72;
  private static final double DELAY_SECONDS = 0.5;
  private static final double REDRAW_SECONDS = 0.1;

  /** Overwrites the line with spaces, since older Windows consoles know no escape codes. */
  static final String ERASE = "\r" + " ".repeat(LINE_WIDTH) + "\r";

  private final String label;
  private final PrintWriter terminal;
  private final LongSupplier nanoClock;
  private double nextDraw;
  private boolean drawn;
  private double lastShare = Double.POSITIVE_INFINITY;
  private double firstShare;
  private double firstTime;

  ProgressBar(String label, PrintWriter terminal, LongSupplier nanoClock) {
    this.label = label;
    this.terminal = terminal;
    this.nanoClock = nanoClock;
    this.nextDraw = now() + DELAY_SECONDS;
  }

  @Override
  public synchronized void advanced(double share) {
    double now = now();
    // The pace is taken from the first report of a pass on, which leaves out the device's start.
    if (share < lastShare) {
      firstShare = share;
      firstTime = now;
    }
    lastShare = share;
    if (now >= nextDraw && share > firstShare) {
      nextDraw = now + REDRAW_SECONDS;
      draw(Math.min(1, share), (now - firstTime) / (share - firstShare));
    }
  }

  @Override
  public synchronized void close() {
    nextDraw = Double.POSITIVE_INFINITY;
    if (drawn) {
      drawn = false;
      terminal.print(ERASE);
      terminal.flush();
    }
  }

  private void draw(double share, double secondsForAll) {
    int filled = (int) (share * BAR_WIDTH);
    long left = (long) Math.ceil((1 - share) * secondsForAll);
    String line =
        Text.format(
            "%s [%s%s] %3d%%  %s left",
            label,
            "#".repeat(filled),
            "-".repeat(BAR_WIDTH - filled),
            (int) (100 * share),
            left < 10 ? left + " s" : Text.duration((double) left));
    terminal.print("\r" + line + " ".repeat(Math.max(0, LINE_WIDTH - line.length())));
    terminal.flush();
    drawn = true;
  }

  private double now() {
    return nanoClock.getAsLong() / 1e9;
  }
}
