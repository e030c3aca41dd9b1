package io.warpfront.curve.internal;

import io.warpfront.curve.Curve;
import java.util.Arrays;

/**
 * The cubic spline through a curve's samples: its smooth reading. Where a sample is repeated the
 * spline stands still too, so a held pose does not ring.
 */
public final class Spline {
  /** The pole of the recursive filter that solves M[i−1] + 4·M[i] + M[i+1] = r[i]. */
  private static final double POLE = Math.sqrt(3) - 2;

  /** Samples after which the filter has forgotten its start, to double precision. */
  private static final int RUN_IN = 28;

  private final double[] values;
  private final int channels;
  private final int segments;
  private final boolean closed;

  /** A sixth of the second derivative at each sample. */
  private final double[] bends;

  /** The spline through a curve's samples. A closed curve's last sample repeats its first. */
  public Spline(Curve curve, boolean closed) {
    this(CurveArrays.of(curve), curve.channels(), closed);
  }

  /** The same for samples that follow each other in an array, which is not copied. */
  public Spline(double[] values, int channels, boolean closed) {
    this.values = values;
    this.channels = channels;
    this.segments = values.length / channels - 1;
    this.closed = closed;
    this.bends = new double[(segments + 1) * channels];
    if (segments > 1) {
      Pieces.forEach(segments + 1, this::solveBends);
    }
  }

  public int channels() {
    return channels;
  }

  /** The point at a position. Past its ends an open spline carries on, and a closed one wraps. */
  public double[] at(double position) {
    double[] point = new double[channels];
    evaluate(position, point, new double[channels]);
    return point;
  }

  /** Writes the point at a position, and the derivative there. */
  public void evaluate(double position, double[] point, double[] tangent) {
    evaluate(position, point, 0, tangent);
  }

  private void evaluate(double position, double[] points, int at, double[] tangent) {
    double x = closed ? position - segments * Math.floor(position / segments) : position;
    int segment = Math.max(0, Math.min(segments - 1, (int) x));
    double t = x - segment;
    double s = 1 - t;
    double before = bulge(s);
    double after = bulge(t);
    double beforeRate = 1 - 3 * s * s;
    double afterRate = 3 * t * t - 1;
    for (int c = 0, k = segment * channels; c < channels; c++, k++) {
      double step = values[k + channels] - values[k];
      points[at + c] = values[k] + t * step + before * bends[k] + after * bends[k + channels];
      tangent[c] = step + beforeRate * bends[k] + afterRate * bends[k + channels];
    }
  }

  /** What a sample's bend adds to a segment, so far along the way to that sample. */
  static double bulge(double t) {
    return t * (t * t - 1);
  }

  /** For each sample in turn, its bend, and then the step to the next sample if there is one. */
  double[] bendsAndSteps() {
    double[] both = new double[(2 * segments + 1) * channels];
    for (int at = 0; at < values.length; at += channels) {
      System.arraycopy(bends, at, both, 2 * at, channels);
      for (int k = at; k < Math.min(at + channels, segments * channels); k++) {
        both[at + channels + k] = values[k + channels] - values[k];
      }
    }
    return both;
  }

  /** The curve through the points at the given positions. It has no rate. */
  public Curve sample(double[] positions) {
    return Curve.wrap(pointsAt(positions), channels);
  }

  /** The points at the given positions, one after the other. */
  public double[] pointsAt(double[] positions) {
    double[] points = new double[Math.multiplyExact(positions.length, channels)];
    Pieces.forEach(
        positions.length,
        (from, to) -> {
          double[] tangent = new double[channels];
          for (int i = from; i < to; i++) {
            evaluate(positions[i], points, i * channels, tangent);
          }
        });
    return points;
  }

  /** Filters forwards and then backwards, each time from far enough outside the given samples. */
  private void solveBends(int from, int to) {
    double[] rows = new double[(to - from + 2 * RUN_IN + 1) * channels];
    for (int i = from - RUN_IN, k = channels; i < to + RUN_IN; i++) {
      int centre = closed ? Math.floorMod(i, segments) : Math.max(1, Math.min(segments - 1, i));
      int here = centre * channels;
      int previous = (centre == 0 ? segments - 1 : centre - 1) * channels;
      for (int c = 0; c < channels; c++, k++) {
        double value = values[here + c];
        rows[k] =
            (values[here + channels + c] - value)
                - (value - values[previous + c])
                + POLE * rows[k - channels];
      }
    }
    int first = (RUN_IN + 1) * channels;
    for (int k = rows.length - channels - 1; k >= first; k--) {
      rows[k] = POLE * (rows[k + channels] - rows[k]);
    }
    System.arraycopy(rows, first, bends, from * channels, (to - from) * channels);
    for (int i = from; i < to; i++) {
      if (isHeld(i - 1) || isHeld(i)) {
        Arrays.fill(bends, i * channels, (i + 1) * channels, 0);
      }
    }
  }

  private boolean isHeld(int segment) {
    if (segment < 0 || segment == segments) {
      return false;
    }
    int k = segment * channels;
    int end = k + channels;
    while (k < end && values[k] == values[k + channels]) {
      k++;
    }
    return k == end;
  }
}
