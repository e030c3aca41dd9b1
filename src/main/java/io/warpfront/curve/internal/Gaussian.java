package io.warpfront.curve.internal;

/** Gaussian smoothing along the samples of a flat array, each channel by itself. */
public final class Gaussian {
  /** Wider than this, in samples, box filters stand in, whose cost does not grow with σ. */
  private static final double WIDEST_KERNEL = 16;

  private static final int BOX_PASSES = 4;

  private Gaussian() {}

  /**
   * Smooths an open curve. It is continued by point reflection in its ends, so that they stay where
   * they are and a straight line is unchanged.
   *
   * @param sigma the standard deviation in samples; 0 gives a copy
   */
  public static double[] smooth(double[] values, int channels, double sigma) {
    return smooth(values, channels, sigma, false);
  }

  /** Smooths a closed curve, whose last sample repeats its first. */
  public static double[] smoothClosed(double[] values, int channels, double sigma) {
    return smooth(values, channels, sigma, true);
  }

  private static double[] smooth(double[] values, int channels, double sigma, boolean closed) {
    int samples = values.length / channels;
    if (sigma == 0 || samples < 2) {
      return values.clone();
    }
    // A Gaussian twice as wide as the curve already leaves nothing of it.
    double width = Math.min(sigma, 2.0 * samples);
    int reach = (int) Math.ceil(4 * width);
    double[] smoothed = new double[values.length];
    double[] line = new double[samples + 2 * reach];
    for (int c = 0; c < channels; c++) {
      for (int i = 0; i < line.length; i++) {
        line[i] = continued(values, channels, c, i - reach, closed);
      }
      double[] result = width <= WIDEST_KERNEL ? convolve(line, width, reach) : boxes(line, width);
      for (int i = 0; i < samples; i++) {
        smoothed[i * channels + c] = result[i + reach];
      }
    }
    return smoothed;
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

  /** Sums differences from the centre, so that a constant stretch stays constant to the bit. */
  private static double[] convolve(double[] line, double sigma, int reach) {
    double[] weights = new double[reach + 1];
    double total = 1;
    for (int k = 1; k <= reach; k++) {
      weights[k] = Math.exp(-0.5 * k * k / (sigma * sigma));
      total += 2 * weights[k];
    }
    double[] result = new double[line.length];
    for (int i = reach; i < line.length - reach; i++) {
      double sum = 0;
      for (int k = 1; k <= reach; k++) {
        sum += weights[k] * ((line[i - k] - line[i]) + (line[i + k] - line[i]));
      }
      result[i] = line[i] + sum / total;
    }
    return result;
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
