package io.warpfront.curve.internal;

import io.warpfront.curve.Curve;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A curve with its square-root velocity: for each segment Δ the vector p = Δ / sqrt(|Δ|), or 0
 * where Δ = 0, so that |p|² is the segment's length. Compared by identity, which lets an engine
 * upload one instance once for many problems.
 *
 * <p>The vectors are worked out when they are read, which costs about as much as fetching them
 * would, and saves a copy of the curve.
 */
public final class Srv {
  private final Supplier<Curve> curve;
  private final int channels;

  /** Gives the segments if there is one. Else they lie between the points. */
  private final @Nullable Subdivision subdivision;

  private final double[] points;

  /** Where the first point starts, and the way to the next. That leads back in a reversed curve. */
  private final int first;

  private final int stride;

  /** 1 / sqrt(|Δ|) for each segment. */
  private final double[] scales;

  /** |p|² for each segment. */
  private final double[] lengths;

  /** For each channel, the greatest square of its coordinate in any segment's vector. */
  private final double[] peaks;

  private double length;

  private Srv(
      Supplier<Curve> curve, @Nullable Subdivision subdivision, double[] points, int stride) {
    this.curve = curve;
    this.subdivision = subdivision;
    this.points = points;
    this.channels = Math.abs(stride);
    this.first = stride < 0 ? points.length - channels : 0;
    this.stride = stride;
    int segments = subdivision == null ? points.length / channels - 1 : subdivision.chords();
    this.scales = new double[segments];
    this.lengths = new double[segments];
    this.peaks = new double[channels];
  }

  public static Srv of(Curve curve) {
    return new Srv(() -> curve, null, CurveArrays.of(curve), curve.channels()).measured();
  }

  /** The same for a subdivided spline, whose curve is made only if it is asked for. */
  public static Srv of(Subdivision subdivision) {
    Supplier<Curve> curve = Lazy.of(subdivision::curve);
    return new Srv(curve, subdivision, new double[0], subdivision.channels()).measured();
  }

  private Srv measured() {
    for (double[] ofPiece : Pieces.map(segments(), this::measure)) {
      Arrays.setAll(peaks, c -> Math.max(peaks[c], ofPiece[c]));
    }
    length = subdivision == null ? curve().length() : runningLength()[segments()];
    return this;
  }

  /** Fills in some segments, and gives their peaks. */
  private double[] measure(int from, int to) {
    double[] own = new double[channels];
    double[] deltas = new double[channels];
    for (int segment = from; segment < to; segment++) {
      measure(segment, deltas, own);
    }
    return own;
  }

  private void measure(int segment, double[] deltas, double[] greatest) {
    if (subdivision == null) {
      for (int c = 0; c < channels; c++) {
        deltas[c] = delta(segment, c);
      }
    } else {
      subdivision.read(segment, deltas);
    }
    double squared = 0;
    for (double delta : deltas) {
      squared += delta * delta;
    }
    double scale = squared > 0 ? 1 / Math.sqrt(Math.sqrt(squared)) : 0;
    double own = 0;
    for (int c = 0; c < channels; c++) {
      double p = deltas[c] * scale;
      own += p * p;
      if (p * p > greatest[c]) {
        greatest[c] = p * p;
      }
    }
    scales[segment] = scale;
    lengths[segment] = own;
  }

  /** The curve played backwards, without a copy of its points. */
  public Srv reversed() {
    if (subdivision != null) {
      return of(curve()).reversed();
    }
    Srv reversed = new Srv(Lazy.of(() -> backwards(curve())), null, points, -stride);
    reversed.length = length;
    Arrays.setAll(reversed.scales, segment -> scales[scales.length - 1 - segment]);
    Arrays.setAll(reversed.lengths, segment -> lengths[lengths.length - 1 - segment]);
    System.arraycopy(peaks, 0, reversed.peaks, 0, channels);
    return reversed;
  }

  public Optional<Subdivision> subdivision() {
    return Optional.ofNullable(subdivision);
  }

  /** The curve, which is made when first asked for if it was reversed or subdivided. */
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
    return scales.length;
  }

  public int channels() {
    return channels;
  }

  public double length() {
    return length;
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
    return delta(segment, channel) * scales[segment];
  }

  private double delta(int segment, int channel) {
    int k = first + segment * stride + channel;
    return subdivision == null ? points[k + stride] - points[k] : subdivision.at(segment, channel);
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
