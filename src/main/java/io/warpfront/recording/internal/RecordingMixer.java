package io.warpfront.recording.internal;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Warp;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.math.Vec3Math;
import io.warpfront.recording.Event;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.marker.StagedTrial;
import io.warpfront.recording.internal.signal.Gaps;
import io.warpfront.recording.internal.signal.SignalNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The weighted mean of recordings along their warps, in timing as well as in value. It has the
 * reference's names, units, axes, rate, starting place and heading. Markers are mixed in each
 * body's own frame, and so are the steps of its travel, so that trials in opposite directions do
 * not cancel. A sample is a gap if it is one in any recording that has a share in it.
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
    this.reference = space.reference().recording();
    double[] nodes =
        all.stream()
            .flatMapToDouble(s -> IntStream.range(0, s.warp().size()).mapToDouble(s.warp()::a))
            .sorted()
            .toArray();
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
  public static Recording mix(RecordingSpace space, List<Share> shares, Consumer<String> notes) {
    return new RecordingMixer(space, shares).mix(shares.get(0), notes);
  }

  /** The mix of two recordings along the warp from A to B, in which B has a weight from 0 to 1. */
  public static Recording blend(
      RecordingSpace space,
      Recording a,
      Recording b,
      Warp warp,
      double weight,
      Consumer<String> notes) {
    if (!(weight >= 0 && weight <= 1)) {
      throw new InputException("a blend's weight must be from 0 to 1, but is " + weight);
    }
    double[] span = {warp.a(0), warp.a(warp.size() - 1)};
    List<Share> shares =
        List.of(new Share(a, Warp.of(span, span), 1 - weight), new Share(b, warp, weight));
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

  private Recording mix(Share first, Consumer<String> notes) {
    List<Integer> shared =
        IntStream.range(0, reference.signals().size())
            .filter(s -> shares.stream().allMatch(share -> member(share).partner(s) >= 0))
            .filter(s -> !SignalNames.isUnlabelled(signal(s).name()) || space.reference().picks(s))
            .boxed()
            .toList();
    List<Integer> kept = shared.stream().filter(this::canBeMixed).toList();
    if (kept.size() < shared.size()) {
      notes.accept(
          "left out of the result, since they may follow the laboratory's axes: "
              + shared.stream()
                  .filter(s -> !canBeMixed(s))
                  .map(
                      s -> signal(s).kind().name().toLowerCase(Locale.ROOT).replace('_', ' ') + "s")
                  .distinct()
                  .collect(Collectors.joining(", "))
                  .replace("others", "other outputs"));
    }
    int width = kept.stream().mapToInt(s -> signal(s).width()).sum();
    double[] values = new double[Math.multiplyExact(frames, width)];
    List<UnaryOperator<Vec3>> path = space.holdsMarkers() ? path(first) : List.of();
    int column = 0;
    for (int signal : kept) {
      if (signal(signal).isPosition()) {
        putPoint(signal, path, values, column);
      } else {
        putColumns(signal, values, column);
      }
      column += signal(signal).width();
    }
    Recording mixed = Recording.wrap(kept.stream().map(this::signal).toList(), values);
    double start = reference.time(first.warp().b(0)).orElse(0);
    double rate = reference.rate().orElse((frames - 1) / duration);
    return (rate > 0 ? mixed.withRate(rate, start) : mixed).withEvents(events());
  }

  private boolean canBeMixed(int index) {
    Signal signal = signal(index);
    if (signal.isPosition()) {
      return space.holdsMarkers();
    }
    return signal.width() == 1
        || signal.kind() == Signal.Kind.ANGLE
        || space.reference().picks(index);
  }

  /**
   * For each frame of the result, what takes a place from the body's frame into the reference's
   * file.
   */
  private List<UnaryOperator<Vec3>> path(Share first) {
    StagedTrial stage = space.reference().staged();
    double heading = stage.heading(first.warp().b(0));
    Vec3 ground = Vec3Math.with(stage.centre(first.warp().b(0)), 1, 0);
    List<UnaryOperator<Vec3>> path = new ArrayList<>();
    for (int frame = 0; frame < frames; frame++) {
      Vec3 step = Vec3.ZERO;
      double height = 0;
      for (Share share : shares) {
        StagedTrial own = member(share).staged();
        double now = frameOf(share, frame);
        double before = frameOf(share, Math.max(0, frame - 1));
        Vec3 travel = own.centre(now).minus(own.centre(before));
        step = step.plus(Rotation.about(1, -own.heading(now)).apply(travel).times(share.weight()));
        heading += share.weight() * (own.heading(now) - own.heading(before));
        height += share.weight() * own.centre(now).y();
      }
      Rotation facing = Rotation.about(1, heading);
      ground = ground.plus(facing.apply(step));
      Vec3 centre = Vec3Math.with(ground, 1, height);
      path.add(place -> stage.toFile(facing.apply(place).plus(centre)));
    }
    return path;
  }

  private void putPoint(int signal, List<UnaryOperator<Vec3>> path, double[] values, int column) {
    for (int frame = 0; frame < frames; frame++) {
      Vec3 local = Vec3.ZERO;
      for (Share share : shares) {
        StagedTrial own = member(share).staged();
        double at = frameOf(share, frame);
        local =
            local.plus(
                own.toBody(at)
                    .apply(own.measured(at, member(share).partner(signal)))
                    .times(share.weight()));
      }
      Vec3 place = path.get(frame).apply(local);
      for (int axis = 0; axis < signal(signal).width(); axis++) {
        values[frame * (values.length / frames) + column + axis] = place.get(axis);
      }
    }
  }

  private void putColumns(int signal, double[] values, int column) {
    for (int axis = 0; axis < signal(signal).width(); axis++) {
      for (Share share : shares) {
        double[] own = member(share).column(signal, axis, space.unit(signal));
        for (int frame = 0; frame < frames; frame++) {
          values[frame * (values.length / frames) + column + axis] +=
              share.weight() * Gaps.between(f -> own[f], own.length, frameOf(share, frame));
        }
      }
    }
  }

  /** Every recording's events in the result's frames; those that meet there become their mean. */
  private List<Event> events() {
    record Vote(Event event, double weight) {}
    Map<String, List<Vote>> byName = new LinkedHashMap<>();
    for (Share share : shares) {
      List<Event> common = EventPairs.carried(share.recording().events(), share.warp().inverse());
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

  private double frameOf(Share share, int frame) {
    return share.warp().at(clock.at(frame));
  }

  private PairedRecording member(Share share) {
    return space.member(share.recording());
  }

  private Signal signal(int index) {
    return reference.signals().get(index);
  }
}
