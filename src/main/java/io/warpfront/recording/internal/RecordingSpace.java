package io.warpfront.recording.internal;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.curve.internal.Setting;
import io.warpfront.curve.internal.Wording;
import io.warpfront.motion.Vec3;
import io.warpfront.recording.Recording;
import io.warpfront.recording.RecordingMatch;
import io.warpfront.recording.RecordingOptions;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.marker.MarkerPaths;
import io.warpfront.recording.internal.marker.MarkerTrack;
import io.warpfront.recording.internal.marker.PointKinds;
import io.warpfront.recording.internal.marker.StagedTrial;
import io.warpfront.recording.internal.marker.Vertical;
import io.warpfront.recording.internal.signal.Gaps;
import io.warpfront.recording.internal.signal.SignalChoice;
import io.warpfront.recording.internal.signal.SignalNames;
import io.warpfront.recording.internal.signal.SignalPairing;
import io.warpfront.recording.internal.signal.UnitSizes;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.MatchOptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The channels that some recordings share, and each recording's curve in them. The first recording
 * is the reference: the channels have its names and order. Markers are taken in metres about the
 * body's centre and in the frame of its heading, with the reference's up axis. A trial's angles are
 * taken in radians, and a table's columns as they are.
 */
public final class RecordingSpace {
  private static final double DEFAULT_SMOOTHING_MILLIS = 25;

  /** One column of a signal of the reference, with its weight. */
  private record Slot(int signal, int axis, double weight) {}

  private final RecordingOptions options;
  private final MatchOptions matchOptions;
  private final List<PairedRecording> members = new ArrayList<>();
  private final Map<Recording, PairedRecording> byRecording = new HashMap<>();
  private final List<Slot> slots = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final boolean tables;

  /** The reference's signals that are matched, and those that tell where its body is. */
  private final List<Integer> matched;

  private final List<Integer> body;

  private RecordingSpace(
      List<Recording> recordings, RecordingOptions options, MatchOptions matchOptions) {
    this.options = options;
    this.tables = recordings.stream().allMatch(Recording::isTable);
    boolean smooth =
        !tables
            && matchOptions.smoothingMillis().isEmpty()
            && recordings.stream().allMatch(r -> r.rate().isPresent());
    this.matchOptions =
        smooth ? matchOptions.withSmoothingMillis(DEFAULT_SMOOTHING_MILLIS) : matchOptions;
    boolean points = recordings.stream().anyMatch(r -> r.signals().get(0).width() > 1);
    List<SignalChoice> choices =
        recordings.stream()
            .map(r -> points ? PointKinds.asTrial(r).orElse(r) : r)
            .map(r -> SignalChoice.of(r, options))
            .toList();
    requirePicks(choices);
    for (int k = 0; k < choices.size(); k++) {
      members.add(new PairedRecording(choices.get(0), choices.get(k), options.map(), notes::add));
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
          "no channel is in every input; pair them with " + Setting.RECORDING_MAP);
    }
    noteUnshared(choices, shared);
    members.forEach(member -> member.trimTo(shared));
    this.matched = mostlyMeasured(shared);
    if (matched.isEmpty()) {
      throw new InputException(
          "every channel is mostly missing in some input; pick others with " + Setting.CHANNELS);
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
    members.forEach(member -> member.gapNote(shared, matched).ifPresent(notes::add));
  }

  /**
   * Pairs the recordings' signals, and finds the frames of each that can be matched.
   *
   * @throws InputException if they do not correspond, or too little of one is measured
   */
  public static RecordingSpace of(
      List<Recording> recordings, RecordingOptions options, MatchOptions matchOptions) {
    RecordingSpace space = new RecordingSpace(recordings, options, matchOptions);
    if (space.holdsMarkers()) {
      space.stage();
    }
    PairedRecording.treatWraps(space.members, space.matched, options.unwrap(), space.notes::add);
    return space;
  }

