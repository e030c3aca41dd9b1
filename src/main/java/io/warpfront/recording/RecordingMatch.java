package io.warpfront.recording;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.curve.Landmark;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.Notes;
import io.warpfront.curve.internal.NoteList;
import io.warpfront.motion.BlendOptions;
import io.warpfront.recording.internal.EventPairs;
import io.warpfront.recording.internal.RecordingMixer;
import io.warpfront.recording.internal.RecordingSpace;
import io.warpfront.recording.internal.Retiming;
import io.warpfront.recording.internal.SubjectEvents;
import io.warpfront.recording.internal.TableBlend;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.Match;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import io.warpfront.shape.internal.math.Warps;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Two recordings, lined up in time. The warp is found between copies whose gaps are bridged, and is
 * applied to the untouched recordings. Immutable.
 *
 * <pre>{@code
 * RecordingMatch pair = RecordingMatch.of(matcher, labelled, unlabelled);
 * Recording relabelled = unlabelled.withEvents(pair.eventsInB());
 * }</pre>
 */
public final class RecordingMatch {
  private final Recording a;
  private final Recording b;
  private final RecordingSpace space;
  private final RecordingOptions recordingOptions;
  private final Match match;
  private final Notes notes;

  private RecordingMatch(
      Recording a,
      Recording b,
      RecordingSpace space,
      RecordingOptions recordingOptions,
      Match match,
      Notes notes) {
    this.a = a;
    this.b = b;
    this.space = space;
    this.recordingOptions = recordingOptions;
    this.match = match;
    this.notes = notes;
  }

  /** Matches with the default options. */
  public static RecordingMatch of(Matcher matcher, Recording a, Recording b) {
    return of(matcher, a, b, RecordingOptions.defaults(), MatchOptions.defaults());
  }

  /**
   * Finds the warp from A to B. Unless the options say otherwise, trials are smoothed by 25 ms, and
   * plain tables not at all.
   *
   * @throws InputException if the channels do not correspond, or the options do not fit
   */
  public static RecordingMatch of(
      Matcher matcher,
      Recording a,
      Recording b,
      RecordingOptions recordingOptions,
      MatchOptions options) {
    Recording other = a.equals(b) ? b.withName(b.name()) : b;
    RecordingSpace space = RecordingSpace.of(List.of(a, other), recordingOptions, options);
    NoteList notes = new NoteList(space.notes());
    MatchOptions full = space.matchOptions();
    FrameRange rangeA = space.frames(a, options.rangeA());
    FrameRange rangeB = space.frames(other, options.rangeB());
    if (options.rangeA().isPresent() || !isWhole(rangeA, a)) {
      full = full.withRangeA(rangeA.from(), rangeA.to());
    }
    if (options.rangeB().isPresent() || !isWhole(rangeB, b)) {
      full = full.withRangeB(rangeB.from(), rangeB.to());
    }
    if (recordingOptions.eventLandmarks()) {
      List<Landmark> all = new ArrayList<>(full.landmarks());
      all.addAll(
          EventPairs.landmarks(
              a.name(),
              EventPairs.within(space.events(a), rangeA),
              b.name(),
              EventPairs.within(space.events(other), rangeB),
              notes));
      full = full.withLandmarks(all);
    }
    Match match = matcher.match(space.curve(a), space.curve(other), full);
    notes.acceptAll(match.notes());
    return new RecordingMatch(a, other, space, recordingOptions, match, notes.all());
  }

  private static boolean isWhole(FrameRange range, Recording recording) {
    return range.from() == 0 && range.to() == recording.frames() - 1;
  }

  /** The first recording. */
  public Recording a() {
    return a;
  }

  /** The second recording. */
  public Recording b() {
    return b;
  }

  /** The options by which the recordings were turned into curves. */
  public RecordingOptions recordingOptions() {
    return recordingOptions;
  }

  /** The warp, the distance and the landmarks, in the files' own frames. */
  public Match match() {
    return match;
  }

  /** The names of the channels that were matched, such as {@code LHEE.x}. */
  public List<String> channels() {
    return space.channelNames();
  }

  /** What was assumed, bridged, trimmed or left out, and the match's own notes. */
  public Notes notes() {
    return notes;
  }

  /** The events of A that lie in the matched frames, each at the frame of B that it meets. */
  public List<Event> eventsInB() {
    List<Event> carried =
        match.stretches().stream()
            .flatMap(stretch -> EventPairs.carried(space.events(a), stretch.warp()).stream())
            .toList();
    return SubjectEvents.adopted(carried, b, recordingOptions);
  }

  /**
   * B in A's timing, with all its signals, analog channels and events, and one frame for each
   * matched frame of A. Its gaps stay gaps. Of closed curves, it is the table of the matched
   * channels.
   */
  public Recording aligned() {
    if (match.options().closed()) {
      Curve around = match.aligned();
      double lap = Warps.lastB(match.warp()) - match.warp().b(0);
      int first = match.rangeB().from();
      double[] frames =
          IntStream.range(0, around.samples())
              .mapToDouble(k -> first + (match.warp().at(match.rangeA().from() + k) - first) % lap)
              .toArray();
      return space.withGapsOf(space.table(around), b, frames);
    }
    return Retiming.aligned(space, a, b, match.warp());
  }

  /**
   * The recording between A, at weight 0, and B, at weight 1, in timing as well as in value. It has
   * A's names, units, rate, starting place and heading, and a gap wherever either has one. It has
   * no analog channels. Between tables it is the shape on the elastic geodesic.
   */
  public Recording blend(double weight) {
    BlendOptions options = BlendOptions.defaults().withWeight(weight);
    return space.holdsTables()
        ? new TableBlend(space, this, options).at(weight)
        : RecordingMixer.blend(
            space,
            List.of(this),
            options.scheme(),
            new double[] {1 - weight, weight},
            NoteSink.NONE);
  }
}
