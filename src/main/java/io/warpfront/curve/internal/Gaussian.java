package io.warpfront.curve.internal;

import java.util.Arrays;
import java.util.List;

/** Gaussian smoothing along the samples of a flat array, each channel by itself. */
public final class Gaussian {
  /** Wider than this, in samples, box filters stand in, whose cost does not grow with σ. */
  private static final double WIDEST_KERNEL = 16;

  private static final int BOX_PASSES = 4;

  /** Values convolved at once: four arrays of them stay in the fastest cache. */
  private static final int BLOCK = 512;

  private Gaussian() {}

  /**
   * Smooths an open curve. It is continued by point reflection in its ends, so that they stay where
   * they are and a straight line is unchanged.
   *
   * @param sigma the standard deviation in samples; 0 gives a copy
   */
  public static double[] smooth(double[] values, int channels, double sigma) {
    return smoothInPlace(values.clone(), channels, sigma);
  }

  /** The same, for an array that the caller has no other use for. It is also the result. */
  public static double[] smoothInPlace(double[] values, int channels, double sigma) {
    return smooth(values, channels, sigma, false);
  }

  /** Smooths a closed curve, whose last sample repeats its first. */
  public static double[] smoothClosed(double[] values, int channels, double sigma) {
    return smooth(values.clone(), channels, sigma, true);
  }

  private static double[] smooth(double[] values, int channels, double sigma, boolean closed) {
    int samples = values.length / channels;
    if (sigma == 0 || samples < 2) {
      return values;
    }
    // A Gaussian twice as wide as the curve already leaves nothing of it.
    double width = Math.min(sigma, 2.0 * samples);
    int reach = (int) Math.ceil(4 * width);
    if (width <= WIDEST_KERNEL) {
      double[] weights = new double[reach + 1];
      Arrays.setAll(weights, k -> Math.exp(-0.5 * k * k / (width * width)));
      // Each piece takes what it needs of its neighbours before any of them is changed.
      List<Runnable> pieces =
          Pieces.map(
              samples,
              (from, to) -> {
                double[] before = padded(values, channels, from - reach, from, closed);
                double[] after = padded(values, channels, to, to + reach, closed);
                return () ->
                    convolve(
                        between(before, values, from * channels, to * channels, after),
                        channels,
                        weights,
                        values,
                        from * channels);
              });
      Cores.forEach(pieces.size(), k -> pieces.get(k).run());
      return values;
    }
    Pieces.forEachTask(
        channels,
        samples,
        c -> {
          double[] line = new double[samples + 2 * reach];
          Arrays.setAll(line, i -> continued(values, channels, c, i - reach, closed));
          double[] result = boxes(line, width);
          for (int i = 0; i < samples; i++) {
            values[i * channels + c] = result[i + reach];
          }
        });
    return values;
  }

  private static double[] between(
      double[] before, double[] values, int from, int to, double[] after) {
    double[] all = Arrays.copyOf(before, before.length + to - from + after.length);
    System.arraycopy(values, from, all, before.length, to - from);
    System.arraycopy(after, 0, all, all.length - after.length, after.length);
    return all;
  }

  /** The samples from {@code from} up to {@code to}, which may lie past the curve's ends. */
  private static double[] padded(double[] values, int channels, int from, int to, boolean closed) {
    double[] rows = new double[(to - from) * channels];
    for (int i = from; i < to; i++) {
      for (int c = 0; c < channels; c++) {
        rows[(i - from) * channels + c] = continued(values, channels, c, i, closed);
      }
    }
    return rows;
  }

  private static double continued(double[] values, int channels, int c, int i, boolean closed) {
    int last = values.length / channels - 1;
    if (i >= 0 && i <= last) {
      return values[i * channels + c];
    }
    if (closed) {
      return values[Math.floorMod(i, last) * channels + c];
    }
    double end = values[last * channels + c];
    int phase = Math.floorMod(i, 2 * last);
    double inPeriod =
        phase <= last
            ? values[phase * channels + c]
            : 2 * end - values[(2 * last - phase) * channels + c];
    return inPeriod + 2.0 * Math.floorDiv(i, 2 * last) * (end - values[c]);
  }

  /**
   * Sums differences from the centre, so that a constant stretch stays constant to the bit. Shifted
   * values are copied into arrays of their own, since only then does the JIT use vectors.
   */
  private static void convolve(
      double[] padded, int channels, double[] weights, double[] smoothed, int at) {
    int margin = (weights.length - 1) * channels;
    double total = 1;
    for (int k = 1; k < weights.length; k++) {
      total += 2 * weights[k];
    }
    int block = Math.min(BLOCK, padded.length - 2 * margin);
    double[] centre = new double[block];
    double[] before = new double[block];
    double[] after = new double[block];
    double[] sum = new double[block];
    for (int start = margin; start < padded.length - margin; start += block) {
      int count = Math.min(block, padded.length - margin - start);
      System.arraycopy(padded, start, centre, 0, count);
      Arrays.fill(sum, 0);
      for (int k = 1; k < weights.length; k++) {
        System.arraycopy(padded, start - k * channels, before, 0, count);
        System.arraycopy(padded, start + k * channels, after, 0, count);
        addPair(weights[k], before, centre, after, sum);
      }
      for (int i = 0; i < count; i++) {
        smoothed[at + start - margin + i] = centre[i] + sum[i] / total;
      }
    }
  }

  private static void addPair(
      double weight, double[] before, double[] centre, double[] after, double[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += weight * ((before[i] - centre[i]) + (after[i] - centre[i]));
    }
  }

  /** A box of radius r has variance r·(r + 1) / 3, and variances add. */
  private static double[] boxes(double[] line, double sigma) {
    double[] result = line;
    double variance = sigma * sigma;
    for (int left = BOX_PASSES; left > 0; left--) {
      int radius = (int) Math.round(Math.sqrt(3 * variance / left + 0.25) - 0.5);
      variance -= radius * (radius + 1.0) / 3;
      result = box(result, radius);
    }
    return result;
  }

  private static double[] box(double[] line, int radius) {
    double[] result = line.clone();
    double sum = 0;
    for (int i = 0; i <= 2 * radius; i++) {
      sum += line[i];
    }
    for (int i = radius; i < line.length - radius - 1; i++) {
      result[i] = sum / (2 * radius + 1);
      sum += line[i + radius + 1] - line[i - radius];
    }
    return result;
  }
}
