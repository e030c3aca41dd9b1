package io.warpfront.recording.internal;

import io.warpfront.curve.Note;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.internal.Pieces;
import io.warpfront.curve.internal.Setting;
import io.warpfront.curve.internal.Wording;
import io.warpfront.motion.Vec3;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.marker.StagedTrial;
import io.warpfront.recording.internal.signal.AngleWraps;
import io.warpfront.recording.internal.signal.Gaps;
import io.warpfront.recording.internal.signal.Quaternions;
import io.warpfront.recording.internal.signal.SignalChoice;
import io.warpfront.recording.internal.signal.SignalPairing;
import io.warpfront.recording.internal.signal.UnitSizes;
import io.warpfront.shape.FrameRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A recording of a {@link RecordingSpace}, whose signals are addressed by the reference's numbers.
 */
final class PairedRecording {
  final Recording recording;
  private final Map<Integer, Integer> partners;
  private final Set<Integer> picked;

  /** The columns that were unwrapped or changed in sign, by their number in this recording. */
  private final Map<Integer, double[]> unwrapped = new HashMap<>();

  /** Where each column first jumps by a turn, in words, by its number in this recording. */
  private final Map<Integer, String> firstJumps = new ConcurrentHashMap<>();

  private FrameRange window = new FrameRange(0, 1);
  private @Nullable StagedTrial staged;

  PairedRecording(
      SignalChoice reference, SignalChoice own, Map<String, String> pairs, NoteSink notes) {
    this.recording = own.recording();
    this.picked = Set.copyOf(own.picked());
    if (recording.equals(reference.recording())) {
      this.partners =
          IntStream.range(0, recording.signals().size())
              .boxed()
              .collect(Collectors.toMap(s -> s, s -> s));
    } else {
      this.partners = new SignalPairing(reference, own, pairs, notes).partners();
    }
  }

  /** This recording's signal for one of the reference, or −1. */
  int partner(int signal) {
    return partners.getOrDefault(signal, -1);
  }

  boolean picks(int signal) {
    return picked.contains(partner(signal));
  }

  String unit(int signal) {
    return partner(signal) < 0 ? "" : recording.signals().get(partner(signal)).unit();
  }

  /** Leaves out the ends in which most of these signals are missing. */
  void trimTo(List<Integer> signals) {
    List<Integer> seen =
        signals.stream().map(this::partner).filter(s -> Gaps.isEverSeen(recording, s)).toList();
    window = Gaps.window(recording, seen);
  }

  FrameRange window() {
    return window;
  }

  boolean isMostlyMeasured(int signal) {
    return partner(signal) >= 0 && 2 * missing(signal) <= window.to() - window.from() + 1;
  }

  private int missing(int signal) {
    return Gaps.missing(recording, partner(signal), window.from(), window.to());
  }

  /** One line on all that gaps made necessary here. */
  Optional<String> gapNote(List<Integer> wanted, List<Integer> matched) {
    List<String> parts = new ArrayList<>();
    if (window.from() > 0 || window.to() < recording.frames() - 1) {
      parts.add("matched only frames " + window + ", since most channels are missing outside them");
    }
    List<Integer> bridged = matched.stream().filter(s -> missing(s) > 0).toList();
    if (!bridged.isEmpty()) {
      int samples = bridged.stream().mapToInt(this::missing).sum();
      parts.add(
          Wording.format(
              "bridged gaps of %s sample%s in %s for the match",
              samples,
              samples == 1 ? "" : "s",
              bridged.size() > 3 ? bridged.size() + " channels" : names(bridged)));
    }
    List<Integer> dropped = wanted.stream().filter(s -> !isMostlyMeasured(s)).toList();
    if (!dropped.isEmpty()) {
      parts.add("left out what is mostly missing: " + names(dropped));
    }
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(recording.name() + ": " + String.join("; ", parts));
  }

  private String names(List<Integer> signals) {
    return Wording.list(signals.stream().map(s -> name(s, -1)).toList());
  }

  String name(int signal, int axis) {
    Signal own = recording.signals().get(partner(signal));
    long before = recording.carried().stream().filter(it -> it.place() <= partner(signal)).count();
    return own.name().isEmpty()
        ? "column " + (partner(signal) + before + 1)
        : axis < 0 ? own.name() : own.columnName(axis);
  }

  StagedTrial stage(
      List<Integer> body,
      List<Integer> anchors,
      Optional<Vec3> up,
      @Nullable StagedTrial reference,
      NoteSink notes) {
    staged =
        new StagedTrial(
            recording,
            body.stream().map(this::partner).toList(),
            anchors,
            window,
            up,
            reference,
            notes);
    return staged;
  }

  StagedTrial staged() {
    return Objects.requireNonNull(staged, "only markers are staged");
  }

  /**
   * A copy of one of this recording's own columns, without the jumps of an angle or a quaternion.
   */
  double[] ownColumn(int column) {
    double[] known = unwrapped.get(column);
    return known == null ? Gaps.column(recording, column) : known.clone();
  }

  /** The value by frame of a signal of one column. */
  IntToDoubleFunction values(int signal) {
    int column = recording.firstColumn(partner(signal));
    double[] known = unwrapped.get(column);
    return known == null ? frame -> recording.value(frame, column) : frame -> known[frame];
  }

