package io.warpfront.shape;

import io.warpfront.curve.InputException;
import java.util.ArrayList;
import java.util.List;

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

  /** The runs of two or more frames outside some parts of this range, which come in order. */
  List<FrameRange> without(List<FrameRange> parts) {
    List<FrameRange> rest = new ArrayList<>();
    for (int k = 0; k <= parts.size(); k++) {
      int first = k == 0 ? from : parts.get(k - 1).to + 1;
      int last = k == parts.size() ? to : parts.get(k).from - 1;
      if (first < last) {
        rest.add(new FrameRange(first, last));
      }
    }
    return List.copyOf(rest);
  }

  /** The range as the command line takes it, such as {@code 10:250}. */
  @Override
  public String toString() {
    return from + ":" + to;
  }
}
