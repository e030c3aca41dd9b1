package io.warpfront.motion.internal.math;

import io.warpfront.curve.Curve;
import io.warpfront.curve.internal.Gaussian;
import io.warpfront.curve.internal.Spline;
import io.warpfront.motion.Vec3;

/** A few numbers for every frame, most often a vector, in one flat array. Mutable. */
public final class Track {
  private final double[] values;
  private final int width;

  /** All zeros. */
  public Track(int frames, int width) {
    this(new double[frames * width], width);
  }

  private Track(double[] values, int width) {
    this.values = values;
    this.width = width;
  }

  public int frames() {
    return values.length / width;
  }

  public int width() {
    return width;
  }

  /** The array itself, frame after frame, for loops over all values. */
  public double[] values() {
    return values;
  }

  public double get(int frame, int channel) {
    return values[frame * width + channel];
  }

  public void set(int frame, int channel, double value) {
    values[frame * width + channel] = value;
  }

  /** The first three channels of a frame. */
  public Vec3 get(int frame) {
    return Vec3Math.read(values, frame * width);
  }

  public void set(int frame, Vec3 value) {
    Vec3Math.write(value, values, frame * width);
  }

  public Vec3 change(int from, int to) {
    return get(to).minus(get(from));
  }

  public void add(int frame, Vec3 value) {
    set(frame, get(frame).plus(value));
  }

  /** Adds a multiple of a track of the same shape. */
  public void add(Track other, double factor) {
    for (int k = 0; k < values.length; k++) {
      values[k] += factor * other.values[k];
    }
  }

  public void scale(double factor) {
    for (int k = 0; k < values.length; k++) {
      values[k] *= factor;
    }
  }

  /** Smoothed by a Gaussian of σ frames. The first and last frame stay. */
  public Track smoothed(double sigma) {
    return new Track(Gaussian.smooth(values, width, sigma), width);
  }

  /** The same in place. */
  public Track smooth(double sigma) {
    Gaussian.smoothInPlace(values, width, sigma);
    return this;
  }

  /** The values of a cubic spline at fractional frames. */
  public Track sampled(double[] frames) {
    return new Track(new Spline(values, width, false).pointsAt(frames), width);
  }

  /** The frames {@code from} to {@code to} of a closed track that repeats without end. */
  public Track repeated(int from, int to) {
    Track repeated = new Track(to - from + 1, width);
    for (int frame = from; frame <= to; frame++) {
      int source = frame == frames() - 1 ? frame : frame % (frames() - 1);
      System.arraycopy(values, source * width, repeated.values, (frame - from) * width, width);
    }
    return repeated;
  }

  /**
   * One closed round from two that nearly repeat. It starts as the second does and passes smoothly
   * into the first, so both its ends are the moment between the two.
   */
  public Track folded() {
    int period = frames() / 2;
    Track folded = new Track(period + 1, width);
    for (int k = 0; k <= period; k++) {
      double share = Ease.between(0, period, k);
      for (int c = 0; c < width; c++) {
        folded.set(k, c, (1 - share) * get(period + k, c) + share * get(k, c));
      }
    }
    return folded;
  }

  public Curve toCurve(double rate) {
    return Curve.of(values, width).withRate(rate);
  }
}
