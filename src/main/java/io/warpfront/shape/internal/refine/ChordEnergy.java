package io.warpfront.shape.internal.refine;

import io.warpfront.curve.Curve;
import io.warpfront.curve.internal.Spline;
import io.warpfront.shape.internal.math.Vectors;
import java.util.Arrays;

/**
 * The elastic energy on the smooth reading: Σ |p − q|² / span over all chords from a knot to the
 * one {@code span} later, cut short at the ends. Here p is the square-root velocity of A's chord,
 * and q = Δ / sqrt(r) that of B's, Δ = B(φ_to) − B(φ_from), with r = |Δ|.
 *
 * <p>With u = Δ / r, the derivative of q by Δ is (I − u·uᵀ / 2) / sqrt(r), whose square is (I −
 * 3·u·uᵀ / 4) / r. So a few inner products give a chord's value, gradient and curvature.
 */
final class ChordEnergy implements WarpEnergy {
  /** p for each chord, in order of their ends. */
  private final double[] target;

  /** 1 or 2. */
  private final int span;

  private final Spline b;

  /** Added to r in quadrature, since q has no derivative where B stands still. */
  private final double softening;

  ChordEnergy(double[] target, int span, Spline b, double softening) {
    this.target = target;
    this.span = span;
    this.b = b;
    this.softening = softening;
  }

  double[] target() {
    return target;
  }

  Spline b() {
    return b;
  }

  double softening() {
    return softening;
  }

  static ChordEnergy of(Curve a, Knots knots, int span, Spline b, double softening) {
    int channels = a.channels();
    double[] target = new double[(knots.size() + span - 2) * channels];
    for (int chord = 0; chord < knots.size() + span - 2; chord++) {
      double[] delta = a.at(knots.position(Math.min(knots.size() - 1, chord + 1)));
      Vectors.add(delta, -1, a.at(knots.position(Math.max(0, chord + 1 - span))));
      double root = Math.sqrt(Math.sqrt(Vectors.dot(delta, delta)));
      for (int c = 0; c < channels && root > 0; c++) {
        target[chord * channels + c] = delta[c] / root;
      }
    }
    return new ChordEnergy(target, span, b, softening);
  }

  @Override
  public double add(double[] phi, double[] gradient, BandMatrix curvature) {
    Reading[] recent = new Reading[span + 1];
    Arrays.setAll(recent, unused -> new Reading(b.channels()));
    recent[0].read(b, phi, 0);
    double sum = 0;
    for (int chord = 0; chord < phi.length + span - 2; chord++) {
      int end = Math.min(phi.length - 1, chord + 1);
      Reading from = recent[Math.max(0, chord + 1 - span) % recent.length];
      Reading to = recent[end % recent.length];
      to.read(b, phi, end);
      sum += addChord(chord, from, to, gradient, curvature);
    }
    return sum;
  }

  /** B and B′ at one knot. */
  private static final class Reading {
    final double[] point;
    final double[] tangent;
    int knot;

    Reading(int channels) {
      point = new double[channels];
      tangent = new double[channels];
    }

    void read(Spline b, double[] phi, int knot) {
      this.knot = knot;
      b.evaluate(phi[knot], point, tangent);
    }
  }

  /** In the names of the inner products, d is Δ, and s and t are B′ at the chord's two ends. */
  private double addChord(
      int chord, Reading first, Reading last, double[] gradient, BandMatrix curvature) {
    double[] from = first.point;
    double[] to = last.point;
    double[] s = first.tangent;
    double[] t = last.tangent;
    double dd = 0;
    double ds = 0;
    double dt = 0;
    double ss = 0;
    double st = 0;
    double tt = 0;
    for (int c = 0; c < from.length; c++) {
      double d = to[c] - from[c];
      dd += d * d;
      ds += d * s[c];
      dt += d * t[c];
      ss += s[c] * s[c];
      st += s[c] * t[c];
      tt += t[c] * t[c];
    }
    double rr = dd + softening * softening;
    double r = Math.sqrt(rr);
    double scale = 1 / Math.sqrt(r);
    // And e is the error q − p.
    double ee = 0;
    double ed = 0;
    double es = 0;
    double et = 0;
    for (int c = 0, at = chord * from.length; c < from.length; c++, at++) {
      double d = to[c] - from[c];
      double e = scale * d - target[at];
      ee += e * e;
      ed += e * d;
      es += e * s[c];
      et += e * t[c];
    }
    double alongS = ds / rr;
    double alongT = dt / rr;
    gradient[first.knot] -= scale * (2 * es - ed * alongS) / span;
    gradient[last.knot] += scale * (2 * et - ed * alongT) / span;
    curvature.addBlock(
        first.knot,
        last.knot,
        (2 * ss - 1.5 * ds * alongS) / (r * span),
        -(2 * st - 1.5 * ds * alongT) / (r * span),
        (2 * tt - 1.5 * dt * alongT) / (r * span));
    return ee / span;
  }
}
