package io.warpfront.shape.internal.refine;

/**
 * The charge for straying from the grid warp: weight · ∫ (φ − grid)². Between two different
 * captures the energy has long, flat valleys, along which noise would carry the warp.
 */
@SuppressWarnings("ArrayRecordComponent") // Internal, and never compared.
record Tether(Knots knots, double[] grid, double weight) implements WarpEnergy {

  @Override
  public double add(double[] phi, double[] gradient, BandMatrix curvature) {
    double sum = 0;
    for (int k = 1; k < phi.length - 1; k++) {
      double stiffness = weight * (knots.width(k - 1) + knots.width(k)) / 2;
      double strayed = phi[k] - grid[k];
      sum += stiffness * strayed * strayed;
      gradient[k] += 2 * stiffness * strayed;
      curvature.addDiagonal(k, 2 * stiffness);
    }
    return sum;
  }
}
