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

  /** |p|² for each segment. */
  private final double[] lengths;

  private Srv(Curve curve) {
    this.curve = curve;
    this.values = new double[segments() * channels()];
    this.lengths = new double[segments()];
  }

  public static Srv of(Curve curve) {
    Srv srv = new Srv(curve);
    Pieces.forEach(srv.segments(), srv::fill);
    return srv;
  }

  private void fill(int from, int to) {
    double[] points = CurveArrays.of(curve);
    int channels = channels();
    for (int segment = from; segment < to; segment++) {
      int start = segment * channels;
      double squared = 0;
      for (int k = start; k < start + channels; k++) {
        double delta = points[k + channels] - points[k];
        squared += delta * delta;
      }
      double scale = squared > 0 ? 1 / Math.sqrt(Math.sqrt(squared)) : 0;
      double length = 0;
      for (int k = start; k < start + channels; k++) {
        double p = (points[k + channels] - points[k]) * scale;
        values[k] = p;
        length += p * p;
      }
      lengths[segment] = length;
    }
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
    return Math.sqrt(lengths[segment]);
  }

  /** The vectors, segment after segment. Shared for speed: callers must not write to it. */
  public double[] values() {
    return values;
  }

  /** The length of the curve from its start up to each sample. */
  public double[] runningLength() {
    double[] running = new double[segments() + 1];
    for (int segment = 0; segment < segments(); segment++) {
      running[segment + 1] = running[segment] + lengths[segment];
    }
    return running;
  }
}
