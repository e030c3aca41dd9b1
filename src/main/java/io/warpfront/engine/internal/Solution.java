package io.warpfront.engine.internal;

import io.warpfront.curve.Warp;

/**
 * An optimal grid warp, with its energies recomputed in double precision.
 *
 * @param warp has a node for each step, but runs straight through a held pose
 * @param energy the elastic energy plus the landmark terms
 * @param touchesBand whether the band may have kept the warp from a better one
 */
public record Solution(Warp warp, double elastic, double energy, boolean touchesBand) {
  /** Beyond this many total lengths, a float's 24 bits no longer resolve the tolerance. */
  private static final double SINGLE_PRECISION_RANGE = 30;

  /** Whether the landmark terms are so large that single precision may have missed the optimum. */
  public boolean needsDoublePrecision(Problem problem) {
    return problem.totalLength() > 0 && energy > SINGLE_PRECISION_RANGE * problem.totalLength();
  }
}
