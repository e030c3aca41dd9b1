package io.warpfront.shape.internal.search;

import io.warpfront.curve.Note;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.internal.Setting;
import io.warpfront.curve.internal.Wording;
import io.warpfront.engine.Progress;
import io.warpfront.shape.SearchMode;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/**
 * Passes progress on, and says early when an exact search will be long. It goes by the pace of the
 * first moments, since no other figure holds for every device and load.
 */
public final class LongSearchWatch implements Progress {
  private static final double LONG_SECONDS = 60;

  /** The pace is taken over at least this long. */
  private static final double TRIAL_SECONDS = 2;

  private final Progress progress;
  private final BooleanSupplier fastWouldHelp;
  private final NoteSink listener;
  private final LongSupplier nanoClock;
  private double firstShare = Double.NaN;
  private long firstNanos;
  private boolean told;

  LongSearchWatch(
      Progress progress, BooleanSupplier fastWouldHelp, NoteSink listener, LongSupplier nanoClock) {
    this.progress = progress;
    this.fastWouldHelp = fastWouldHelp;
    this.listener = listener;
    this.nanoClock = nanoClock;
  }

  /** Watches the progress of a job that runs on these searches. */
  public static Progress of(Progress progress, Searches searches, NoteSink listener) {
    return new LongSearchWatch(progress, searches::fastWouldHelp, listener, System::nanoTime);
  }

  @Override
  public synchronized void advanced(double share) {
    long now = nanoClock.getAsLong();
    // Starting the device, and what an earlier run did, come before the first report.
    if (Double.isNaN(firstShare) && share > 0) {
      firstShare = share;
      firstNanos = now;
    }
    double seconds = (now - firstNanos) / 1e9;
    if (!told && share > firstShare && seconds >= TRIAL_SECONDS) {
      double total = seconds * (1 - firstShare) / (share - firstShare);
      told = total > LONG_SECONDS && fastWouldHelp.getAsBoolean();
      if (told) {
        listener.accept(
            Note.format(
                "the exact search will take about %s; %s is many times faster, and nearly always finds the same warp",
                duration(total), Setting.SEARCH.with(SearchMode.FAST)));
      }
    }
    progress.advanced(share);
  }

  private static String duration(double seconds) {
    if (seconds < 120) {
      return Wording.number(seconds, 2) + " seconds";
    }
    return seconds < 7200
        ? Math.round(seconds / 60) + " minutes"
        : Math.round(seconds / 3600) + " hours";
  }
}
