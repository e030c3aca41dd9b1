package io.warpfront.motion.internal.blend;

import io.warpfront.curve.InputException;
import io.warpfront.curve.internal.Wording;
import java.util.Arrays;

/** The weights of a blend of several clips. */
public final class Weights {
  private Weights() {}

  /** One weight for each of so many clips, scaled to sum to 1. */
  public static double[] shares(double[] weights, int clips) {
    if (weights.length != clips) {
      throw new InputException(clips + " clips need " + clips + " weights, not " + weights.length);
    }
    for (double weight : weights) {
      if (!(weight >= 0 && Double.isFinite(weight))) {
        throw new InputException(Wording.format("a weight must be 0 or more, not %s", weight));
      }
    }
    double largest = Arrays.stream(weights).max().orElse(0);
    if (largest == 0) {
      throw new InputException("at least one weight must be above 0");
    }
    double sum = Arrays.stream(weights).map(weight -> weight / largest).sum();
    return Arrays.stream(weights).map(weight -> weight / largest / sum).toArray();
  }
}
