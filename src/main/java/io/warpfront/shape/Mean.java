package io.warpfront.shape;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Notes;
import java.util.List;

/** The elastic (Karcher) mean: the curve of least summed squared distance to some others. */
public interface Mean {
  /**
   * The mean, in the inputs' average timing and at their highest rate. If it is closed, its last
   * sample repeats its first.
   */
  Curve curve();

  /** For each input, in order, its match as B against the mean as A: its warp and its distance. */
  List<Match> matches();

  /** The summed squared distance of the first guess, and after each iteration. It always falls. */
  List<Double> energies();

  /** What the user should hear. */
  Notes notes();

  /**
   * Whether the inputs were taken whole, or cropped to the stretch that they share. Never {@link
   * EndMode#AUTO}.
   */
  EndMode ends();
}
