package io.warpfront.cli.print;

import io.warpfront.engine.internal.Phases;
import java.io.PrintWriter;
import java.util.function.LongSupplier;

/**
 * One line that shows the share done and the time left, or else the time so far. It is erased when
 * the work ends.
 */
public final class ProgressBar implements Phases, AutoCloseable {
  private static final int BAR_WIDTH = 30;
  private static final int LINE_WIDTH = 72;
  private static final double DELAY_SECONDS = 0.5;
  private static final double REDRAW_SECONDS = 0.1;

  /** Overwrites the line with spaces, since older Windows consoles know no escape codes. */
  static final String ERASE = "\r" + " ".repeat(LINE_WIDTH) + "\r";

  private String label;
  private double begun;
  private boolean closed;
  private final PrintWriter terminal;
  private final LongSupplier nanoClock;
  private double nextDraw;
  private boolean drawn;
  private double lastShare = Double.POSITIVE_INFINITY;
  private double firstShare;
  private double firstTime;
  private double lastTime;

  ProgressBar(String label, PrintWriter terminal, LongSupplier nanoClock) {
    this.label = label;
    this.terminal = terminal;
    this.nanoClock = nanoClock;
    this.begun = now();
    this.nextDraw = begun + DELAY_SECONDS;
  }

  @Override
  public synchronized void begin(String phase) {
    label = phase;
    begun = now();
    lastShare = Double.POSITIVE_INFINITY;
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
    lastTime = now;
    if (share > firstShare) {
      tick();
    }
  }

  /** Draws the line, if that is due. */
  synchronized void tick() {
    double now = now();
    if (closed || now < nextDraw) {
      return;
    }
    nextDraw = now + REDRAW_SECONDS;
    if (Double.isFinite(lastShare) && lastShare > firstShare) {
      draw(Math.min(1, lastShare), (lastTime - firstTime) / (lastShare - firstShare));
    } else {
      show(label + "... " + wholeSeconds((long) (now - begun)));
    }
  }

  /** Erases the line, which comes back only after the usual delay. */
  synchronized void hide() {
    nextDraw = now() + DELAY_SECONDS;
    if (drawn) {
      drawn = false;
      terminal.print(ERASE);
      terminal.flush();
    }
  }

  synchronized boolean isClosed() {
    return closed;
  }

  @Override
  public synchronized void close() {
    closed = true;
    hide();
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
            wholeSeconds(left));
    show(line);
  }

  private static String wholeSeconds(long seconds) {
    return seconds < 10 ? seconds + " s" : Text.duration((double) seconds);
  }

  private void show(String line) {
    terminal.print("\r" + line + " ".repeat(Math.max(0, LINE_WIDTH - line.length())));
    terminal.flush();
    drawn = true;
  }

  private double now() {
    return nanoClock.getAsLong() / 1e9;
  }
}
