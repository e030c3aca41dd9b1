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
    this.values = CurveArrays.of(curve);
    this.channels = curve.channels();
    this.segments = curve.samples() - 1;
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
    double x = closed ? position - segments * Math.floor(position / segments) : position;
    int segment = Math.max(0, Math.min(segments - 1, (int) x));
    double t = x - segment;
    double s = 1 - t;
    double before = s * (s * s - 1);
    double after = t * (t * t - 1);
    double beforeRate = 1 - 3 * s * s;
    double afterRate = 3 * t * t - 1;
    for (int c = 0, k = segment * channels; c < channels; c++, k++) {
      double step = values[k + channels] - values[k];
      point[c] = values[k] + t * step + before * bends[k] + after * bends[k + channels];
      tangent[c] = step + beforeRate * bends[k] + afterRate * bends[k + channels];
    }
  }

  /** The curve through the points at the given positions. It has no rate. */
  public Curve sample(double[] positions) {
    double[] samples = new double[Math.multiplyExact(positions.length, channels)];
    Pieces.forEach(
        positions.length,
        (from, to) -> {
          double[] point = new double[channels];
          double[] tangent = new double[channels];
          for (int i = from; i < to; i++) {
            evaluate(positions[i], point, tangent);
            System.arraycopy(point, 0, samples, i * channels, channels);
          }
        });
    return Curve.wrap(samples, channels);
  }

  /** Filters forwards and then backwards, each time from far enough outside the given samples. */
  private void solveBends(int from, int to) {
    double[] beyond = new double[RUN_IN * channels];
    double[] carry = new double[channels];
    for (int i = from - RUN_IN; i < to + RUN_IN; i++) {
      int centre = closed ? Math.floorMod(i, segments) : Math.max(1, Math.min(segments - 1, i));
      int here = centre * channels;
      int previous = (centre == 0 ? segments - 1 : centre - 1) * channels;
      for (int c = 0; c < channels; c++) {
        double value = values[here + c];
        carry[c] =
            (values[here + channels + c] - value)
                - (value - values[previous + c])
                + POLE * carry[c];
      }
      if (i >= from) {
        System.arraycopy(
            carry, 0, i < to ? bends : beyond, (i < to ? i : i - to) * channels, channels);
      }
    }
    filterBack(beyond, 0, RUN_IN - 1, carry);
    filterBack(bends, from, to, carry);
    for (int i = from; i < to; i++) {
      if (isHeld(i - 1) || isHeld(i)) {
        Arrays.fill(bends, i * channels, (i + 1) * channels, 0);
      }
    }
  }

  private void filterBack(double[] rows, int from, int to, double[] carry) {
    for (int i = to - 1; i >= from; i--) {
      for (int c = 0; c < channels; c++) {
        carry[c] = POLE * (carry[c] - rows[i * channels + c]);
      }
      System.arraycopy(carry, 0, rows, i * channels, channels);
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
