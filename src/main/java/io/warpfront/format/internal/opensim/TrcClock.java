package io.warpfront.format.internal.opensim;

import io.warpfront.curve.internal.Wording;
import io.warpfront.format.internal.FrameRates;
import io.warpfront.format.internal.RowPlaces;
import io.warpfront.format.internal.text.TextFile;
import io.warpfront.recording.Recording;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * Weighs a TRC file's {@code DataRate} against its column of time. The times are rounded, so the
 * stated rate is the finer of the two. But a script that resamples a file often leaves it stale.
 */
final class TrcClock {
  /** Rates that differ by less than this share are one rate, as 59.94 and 60 are. */
  private static final double SAME_RATE = 0.005;

  private TrcClock() {}

  /**
   * The markers at the rate that the times of their rows support. Empty if those say nothing
   * against the stated rate, or are no seconds.
   */
  static Optional<Recording> byTimes(
      Recording markers, double[] times, double stated, TextFile file) {
    double span = times[times.length - 1] - times[0];
    double step = span / (markers.frames() - 1);
    boolean counts =
        Math.abs(step - 1) < SAME_RATE || Math.abs(step * stated / 1000 - 1) < SAME_RATE;
    double least = Arrays.stream(RowPlaces.steps(times)).min().orElse(0);
    if (!FrameRates.isFrameTime(step) || !(least >= 0) || counts) {
      return Optional.empty();
    }
    double rounding = lastDigit(times);
    boolean skips =
        times.length == markers.frames()
            && Arrays.stream(RowPlaces.steps(times)).max().orElseThrow() > 1.5 * (step + rounding);
    double slack = rounding / span;
    if (!skips && Math.abs(step * stated - 1) <= SAME_RATE + slack) {
      return Optional.empty();
    }
    double whole = Math.rint(1 / step);
    Recording timed =
        skips
            ? FrameRates.timed(markers, times, OptionalDouble.empty())
            : markers.withRate(Math.abs(step * whole - 1) <= slack ? whole : 1 / step, times[0]);
    double rate = timed.rate().orElse(1 / step);
    if (!(Math.abs(rate / stated - 1) <= SAME_RATE)) {
      file.note(
          Wording.format(
              "DataRate says %s, but the times show %s frames a second; using those",
              stated > 0 ? stated : "nothing", Wording.number(rate)));
    }
    return Optional.of(timed);
  }

  /** The largest power of ten, up to a hundredth, to which all times may have been rounded. */
  private static double lastDigit(double[] times) {
    return DoubleStream.of(1e-2, 1e-3, 1e-4, 1e-5)
        .filter(
            digit ->
                Arrays.stream(times)
                    .allMatch(t -> Math.abs(t - digit * Math.rint(t / digit)) < 1e-9))
        .findFirst()
        .orElse(1e-6);
  }
}
