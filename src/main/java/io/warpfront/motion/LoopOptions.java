package io.warpfront.motion;

import io.warpfront.curve.InputException;
import io.warpfront.shape.FrameRange;
import java.util.Objects;
import java.util.Optional;

/** How a clip is made into a loop. Immutable. */
public final class LoopOptions {
  /** The moment of the cycle at which the loop starts. */
  public enum Start {
    /** The first frame of the range that was given or found. */
    RANGE,
    /** Where the left knee passes the right, so that loops of different takes are in phase. */
    KNEE
  }

  private static final LoopOptions DEFAULTS =
      new LoopOptions(Optional.empty(), Optional.empty(), 1, Start.RANGE);

  private final Optional<FrameRange> range;
  private final Optional<FrameRange> searched;
  private final int repeats;
  private final Start start;

  private LoopOptions(
      Optional<FrameRange> range, Optional<FrameRange> searched, int repeats, Start start) {
    this.searched = searched;
    this.range = range;
    this.repeats = repeats;
    this.start = start;
  }

  /** The clip's best cycle, played once. */
  public static LoopOptions defaults() {
    return DEFAULTS;
  }

  /** Takes these frames as the cycle. The last is made to repeat the first. */
  public LoopOptions withRange(int from, int to) {
    return new LoopOptions(Optional.of(new FrameRange(from, to)), searched, repeats, start);
  }

  /** Looks for the best cycle only within these frames. */
  public LoopOptions withSearchRange(int from, int to) {
    return new LoopOptions(range, Optional.of(new FrameRange(from, to)), repeats, start);
  }

  /** Plays the cycle so many times. */
  public LoopOptions withRepeats(int repeats) {
    if (repeats < 1) {
      throw new InputException("a loop must play at least once, not " + repeats + " times");
    }
    return new LoopOptions(range, searched, repeats, start);
  }

  /** Chooses the moment at which the loop starts. */
  public LoopOptions withStart(Start start) {
    return new LoopOptions(range, searched, repeats, Objects.requireNonNull(start));
  }

  /** The moment at which the loop starts. */
  public Start start() {
    return start;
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
