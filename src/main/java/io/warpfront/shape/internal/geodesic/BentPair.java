package io.warpfront.shape.internal.geodesic;

import io.warpfront.curve.internal.CurveArrays;
import io.warpfront.engine.internal.Bend;
import io.warpfront.shape.internal.math.Vectors;
import java.util.Arrays;

/**
 * Two square-root velocities p and q of one segment, under the general elastic metric.
 *
 * <p>That metric is a cone's: in the plane of the two, multiply every angle by the bend, and
 * distances and shortest paths are those of the unrolled plane. Once the unrolled angle reaches π,
 * the shortest path runs through 0. See Bauer, Charon, Klassen, Kurtek, Needham and Pierron,
 * "Elastic metrics on spaces of Euclidean curves".
 */
public final class BentPair {
  /** Below this sine, the two vectors span no plane of their own. */
  private static final double PARALLEL = 1e-9;

  private final double[] p;
  private final double[] q;
  private final double bend;
  private final double normP;
  private final double normQ;
  private final double unrolled;

  /** The unit vector in their plane that is at right angles to p, on q's side. */
  private final double[] across;

  public BentPair(double[] p, double[] q, double bend) {
    this.p = p;
    this.q = q;
    this.bend = bend;
    this.normP = Math.sqrt(Vectors.dot(p, p));
    this.normQ = Math.sqrt(Vectors.dot(q, q));
    double along = normP > 0 ? Vectors.dot(p, q) / normP : normQ;
    double[] aside = normP > 0 ? Vectors.plus(q, -along / normP, p) : new double[p.length];
    double height = Math.sqrt(Vectors.dot(aside, aside));
    this.unrolled = normQ > 0 ? Math.min(Math.PI, bend * Math.atan2(height, along)) : 0;
    this.across = height > PARALLEL * normQ ? mix(1 / height, aside, 0, aside) : anyAcross();
  }

  /** Opposite vectors can turn into each other either way round. One channel has no way. */
  private double[] anyAcross() {
    double[] axis = new double[p.length];
    if (normP == 0 || p.length == 1) {
      return axis;
    }
    int least = 0;
    for (int c = 1; c < p.length; c++) {
      least = Math.abs(p[c]) < Math.abs(p[least]) ? c : least;
    }
    axis[least] = 1;
    Vectors.add(axis, -p[least] / (normP * normP), p);
    return mix(1 / Math.sqrt(Vectors.dot(axis, axis)), axis, 0, axis);
  }

  /**
   * The squared distance of two curves' square-root velocities, which follow each other in arrays.
   */
  static double squaredDistance(double[] from, double[] to, int channels, double bend) {
    if (bend == Bend.NONE) {
      return CurveArrays.squaredDistance(from, to);
    }
    double sum = 0;
    for (int start = 0; start < from.length; start += channels) {
      sum += ofSegment(from, to, start, channels, bend).squaredDistance();
    }
    return sum;
  }

  /** The point at a weight of the geodesic between them. */
  static double[] between(double[] from, double[] to, int channels, double bend, double weight) {
    if (bend == Bend.NONE) {
      return Vectors.between(from, to, weight);
    }
    double[] between = new double[from.length];
    for (int start = 0; start < from.length; start += channels) {
      System.arraycopy(
          ofSegment(from, to, start, channels, bend).at(weight), 0, between, start, channels);
    }
    return between;
  }

  private static BentPair ofSegment(
      double[] from, double[] to, int start, int channels, double bend) {
    return new BentPair(
        Arrays.copyOfRange(from, start, start + channels),
        Arrays.copyOfRange(to, start, start + channels),
        bend);
  }

  public double squaredDistance() {
    return Bend.gap(normP, normQ, unrolled, 1);
  }

  /** The q′ for which |p − q′|² has the same gradient in p as the squared distance. */
  public double[] plainTarget() {
    return normP == 0
        ? q
        : mix(normQ * Math.cos(unrolled) / normP, p, normQ * bend * Math.sin(unrolled), across);
  }

  private double[] at(double weight) {
    double x = (1 - weight) * normP + weight * normQ * Math.cos(unrolled);
    double y = weight * normQ * Math.sin(unrolled);
    if (normP == 0 || (unrolled == Math.PI && x < 0)) {
      return mix(normQ > 0 ? Math.abs(x) / normQ : 0, q, 0, q);
    }
    double radius = Math.hypot(x, y);
    double angle = unrolled == Math.PI ? 0 : Math.atan2(y, x) / bend;
    return mix(radius * Math.cos(angle) / normP, p, radius * Math.sin(angle), across);
  }

  private static double[] mix(double a, double[] x, double b, double[] y) {
    double[] sum = new double[x.length];
    Arrays.setAll(sum, c -> a * x[c] + b * y[c]);
    return sum;
  }
}
