package io.warpfront.cli.option;

import io.warpfront.cli.print.Phase;
import io.warpfront.motion.ClipMatch;
import io.warpfront.recording.Event;
import io.warpfront.recording.Recording;
import io.warpfront.recording.RecordingMatch;
import io.warpfront.recording.internal.EventPairs;
import io.warpfront.shape.Match;
import io.warpfront.shape.Stretch;
import io.warpfront.shape.internal.math.Warps;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Two files, read and matched.
 *
 * @param match of the recordings' curves, or of the clips in joint space
 * @param clips present if the files were matched as skeletons, as markers can be by their limbs
 * @param recordings present otherwise
 * @param recordingA what the first file holds, unless it is a clip
 * @param readSeconds the time taken by reading and by making the curves
 * @param laterSeconds the time of the work after the match, which grows as that is done
 */
public record MatchedPair(
    Path fileA,
    Path fileB,
    Match match,
    Optional<ClipMatch> clips,
    Optional<RecordingMatch> recordings,
    Optional<Recording> recordingA,
    Optional<Recording> recordingB,
    double readSeconds,
    Map<Phase, Double> laterSeconds) {

  /** Each event of A that lies in a matched stretch, with the frame of B that it meets. */
  public List<Map.Entry<Event, Double>> eventsInB() {
    List<Event> events = recordingA.map(Recording::events).orElse(List.of());
    return match.stretches().stream()
        .map(Stretch::warp)
        .flatMap(
            warp ->
                EventPairs.within(events, warp.a(0), Warps.lastA(warp)).stream()
                    .map(event -> Map.entry(event, warp.at(event.frame()))))
        .toList();
  }
}
