package io.warpfront.shape;

import io.warpfront.curve.InputException;

/**
 * A stretch of a curve or a clip, counted in frames from 0.
 *
 * @param from the first frame
 * @param to the last frame, which is included
 */
public record FrameRange(int from, int to) {
  /** Checks that the range holds at least two frames. */
  public FrameRange {
    if (from < 0 || from >= to) {
      throw new InputException(
          "range " + from + ":" + to + " must start at 0 or later, and end after it starts");
    }
  }

  /** The range as the command line takes it, such as {@code 10:250}. */
  @Override
  public String toString() {
    return from + ":" + to;
  }
}
