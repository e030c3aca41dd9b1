package io.warpfront.motion;

import io.warpfront.curve.InputException;
import io.warpfront.shape.FrameRange;
import java.util.Optional;

/** How a clip is made into a loop. Immutable. */
public final class LoopOptions {
  private static final LoopOptions DEFAULTS =
      new LoopOptions(Optional.empty(), Optional.empty(), 1);

  private final Optional<FrameRange> range;
  private final Optional<FrameRange> searched;
  private final int repeats;

  private LoopOptions(Optional<FrameRange> range, Optional<FrameRange> searched, int repeats) {
    this.searched = searched;
    this.range = range;
    this.repeats = repeats;
  }

  /** The clip's best cycle, played once. */
  public static LoopOptions defaults() {
    return DEFAULTS;
  }

  /** Takes these frames as the cycle. The last is made to repeat the first. */
  public LoopOptions withRange(int from, int to) {
    return new LoopOptions(Optional.of(new FrameRange(from, to)), searched, repeats);
  }

  /** Looks for the best cycle only within these frames. */
  public LoopOptions withSearchRange(int from, int to) {
    return new LoopOptions(range, Optional.of(new FrameRange(from, to)), repeats);
  }

  /** Plays the cycle so many times. */
  public LoopOptions withRepeats(int repeats) {
    if (repeats < 1) {
      throw new InputException("a loop must play at least once, not " + repeats + " times");
    }
    return new LoopOptions(range, searched, repeats);
  }

  /** The cycle, unless it is to be found. */
  public Optional<FrameRange> range() {
    return range;
  }

  /** The frames in which a cycle is looked for, unless they are all. */
  public Optional<FrameRange> searchRange() {
    return searched;
  }

  /** How many times the cycle plays. */
  public int repeats() {
    return repeats;
  }
}
