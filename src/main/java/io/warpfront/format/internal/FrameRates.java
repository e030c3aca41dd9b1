package io.warpfront.format.internal;

import io.warpfront.recording.Recording;
import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Recovers frame rates from frame times, which files round. */
public final class FrameRates {
  /** AMC files rarely state a rate; this is the CMU database's. */
  public static final double AMC_DEFAULT = 120;

  /** A row's time may miss the even beat by this share of a frame, which allows for rounding. */
  public static final double JITTER = 0.25;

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

  /** A recording at the times of a column, with their rate if they are even; or at a given rate. */
  public static Recording timed(Recording recording, double[] times, OptionalDouble givenRate) {
    if (givenRate.isPresent()) {
      return recording.withRate(givenRate.getAsDouble(), times[0]);
    }
    OptionalDouble step = evenStep(times, JITTER);
    if (step.isEmpty()) {
      return recording.withTimes(times);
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
