package io.warpfront.library;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Notes;
import io.warpfront.motion.BlendOptions;
import io.warpfront.motion.BlendSpace;
import io.warpfront.recording.Event;
import io.warpfront.recording.Recording;
import io.warpfront.recording.RecordingMatch;
import io.warpfront.recording.RecordingOptions;
import io.warpfront.recording.internal.EventPairs;
import io.warpfront.recording.internal.SubjectEvents;
import io.warpfront.shape.Geodesic;
import io.warpfront.shape.Match;
import io.warpfront.shape.Stretch;
import io.warpfront.shape.internal.math.Warps;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The first item of a {@link Library}, lined up in time with each of the others. Immutable.
 *
 * <pre>{@code
 * ItemMatch pair = Library.of(List.of(Items.read(one), Items.read(other))).match(matcher);
 * Items.write(pair.blend(BlendOptions.defaults()), file);
 * }</pre>
 */
public interface ItemMatch {
  /** The items, in order. The first is A, and the second is B. */
  List<Item> items();

  /** The first item's match with each of the others, in the items' own frames. */
  List<Match> matches();

  /** The match of A with B. */
  default Match match() {
    return matches().get(0);
  }

  /** Each event of A that lies in a matched stretch, with the frame of B that it meets. */
  default List<Map.Entry<Event, Double>> eventsInB() {
    List<Event> events =
        recordings()
            .map(pair -> SubjectEvents.of(pair.a(), pair.recordingOptions()))
            .orElse(items().get(0).events());
    return match().stretches().stream()
        .map(Stretch::warp)
        .flatMap(
            warp ->
                EventPairs.within(events, warp.a(0), Warps.lastA(warp)).stream()
                    .map(event -> Map.entry(event, warp.at(event.frame()))))
        .toList();
  }

  /** The trial B with its own events, and with those of A that it lacks. */
  default Recording labelled() {
    Item b = items().get(1);
    return SubjectEvents.completed(
        b.recording()
            .orElseThrow(() -> new InputException(b + " is a clip, which holds no events")),
        eventsInB().stream().map(event -> event.getKey().at(event.getValue())).toList(),
        recordings().map(RecordingMatch::recordingOptions).orElse(RecordingOptions.defaults()));
  }

  /** B in A's timing, with one frame for each matched frame of A. It stays of B's kind. */
  Item aligned();

  /**
   * What lies between the items, in timing as well as in value. It is a clip if any of them is.
   *
   * @param weights one for each item, which are scaled to sum to 1; without any, B has the options'
   *     weight
   * @throws InputException if an option has no meaning for these items
   */
  Item blend(BlendOptions options, double... weights);

  /** For two tables, the path through shape space on which their blends lie. */
  default Optional<Geodesic> path(BlendOptions options) {
    return Optional.empty();
  }

  /**
   * The matches of the clips, if the items were matched as skeletons, as trials can be by their
   * limbs.
   */
  default Optional<BlendSpace> clips() {
    return Optional.empty();
  }

  /** Otherwise, the match of A's channels with B's. */
  default Optional<RecordingMatch> recordings() {
    return Optional.empty();
  }

  /** What was assumed, mended or left out. */
  Notes notes();
}
