package io.warpfront.study.internal.signal;

/** Reads one channel between its samples, along the polygon through them. NaN is a gap. */
public final class Resampling {
  /** A position this near to a sample is that sample, even beside a gap or an end. */
  private static final double SAME_SAMPLE = 1e-6;

  private Resampling() {}

  /** The value at a position; NaN in a gap and beyond the ends. */
  public static double at(double[] samples, double position) {
    int before = (int) (position + SAME_SAMPLE);
    double share = position - before;
    if (!(position >= -SAME_SAMPLE) || before >= samples.length - (share > SAME_SAMPLE ? 1 : 0)) {
      return Double.NaN;
    }
    return share > SAME_SAMPLE
        ? samples[before] + share * (samples[before + 1] - samples[before])
        : samples[before];
  }

  /**
   * The value at each of some rising positions. Where they are more than a sample apart, it is the
   * mean over the position's span, which reaches half way to its neighbours. Picking single samples
   * there would turn what is too fast for the positions into noise.
   */
  public static double[] over(double[] samples, double[] positions) {
    double[] values = new double[positions.length];
    for (int k = 0; k < values.length; k++) {
      double here = positions[k];
      double back = k > 0 ? here - positions[k - 1] : 0;
      double ahead = k < values.length - 1 ? positions[k + 1] - here : 0;
      values[k] = at(samples, here);
      if (Math.max(back, ahead) > 1 + SAME_SAMPLE && !Double.isNaN(values[k])) {
        values[k] = mean(samples, here - back / 2, here + ahead / 2, values[k]);
      }
    }
    return values;
  }

  /** Of the measured part of a span. */
  private static double mean(double[] samples, double from, double to, double otherwise) {
    double area = 0;
    double length = 0;
    for (int k = Math.max(0, (int) from); k < to && k < samples.length - 1; k++) {
      double start = from > k ? from - k : 0;
      double end = to < k + 1 ? to - k : 1;
      double middle = samples[k] + (start + end) / 2 * (samples[k + 1] - samples[k]);
      if (!Double.isNaN(middle)) {
        area += (end - start) * middle;
        length += end - start;
      }
    }
    return length > 0 ? area / length : otherwise;
  }
}
