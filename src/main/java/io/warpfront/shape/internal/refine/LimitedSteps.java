package io.warpfront.shape.internal.refine;

import io.warpfront.shape.internal.math.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Gauss–Newton steps that stay within the limits. The warps that meet the limits form a convex set,
 * so every part of such a step meets them too, and no evaluation of the energy is spent on finding
 * them.
 *
 * <p>A step minimises the energy's quadratic model plus a very stiff penalty. Each round of
 * Newton's method on that sum holds the limits that the last round passed, and lets go of the
 * others, which is the primal-dual active-set method.
 */
final class LimitedSteps {
  private static final int MAX_ROUNDS = 8;

  /** A round that moves no knot by this many samples is the last. */
  private static final double SETTLED = 1e-3;

  /** The penalty's stiffness, in mean lengths of a segment. */
  private static final double STIFFNESS = 1e6;

  private final WarpConstraints limits;
  private final WarpEnergy penalty;

  /** Where the last step aimed. The limits that it passes are the first guess for the next. */
  private double @Nullable [] aim;

  LimitedSteps(WarpConstraints limits, double unit) {
    this.limits = limits;
    this.penalty = limits.penalty(STIFFNESS * unit);
  }

  /** The end of the step from a warp, whose first and last knots are held still. */
  double[] from(
      double[] phi, double[] gradient, BandMatrix curvature, int heldFirst, int heldLast) {
    double[] trial = aim == null ? phi : aim;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      double[] slope = curvature.times(Vectors.plus(trial, -1, phi));
      Vectors.add(slope, 1, gradient);
      BandMatrix stiffened = curvature.copy();
      penalty.add(trial, slope, stiffened);
      double[] step = stiffened.solveHolding(slope, heldFirst, heldLast);
      trial = Vectors.plus(trial, -1, step);
      if (Vectors.largest(step) < SETTLED) {
        break;
      }
    }
    aim = trial;
    return limits.enforce(trial);
  }
}
