package io.warpfront.recording.internal;

import io.warpfront.curve.Curve;
import io.warpfront.curve.NoteSink;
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
  /** Frames are near an end within this part of the cycle. */
  private static final int NEARBY = 8;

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
    IntToDoubleFunction atSeam = frame -> Math.floor(share.applyAsDouble(frame));
    IntToDoubleFunction inside = frame -> share.applyAsDouble(frame) % 1;
    double[] shifts =
        IntStream.range(0, trial.signals().size())
            .mapToDouble(signal -> shift(trial, signal, range, space.frames(trial)))
            .toArray();
    List<RecordingWeaver.Strand> strands =
        List.of(
            new RecordingWeaver.Strand(
                trial,
                played,
                frame -> Math.max(from, played.applyAsDouble(frame) - 1),
                frame -> 1),
            RecordingWeaver.Strand.of(trial, frame -> from, inside).shifted(s -> shifts[s]),
            RecordingWeaver.Strand.of(trial, frame -> range.to(), minus(inside))
                .shifted(s -> shifts[s]),
            RecordingWeaver.Strand.of(trial, frame -> from, atSeam),
            RecordingWeaver.Strand.of(trial, frame -> range.to(), minus(atSeam)));
    Recording looped = RecordingWeaver.weave(space, strands, frames, from, notes);
    List<Event> events = new ArrayList<>();
    for (Event event : EventPairs.within(space.events(trial), from, range.to() - 1e-3)) {
      IntStream.range(0, loop.repeats())
          .forEach(lap -> events.add(event.at(event.frame() - from + lap * length)));
    }
    return new TrialLoop(
        looped.withRate(rate).withEvents(events).withName("the loop"),
        range,
        gap(space.track(trial), range));
  }

  private static IntToDoubleFunction minus(IntToDoubleFunction weight) {
    return frame -> -weight.applyAsDouble(frame);
  }

  /**
   * The least shift of both ends at which a signal is measured at both, and so shows how far the
   * cycle is from closing. NaN if there is none nearby; the seam is then a gap in that signal.
   */
  private static double shift(Recording trial, int signal, FrameRange cycle, FrameRange usable) {
    return IntStream.rangeClosed(0, (cycle.to() - cycle.from()) / NEARBY)
        .flatMap(k -> IntStream.of(k, -k))
        .filter(k -> cycle.from() + k >= usable.from() && cycle.to() + k <= usable.to())
        .filter(
            k ->
                trial.isMeasured(cycle.from() + k, signal)
                    && trial.isMeasured(cycle.to() + k, signal))
        .asDoubleStream()
        .findFirst()
        .orElse(Double.NaN);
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
