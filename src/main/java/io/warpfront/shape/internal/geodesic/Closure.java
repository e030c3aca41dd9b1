package io.warpfront.shape.internal.geodesic;

import io.warpfront.curve.Curve;
import io.warpfront.curve.internal.Srv;
import io.warpfront.shape.internal.math.Polygons;
import io.warpfront.shape.internal.math.Vectors;
import java.util.Arrays;

/**
 * The closed curves among all square-root velocities: those whose gap Σ |p|·p is 0.
 *
 * <p>The gradients of the gap's d coordinates, U_c = |p|·e_c + p_c·p / |p|, span the normal space.
 * Their GramSolver matrix is Σ (|p|²·I + 3·p·pᵀ), so a Newton step and a projection onto the
 * tangent space are each one d×d solve.
 */
public final class Closure {
  private static final int MAX_STEPS = 40;
  private static final int MAX_HALVINGS = 8;

  /** The gap that counts as closed, as a share of the length. */
  private static final double CLOSED = 1e-13;

  private Closure() {}

  /**
   * The closed curve near a given one in the elastic metric, with the same first sample and rate.
   * Its last sample is the integrated end point, which is the first up to rounding. Each segment
   * takes a share of the gap in proportion to its length, so a held pose stays held.
   */
  public static Curve close(Curve curve) {
    double[] closed = project(Srv.of(curve).toArray(), curve.channels());
    return Polygons.like(curve, integrate(closed, curve.at(0)));
  }

  /** The nearby closed square-root velocity, by damped Newton steps along the normals. */
  public static double[] project(double[] srv, int channels) {
    double[] current = srv.clone();
    double[] gap = gap(current, channels);
    double goal = CLOSED * Vectors.dot(srv, srv);
    for (int step = 0; step < MAX_STEPS && Vectors.norm(gap) > goal; step++) {
      double[] move = normal(current, GramSolver.solve(current, gap));
      double[] next = Vectors.plus(current, -1, move);
      double[] nextGap = gap(next, channels);
      for (int halving = 1;
          halving <= MAX_HALVINGS && Vectors.norm(nextGap) >= Vectors.norm(gap);
          halving++) {
        next = Vectors.plus(current, -Math.scalb(1.0, -halving), move);
        nextGap = gap(next, channels);
      }
      if (Vectors.norm(nextGap) >= Vectors.norm(gap)) {
        break;
      }
      current = next;
      gap = nextGap;
    }
    // A straight line has no closed curve near it, and only shrinks under Newton's steps.
    return Vectors.norm(gap) > 100 * CLOSED * Vectors.dot(current, current)
        ? spreadGap(current, gap)
        : current;
  }

  /** The part of a vector that is tangent to the closed curves at {@code srv}. */
  public static double[] tangent(double[] srv, double[] vector, int channels) {
    double[] products = new double[channels];
    for (int start = 0; start < srv.length; start += channels) {
      addNormal(srv, start, vector, start, products, 0, channels);
    }
    return Vectors.plus(vector, -1, normal(srv, GramSolver.solve(srv, products)));
  }

  /** The samples of the polygon with this square-root velocity and first point. */
  public static double[] integrate(double[] srv, double[] first) {
    int channels = first.length;
    double[] values = Arrays.copyOf(first, srv.length + channels);
    double[] travelled = new double[channels];
    for (int start = 0; start < srv.length; start += channels) {
      double speed = Math.sqrt(dot(srv, start, srv, start, channels));
      for (int c = 0; c < channels; c++) {
        travelled[c] += speed * srv[start + c];
        values[start + channels + c] = first[c] + travelled[c];
      }
    }
    return values;
  }

  private static double[] gap(double[] srv, int channels) {
    double[] gap = new double[channels];
    for (int start = 0; start < srv.length; start += channels) {
      double speed = Math.sqrt(dot(srv, start, srv, start, channels));
      for (int c = 0; c < channels; c++) {
        gap[c] += speed * srv[start + c];
      }
    }
    return gap;
  }

  /** Σ coefficient_c · U_c. */
  private static double[] normal(double[] srv, double[] coefficients) {
    double[] normal = new double[srv.length];
    for (int start = 0; start < srv.length; start += coefficients.length) {
      addNormal(srv, start, coefficients, 0, normal, start, coefficients.length);
    }
    return normal;
  }

  /** Adds (|p|·I + p·pᵀ / |p|) · x to the sum, for one segment's p. */
  private static void addNormal(
      double[] srv, int start, double[] x, int xStart, double[] sum, int sumStart, int channels) {
    double speed = Math.sqrt(dot(srv, start, srv, start, channels));
    if (speed > 0) {
      double along = dot(srv, start, x, xStart, channels) / speed;
      for (int c = 0; c < channels; c++) {
        sum[sumStart + c] += speed * x[xStart + c] + along * srv[start + c];
      }
    }
  }

  /** Closes any polygon, by taking the gap off its segments in proportion to their lengths. */
  private static double[] spreadGap(double[] srv, double[] gap) {
    int channels = gap.length;
    double length = Vectors.dot(srv, srv);
    double[] values = integrate(srv, new double[channels]);
    double covered = 0;
    for (int start = 0; start < srv.length; start += channels) {
      covered += dot(srv, start, srv, start, channels);
      for (int c = 0; c < channels; c++) {
        values[start + channels + c] -= gap[c] * covered / length;
      }
    }
    Arrays.fill(values, srv.length, values.length, 0);
    return Srv.of(Curve.of(values, channels)).toArray();
  }

  private static double dot(double[] x, int xStart, double[] y, int yStart, int count) {
    double sum = 0;
    for (int c = 0; c < count; c++) {
      sum += x[xStart + c] * y[yStart + c];
    }
    return sum;
  }
}
