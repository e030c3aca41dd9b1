package io.warpfront.shape.internal.geodesic;

import io.warpfront.curve.Curve;
import io.warpfront.shape.internal.math.Vectors;
import java.util.Arrays;

/** Tells outlines whose corners are part of their shape from samples of a smooth curve. */
public final class Jaggedness {
  /** Each difference shrinks a wave of more than six samples, and magnifies a corner. */
  private static final int DIFFERENCES = 5;

  /** The most that those differences of a smooth curve's sides add up to, over its length. */
  private static final double SMOOTH = 0.4;

  /** The most of its length that a smooth curve loses by being sampled anew. */
  private static final double CUT = 0.15;

  private Jaggedness() {}

  /** Whether B's samples along a warp, one for each of A's, misrepresent the two outlines. */
  public static boolean cutsCorners(Curve a, Curve b, Curve warpedB) {
    return isOutline(a)
        && (isJagged(a) || isJagged(b) || warpedB.length() < (1 - CUT) * b.length());
  }

  /** Whether a curve is a drawn shape, as opposed to a motion. Only those can be jagged. */
  public static boolean isOutline(Curve curve) {
    return curve.rate().isEmpty() && (curve.channels() == 2 || curve.channels() == 3);
  }

  private static boolean isJagged(Curve curve) {
    int channels = curve.channels();
    if (curve.samples() < DIFFERENCES + 2) {
      return true;
    }
    double[] values = curve.toArray();
    for (int order = 0; order < DIFFERENCES; order++) {
      double[] later = Arrays.copyOfRange(values, channels, values.length);
      values = Vectors.plus(later, -1, values);
    }
    return Curve.of(values, channels).length() > SMOOTH * curve.length();
  }
}
