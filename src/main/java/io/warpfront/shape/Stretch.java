package io.warpfront.shape;

import io.warpfront.curve.Warp;

/**
 * Frames of A and frames of B that show the same motion.
 *
 * @param rangeA the whole frames of A that the warp covers
 * @param rangeB those of B
 * @param score the grid warp's elastic energy over the stretch's two lengths: 0 for the same
 *     motion, and about 1 for unrelated ones
 * @param warp from the stretch's start to its end, which may lie between the frames of a curve that
 *     was resampled
 */
public record Stretch(FrameRange rangeA, FrameRange rangeB, double score, Warp warp) {}
