package io.warpfront.curve.internal;

import io.warpfront.curve.Curve;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * A curve with its square-root velocity: for each segment Δ the vector p = Δ / sqrt(|Δ|), or 0
 * where Δ = 0, so that |p|² is the segment's length. Compared by identity, which lets an engine
 * upload one instance once for many problems.
 *
 * <p>The vectors are worked out when they are read, which costs about as much as fetching them
 * would, and saves a copy of the curve.
 */
public final class Srv {
  private final Curve stored;
  private final Supplier<Curve> curve;
  private final double[] points;
  private final int channels;

  /** Where the first point starts, and the way to the next. That leads back in a reversed curve. */
  private final int first;

  private final int stride;

  /** 1 / sqrt(|Δ|) for each segment. */
  private final double[] scales;

  /** |p|² for each segment. */
  private final double[] lengths;

  /** For each channel, the greatest square of its coordinate in any segment's vector. */
  private final double[] peaks;

  private Srv(Curve curve, boolean reversed) {
    this.stored = curve;
    this.curve = reversed ? Lazy.of(() -> backwards(curve)) : () -> curve;
    this.points = CurveArrays.of(curve);
    this.channels = curve.channels();
    this.first = reversed ? points.length - channels : 0;
    this.stride = reversed ? -channels : channels;
    this.scales = new double[segments()];
    this.lengths = new double[segments()];
    this.peaks = new double[channels];
  }

  public static Srv of(Curve curve) {
    Srv srv = new Srv(curve, false);
    for (double[] ofPiece : Pieces.map(srv.segments(), srv::measure)) {
      Arrays.setAll(srv.peaks, c -> Math.max(srv.peaks[c], ofPiece[c]));
    }
    return srv;
  }

  /** Fills in some segments, and gives their peaks. */
  private double[] measure(int from, int to) {
    double[] own = new double[channels];
    for (int segment = from; segment < to; segment++) {
      measure(segment, own);
    }
    return own;
  }

  private void measure(int segment, double[] greatest) {
    double step = CurveArrays.step(points, channels, segment);
    double scale = step > 0 ? 1 / Math.sqrt(step) : 0;
    double length = 0;
    for (int c = 0, k = segment * channels; c < channels; c++, k++) {
      double p = (points[k + channels] - points[k]) * scale;
      length += p * p;
      if (p * p > greatest[c]) {
        greatest[c] = p * p;
      }
    }
    scales[segment] = scale;
    lengths[segment] = length;
  }

  /** The curve played backwards, without a copy of its points. */
  public Srv reversed() {
    Srv reversed = new Srv(stored, stride > 0);
    Arrays.setAll(reversed.scales, segment -> scales[scales.length - 1 - segment]);
    Arrays.setAll(reversed.lengths, segment -> lengths[lengths.length - 1 - segment]);
    System.arraycopy(peaks, 0, reversed.peaks, 0, channels);
    return reversed;
  }

  /** The curve, which is copied when first asked for if it was reversed. */
  public Curve curve() {
    return curve.get();
  }

  private static Curve backwards(Curve curve) {
    double[] points = CurveArrays.of(curve);
    int channels = curve.channels();
    double[] backwards = new double[points.length];
    for (int at = 0; at < points.length; at += channels) {
      System.arraycopy(points, points.length - channels - at, backwards, at, channels);
    }
    return Curve.wrap(backwards, channels);
  }

  public int segments() {
    return stored.samples() - 1;
  }

  public int channels() {
    return channels;
  }

  public double length() {
    return stored.length();
  }

  /** |p| of one segment. */
  public double norm(int segment) {
    return Math.sqrt(lengths[segment]);
  }

  /** The greatest size that one coordinate has in any segment's vector. */
  public double peak(int channel) {
    return Math.sqrt(peaks[channel]);
  }

  /** One coordinate of a segment's vector. */
  public double at(int segment, int channel) {
    int k = first + segment * stride + channel;
    return (points[k + stride] - points[k]) * scales[segment];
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
