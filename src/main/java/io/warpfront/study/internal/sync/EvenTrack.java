package io.warpfront.study.internal.sync;

import io.warpfront.curve.internal.Quantiles;
import io.warpfront.study.internal.signal.Resampling;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** Some standardised channels, evenly sampled from a recording's first frame on. NaN is a gap. */
record EvenTrack(List<double[]> channels) {
  /** The pairs of samples from which a channel's memory is judged. */
  private static final int PAIRS = 4000;

  /** Samples some columns at a rate. */
  static EvenTrack of(List<double[]> columns, Timebase clock, double rate) {
    double[] seconds = new double[(int) (clock.duration() * rate + 1e-6) + 1];
    for (int k = 0; k < seconds.length; k++) {
      seconds[k] = k / rate;
    }
    double[] frames = clock.frames(seconds);
    return new EvenTrack(columns).map(it -> standardised(smoothed(Resampling.over(it, frames))));
  }

  int samples() {
    return channels.get(0).length;
  }

  double[] channel(int index) {
    return channels.get(index);
  }

  /** From one sample up to another. */
  EvenTrack part(int from, int to) {
    return map(channel -> Arrays.copyOfRange(channel, from, to));
  }

  /** At half the rate. */
  EvenTrack halved() {
    return map(
        channel -> {
          double[] half = new double[(channel.length + 1) / 2];
          for (int k = 0; k < half.length; k++) {
            half[k] = channel[2 * k];
          }
          return smoothed(half);
        });
  }

  /** The values at some positions. */
  EvenTrack at(double[] positions) {
    return map(
        channel -> {
          double[] values = new double[positions.length];
          for (int k = 0; k < values.length; k++) {
            values[k] = Resampling.at(channel, positions[k]);
          }
          return values;
        });
  }

  /** With some channels upside down. */
  EvenTrack flipped(List<Integer> which) {
    double[][] all = channels.toArray(double[][]::new);
    which.forEach(c -> all[c] = Arrays.stream(all[c]).map(value -> -value).toArray());
    return new EvenTrack(List.of(all));
  }

  /** The samples after which the usual channel's correlation with itself has fallen to a half. */
  double memory() {
    return Quantiles.median(channels.stream().mapToDouble(EvenTrack::memory).toArray());
  }

  /** For a variance of 1, the mean squared change over a lag is 2 · (1 − correlation). */
  private static double memory(double[] channel) {
    double change = 0;
    for (int lag = 1, last = 0; lag < channel.length / 2; last = lag, lag += 1 + lag / 4) {
      double before = change;
      change = meanSquaredChange(channel, lag);
      if (change >= 1) {
        return last + (lag - last) * (1 - before) / (change - before);
      }
    }
    return channel.length / 2.0;
  }

  private static double meanSquaredChange(double[] channel, int lag) {
    double sum = 0;
    int count = 0;
    for (int k = lag; k < channel.length; k += 1 + channel.length / PAIRS) {
      double change = channel[k] - channel[k - lag];
      if (!Double.isNaN(change)) {
        sum += change * change;
        count++;
      }
    }
    return sum / Math.max(1, count);
  }

  /**
   * The share of the samples in which the usual channel moves. It is 3 over the kurtosis, and so 1
   * for normal noise, and small for one jump in a long rest.
   */
  double busyShare() {
    return Math.min(
        1, Quantiles.median(channels.stream().mapToDouble(EvenTrack::busyShare).toArray()));
  }

  private static double busyShare(double[] channel) {
    double fourths = 0;
    int count = 0;
    for (double value : standardised(channel.clone())) {
      if (!Double.isNaN(value)) {
        fourths += value * value * value * value;
        count++;
      }
    }
    return fourths > 0 ? 3 * count / fourths : 0;
  }

  private EvenTrack map(UnaryOperator<double[]> change) {
    return new EvenTrack(channels.stream().map(change).toList());
  }

  /** Rounds the correlation's peaks, so that a parabola finds their tops between two samples. */
  private static double[] smoothed(double[] values) {
    double[] smooth = values.clone();
    for (int k = 2; k < values.length - 2; k++) {
      double sum =
          6 * values[k] + 4 * (values[k - 1] + values[k + 1]) + values[k - 2] + values[k + 2];
      if (!Double.isNaN(sum)) {
        smooth[k] = sum / 16;
      }
    }
    return smooth;
  }

  /** In place. A channel that varies only by rounding becomes zero. */
  private static double[] standardised(double[] values) {
    double sum = 0;
    int count = 0;
    for (double value : values) {
      if (!Double.isNaN(value)) {
        sum += value;
        count++;
      }
    }
    double mean = sum / count;
    double squares = 0;
    for (double value : values) {
      if (!Double.isNaN(value)) {
        squares += (value - mean) * (value - mean);
      }
    }
    double deviation = Math.sqrt(squares / count);
    double scale = deviation > 1e-10 * Math.abs(mean) ? 1 / deviation : 0;
    for (int k = 0; k < values.length; k++) {
      values[k] = (values[k] - mean) * scale;
    }
    return values;
  }
}
