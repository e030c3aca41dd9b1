package io.warpfront.shape.internal.refine;

import io.warpfront.curve.Curve;
import io.warpfront.curve.internal.CurveArrays;
import io.warpfront.curve.internal.Pieces;
import io.warpfront.shape.internal.math.Vectors;

/**
 * The square-root velocities of a curve's chords between knots. They are worked out each time that
 * they are read, which costs little more than fetching them would, and saves a copy of the curve.
 */
final class CurveChords implements ChordEnergy.Target {
  private final Curve curve;
  private final double[] values;
  private final Knots knots;
  private final int span;

  /** 1 / sqrt(|Δ|) for each chord, or 0 where Δ = 0. */
  private final double[] scales;

  CurveChords(Curve curve, Knots knots, int span) {
    this.curve = curve;
    this.values = CurveArrays.of(curve);
    this.knots = knots;
    this.span = span;
    this.scales = new double[knots.size() + span - 2];
    Pieces.forEach(scales.length, this::measure);
  }

  @Override
  public double read(int chord, double[] p) {
    double scale = scales[chord];
    scaledDelta(chord, scale, p);
    return scale > 0 ? 1 / (scale * scale) : 0;
  }

  private void measure(int from, int to) {
    double[] delta = new double[curve.channels()];
    for (int chord = from; chord < to; chord++) {
      scaledDelta(chord, 1, delta);
      double root = Math.sqrt(Math.sqrt(Vectors.dot(delta, delta)));
      scales[chord] = root > 0 ? 1 / root : 0;
    }
  }

  private void scaledDelta(int chord, double scale, double[] result) {
    double from = knots.position(Math.max(0, chord + 1 - span));
    double to = knots.position(Math.min(knots.size() - 1, chord + 1));
    if (from == (int) from && to == (int) to) {
      subtract(
          values, ((int) to) * result.length, values, ((int) from) * result.length, scale, result);
    } else {
      subtract(curve.at(to), 0, curve.at(from), 0, scale, result);
    }
  }

  private static void subtract(
      double[] x, int atX, double[] y, int atY, double scale, double[] result) {
    for (int c = 0; c < result.length; c++) {
      result[c] = scale * (x[atX + c] - y[atY + c]);
    }
  }
}
