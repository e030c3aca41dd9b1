package io.warpfront.shape;

import io.warpfront.curve.Curve;

/**
 * The shortest path from A to B∘φ in the elastic metric, run at constant speed. All its shapes have
 * the same number of samples. A closed shape ends on its integrated end point, which is its first
 * point up to rounding.
 */
public interface Geodesic {
  /** The shape at a weight from 0, which gives A, to 1, which gives B∘φ. */
  Curve at(double weight);

  /** The path's length. */
  double length();

  /** For each sample of the shapes, the frame of A that it starts from. */
  double[] positions();
}
