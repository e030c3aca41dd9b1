package io.warpfront.recording.internal;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.Notes;
import io.warpfront.curve.internal.NoteList;
import io.warpfront.curve.internal.Setting;
import io.warpfront.curve.internal.Wording;
import io.warpfront.recording.Recording;
import io.warpfront.recording.RecordingOptions;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.marker.PointKinds;
import io.warpfront.recording.internal.signal.SignalChoice;
import io.warpfront.recording.internal.signal.SignalNames;
import io.warpfront.recording.internal.signal.SignalPairing;
import io.warpfront.shape.FrameRange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The channels that some recordings share, and the frames of each in which enough is measured. The
 * first recording is the reference: the channels have its names and order.
 */
public class SharedChannels {
  /** One column of a signal of the reference, with its weight. */
  record Slot(int signal, int axis, double weight) {}

  final RecordingOptions options;
  final List<PairedRecording> members = new ArrayList<>();
  final Map<Recording, PairedRecording> byRecording = new HashMap<>();
  final List<Slot> slots = new ArrayList<>();
  final NoteList notes = new NoteList();

  /** The reference's signals that are matched, and those that tell where its body is. */
  private final List<Integer> matched;

  final List<Integer> body;

  SharedChannels(List<Recording> recordings, RecordingOptions options) {
    this.options = options;
    boolean points = recordings.stream().anyMatch(r -> r.signals().get(0).width() > 1);
    List<SignalChoice> choices =
        recordings.stream()
            .map(r -> points ? PointKinds.asTrial(r).orElse(r) : r)
            .map(r -> SignalChoice.of(r, options))
            .toList();
    requirePicks(choices);
    for (int k = 0; k < choices.size(); k++) {
      members.add(new PairedRecording(choices.get(0), choices.get(k), options.map(), notes));
      byRecording.putIfAbsent(recordings.get(k), members.get(k));
    }
    SignalChoice reference = choices.get(0);
    requireOneOrder(choices);
    List<Integer> shared =
        reference.picked().stream()
            .filter(s -> members.stream().allMatch(m -> m.picks(s)))
            .toList();
    if (shared.isEmpty()) {
      throw new InputException(
          Note.of("no channel is in every input; pair them with ", Setting.RECORDING_MAP));
    }
    noteUnshared(choices, shared);
    members.forEach(member -> member.trimTo(shared));
    this.matched = mostlyMeasured(shared);
    if (matched.isEmpty()) {
      throw new InputException(
          Note.of(
              "every channel is mostly missing in some input; pick others with ",
              Setting.CHANNELS));
    }
    List<Integer> markers =
        mostlyMeasured(reference.usual().stream().filter(this::isPosition).toList());
    this.body = markers.isEmpty() ? matched.stream().filter(this::isPosition).toList() : markers;
    for (int signal : matched) {
      for (int axis = 0; axis < signal(signal).width(); axis++) {
        double weight = reference.weights().get(reference.recording().firstColumn(signal) + axis);
        if (weight > 0) {
          slots.add(new Slot(signal, axis, weight));
        }
      }
    }
    members.forEach(member -> member.gapNote(shared, matched).ifPresent(notes));
  }

  /**
   * Pairs the recordings' signals. That is quick, so it also serves to test whether they fit.
   *
   * @throws InputException if they do not correspond, or too little of one is measured
   */
  public static SharedChannels of(List<Recording> recordings, RecordingOptions options) {
    return new SharedChannels(recordings, options);
  }

  /** Against a table without a header all pair by position, so those with names must agree. */
  private static void requireOneOrder(List<SignalChoice> choices) {
    List<SignalChoice> named = choices.stream().filter(choice -> !choice.isUnnamed()).toList();
    for (int k = 1; choices.get(0).isUnnamed() && k < named.size(); k++) {
      Map<Integer, Integer> partners =
          new SignalPairing(named.get(0), named.get(k), Map.of(), NoteSink.NONE).partners();
      if (!named.get(0).picked().stream()
          .map(partners::get)
          .toList()
          .equals(named.get(k).picked())) {
        throw new InputException(
            Wording.format(
                "%s and %s have their columns in different orders, and %s has no header to tell its"
                    + " own",
                named.get(0).recording().name(),
                named.get(k).recording().name(),
                choices.get(0).recording().name()));
      }
    }
  }

  private void requirePicks(List<SignalChoice> choices) {
    for (SignalChoice choice : choices) {
      Recording recording = choice.recording();
      if (choice.picked().isEmpty()) {
        throw new InputException(
            Note.format(
                options.channels().isEmpty()
                    ? "%s has no labelled marker; %s can pick among %s"
                    : "%s: %s leaves nothing to match; its channels are %s",
                recording.name(),
                Setting.CHANNELS,
                Wording.list(recording.signals().stream().map(Signal::name).toList())));
      }
      notes.acceptAll(choice.notes());
    }
    for (Map.Entry<String, Double> rule : options.channels()) {
      if (choices.stream().noneMatch(choice -> choice.usedPatterns().contains(rule.getKey()))) {
        notes.accept(Note.of("no channel fits '" + rule.getKey() + "' of ", Setting.CHANNELS));
      }
    }
  }

  private void noteUnshared(List<SignalChoice> choices, List<Integer> shared) {
    Set<String> names = new LinkedHashSet<>();
    for (int k = 0; k < choices.size(); k++) {
      SignalChoice choice = choices.get(k);
      Set<Integer> kept = shared.stream().map(members.get(k)::partner).collect(Collectors.toSet());
      choice.picked().stream()
          .filter(s -> !kept.contains(s))
          .map(choice::name)
          .map(SignalNames::plain)
          .forEach(names::add);
    }
    if (!names.isEmpty()) {
      notes.accept("not in every input, so left out: " + Wording.list(List.copyOf(names)));
    }
  }

  private List<Integer> mostlyMeasured(List<Integer> signals) {
    return signals.stream()
        .filter(s -> members.stream().allMatch(m -> m.isMostlyMeasured(s)))
        .toList();
  }

  /** Whether markers are among the channels. */
  public boolean holdsMarkers() {
    return matched.stream().anyMatch(this::isPosition);
  }

  /** The name of each channel, such as {@code LHEE.x}; empty for a table without a header. */
  public List<String> channelNames() {
    return slots.stream().map(slot -> signal(slot.signal()).columnName(slot.axis())).toList();
  }

  /** The reference's signals that are matched. */
  public List<Integer> signals() {
    return matched;
  }

  /** What was bridged, trimmed or left out. */
  public Notes notes() {
    return notes.all();
  }

  /** The frames in which enough of a recording is measured. */
  public FrameRange frames(Recording recording) {
    return member(recording).window();
  }

  PairedRecording member(Recording recording) {
    return Objects.requireNonNull(byRecording.get(recording), "not a recording of this space");
  }

  Signal signal(int index) {
    return members.get(0).recording.signals().get(index);
  }

  boolean isPosition(int signal) {
    return signal(signal).isPosition();
  }
}
