package io.warpfront.recording.internal;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.internal.Setting;
import io.warpfront.motion.LoopOptions;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.loop.CycleSearch;
import io.warpfront.recording.Event;
import io.warpfront.recording.Recording;
import io.warpfront.recording.RecordingOptions;
import io.warpfront.recording.internal.marker.MarkerPaths;
import io.warpfront.recording.internal.marker.MarkerTrack;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.MatchOptions;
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
      Recording trial, RecordingOptions options, LoopOptions loop, NoteSink notes) {
    RecordingSpace space = spaceOf(List.of(trial), options, notes);
    double rate = trial.rate().orElseThrow();
    Curve curve = space.curve(trial);
    FrameRange range =
        loop.range().isPresent()
            ? space.frames(trial, loop.range())
            : new CycleSearch(trial.name(), curve, space.frames(trial), rate, (from, to) -> 0)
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

  /** The space of trials that are to be spliced, which takes markers and a rate. */
  static RecordingSpace spaceOf(List<Recording> trials, RecordingOptions options, NoteSink notes) {
    RecordingSpace space = RecordingSpace.of(trials, options, MatchOptions.defaults());
    if (!space.holdsMarkers()) {
      throw new InputException(
          trials.get(0).name() + " has no markers to tell where the body goes");
    }
    for (Recording trial : trials) {
      if (trial.rate().isEmpty()) {
        throw new InputException(Note.of(trial.name() + " has no frame rate; give ", Setting.FPS));
      }
    }
    notes.acceptAll(space.notes());
    return space;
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
