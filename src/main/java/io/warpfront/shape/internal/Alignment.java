package io.warpfront.shape.internal;

import io.warpfront.curve.Warp;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Solution;

/**
 * The outcome of the grid search.
 *
 * @param problem the search that was solved, with B already placed
 */
record Alignment(Placement placement, Problem problem, Solution solution) {
  double energy() {
    return solution.energy();
  }

  double distance() {
    return Math.sqrt(solution.elastic());
  }

  /** A warp of {@link #problem}, counted from B's own first sample and begun on its first lap. */
  Warp fromOwnStart(Warp warp) {
    double start = warp.b(0) + placement.start();
    double shift = placement.start() - problem.m() * Math.floor(start / problem.m());
    return shift == 0 ? warp : Warps.map(warp, a -> a, b -> b + shift);
  }
}
