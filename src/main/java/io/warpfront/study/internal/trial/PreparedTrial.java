package io.warpfront.study.internal.trial;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.curve.internal.Wording;
import io.warpfront.library.internal.space.Member;
import io.warpfront.recording.Recording;
import io.warpfront.shape.FrameRange;

/**
 * One input of a study.
 *
 * @param matched what decides the timing, from frame {@code first} on: weighted, smoothed as the
 *     options ask, and with its gaps bridged
 * @param measured the same channels as they are reported: in the input's units, with its gaps,
 *     events and frames
 */
public record PreparedTrial(Member source, Curve matched, int first, Recording measured) {
  public String name() {
    return source.name();
  }

  public int last() {
    return first + matched.samples() - 1;
  }

  /** The whole trial. */
  public Excerpt whole() {
    return new Excerpt(this, 0, first, last(), false);
  }

  /** The frames within a range. */
  public PreparedTrial crop(FrameRange range) {
    if (range.to() >= measured.frames() || range.from() >= last() || range.to() <= first) {
      throw new InputException(
          Wording.format(
              "range %s must lie within the frames of %s, %s:%s", range, name(), first, last()));
    }
    int from = Math.max(first, range.from());
    return new PreparedTrial(
        source, matched.crop(from - first, Math.min(last(), range.to()) - first), from, measured);
  }
}
