package io.warpfront.shape;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Notes;
import java.util.List;

/**
 * The elastic (Karcher) mean: the curve of least summed squared distance to some others.
 *
 * @param curve the mean, in the inputs' average timing and at their highest rate. If it is closed,
 *     its last sample repeats its first.
 * @param matches for each input, in order, its match as B against the mean as A: its warp and its
 *     distance
 * @param energies the summed squared distance of the first guess, and after each iteration. It
 *     always falls.
 * @param notes what the user should hear
 * @param ends whether the inputs were taken whole, or cropped to the stretch that they share. Never
 *     {@link EndMode#AUTO}.
 */
public record Mean(
    Curve curve, List<Match> matches, List<Double> energies, Notes notes, EndMode ends) {}
