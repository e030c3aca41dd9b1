package io.warpfront.study.internal.cycle;

import io.warpfront.curve.Curve;
import io.warpfront.curve.internal.CurveArrays;
import io.warpfront.curve.internal.Gaussian;
import io.warpfront.shape.internal.math.Vectors;
import io.warpfront.study.internal.signal.Sampling;
import java.util.Arrays;

/** One cycle: the index of its trial, and its first and last frame, which may be fractional. */
public record Repetition(int trial, double from, double to) {
  /** The segments at which cycles are compared. */
  private static final int SEGMENTS = 32;

  public double frames() {
    return to - from;
  }

  /** The cycle's velocities under a uniform stretch, less their mean. */
  double[] shapeIn(Curve curve) {
    int channels = curve.channels();
    double[] fine = Sampling.stretch(curve, from, to, 4 * SEGMENTS).toArray();
    Curve smooth = Curve.of(Gaussian.smooth(fine, channels, 4), channels);
    double[] steps = Sampling.steps(Sampling.stretch(smooth, 0, 4 * SEGMENTS, SEGMENTS));
    double[] travel = Vectors.plus(curve.at(to), -1, curve.at(from));
    Arrays.setAll(steps, k -> steps[k] - travel[k % channels] / SEGMENTS);
    return steps;
  }

  /** How far two shapes are apart: 0 for the same, 1 for unrelated ones. */
  static double misfit(double[] one, double[] other) {
    double energy = Vectors.dot(one, one) + Vectors.dot(other, other);
    return energy > 0 ? CurveArrays.squaredDistance(one, other) / energy : 0;
  }
}
