package io.warpfront.motion;

import io.warpfront.curve.InputException;
import io.warpfront.curve.internal.Wording;
import java.util.OptionalDouble;

/** How clips are joined end to end. Immutable. */
public final class JoinOptions {
  private static final JoinOptions DEFAULTS = new JoinOptions(OptionalDouble.empty());

  private final OptionalDouble overlap;

  private JoinOptions(OptionalDouble overlap) {
    this.overlap = overlap;
  }

  /** Passages of half a second, or less between clips that are too short for that. */
  public static JoinOptions defaults() {
    return DEFAULTS;
  }

  /** Sets the seconds that each passage from one clip to the next lasts. */
  public JoinOptions withOverlap(double seconds) {
    if (!(seconds > 0 && Double.isFinite(seconds))) {
      throw new InputException(
          Wording.format("the overlap must be above 0 seconds, but is %s", seconds));
    }
    return new JoinOptions(OptionalDouble.of(seconds));
  }

  /** The seconds of each passage, unless they are left to the default. */
  public OptionalDouble overlap() {
    return overlap;
  }
}
