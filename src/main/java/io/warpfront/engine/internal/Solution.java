package io.warpfront.engine.internal;

import io.warpfront.curve.Warp;
import java.util.Optional;

/**
 * An optimal grid warp, with its energies recomputed in double precision.
 *
 * @param path has a node for each step, but runs straight through a held pose; empty if the ends
 *     are free and it is cheapest to match nothing
 * @param elastic over the stretch that the warp covers
 * @param energy the elastic energy plus the landmark terms and the cost of what is left out
 * @param touchesBand whether the band may have kept the warp from a better one
 */
public record Solution(Optional<Warp> path, double elastic, double energy, boolean touchesBand) {
  /** Beyond this many total lengths, a float's 24 bits no longer resolve the tolerance. */
  private static final double SINGLE_PRECISION_RANGE = 30;

  public static Solution empty(double energy) {
    return new Solution(Optional.empty(), 0, energy, false);
  }

  public boolean isEmpty() {
    return path.isEmpty();
  }

  /** The path of a solution that is not empty. */
  public Warp warp() {
    return path.orElseThrow();
  }

  /** Whether the landmark terms are so large that single precision may have missed the optimum. */
  public boolean needsDoublePrecision(Problem problem) {
    return problem.totalLength() > 0 && energy > SINGLE_PRECISION_RANGE * problem.totalLength();
  }
}
