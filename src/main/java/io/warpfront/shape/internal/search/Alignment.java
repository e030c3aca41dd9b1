package io.warpfront.shape.internal.search;

import io.warpfront.curve.Warp;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Solution;
import io.warpfront.shape.internal.math.GridBox;
import io.warpfront.shape.internal.math.Warps;

/**
 * The outcome of the grid search.
 *
 * @param problem the search that was solved, with B already placed
 */
public record Alignment(StartAndRotation placement, Problem problem, Solution solution) {
  public double energy() {
    return solution.energy();
  }

  /** Counts what free ends leave out, but no landmark terms. */
  public double distance() {
    if (problem.ends().isPinned()) {
      return Math.sqrt(solution.elastic());
    }
    double matched = solution.isEmpty() ? 0 : GridBox.around(solution.warp()).lengthIn(problem);
    double leftOut = Math.max(0, problem.totalLength() - matched);
    return Math.sqrt(solution.elastic() + problem.ends().skipCostA() * leftOut);
  }

  /** A warp of {@link #problem}, counted from B's own first sample and begun on its first lap. */
  public Warp fromOwnStart(Warp warp) {
    double start = warp.b(0) + placement.start();
    double shift = placement.start() - problem.m() * Math.floor(start / problem.m());
    return shift == 0 ? warp : Warps.map(warp, a -> a, b -> b + shift);
  }
}
