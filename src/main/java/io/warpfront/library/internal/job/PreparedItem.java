package io.warpfront.library.internal.job;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Landmark;
import io.warpfront.library.internal.space.Member;
import io.warpfront.library.internal.space.Space;
import io.warpfront.motion.Gait;
import io.warpfront.recording.Event;
import io.warpfront.recording.internal.EventPairs;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.internal.grid.PreparedCurve;
import java.util.List;
import java.util.Optional;

/**
 * An item that is ready to be matched, any number of times.
 *
 * @param round the same curve closed, if it is matched so with other loops
 * @param frames those that are matched, in the item's own count
 * @param passes the frames of its automatic landmarks
 */
public record PreparedItem(
    Member source,
    PreparedCurve curve,
    Optional<PreparedCurve> round,
    FrameRange frames,
    List<Double> passes) {
  /** The sides of a match on which an item will stand. */
  enum Side {
    A,
    B,
    BOTH
  }

  /** Throws an {@link InputException} if the options do not fit the item. */
  public static PreparedItem of(Job job, Member source, Space space, Side side) {
    MatchOptions options = space.matchOptions();
    FrameRange frames = space.frames(source, side == Side.A ? options.rangeA() : options.rangeB());
    PreparedCurve curve =
        PreparedCurve.of(source.name(), space.curve(source), Optional.of(frames), options);
    checkLandmarks(
        options.landmarks(), side, frames.from(), frames.from() + curve.srv().segments());
    int count = job.clipOptions().autoLandmarks();
    return new PreparedItem(
        source,
        curve,
        space
            .round(source)
            .map(
                it ->
                    PreparedCurve.of(
                        source.name(), it, Optional.of(frames), options.withClosed(true))),
        frames,
        count == 0 ? List.of() : Gait.firstPasses(source.body(), frames, count));
  }

  /**
   * The metric puts what never moves at a middling distance from everything, so rankings must keep
   * it apart.
   */
  public boolean isStill() {
    return curve.srv().length() == 0;
  }

  public String name() {
    return source.name();
  }

  /** The item's events within its matched frames, in its own count. */
  public List<Event> events() {
    return EventPairs.within(source.events(), frames);
  }

  private static void checkLandmarks(List<Landmark> landmarks, Side side, int first, int last) {
    for (Landmark mark : landmarks) {
      boolean missesA = side != Side.B && (mark.a() < first || mark.a() > last);
      boolean missesB = side != Side.A && (mark.b() < first || mark.b() > last);
      if (missesA || missesB) {
        throw new InputException(
            "landmark " + mark + " lies outside its frames, " + first + " to " + last);
      }
    }
  }
}
