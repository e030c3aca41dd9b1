package io.warpfront.shape.internal.refine;

import io.warpfront.curve.Curve;
import io.warpfront.curve.internal.CurveArrays;
import io.warpfront.curve.internal.Pieces;
import io.warpfront.curve.internal.Spline;
import io.warpfront.engine.internal.Bend;
import io.warpfront.shape.internal.geodesic.BentPair;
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
  /** A's side of the chords, which are numbered in order of their ends. */
  interface Target {
    /** Writes a chord's p, and gives |p|². */
    double read(int chord, double[] p);

    /** The target whose vectors follow each other in an array. */
    static Target stored(double[] vectors) {
      return (chord, p) -> {
        System.arraycopy(vectors, chord * p.length, p, 0, p.length);
        return Vectors.dot(p, p);
      };
    }
  }

  private final Target target;

  /** 1 or 2. */
  private final int span;

  private final Spline b;

  /** Added to r in quadrature, since q has no derivative where B stands still. */
  private final double softening;

  private final double bend;

  ChordEnergy(Target target, int span, Spline b, double softening, double bend) {
    this.bend = bend;
    this.target = target;
    this.span = span;
    this.b = b;
    this.softening = softening;
  }

  /** p for the first chords, one after the other. */
  double[] target(int chords) {
    double[] all = new double[chords * b.channels()];
    double[] p = new double[b.channels()];
    for (int chord = 0; chord < chords; chord++) {
      target.read(chord, p);
      System.arraycopy(p, 0, all, chord * p.length, p.length);
    }
    return all;
  }

  Spline b() {
    return b;
  }

  double softening() {
    return softening;
  }

  static ChordEnergy of(Curve a, Knots knots, int span, Spline b, double softening, double bend) {
    return new ChordEnergy(new CurveChords(a, knots, span), span, b, softening, bend);
  }

  @Override
  public double add(double[] phi, double[] gradient, BandMatrix curvature) {
    return Pieces.sum(
        phi.length + span - 2, (from, to) -> addChords(from, to, phi, gradient, curvature));
  }

  private double addChords(
      int first, int past, double[] phi, double[] gradient, BandMatrix curvature) {
    Reading[] recent = new Reading[span + 1];
    Arrays.setAll(recent, unused -> new Reading(b.channels()));
    for (int knot = Math.max(0, first + 1 - span); knot <= first; knot++) {
      Reading reading = recent[knot % recent.length];
      reading.read(b, phi, knot);
      reading.squaredSpeed = Vectors.dot(reading.tangent, reading.tangent);
    }
    double[] p = new double[b.channels()];
    double sum = 0;
    for (int chord = first; chord < past; chord++) {
      int end = Math.min(phi.length - 1, chord + 1);
      Reading from = recent[Math.max(0, chord + 1 - span) % recent.length];
      Reading to = recent[end % recent.length];
      to.read(b, phi, end);
      double pp = target.read(chord, p);
      sum += addChord(p, pp, from, to, gradient, curvature);
    }
    return sum;
  }

  /** B and B′ at one knot. */
  private static final class Reading {
    final double[] point;
    final double[] tangent;
    int knot;

    /** |B′|², which the first chord that ends here works out. */
    double squaredSpeed;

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
      double[] given,
      double pp,
      Reading first,
      Reading last,
      double[] gradient,
      BandMatrix curvature) {
    double[] from = first.point;
    double[] to = last.point;
    double[] s = first.tangent;
    double[] t = last.tangent;
    // Under a bend, the value is the cone's, and another p gives the same gradient as it has.
    BentPair bent = bend == Bend.NONE ? null : new BentPair(velocity(from, to), given, bend);
    double[] p = bent == null ? given : bent.plainTarget();
    double dd = 0;
    double ds = 0;
    double dt = 0;
    double st = 0;
    double tt = 0;
    double pd = 0;
    double ps = 0;
    double pt = 0;
    for (int c = 0; c < from.length; c++) {
      double d = to[c] - from[c];
      dd += d * d;
      ds += d * s[c];
      dt += d * t[c];
      st += s[c] * t[c];
      tt += t[c] * t[c];
      pd += p[c] * d;
      ps += p[c] * s[c];
      pt += p[c] * t[c];
    }
    double ss = first.squaredSpeed;
    last.squaredSpeed = tt;
    double rr = dd + softening * softening;
    double r = Math.sqrt(rr);
    double scale = 1 / Math.sqrt(r);
    // And e is the error q − p.
    double ed = scale * dd - pd;
    double es = scale * ds - ps;
    double et = scale * dt - pt;
    double ee = Math.max(0, scale * (ed - pd) + pp);
    double alongS = ds / rr;
    double alongT = dt / rr;
    gradient[first.knot] -= scale * (2 * es - ed * alongS) / span;
    gradient[last.knot] += scale * (2 * et - ed * alongT) / span;
    // A turn of the chord counts bend² times as much, and a stretch as before.
    double across = 2 * bend * bend;
    double along = across - 0.5;
    curvature.addBlock(
        first.knot,
        last.knot,
        (across * ss - along * ds * alongS) / (r * span),
        -(across * st - along * ds * alongT) / (r * span),
        (across * tt - along * dt * alongT) / (r * span));
    return (bent == null ? ee : bent.squaredDistance()) / span;
  }

  private double[] velocity(double[] from, double[] to) {
    double scale =
        1 / Math.sqrt(Math.sqrt(CurveArrays.squaredDistance(from, to) + softening * softening));
    double[] q = new double[from.length];
    Arrays.setAll(q, c -> scale * (to[c] - from[c]));
    return q;
  }
}
