package io.warpfront.motion;

import io.warpfront.curve.InputException;
import io.warpfront.curve.internal.Wording;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.MatchOptions;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How clips are joined end to end. Immutable.
 *
 * @param overlap the seconds of each passage, unless they are left to the default
 */
public record JoinOptions(OptionalDouble overlap, Map<Integer, FrameRange> ranges) {
  private static final JoinOptions DEFAULTS = new JoinOptions(OptionalDouble.empty(), Map.of());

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
    return new JoinOptions(OptionalDouble.of(seconds), ranges);
  }

  /** Plays only these frames of one clip, which is counted from 0. */
  public JoinOptions withRange(int clip, int from, int to) {
    Map<Integer, FrameRange> more = new HashMap<>(ranges);
    more.put(clip, new FrameRange(from, to));
    return new JoinOptions(overlap, more);
  }

  /** The frames that a clip is cropped to, by these options or else by a range of the match's. */
  public Optional<FrameRange> range(int clip, MatchOptions match) {
    return Optional.ofNullable(ranges.get(clip))
        .or(() -> clip == 0 ? match.rangeA() : clip == 1 ? match.rangeB() : Optional.empty());
  }
}
