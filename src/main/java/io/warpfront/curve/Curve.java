package io.warpfront.curve;

import io.warpfront.curve.internal.CurveArrays;
import io.warpfront.curve.internal.Pieces;
import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalDouble;

/**
 * A polygon through at least two finite samples of any dimension, with an optional sampling rate.
 * Positions along it count samples from 0 and may be fractional. Immutable.
 */
public final class Curve {
  private final double[] values;
  private final int channels;
  private final int samples;
  private final OptionalDouble rate;
  private final double length;

  private Curve(double[] values, int channels, OptionalDouble rate, double length) {
    this.values = values;
    this.channels = channels;
    this.samples = values.length / channels;
    this.rate = rate;
    this.length = length;
  }

  /** The curve through the given rows, one for each sample. They are copied. */
  public static Curve of(double[][] rows) {
    int channels = rows.length == 0 ? 1 : rows[0].length;
    double[] values = new double[Math.multiplyExact(rows.length, channels)];
    for (int i = 0; i < rows.length; i++) {
      if (rows[i].length != channels) {
        throw new InputException(
            "sample " + i + " has " + rows[i].length + " channels, but sample 0 has " + channels);
      }
      System.arraycopy(rows[i], 0, values, i * channels, channels);
    }
    return wrap(values, channels);
  }

  /** The curve whose samples follow each other in {@code values}, which is copied. */
  public static Curve of(double[] values, int channels) {
    return wrap(values.clone(), channels);
  }

  /** The same without a copy, for long curves. The caller must not change the array afterwards. */
  public static Curve wrap(double[] values, int channels) {
    if (channels < 1 || values.length % channels != 0) {
      throw new InputException(values.length + " values do not fill rows of " + channels);
    }
    if (values.length < 2L * channels) {
      throw new InputException(
          "a curve needs at least 2 samples, but this has " + values.length / channels);
    }
    double length = lengthOf(values, channels);
    if (Double.isFinite(length)) {
      return new Curve(values, channels, OptionalDouble.empty(), length);
    }
    for (int k = 0; k < values.length; k++) {
      if (!Double.isFinite(values[k])) {
        throw new InputException(
            "sample " + k / channels + ", channel " + k % channels + " is " + values[k]);
      }
    }
    throw new InputException("the curve is too long to measure; scale its coordinates down");
  }

  /** The same samples, taken {@code perSecond} times a second. */
  public Curve withRate(double perSecond) {
    if (!(perSecond > 0 && Double.isFinite(perSecond))) {
      throw new InputException("a frame rate must be positive, but is " + perSecond);
    }
    return new Curve(values, channels, OptionalDouble.of(perSecond), length);
  }

  /** Samples a second, if known. */
  public OptionalDouble rate() {
    return rate;
  }

  /** The number of samples. */
  public int samples() {
    return samples;
  }

  /** The dimension. */
  public int channels() {
    return channels;
  }

  /** One coordinate of one sample. */
  public double get(int sample, int channel) {
    return values[
        Objects.checkIndex(sample, samples()) * channels + Objects.checkIndex(channel, channels)];
  }

  /** The point of the polygon at a position, which is clamped to the curve's ends. */
  public double[] at(double position) {
    int segment = Math.max(0, Math.min(samples() - 2, (int) position));
    double t = Math.max(0, Math.min(1, position - segment));
    double[] point = new double[channels];
    for (int c = 0, k = segment * channels; c < channels; c++, k++) {
      point[c] = t == 1 ? values[k + channels] : values[k] + t * (values[k + channels] - values[k]);
    }
    return point;
  }

  /** The polygon's length. */
  public double length() {
    return length;
  }

  /** The samples {@code from} to {@code to}, both included, at the same rate. */
  public Curve crop(int from, int to) {
    if (from < 0 || to >= samples() || from >= to) {
      throw new InputException(
          "range " + from + ":" + to + " must rise and lie within 0:" + (samples() - 1));
    }
    double[] kept = Arrays.copyOfRange(values, from * channels, (to + 1) * channels);
    return new Curve(kept, channels, rate, lengthOf(kept, channels));
  }

  /** A copy of all coordinates, sample after sample. */
  public double[] toArray() {
    return values.clone();
  }

  /** Not finite if any coordinate is not. */
  private static double lengthOf(double[] values, int channels) {
    double[] steps = new double[values.length / channels - 1];
    Pieces.forEachIndex(
        steps.length, segment -> steps[segment] = CurveArrays.step(values, channels, segment));
    double length = 0;
    for (double step : steps) {
      length += step;
    }
    return length;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Curve that
        && channels == that.channels
        && rate.equals(that.rate)
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(values) + channels;
  }

  @Override
  public String toString() {
    return "Curve[" + samples() + " samples of " + channels + " channels]";
  }
}
