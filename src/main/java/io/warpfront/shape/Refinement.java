package io.warpfront.shape;

/**
 * What refinement achieved. Its energy reads B as a cubic spline, and includes the landmark terms
 * and small charges against fitting noise, so it cannot be compared with {@link
 * Match#gridEnergy()}.
 */
public interface Refinement {
  /** The energy of the warp that refinement started from. */
  double start();

  /** The energy of the refined warp; never more than {@link #start()}. */
  double energy();

  /** The steps taken. */
  int iterations();

  /** The time taken. */
  double seconds();
}
