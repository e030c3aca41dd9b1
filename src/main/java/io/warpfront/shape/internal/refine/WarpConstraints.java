package io.warpfront.shape.internal.refine;

import io.warpfront.curve.Warp;
import io.warpfront.engine.internal.Problem;
import io.warpfront.shape.internal.math.Warps;
import java.util.Arrays;
import java.util.List;

/**
 * The slope window, the band and the hard bounds, as limits on φ at the knots. Descent feels them
 * as a stiff {@link #penalty}; {@link #enforce} then meets them exactly.
 */
final class WarpConstraints {
  private final Knots knots;
  private final double window;

  /** How far the warp rises in B. */
  private final double rise;

  private final double gridStart;
  private final boolean closed;
  private final double[] least;
  private final double[] most;

  /** The values at each knot from which the end can still be reached within all limits. */
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Corridor(double[] least, double[] most) {}

  WarpConstraints(Problem problem, Warp grid, Knots knots, List<HardBound> hardBounds) {
    this.knots = knots;
    this.window = problem.window();
    this.rise = Warps.lastB(grid) - grid.b(0);
    this.gridStart = grid.b(0);
    this.closed = problem.pull().circular();
    this.least = new double[knots.size()];
    this.most = new double[knots.size()];
    Arrays.setAll(least, k -> knots.position(k) * problem.m() / problem.n() - problem.band());
    Arrays.setAll(most, k -> knots.position(k) * problem.m() / problem.n() + problem.band());
    for (HardBound hardBound : hardBounds) {
      narrow(knots.nearest(hardBound.position()), hardBound.least(), hardBound.most());
    }
    if (!closed) {
      narrow(0, grid.b(0), grid.b(0));
    }
    narrowStart();
  }

  private WarpConstraints(WarpConstraints whole, Knots part, int first, double[] phi) {
    this.knots = part;
    this.window = whole.window;
    this.rise = phi[phi.length - 1] - phi[0];
    this.gridStart = phi[0];
    this.closed = false;
    this.least = Arrays.copyOfRange(whole.least, first, first + phi.length);
    this.most = Arrays.copyOfRange(whole.most, first, first + phi.length);
  }

  /**
   * The limits on a run of knots from {@code first} on, whose values are now {@code phi}. Some
   * knots at each end must stay where they are.
   */
  WarpConstraints part(Knots part, int first, double[] phi, int heldFirst, int heldLast) {
    WarpConstraints limits = new WarpConstraints(this, part, first, phi);
    for (double[] bound : List.of(limits.least, limits.most)) {
      System.arraycopy(phi, 0, bound, 0, heldFirst);
      System.arraycopy(phi, phi.length - heldLast, bound, phi.length - heldLast, heldLast);
    }
    return limits;
  }

  private void narrow(int knot, double low, double high) {
    least[knot] = Math.max(least[knot], low);
    most[knot] = Math.min(most[knot], high);
  }

  /**
   * Keeps the starts from which all limits can be met, and whose end, one rise later, can be
   * reached.
   */
  private void narrowStart() {
    double low = least[0];
    double high = most[0];
    for (int k = 1; k < knots.size(); k++) {
      low = Math.max(least[k], low + knots.width(k - 1) / window);
      high = Math.min(most[k], high + knots.width(k - 1) * window);
    }
    Corridor corridor = corridor(low, high);
    narrow(0, Math.max(low - rise, corridor.least[0]), Math.min(high - rise, corridor.most[0]));
  }

  private Corridor corridor(double leastEnd, double mostEnd) {
    double[] low = least.clone();
    double[] high = most.clone();
    int last = knots.size() - 1;
    low[last] = Math.max(low[last], leastEnd);
    high[last] = Math.min(high[last], mostEnd);
    for (int k = last - 1; k >= 0; k--) {
      low[k] = Math.max(low[k], low[k + 1] - knots.width(k) * window);
      high[k] = Math.min(high[k], high[k + 1] - knots.width(k) / window);
    }
    return new Corridor(low, high);
  }

  /** Whether any warp meets all limits. */
  boolean canBeMet() {
    double start = clamp(0, least[0], most[0]);
    Corridor corridor = corridor(start + rise, start + rise);
    for (int k = 0; k < knots.size(); k++) {
      if (corridor.least[k] > corridor.most[k] + 1e-10 * (gridStart + rise + 10)) {
        return false;
      }
    }
    return true;
  }

  /** A warp within all limits, which follows the given one wherever it can. */
  double[] enforce(double[] phi) {
    int last = knots.size() - 1;
    double[] within = new double[phi.length];
    within[0] = closed ? clamp(phi[0], least[0], most[0]) : gridStart;
    within[last] = within[0] + rise;
    Corridor corridor = corridor(within[last], within[last]);
    for (int k = 1; k < last; k++) {
      within[k] =
          clamp(
              clamp(phi[k], corridor.least[k], corridor.most[k]),
              within[k - 1] + knots.width(k - 1) / window,
              within[k - 1] + knots.width(k - 1) * window);
    }
    return within;
  }

  /** The squared excess: in samples for a value, and as a share of the limit for a slope. */
  WarpEnergy penalty(double stiffness) {
    return (phi, gradient, curvature) -> {
      double sum = 0;
      for (int k = 0; k < phi.length; k++) {
        double excess = phi[k] - clamp(phi[k], least[k], most[k]);
        if (excess != 0) {
          sum += stiffness * excess * excess;
          gradient[k] += 2 * stiffness * excess;
          curvature.addDiagonal(k, 2 * stiffness);
        }
      }
      for (int k = 0; k < phi.length - 1; k++) {
        double step = phi[k + 1] - phi[k];
        double width = knots.width(k);
        double limit = clamp(step, width / window, width * window);
        if (step != limit) {
          double weight = stiffness * width / (limit * limit);
          sum += weight * (step - limit) * (step - limit);
          gradient[k] -= 2 * weight * (step - limit);
          gradient[k + 1] += 2 * weight * (step - limit);
          curvature.addSquare(k, 2 * weight, -1, 1);
        }
      }
      return sum;
    };
  }

  private static double clamp(double value, double low, double high) {
    return Math.max(low, Math.min(high, value));
  }
}
