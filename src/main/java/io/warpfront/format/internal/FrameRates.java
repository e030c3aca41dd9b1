package io.warpfront.format.internal;

import io.warpfront.recording.Recording;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Recovers frame rates from frame times, which files round. */
public final class FrameRates {
  /** AMC files rarely state a rate; this is the CMU database's. */
  public static final double AMC_DEFAULT = 120;

  /** A row's time may miss the even beat by this share of a frame, which allows for rounding. */
  public static final double JITTER = 0.25;

  /** Times that jitter still have a rate if they stay within so many frames of its beat. */
  private static final double STRAY = 3;

  private static final double SHORTEST_FRAME = 1e-9;
  private static final double GREATEST_CORRECTION = 0.005;
  private static final double FLOAT_NOISE = 1e-6;

  private FrameRates() {}

  public static boolean isFrameTime(double seconds) {
    return seconds >= SHORTEST_FRAME && seconds <= 1 / SHORTEST_FRAME;
  }

  /**
   * The whole or NTSC rate that agrees with a frame time to its last digit, or else the plain
   * inverse. So 0.008333 and .0083333 are both 120, and two such clips need no resampling.
   */
  public static double ofFrameTime(double seconds) {
    double lastDigit = BigDecimal.valueOf(seconds).stripTrailingZeros().ulp().doubleValue();
    double slack =
        Math.max(FLOAT_NOISE * seconds, Math.min(lastDigit, GREATEST_CORRECTION * seconds));
    double whole = Math.rint(1 / seconds);
    if (Math.abs(1 / whole - seconds) <= slack) {
      return whole;
    }
    double ntsc = whole * 1000 / 1001;
    return whole % 6 == 0 && Math.abs(1 / ntsc - seconds) <= slack ? ntsc : 1 / seconds;
  }

  /** The step of values that rise evenly, up to a share of that step. */
  public static OptionalDouble evenStep(double[] values, double jitter) {
    double step = (values[values.length - 1] - values[0]) / (values.length - 1);
    boolean even =
        isFrameTime(step)
            && IntStream.range(0, values.length)
                .allMatch(k -> Math.abs(values[k] - values[0] - k * step) <= jitter * step);
    return even ? OptionalDouble.of(step) : OptionalDouble.empty();
  }

  /**
   * The step of even times that were rounded to nearly that step, as 80 a second are to hundredths.
   * Their longer steps come often, where those of skipped samples are few or miss the line.
   */
  static OptionalDouble roundedStep(double[] times) {
    double step = (times[times.length - 1] - times[0]) / (times.length - 1);
    long odd =
        Arrays.stream(RowPlaces.steps(times))
            .filter(it -> Math.abs(it / step - 1) > JITTER)
            .count();
    return evenStep(
        times,
        odd >= Math.max(5, times.length / 20) ? Math.max(JITTER, lastDigit(times) / step) : JITTER);
  }

  /** The largest power of ten, up to 1, of which all values are multiples. */
  public static double lastDigit(double[] values) {
    return DoubleStream.iterate(1, scale -> scale <= 1e9, scale -> 10 * scale)
        .filter(
            scale ->
                Arrays.stream(values)
                    .allMatch(v -> Math.abs(v * scale - Math.rint(v * scale)) < 1e-4))
        .map(scale -> 1 / scale)
        .findFirst()
        .orElse(0);
  }

  /** A recording at the times of a column, with a gap for each sample that they skip. */
  public static Recording timed(Recording recording, double[] times, OptionalDouble givenRate) {
    RowPlaces places = RowPlaces.byTimes(times);
    return atTimes(places.spread(recording), places.clock(times), givenRate);
  }

  /** A recording at some times, with their rate if they are even; or at a given rate. */
  public static Recording atTimes(Recording recording, double[] times, OptionalDouble givenRate) {
    if (givenRate.isPresent()) {
      return recording.withRate(givenRate.getAsDouble(), times[0]);
    }
    OptionalDouble step = roundedStep(times);
    if (step.isEmpty()) {
      OptionalDouble mean = evenStep(times, Math.min(STRAY, times.length / 50.0));
      return (mean.isEmpty() ? recording : recording.withRate(1 / mean.getAsDouble()))
          .withTimes(times);
    }
    // Rounded times miss their beat. A whole rate is the true one if it misses them no further.
    double miss =
        IntStream.range(0, times.length)
            .mapToDouble(k -> Math.abs(times[k] - times[0] - k * step.getAsDouble()))
            .max()
            .orElseThrow();
    double whole = Math.rint(1 / step.getAsDouble());
    boolean fits = Math.abs(1 / whole - step.getAsDouble()) * (times.length - 1) <= 2 * miss;
    return recording.withRate(fits ? whole : ofFrameTime(step.getAsDouble())).withTimes(times);
  }
}
