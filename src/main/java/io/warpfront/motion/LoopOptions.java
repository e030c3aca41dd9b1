package io.warpfront.motion;

import io.warpfront.curve.InputException;
import io.warpfront.shape.FrameRange;
import java.util.Objects;
import java.util.Optional;

/**
 * How a clip is made into a loop. Immutable.
 *
 * @param range the cycle, unless it is to be found
 * @param searchRange the frames in which a cycle is looked for, unless they are all
 * @param repeats how many times the cycle plays
 * @param start the moment at which the loop starts
 */
public record LoopOptions(
    Optional<FrameRange> range, Optional<FrameRange> searchRange, int repeats, Start start) {
  /** The moment of the cycle at which the loop starts. */
  public enum Start {
    /** The first frame of the range that was given or found. */
    RANGE,
    /** Where the left knee passes the right, so that loops of different takes are in phase. */
    KNEE
  }

  private static final LoopOptions DEFAULTS =
      new LoopOptions(Optional.empty(), Optional.empty(), 1, Start.RANGE);

  public LoopOptions {
    if (repeats < 1) {
      throw new InputException("a loop must play at least once, not " + repeats + " times");
    }
    Objects.requireNonNull(start);
  }

  /** The clip's best cycle, played once. */
  public static LoopOptions defaults() {
    return DEFAULTS;
  }

  /** Takes these frames as the cycle. The last is made to repeat the first. */
  public LoopOptions withRange(int from, int to) {
    return new LoopOptions(Optional.of(new FrameRange(from, to)), searchRange, repeats, start);
  }

  /** Looks for the best cycle only within these frames. */
  public LoopOptions withSearchRange(int from, int to) {
    return new LoopOptions(range, Optional.of(new FrameRange(from, to)), repeats, start);
  }

  /** Plays the cycle so many times. */
  public LoopOptions withRepeats(int repeats) {
    return new LoopOptions(range, searchRange, repeats, start);
  }

  /** Chooses the moment at which the loop starts. */
  public LoopOptions withStart(Start start) {
    return new LoopOptions(range, searchRange, repeats, start);
  }
}
