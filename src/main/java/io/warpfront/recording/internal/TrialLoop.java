package io.warpfront.recording.internal;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Note;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.internal.Setting;
import io.warpfront.motion.LoopOptions;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.loop.CycleSearch;
import io.warpfront.recording.Event;
import io.warpfront.recording.Recording;
import io.warpfront.recording.internal.marker.MarkerPaths;
import io.warpfront.recording.internal.marker.MarkerTrack;
import io.warpfront.shape.FrameRange;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A cycle of a marker trial whose last frame repeats the first pose, while the body travels on.
 *
 * @param range the cycle in the trial's frames
 * @param gap the furthest that a marker had to be moved to close the cycle, in metres
 */
public record TrialLoop(Recording trial, FrameRange range, double gap) {
  /** Spreads the difference between the cycle's two ends evenly over it. */
  public static TrialLoop of(
      RecordingSpace space, Recording trial, LoopOptions loop, NoteSink notes) {
    double rate = trial.rate().orElseThrow();
    Curve curve = space.curve(trial);
    FrameRange range =
        loop.range().isPresent()
            ? space.frames(trial, loop.range())
            : new CycleSearch(
                    trial.name(),
                    curve,
                    space.frames(trial, loop.searchRange()),
                    rate,
                    (from, to) -> 0)
                .best();
    int from = range.from();
    int length = trial.crop(from, range.to()).frames() - 1;
    int frames = (int) Math.min(Integer.MAX_VALUE, (long) length * loop.repeats() + 1);
    IntToDoubleFunction played = frame -> frame == 0 ? from : from + 1 + (frame - 1) % length;
    IntToDoubleFunction share = frame -> (played.applyAsDouble(frame) - from) / length;
    List<RecordingWeaver.Strand> strands =
        List.of(
            new RecordingWeaver.Strand(
                trial,
                played,
                frame -> Math.max(from, played.applyAsDouble(frame) - 1),
                frame -> 1),
            RecordingWeaver.Strand.of(trial, frame -> from, share),
            RecordingWeaver.Strand.of(
                trial, frame -> range.to(), frame -> -share.applyAsDouble(frame)));
    Recording looped = RecordingWeaver.weave(space, strands, frames, from, notes);
    List<Event> events = new ArrayList<>();
    for (Event event : EventPairs.within(trial.events(), from, range.to() - 1e-3)) {
      IntStream.range(0, loop.repeats())
          .forEach(lap -> events.add(new Event(event.name(), event.frame() - from + lap * length)));
    }
    if (space.gaps(trial).stream().anyMatch(run -> isIn(run, from) || isIn(run, range.to()))) {
      notes.accept(
          Note.of(
              "a marker that is missing at an end of the cycle cannot be closed, and is a gap throughout; choose another ",
              Setting.RANGE));
    }
    return new TrialLoop(
        looped.withRate(rate).withEvents(events).withName("the loop"),
        range,
        gap(space.track(trial), range));
  }

  private static boolean isIn(List<Integer> run, int frame) {
    return run.get(0) <= frame && frame <= run.get(1);
  }

  private static double gap(MarkerTrack track, FrameRange range) {
    MarkerPaths paths = track.paths();
    BiFunction<Integer, Integer, Vec3> place =
        (frame, marker) ->
            track.staged().toBody(frame).apply(paths.at(frame - track.window().from(), marker));
    return paths.all().stream()
        .mapToDouble(m -> place.apply(range.to(), m).minus(place.apply(range.from(), m)).length())
        .max()
        .orElseThrow();
  }
}
