package io.warpfront.shape.internal.refine;

import java.util.List;

/** A smooth function of the warp's values φ at the knots. */
interface WarpEnergy {
  /** Gives the value, and adds the gradient and the Gauss–Newton part of the Hessian. */
  double add(double[] phi, double[] gradient, BandMatrix curvature);

  default double value(double[] phi) {
    return add(phi, new double[phi.length], new BandMatrix(phi.length));
  }

  static WarpEnergy sum(List<WarpEnergy> terms) {
    return (phi, gradient, curvature) -> {
      double sum = 0;
      for (WarpEnergy term : terms) {
        sum += term.add(phi, gradient, curvature);
      }
      return sum;
    };
  }
}
