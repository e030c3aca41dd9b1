package io.warpfront.shape.internal.refine;

import io.warpfront.shape.internal.math.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Limited-memory BFGS on a warp, with the banded Gauss–Newton matrix as its first guess of the
 * Hessian. That guess couples all frames at once, so the number of steps does not grow with them.
 */
final class Minimiser {
  private static final int MEMORY = 6;
  private static final int MAX_CUTS = 12;

  /** The share of the predicted gain that a step must deliver. */
  private static final double SUFFICIENT = 1e-4;

  /** Descent ends when two steps in a row each gain less than this share of the energy. */
  private static final double SETTLED = 1e-5;

  private final WarpUnknowns unknowns;
  private final int heldFirst;
  private final int heldLast;
  private final boolean closed;
  private final @Nullable LimitedSteps limited;
  private int evaluations;
  private int steps;

  /** The share of its direction that the last step took. */
  private double lastShare = 1;

  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Point(double[] x, double value, double[] gradient, BandMatrix curvature) {}

  /** A past step, the change of the gradient over it, and their inner product. */
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Memory(double[] step, double[] change, double product) {}

  /** Holds some knots still at each end. With none, the warp is closed: its ends move alike. */
  Minimiser(WarpUnknowns unknowns, int heldFirst, int heldLast) {
    this(unknowns, heldFirst, heldLast, null);
  }

  /** Takes plain Gauss–Newton steps on an open warp, which starts and stays within its limits. */
  Minimiser(LimitedSteps limited, int heldFirst, int heldLast) {
    this(WarpUnknowns.PHI, heldFirst, heldLast, limited);
  }

  private Minimiser(
      WarpUnknowns unknowns, int heldFirst, int heldLast, @Nullable LimitedSteps limited) {
    this.limited = limited;
    this.unknowns = unknowns;
    this.heldFirst = heldFirst;
    this.heldLast = heldLast;
    this.closed = heldFirst == 0;
  }

  /** The steps taken in all calls. */
  int steps() {
    return steps;
  }

  /** Descends until it settles, or has evaluated the energy about {@code budget} times. */
  double[] minimise(WarpEnergy energy, double[] phi, int budget) {
    return minimise(energy, phi, budget, value -> SETTLED * value);
  }

  /** The same, with the least gain that makes a step worth while, by the energy before it. */
  double[] minimise(WarpEnergy energy, double[] phi, int budget, DoubleUnaryOperator leastGain) {
    evaluations = 0;
    lastShare = 1;
    List<Memory> history = new ArrayList<>();
    Point point = evaluate(energy, unknowns.fromWarp(phi));
    for (int idle = 0; idle < 2 && evaluations < budget; ) {
      double least = leastGain.applyAsDouble(point.value);
      if (point.value <= least) {
        break;
      }
      Point next = lineSearch(energy, point, direction(point, history));
      boolean gained = point.value - next.value > least;
      idle = gained ? 0 : idle + 1;
      if (next.value < point.value) {
        steps++;
        remember(history, point, next);
      }
      if (!gained) {
        history.clear();
        lastShare = 1;
      }
      point = next;
    }
    return unknowns.toWarp(point.x);
  }

  private Point evaluate(WarpEnergy energy, double[] x) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("refinement was interrupted");
    }
    evaluations++;
    double[] gradient = new double[x.length];
    BandMatrix curvature = new BandMatrix(x.length);
    double value = energy.add(unknowns.toWarp(x), gradient, curvature);
    return new Point(x, value, unknowns.pullBack(x, gradient), curvature);
  }

  /** Goes against the direction, cutting the step by parabolas. Stays put if nothing is gained. */
  private Point lineSearch(WarpEnergy energy, Point from, double[] uphill) {
    double slope = Vectors.dot(from.gradient, uphill);
    double share = Math.min(1, 4 * lastShare);
    for (int cut = 0; cut < MAX_CUTS && slope > 0 && Double.isFinite(slope); cut++) {
      Point trial = evaluate(energy, Vectors.plus(from.x, -share, uphill));
      double rise = trial.value - from.value;
      if (rise == 0) {
        break; // The step is lost in rounding, and so would a shorter one be.
      }
      if (rise <= -SUFFICIENT * share * slope) {
        lastShare = share;
        return trial;
      }
      double vertex = share * slope / (2 * (rise + share * slope));
      share *= vertex > 0.1 ? Math.min(vertex, 0.5) : 0.1;
    }
    return from;
  }

  private static void remember(List<Memory> history, Point from, Point to) {
    double[] step = Vectors.plus(to.x, -1, from.x);
    double[] change = Vectors.plus(to.gradient, -1, from.gradient);
    double product = Vectors.dot(step, change);
    if (product > 0) {
      history.add(new Memory(step, change, product));
    }
    if (history.size() > MEMORY) {
      history.remove(0);
    }
  }

  private double[] direction(Point point, List<Memory> history) {
    if (limited == null) {
      return quasiNewton(point, history);
    }
    double[] end = limited.from(point.x, point.gradient, point.curvature, heldFirst, heldLast);
    return Vectors.plus(point.x, -1, end);
  }

  /** The two-loop recursion: the estimated inverse Hessian times the gradient. */
  private double[] quasiNewton(Point point, List<Memory> history) {
    double[] vector = point.gradient.clone();
    double[] shares = new double[history.size()];
    for (int k = history.size() - 1; k >= 0; k--) {
      Memory past = history.get(k);
      shares[k] = Vectors.dot(past.step, vector) / past.product;
      Vectors.add(vector, -shares[k], past.change);
    }
    double[] direction = precondition(point, vector);
    for (int k = 0; k < history.size(); k++) {
      Memory past = history.get(k);
      double back = Vectors.dot(past.change, direction) / past.product;
      Vectors.add(direction, shares[k] - back, past.step);
    }
    return direction;
  }

  /** The Gauss–Newton step that leaves an open warp's ends alone, or moves a closed one's alike. */
  private double[] precondition(Point point, double[] gradient) {
    double[] right = unknowns.pushForward(point.x, gradient);
    int last = right.length - 1;
    double[] step = point.curvature.solveHolding(right, heldFirst, heldLast);
    if (closed) {
      double[] apart = new double[right.length];
      apart[0] = -1;
      apart[last] = 1;
      double[] response = point.curvature.solve(apart);
      Vectors.add(step, -Vectors.dot(apart, step) / Vectors.dot(apart, response), response);
      step[last] = step[0];
    }
    return unknowns.fromStep(point.x, step);
  }
}
