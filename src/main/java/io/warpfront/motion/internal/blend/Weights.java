package io.warpfront.motion.internal.blend;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.internal.Setting;
import io.warpfront.curve.internal.Wording;
import io.warpfront.shape.MatchOptions;
import java.util.Arrays;

/** The weights of a blend of several inputs. */
public final class Weights {
  private Weights() {}

  /** One weight for each of so many inputs, scaled to sum to 1. */
  public static double[] shares(double[] weights, int inputs) {
    if (weights.length != inputs) {
      throw new InputException(
          inputs + " inputs need " + inputs + " weights, not " + weights.length);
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

  /**
   * Refuses the options that name frames of B, which would be other moments in each further input.
   */
  public static void checkOptions(int inputs, MatchOptions options) {
    if (inputs < 2) {
      throw new InputException("a match needs at least two inputs");
    }
    if (inputs > 2 && !options.landmarks().isEmpty()) {
      throw new InputException(
          Note.format(
              "a landmark belongs to one pair; for more than two inputs, use %s or %s",
              Setting.AUTO_LANDMARKS, Setting.EVENT_LANDMARKS));
    }
    if (inputs > 2 && options.rangeB().isPresent()) {
      throw new InputException(Note.of(Setting.RANGE_B, " is for a blend of two inputs"));
    }
  }
}
