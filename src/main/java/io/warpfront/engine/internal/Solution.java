package io.warpfront.engine.internal;

import io.warpfront.curve.Warp;

/**
 * An optimal grid warp, with its energies recomputed in double precision.
 *
 * @param warp has one node for each step taken
 * @param energy the elastic energy plus the landmark terms
 * @param touchesBand whether the band may have kept the warp from a better one
 */
public record Solution(Warp warp, double elastic, double energy, boolean touchesBand) {}
