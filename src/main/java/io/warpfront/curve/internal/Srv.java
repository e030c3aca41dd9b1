package io.warpfront.curve.internal;

import io.warpfront.curve.Curve;
import java.util.Arrays;

/**
 * A curve with its square-root velocity: for each segment Δ the vector p = Δ / sqrt(|Δ|), or 0
 * where Δ = 0, so that |p|² is the segment's length. Compared by identity, which lets an engine
 * upload one instance once for many problems.
 */
public final class Srv {
  private final Curve curve;
  private final double[] values;

  private Srv(Curve curve, double[] values) {
    this.curve = curve;
    this.values = values;
  }

  public static Srv of(Curve curve) {
    int channels = curve.channels();
    double[] values = new double[(curve.samples() - 1) * channels];
    for (int segment = 0; segment < curve.samples() - 1; segment++) {
      int start = segment * channels;
      double squared = 0;
      for (int c = 0; c < channels; c++) {
        double delta = curve.get(segment + 1, c) - curve.get(segment, c);
        values[start + c] = delta;
        squared += delta * delta;
      }
      double scale = squared > 0 ? 1 / Math.sqrt(Math.sqrt(squared)) : 0;
      for (int c = 0; c < channels; c++) {
        values[start + c] *= scale;
      }
    }
    return new Srv(curve, values);
  }

  /** The curve played backwards. */
  public Srv reversed() {
    int channels = channels();
    double[] points = new double[values.length + channels];
    Arrays.setAll(points, k -> curve.get(segments() - k / channels, k % channels));
    return of(Curve.of(points, channels));
  }

  public Curve curve() {
    return curve;
  }

  public int segments() {
    return curve.samples() - 1;
  }

  public int channels() {
    return curve.channels();
  }

  public double length() {
    return curve.length();
  }

  /** |p| of one segment. */
  public double norm(int segment) {
    return Math.sqrt(squaredNorm(segment));
  }

  /** The vectors, segment after segment. Shared for speed: callers must not write to it. */
  public double[] values() {
    return values;
  }

  /** The length of the curve from its start up to each sample. */
  public double[] runningLength() {
    double[] running = new double[segments() + 1];
    for (int segment = 0; segment < segments(); segment++) {
      running[segment + 1] = running[segment] + squaredNorm(segment);
    }
    return running;
  }

  private double squaredNorm(int segment) {
    int channels = channels();
    double sum = 0;
    for (int k = segment * channels; k < (segment + 1) * channels; k++) {
      sum += values[k] * values[k];
    }
    return sum;
  }
}
