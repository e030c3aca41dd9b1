package io.warpfront.library.internal.job;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.curve.Landmark;
import io.warpfront.motion.Body;
import io.warpfront.motion.Gait;
import io.warpfront.motion.JointSpace;
import io.warpfront.recording.Event;
import io.warpfront.recording.Recording;
import io.warpfront.recording.internal.EventPairs;
import io.warpfront.recording.internal.RecordingSpace;
import io.warpfront.recording.internal.marker.MarkerRig;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.internal.grid.PreparedCurve;
import java.util.List;
import java.util.Optional;

/**
 * An item that is ready to be matched, any number of times.
 *
 * @param frames those that are matched, in the item's own count
 * @param passes the frames of its automatic landmarks
 */
public record PreparedItem(
    Candidate source, PreparedCurve curve, FrameRange frames, List<Double> passes) {
  /** The sides of a match on which an item will stand. */
  enum Side {
    A,
    B,
    BOTH
  }

  /**
   * Throws an {@link InputException} if the options do not fit the item.
   *
   * @param spaces has the space of the clips, or that of the curves and recordings
   */
  public static PreparedItem of(Job job, Candidate source, PreparedItems spaces, Side side) {
    MatchOptions options =
        spaces
            .recordings()
            .map(RecordingSpace::matchOptions)
            .orElseGet(() -> JointSpace.withDefaultSmoothing(job.options()));
    Curve whole;
    FrameRange usable;
    if (source.body().isPresent()) {
      Body body = source.body().get();
      whole = spaces.space().orElseThrow().curve(body);
      usable =
          source
              .item()
              .recording()
              .map(MarkerRig::window)
              .orElseGet(() -> new FrameRange(body.firstFrame(), body.lastFrame()));
    } else {
      whole = spaces.recordings().orElseThrow().curve(source.recording().orElseThrow());
      usable = spaces.recordings().orElseThrow().frames(source.recording().orElseThrow());
    }
    FrameRange asked = (side == Side.A ? options.rangeA() : options.rangeB()).orElse(usable);
    int first = Math.max(asked.from(), usable.from());
    // A range that ends past the file is kept, to be refused below.
    int last = asked.to() < whole.samples() ? usable.to() : asked.to();
    FrameRange frames = new FrameRange(first, Math.min(last, asked.to()));
    PreparedCurve curve = PreparedCurve.of(source.name(), whole, Optional.of(frames), options);
    checkLandmarks(options.landmarks(), side, first, first + curve.srv().segments());
    return new PreparedItem(
        source, curve, frames, passes(source, frames, job.clipOptions().autoLandmarks()));
  }

  public String name() {
    return source.name();
  }

  /** The item's events within its matched frames, in its own count. */
  public List<Event> events() {
    return EventPairs.within(
        source.item().recording().map(Recording::events).orElse(List.of()),
        frames.from(),
        frames.to());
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

  private static List<Double> passes(Candidate source, FrameRange frames, int count) {
    if (count == 0) {
      return List.of();
    }
    List<Double> passes =
        Gait.of(source.body().orElseThrow()).kneePasses().stream()
            .filter(frame -> frame >= frames.from() && frame <= frames.to())
            .limit(count)
            .toList();
    if (passes.size() < count) {
      throw new InputException(
          "its gait gives " + passes.size() + " of the " + count + " landmarks asked for");
    }
    return passes;
  }
}
