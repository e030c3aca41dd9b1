package io.warpfront.recording.internal;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Setting;
import io.warpfront.motion.BlendOptions;
import io.warpfront.recording.Event;
import io.warpfront.recording.Recording;
import io.warpfront.recording.RecordingMatch;
import io.warpfront.recording.internal.signal.Gaps;
import io.warpfront.shape.internal.math.Warps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The weighted mean of recordings along their warps, in timing as well as in value, at the
 * reference's rate and with their events.
 */
public final class RecordingMixer {
  /** Events of one name that different recordings put this near, in seconds, are one event. */
  private static final double SAME_EVENT = 0.2;

  /**
   * A recording's share in the mix.
   *
   * @param warp from positions that all parts have in common to the recording's frames
   */
  public record Share(Recording recording, Warp warp, double weight) {}

  private final RecordingSpace space;
  private final List<Share> shares;
  private final Recording reference;

  /** From the frames of the result to the warps' common positions. */
  private final Warp clock;

  private final int frames;
  private final double duration;

  private RecordingMixer(RecordingSpace space, List<Share> all) {
    this.space = space;
    this.shares = all.stream().filter(share -> share.weight() > 0).toList();
    this.reference = space.reference().recording;
    double[] nodes = all.stream().map(Share::warp).flatMapToDouble(Warps::nodes).sorted().toArray();
    boolean timed = all.stream().allMatch(share -> share.recording().time(0).isPresent());
    double count = elapsed(nodes[nodes.length - 1], false);
    this.duration = timed ? elapsed(nodes[nodes.length - 1], true) : Double.NaN;
    boolean even = timed && reference.rate().isPresent();
    this.frames =
        1 + (int) Math.max(1, Math.rint(even ? duration * reference.rate().getAsDouble() : count));
    TreeMap<Double, Double> ticks = new TreeMap<>(Map.of(0.0, nodes[0]));
    for (double node : nodes) {
      double tick =
          (frames - 1) * (timed ? elapsed(node, true) / duration : elapsed(node, false) / count);
      if (tick > ticks.lastKey() + 1e-9 && node > ticks.lastEntry().getValue() + 1e-9) {
        ticks.put(tick, node);
      }
    }
    this.clock =
        Warp.of(
            ticks.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
            ticks.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  /** Mixes recordings of one space, whose weights sum to 1. The first is the space's reference. */
  public static Recording mix(RecordingSpace space, List<Share> shares, NoteSink notes) {
    return new RecordingMixer(space, shares).mix(shares.get(0), notes);
  }

  /** The mix of the recording that some matches have as A with each that they have as B. */
  public static Recording blend(
      RecordingSpace space,
      List<RecordingMatch> pairs,
      BlendOptions.Scheme scheme,
      double[] weights,
      NoteSink notes) {
    if (pairs.get(0).match().options().closed()) {
      throw new InputException(Note.of(Setting.CLOSED, " leaves trials without a timing to blend"));
    }
    Recording first = pairs.get(0).a();
    List<Warp> warps =
        Warps.overCommonSpan(
            pairs.stream().map(pair -> pair.match().warp()).toList(), first.name());
    List<Share> shares =
        IntStream.range(0, warps.size())
            .mapToObj(
                k ->
                    new Share(
                        k == 0 ? first : pairs.get(k - 1).b(),
                        scheme.timing(warps.get(k)),
                        weights[k]))
            .toList();
    return mix(space, shares, notes).withName("the blend");
  }

  /** The weighted seconds, or frames, from the start to a common position. */
  private double elapsed(double position, boolean inSeconds) {
    double sum = 0;
    for (Share share : shares) {
      double from = share.warp().b(0);
      double to = share.warp().at(position);
      Recording recording = share.recording();
      sum +=
          share.weight()
              * (inSeconds
                  ? recording.time(to).orElseThrow() - recording.time(from).orElseThrow()
                  : to - from);
    }
    return sum;
  }

  private Recording mix(Share first, NoteSink notes) {
    List<RecordingWeaver.Strand> strands = new ArrayList<>();
    for (Share share : shares) {
      double[] played =
          IntStream.range(0, frames)
              .mapToDouble(frame -> share.warp().at(clock.at(frame)))
              .toArray();
      strands.add(
          RecordingWeaver.Strand.of(
              share.recording(), frame -> played[frame], frame -> share.weight()));
    }
    Recording mixed = RecordingWeaver.weave(space, strands, frames, first.warp().b(0), notes);
    double start = reference.time(first.warp().b(0)).orElse(0);
    double rate = reference.rate().orElse((frames - 1) / duration);
    return (rate > 0 ? mixed.withRate(rate, start) : mixed).withEvents(space.adopted(events()));
  }

  /** Every recording's events in the result's frames; those that meet there become their mean. */
  private List<Event> events() {
    record Vote(Event event, double weight) {}
    Map<String, List<Vote>> byName = new LinkedHashMap<>();
    for (Share share : shares) {
      List<Event> common =
          EventPairs.carried(space.events(share.recording()), share.warp().inverse());
      for (Event event : EventPairs.carried(common, clock.inverse())) {
        byName
            .computeIfAbsent(EventPairs.key(event.name()), key -> new ArrayList<>())
            .add(new Vote(event, share.weight()));
      }
    }
    double near = SAME_EVENT * Gaps.rateOrUsual(reference);
    List<Event> events = new ArrayList<>();
    for (List<Vote> votes : byName.values()) {
      String name = votes.get(0).event().name();
      votes.sort(Comparator.comparingDouble(vote -> vote.event().frame()));
      for (int k = 0; k < votes.size(); ) {
        double start = votes.get(k).event().frame();
        double sum = 0;
        double weight = 0;
        for (;
            k < votes.size()
                && votes.get(k).event().frame() <= start + near
                && weight + votes.get(k).weight() < 1 + 1e-9;
            k++) {
          sum += votes.get(k).weight() * votes.get(k).event().frame();
          weight += votes.get(k).weight();
        }
        events.add(new Event(name, sum / weight));
      }
    }
    return events;
  }
}