  /** The space in which a pair was matched. */
  public static RecordingSpace of(RecordingMatch pair) {
    return of(List.of(pair.a(), pair.b()), pair.recordingOptions(), pair.match().options());
  }

  /**
   * Throws what {@link #of} would, at a small part of its cost. The result tells the channels, the
   * frames and the gaps, but has no curves of markers.
   */
  public static RecordingSpace check(List<Recording> recordings, RecordingOptions options) {
    return new RecordingSpace(recordings, options, MatchOptions.defaults());
  }

  /** Against a table without a header all pair by position, so those with names must agree. */
  private static void requireOneOrder(List<SignalChoice> choices) {
    List<SignalChoice> named = choices.stream().filter(choice -> !choice.isUnnamed()).toList();
    for (int k = 1; choices.get(0).isUnnamed() && k < named.size(); k++) {
      Map<Integer, Integer> partners =
          new SignalPairing(named.get(0), named.get(k), Map.of()).partners();
      if (!named.get(0).picked().stream()
          .map(partners::get)
          .toList()
          .equals(named.get(k).picked())) {
        throw new InputException(
            Wording.format(
                "%s and %s have their columns in different orders, and %s has no header to tell its own",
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
            Wording.format(
                options.channels().isEmpty()
                    ? "%s has no labelled marker; %s can pick among %s"
                    : "%s: %s leaves nothing to match; its channels are %s",
                recording.name(),
                Setting.CHANNELS,
                Wording.list(recording.signals().stream().map(Signal::name).toList())));
      }
      notes.addAll(choice.notes());
    }
    for (Map.Entry<String, Double> rule : options.channels()) {
      if (choices.stream().noneMatch(choice -> choice.usedPatterns().contains(rule.getKey()))) {
        notes.add("no channel fits '" + rule.getKey() + "' of " + Setting.CHANNELS);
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
      notes.add("not in every input, so left out: " + Wording.list(List.copyOf(names)));
    }
  }

  private List<Integer> mostlyMeasured(List<Integer> signals) {
    return signals.stream()
        .filter(s -> members.stream().allMatch(m -> m.isMostlyMeasured(s)))
        .toList();
  }

  private void stage() {
    StagedTrial reference = null;
    for (int k = 0; k < members.size(); k++) {
      Optional<Vec3> up =
          options.ups().stream().skip(k == 1 && members.size() == 2 ? 1 : 0).findFirst();
      StagedTrial staged = members.get(k).stage(body, up, reference);
      reference = reference == null ? staged : reference;
      notes.addAll(staged.notes());
    }
  }

  /** The options to match with: trials are smoothed by 25 ms unless the caller said otherwise. */
  public MatchOptions matchOptions() {
    return matchOptions;
  }

  /** Whether all recordings are plain tables. */
  public boolean holdsTables() {
    return tables;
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

  /** What was assumed, bridged, trimmed or left out. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** The frames in which enough of a recording is measured. */
  public FrameRange frames(Recording recording) {
    return member(recording).window();
  }

  /** Those of them that lie in a range. One that ends past the recording is kept, to be refused. */
  public FrameRange frames(Recording recording, Optional<FrameRange> asked) {
    FrameRange window = frames(recording);
    FrameRange range = asked.orElse(window);
    int from = Math.max(window.from(), range.from());
    int to = Math.min(window.to(), range.to());
    if (range.to() < recording.frames() && from >= to) {
      throw new InputException(
          recording.name() + ": range " + range + " lies outside its measured frames, " + window);
    }
    return range.to() < recording.frames() ? new FrameRange(from, to) : range;
  }

  /**
   * What is matched: weighted, with gaps bridged, and with a sample for every frame of the
   * recording. A table's column of time gives it a rate only if an option in seconds needs one.
   */
  public Curve curve(Recording recording) {
    Curve curve = isAsItIs(member(recording)) ? recording.toCurve() : weighted(member(recording));
    boolean needed =
        !tables
            || !recording.listsTimes()
            || matchOptions.smoothingMillis().orElse(0) > 0
            || matchOptions.gaps();
    return needed && recording.rate().isPresent()
        ? curve.withRate(recording.rate().getAsDouble())
        : curve;
  }

  /** Whether a table is matched column for column, so that a long one need not be copied. */
  private boolean isAsItIs(PairedRecording member) {
    return tables
        && !options.unwrap()
        && !member.recording().hasGaps()
        && slots.size() == member.recording().signals().size()
        && slots.size() == member.recording().columns()
        && IntStream.range(0, slots.size())
            .allMatch(
                c ->
                    slots.get(c).weight() == 1
                        && member.partner(slots.get(c).signal()) == c
                        && UnitSizes.factor(
                                member.unit(slots.get(c).signal()), unit(slots.get(c).signal()))
                            == 1);
  }

  private Curve weighted(PairedRecording member) {
    double[] values = values(member, true);
    Arrays.setAll(values, k -> values[k] * slots.get(k % slots.size()).weight());
    return Curve.wrap(values, slots.size());
  }

  /**
   * The same channels to report on: unweighted, in the reference's units, and with their gaps. It
   * has a signal of one column for each channel, and the recording's frames, rate and events.
   */
  public Recording measured(Recording recording) {
    Recording table =
        table(
            values(member(recording), false),
            recording,
            IntStream.range(0, recording.frames()).asDoubleStream().toArray());
    return Retiming.withClockOf(recording, 0, table)
        .withEvents(recording.events())
        .withName(recording.name());
  }

  /** A curve of this space with its weights undone, as a table under the channels' names. */
  public Recording table(Curve curve) {
    double[] values = curve.toArray();
    for (int k = 0; k < values.length; k++) {
      values[k] /= slots.get(k % slots.size()).weight();
    }
    return Recording.wrap(channels(), values);
  }

  /**
   * A table of this space, emptied where a recording has a gap at the frames that its rows show.
   */
  public Recording withGapsOf(Recording table, Recording recording, double[] frames) {
    if (!recording.hasGaps()) {
      return table;
    }
    double[] values = new double[table.frames() * table.columns()];
    Arrays.setAll(values, k -> table.value(k / slots.size(), k % slots.size()));
    return table(values, recording, frames);
  }

  private Recording table(double[] values, Recording recording, double[] frames) {
    PairedRecording member = member(recording);
    for (int c = 0; c < slots.size(); c++) {
      int signal = member.partner(slots.get(c).signal());
      IntToDoubleFunction presence = f -> member.recording().isMeasured(f, signal) ? 0 : Double.NaN;
      for (int row = 0; row < frames.length; row++) {
        values[row * slots.size() + c] += Gaps.between(presence, recording.frames(), frames[row]);
      }
    }
    return Recording.wrap(channels(), values);
  }

  private List<Signal> channels() {
    List<String> names = channelNames();
    return IntStream.range(0, slots.size())
        .mapToObj(c -> new Signal(names.get(c), Signal.Kind.COLUMN, unit(slots.get(c).signal()), 1))
        .toList();
  }

  /** Every channel in every frame, bridged; outside the window, markers stay as at its ends. */
  private double[] values(PairedRecording member, boolean toMatch) {
    int frames = member.recording().frames();
    double[] values = new double[Math.multiplyExact(frames, slots.size())];
    for (int c = 0; c < slots.size(); c++) {
      Slot slot = slots.get(c);
      if (!isPosition(slot.signal())) {
        String unit = unit(slot.signal());
        double[] column = member.column(slot.signal(), slot.axis(), unit);
        if (member.recording().hasGaps()) {
          Gaps.bridge(column, Gaps.rateOrUsual(member.recording()));
        }
        double scale = toMatch && !tables ? UnitSizes.size(unit) : 1;
        for (int frame = 0; frame < frames; frame++) {
          values[frame * slots.size() + c] = scale * column[frame];
        }
      }
    }
    if (holdsMarkers()) {
      putMarkers(member, toMatch ? 1 : 1 / UnitSizes.size(members.get(0).staged().unit()), values);
    }
    return values;
  }

  private void putMarkers(PairedRecording member, double scale, double[] values) {
    List<Integer> points =
        Stream.concat(body.stream(), matched.stream().filter(this::isPosition)).distinct().toList();
    MarkerPaths paths = member.staged().paths(points.stream().map(member::partner).toList());
    int[] marker = slots.stream().mapToInt(slot -> points.indexOf(slot.signal())).toArray();
    FrameRange window = member.window();
    StagedTrial reference = members.get(0).staged();
    for (int frame = 0; frame < member.recording().frames(); frame++) {
      int inside = Math.max(window.from(), Math.min(window.to(), frame));
      UnaryOperator<Vec3> toMatched = member.staged().toMatched(inside);
      Vec3 place = Vec3.ZERO;
      for (int c = 0; c < marker.length; c++) {
        if (marker[c] >= 0) {
          if (c == 0 || marker[c] != marker[c - 1]) {
            place =
                reference.toFileAxes(toMatched.apply(paths.at(inside - window.from(), marker[c])));
          }
          values[frame * marker.length + c] = scale * place.get(slots.get(c).axis());
        }
      }
    }
  }

  /** The matched markers of a recording of this space, or of a mix of such recordings, to draw. */
  public MarkerTrack track(Recording recording) {
    List<Integer> points = matched.stream().filter(this::isPosition).toList();
    PairedRecording member = byRecording.get(recording);
    if (member != null) {
      return new MarkerTrack(
          member.recording(),
          points.stream().map(member::partner).toList(),
          member.window(),
          member.staged());
    }
    UnaryOperator<List<Integer>> inMix =
        signals -> signals.stream().map(s -> indexIn(recording, s)).toList();
    FrameRange all = new FrameRange(0, recording.frames() - 1);
    StagedTrial first = reference().staged();
    StagedTrial staged =
        new StagedTrial(
            recording,
            inMix.apply(body),
            all,
            Optional.of(first.toFileAxes(Vertical.STAGE)),
            first);
    return new MarkerTrack(recording, inMix.apply(points), all, staged);
  }

  /** A mix keeps the reference's signals in their order, but names may repeat. */
  private int indexIn(Recording mix, int index) {
    Signal wanted = signal(index);
    long earlier = IntStream.range(0, index).filter(s -> signal(s).equals(wanted)).count();
    return IntStream.range(0, mix.signals().size())
        .filter(s -> mix.signals().get(s).equals(wanted))
        .skip(earlier)
        .findFirst()
        .orElseThrow();
  }

  /** The first and last frame of each run in which a recording lacks some matched signal. */
  public List<List<Integer>> gaps(Recording recording) {
    PairedRecording member = member(recording);
    return Gaps.runs(
        recording.frames(),
        frame ->
            !matched.stream()
                .allMatch(s -> member.recording().isMeasured(frame, member.partner(s))));
  }

  /** The first unit that any recording states for a signal. */
  String unit(int signal) {
    if (isPosition(signal) && holdsMarkers()) {
      return members.get(0).staged().unit();
    }
    return members.stream()
        .map(m -> m.unit(signal))
        .filter(unit -> !unit.isEmpty())
        .findFirst()
        .orElse("");
  }

  PairedRecording reference() {
    return members.get(0);
  }

  PairedRecording member(Recording recording) {
    return Objects.requireNonNull(byRecording.get(recording), "not a recording of this space");
  }

  private Signal signal(int index) {
    return members.get(0).recording().signals().get(index);
  }

  private boolean isPosition(int signal) {
    return signal(signal).isPosition();
  }
}
