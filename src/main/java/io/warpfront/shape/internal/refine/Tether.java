package io.warpfront.shape.internal.refine;

import io.warpfront.curve.Warp;

/**
 * The charge for straying from the grid warp: weight · ∫ (φ − grid)². Between two different
 * captures the energy has long, flat valleys, along which noise would carry the warp.
 */
final class Tether implements WarpEnergy {
  private final Knots knots;
  private final double[] grid;
  private final double weight;

  Tether(Knots knots, Warp grid, double weight) {
    this.knots = knots;
    this.grid = knots.read(grid);
    this.weight = weight;
  }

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
