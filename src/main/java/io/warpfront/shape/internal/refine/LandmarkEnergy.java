package io.warpfront.shape.internal.refine;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Landmark;
import io.warpfront.curve.LandmarkSpace;
import io.warpfront.curve.internal.Spline;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Pull;
import io.warpfront.shape.internal.math.Polygons;
import io.warpfront.shape.internal.math.Vectors;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The landmarks' pull, λ · Σ weight · miss², with points of the curves read from their splines. */
final class LandmarkEnergy implements WarpEnergy {
  private final Problem problem;
  private final Pull pull;
  private final Knots knots;
  private final @Nullable Spline splineA;
  private final @Nullable Spline splineB;

  /** The landmarks whose terms count, in each direction. */
  private final List<Landmark> forward;

  private final List<Landmark> inverse;

  /** A cost, with its derivatives by the position reached. */
  private record Cost(double value, double slope, double curvature) {}

  LandmarkEnergy(Problem problem, Knots knots, Spline b) {
    this.problem = problem;
    this.pull = problem.pull();
    this.knots = knots;
    boolean onCurve = pull.space() == LandmarkSpace.CURVE;
    this.splineB = onCurve ? b : null;
    this.splineA =
        onCurve && pull.symmetric() ? new Spline(problem.a().curve(), pull.circular()) : null;
    this.forward = pull.landmarks();
    this.inverse = pull.symmetric() ? pull.landmarks() : List.of();
  }

  private LandmarkEnergy(
      LandmarkEnergy whole, Knots knots, List<Landmark> forward, List<Landmark> inverse) {
    this.problem = whole.problem;
    this.pull = whole.pull;
    this.knots = knots;
    this.splineA = whole.splineA;
    this.splineB = whole.splineB;
    this.forward = forward;
    this.inverse = inverse;
  }

  /** The terms of a run of knots, where the warp runs between the given positions of B. */
  LandmarkEnergy part(Knots part, double fromB, double toB) {
    double fromA = part.position(0);
    double toA = part.position(part.size() - 1);
    return new LandmarkEnergy(
        this,
        part,
        forward.stream().filter(mark -> mark.a() >= fromA && mark.a() <= toA).toList(),
        inverse.stream().filter(mark -> mark.b() >= fromB && mark.b() <= toB).toList());
  }

  @Override
  public double add(double[] phi, double[] gradient, BandMatrix curvature) {
    double sum = 0;
    for (Landmark mark : forward) {
      int knot = knots.nearest(mark.a());
      Cost cost = cost(mark.weight(), phi[knot], mark.b(), problem.b().curve(), splineB);
      gradient[knot] += cost.slope();
      curvature.addDiagonal(knot, cost.curvature());
      sum += cost.value();
    }
    for (Landmark mark : inverse) {
      sum += addInverse(mark, phi, gradient, curvature);
    }
    return sum;
  }

  /** φ⁻¹(b) depends on the two knots whose values enclose b. */
  private double addInverse(Landmark mark, double[] phi, double[] gradient, BandMatrix curvature) {
    double b = pull.circular() ? phi[0] + Polygons.wrap(mark.b() - phi[0], problem.m()) : mark.b();
    int k = Knots.interval(phi, b);
    double rise = phi[k + 1] - phi[k];
    double t = (b - phi[k]) / rise;
    double reached = knots.position(k) + t * knots.width(k);
    Cost cost = cost(mark.weight(), reached, mark.a(), problem.a().curve(), splineA);
    double byLower = -(1 - t) * knots.width(k) / rise;
    double byUpper = -t * knots.width(k) / rise;
    gradient[k] += cost.slope() * byLower;
    gradient[k + 1] += cost.slope() * byUpper;
    curvature.addSquare(k, cost.curvature(), byLower, byUpper);
    return cost.value();
  }

  /** Measures on the spline if there is one, and otherwise in time. */
  private Cost cost(
      double weight, double reached, double target, Curve curve, @Nullable Spline spline) {
    double unit = spline == null ? curve.samples() - 1 : curve.length();
    double strength = unit > 0 ? pull.lambda() * weight / (unit * unit) : 0;
    if (spline == null) {
      double miss = pull.circular() ? Math.IEEEremainder(reached - target, unit) : reached - target;
      return new Cost(strength * miss * miss, 2 * strength * miss, 2 * strength);
    }
    double[] miss = new double[curve.channels()];
    double[] tangent = new double[curve.channels()];
    spline.evaluate(reached, miss, tangent);
    Vectors.add(miss, -1, spline.at(target));
    return new Cost(
        strength * Vectors.dot(miss, miss),
        2 * strength * Vectors.dot(miss, tangent),
        2 * strength * Vectors.dot(tangent, tangent));
  }
}