  /** A copy of a column of a signal of the reference, in a given unit. */
  double[] column(int signal, int axis, String unit) {
    double[] column = ownColumn(recording.firstColumn(partner(signal)) + axis);
    double factor = UnitSizes.factor(unit(signal), unit);
    Arrays.setAll(column, frame -> factor * column[frame]);
    return column;
  }

  /** Whether any column is matched otherwise than the file has it. */
  boolean isUnwrapped() {
    return !unwrapped.isEmpty();
  }

  /**
   * Unwraps the angles that jump by a full turn, all to one branch. Other columns that do are
   * unwrapped if that is asked for, and else told of.
   */
  static void treatWraps(
      List<PairedRecording> members, List<Integer> signals, boolean asked, NoteSink notes) {
    Map<PairedRecording, List<String>> jumps = new LinkedHashMap<>();
    List<Integer> suspects = signals.stream().filter(s -> mayBeAngle(members, s)).toList();
    members.forEach(member -> member.findJumps(suspects));
    for (int s : suspects) {
      Signal signal = members.get(0).recording.signals().get(s);
      boolean angle = isAngle(members, s);
      for (int axis = 0; axis < signal.width(); axis++) {
        List<PairedRecording> steady = new ArrayList<>();
        for (PairedRecording member : members) {
          Optional<String> jump = member.jump(s, axis);
          if (jump.isEmpty()) {
            steady.add(member);
          } else if (!asked && !angle) {
            jumps.computeIfAbsent(member, m -> new ArrayList<>()).add(jump.get());
          }
        }
        boolean jumping = steady.size() < members.size();
        if (((asked || angle) && jumping) || (asked && signal.kind() == Signal.Kind.ANGLE)) {
          double turns = (steady.isEmpty() ? members : steady).get(0).unwrap(s, axis, Double.NaN);
          for (PairedRecording member : members) {
            member.unwrap(s, axis, turns);
          }
        }
      }
    }
    jumps.forEach(
        (member, found) ->
            notes.accept(
                Note.format(
                    "%s: %s; if this is an angle that wraps around, give %s",
                    member.recording.name(), Wording.list(found), Setting.UNWRAP)));
    Quaternions.firstSignals(members.get(0).recording)
        .forEach(first -> settleSigns(members, first));
  }

  /**
   * Makes a quaternion of the reference continuous in all recordings, with the reference's sign.
   */
  private static void settleSigns(List<PairedRecording> members, int first) {
    double[][] model = null;
    for (PairedRecording member : members) {
      int[] own = IntStream.range(first, first + Quaternions.WIDTH).map(member::partner).toArray();
      if (Arrays.stream(own).allMatch(signal -> signal >= 0)) {
        Arrays.setAll(own, axis -> member.recording.firstColumn(own[axis]));
        double[][] columns =
            Arrays.stream(own).mapToObj(member::ownColumn).toArray(double[][]::new);
        Quaternions.makeContinuous(columns);
        model = model == null ? columns : model;
        Quaternions.agree(columns, model);
        IntStream.range(0, own.length)
            .forEach(axis -> member.unwrapped.put(own[axis], columns[axis]));
      }
    }
  }

  private static boolean isAngle(List<PairedRecording> members, int signal) {
    return !members.get(0).recording.signals().get(signal).isPosition()
        && members.stream()
            .anyMatch(m -> AngleWraps.isAngle(m.recording.signals().get(m.partner(signal))));
  }

  private static boolean mayBeAngle(List<PairedRecording> members, int signal) {
    Signal first = members.get(0).recording.signals().get(signal);
    return isAngle(members, signal)
        || (first.kind() == Signal.Kind.COLUMN && !UnitSizes.isUnit(first.unit()));
  }

  private void findJumps(List<Integer> signals) {
    BitSet leaping = signals.isEmpty() ? new BitSet() : AngleWraps.leaping(recording);
    Pieces.forEachTask(
        signals.size(),
        recording.frames(),
        k -> {
          int signal = signals.get(k);
          int first = recording.firstColumn(partner(signal));
          for (int axis = 0; axis < recording.signals().get(partner(signal)).width(); axis++) {
            if (leaping.get(first + axis)) {
              findJump(signal, axis);
            }
          }
        });
  }

  private void findJump(int signal, int axis) {
    double[] column = column(signal, axis, "");
    double turn = AngleWraps.turn(column, unit(signal));
    AngleWraps.firstJump(column, turn)
        .ifPresent(
            frame ->
                firstJumps.put(
                    recording.firstColumn(partner(signal)) + axis,
                    Wording.format(
                        "%s jumps by about %s at frame %s",
                        name(signal, axis), Wording.number(turn, 3), frame)));
  }

  private Optional<String> jump(int signal, int axis) {
    return Optional.ofNullable(firstJumps.get(recording.firstColumn(partner(signal)) + axis));
  }

  /** Unwraps near a mean, or near its own if that is NaN, and gives the new mean. Both in turns. */
  private double unwrap(int signal, int axis, double turns) {
    double[] column = column(signal, axis, "");
    double turn = AngleWraps.turn(column, unit(signal));
    AngleWraps.unwrap(column, turn, Double.isNaN(turns) ? AngleWraps.mean(column) : turns * turn);
    unwrapped.put(recording.firstColumn(partner(signal)) + axis, column);
    return AngleWraps.mean(column) / turn;
  }
}
