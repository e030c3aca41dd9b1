package io.warpfront.curve.internal;

import io.warpfront.curve.Curve;

/**
 * A curve with its square-root velocity: for each segment Δ the vector p = Δ / sqrt(|Δ|), or 0
 * where Δ = 0, so that |p|² is the segment's length. Compared by identity, which lets an engine
 * upload one instance once for many problems.
 *
 * <p>The vectors are worked out when they are read, which costs about as much as fetching them
 * would, and saves a copy of the curve.
 */
public final class Srv {
  private final Curve curve;
  private final double[] points;
  private final int channels;

  /** 1 / sqrt(|Δ|) for each segment. */
  private final double[] scales;

  /** |p|² for each segment. */
  private final double[] lengths;

  private Srv(Curve curve) {
    this.curve = curve;
    this.points = CurveArrays.of(curve);
    this.channels = curve.channels();
    this.scales = new double[segments()];
    this.lengths = new double[segments()];
  }

  public static Srv of(Curve curve) {
    Srv srv = new Srv(curve);
    Pieces.forEach(srv.segments(), srv::measure);
    return srv;
  }

  private void measure(int from, int to) {
    for (int segment = from; segment < to; segment++) {
      double step = CurveArrays.step(points, channels, segment);
      double scale = step > 0 ? 1 / Math.sqrt(step) : 0;
      double length = 0;
      for (int k = segment * channels; k < (segment + 1) * channels; k++) {
        double p = (points[k + channels] - points[k]) * scale;
        length += p * p;
      }
      scales[segment] = scale;
      lengths[segment] = length;
    }
  }

  /** The curve played backwards. */
  public Srv reversed() {
    double[] backwards = new double[points.length];
    for (int at = 0; at < points.length; at += channels) {
      System.arraycopy(points, points.length - channels - at, backwards, at, channels);
    }
    return of(Curve.wrap(backwards, channels));
  }

  public Curve curve() {
    return curve;
  }

  public int segments() {
    return curve.samples() - 1;
  }

  public int channels() {
    return channels;
  }

  public double length() {
    return curve.length();
  }

  /** |p| of one segment. */
  public double norm(int segment) {
    return Math.sqrt(lengths[segment]);
  }

  /** One coordinate of a segment's vector. */
  public double at(int segment, int channel) {
    int k = segment * channels + channel;
    return (points[k + channels] - points[k]) * scales[segment];
  }

  /** A new array of the vectors, segment after segment. */
  public double[] toArray() {
    double[] values = new double[segments() * channels];
    Pieces.forEachIndex(
        segments(),
        segment -> {
          for (int c = 0; c < channels; c++) {
            values[segment * channels + c] = at(segment, c);
          }
        });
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
