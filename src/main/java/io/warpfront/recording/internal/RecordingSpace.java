package io.warpfront.recording.internal;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.internal.Cores;
import io.warpfront.curve.internal.Pieces;
import io.warpfront.curve.internal.Setting;
import io.warpfront.motion.Vec3;
import io.warpfront.recording.Event;
import io.warpfront.recording.Recording;
import io.warpfront.recording.RecordingMatch;
import io.warpfront.recording.RecordingOptions;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.marker.Anchors;
import io.warpfront.recording.internal.marker.MarkerPaths;
import io.warpfront.recording.internal.marker.MarkerTrack;
import io.warpfront.recording.internal.marker.StagedTrial;
import io.warpfront.recording.internal.marker.Vertical;
import io.warpfront.recording.internal.signal.Dominance;
import io.warpfront.recording.internal.signal.Gaps;
import io.warpfront.recording.internal.signal.UnitSizes;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.MatchOptions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Each recording's curve in the {@link SharedChannels} of some recordings. Markers are taken in
 * metres about the body's centre and in the frame of its heading, with the reference's up axis. A
 * trial's angles are taken in radians, and a table's columns as they are.
 */
public final class RecordingSpace extends SharedChannels {
  private static final double DEFAULT_SMOOTHING_MILLIS = 25;

  private final MatchOptions matchOptions;
  private final boolean tables;

  /** Every member asks for every signal's unit, and finding one may take asking every member. */
  private final Map<Integer, String> statedUnits = new ConcurrentHashMap<>();

  private RecordingSpace(
      List<Recording> recordings, RecordingOptions options, MatchOptions matchOptions) {
    super(recordings, options);
    this.tables = recordings.stream().allMatch(Recording::isTable);
    boolean smooth =
        !tables
            && matchOptions.smoothingMillis().isEmpty()
            && recordings.stream().allMatch(r -> r.rate().isPresent());
    this.matchOptions =
        smooth ? matchOptions.withSmoothingMillis(DEFAULT_SMOOTHING_MILLIS) : matchOptions;
  }

  /**
   * Pairs the recordings' signals, and finds the frames of each that can be matched.
   *
   * @throws InputException if they do not correspond, or too little of one is measured
   */
  public static RecordingSpace of(
      List<Recording> recordings, RecordingOptions options, MatchOptions matchOptions) {
    RecordingSpace space = new RecordingSpace(recordings, options, matchOptions);
    if (space.showsBody()) {
      space.stage();
    }
    PairedRecording.treatWraps(space.members, space.signals(), options.unwrap(), space.notes);
    Cores.map(space.members, space::dominance).forEach(note -> note.ifPresent(space.notes::accept));
    return space;
  }

  /** The space in which a pair was matched. */
  public static RecordingSpace of(RecordingMatch pair) {
    return of(List.of(pair.a(), pair.b()), pair.recordingOptions(), pair.match().options());
  }

  /** A column that is no motion, and that nothing else gave away, is mostly far larger than it. */
  private Optional<Note> dominance(PairedRecording member) {
    if (!tables || !options.channels().isEmpty()) {
      return Optional.empty();
    }
    return Dominance.of(
            member.recording.frames(),
            slots.stream().map(slot -> member.values(slot.signal())).toList())
        .stream()
        .mapToObj(
            c ->
                Note.format(
                    "%s: %s makes up nearly all of the curve's length, so the other channels"
                        + " hardly count; %s can weigh it or leave it out",
                    member.recording.name(),
                    member.name(slots.get(c).signal(), -1),
                    Setting.CHANNELS))
        .findFirst();
  }

  private void stage() {
    Anchors anchors = new Anchors(body.size());
    for (PairedRecording member : members) {
      List<Integer> markers = body.stream().map(member::partner).toList();
      anchors.see(member.recording, markers, member.window());
    }
    StagedTrial reference = null;
    for (int k = 0; k < members.size(); k++) {
      Optional<Vec3> up =
          options.ups().stream().skip(k == 1 && members.size() == 2 ? 1 : 0).findFirst();
      StagedTrial staged =
          members
              .get(k)
              .stage(body, anchors.places(), up, reference, holdsMarkers() ? notes : NoteSink.NONE);
      reference = reference == null ? staged : reference;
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

  /** Whether there are markers to tell where the body is, even if only angles are matched. */
  boolean showsBody() {
    return !body.isEmpty();
  }

  /** Those of them that lie in a range. One that ends past the recording is kept, to be refused. */
  public FrameRange frames(Recording recording, Optional<FrameRange> asked) {
    return within(frames(recording), recording, asked);
  }

  /** The same, for the frames that are measured in some other sense. */
  public static FrameRange within(
      FrameRange window, Recording recording, Optional<FrameRange> asked) {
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
        && !member.isUnwrapped()
        && !member.recording.hasGaps()
        && slots.size() == member.recording.signals().size()
        && slots.size() == member.recording.columns()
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
    double[] weights = slots.stream().mapToDouble(Slot::weight).toArray();
    Pieces.forEachIndex(
        member.recording.frames(),
        frame -> {
          for (int c = 0; c < weights.length; c++) {
            values[frame * weights.length + c] *= weights[c];
          }
        });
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
        .withEvents(events(recording))
        .withName(recording.name());
  }

  /** The events of a recording's matched subject. */
  public List<Event> events(Recording recording) {
    return SubjectEvents.of(recording, options);
  }

  /** Events of a result, which has the reference's subject. */
  List<Event> adopted(List<Event> events) {
    return SubjectEvents.adopted(events, reference().recording, options);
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
      IntToDoubleFunction presence = f -> member.recording.isMeasured(f, signal) ? 0 : Double.NaN;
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
    int frames = member.recording.frames();
    double[] values = new double[Math.multiplyExact(frames, slots.size())];
    Pieces.forEachTask(
        slots.size(),
        frames,
        c -> {
          Slot slot = slots.get(c);
          if (!isPosition(slot.signal())) {
            String unit = unit(slot.signal());
            double[] column = member.column(slot.signal(), slot.axis(), unit);
            if (member.recording.hasGaps()) {
              Gaps.bridge(column, Gaps.rateOrUsual(member.recording));
            }
            double scale = toMatch && !tables ? UnitSizes.size(unit) : 1;
            for (int frame = 0; frame < frames; frame++) {
              values[frame * slots.size() + c] = scale * column[frame];
            }
          }
        });
    if (holdsMarkers()) {
      putMarkers(member, toMatch ? 1 : 1 / UnitSizes.size(members.get(0).staged().unit()), values);
    }
    return values;
  }

  private void putMarkers(PairedRecording member, double scale, double[] values) {
    List<Integer> points =
        Stream.concat(body.stream(), signals().stream().filter(this::isPosition))
            .distinct()
            .toList();
    MarkerPaths paths = member.staged().paths(points.stream().map(member::partner).toList());
    int[] marker = slots.stream().mapToInt(slot -> points.indexOf(slot.signal())).toArray();
    FrameRange window = member.window();
    StagedTrial reference = members.get(0).staged();
    for (int frame = 0; frame < member.recording.frames(); frame++) {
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
    List<Integer> points = signals().stream().filter(this::isPosition).toList();
    PairedRecording member = byRecording.get(recording);
    if (member != null) {
      return new MarkerTrack(
          member.recording,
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
            first.anchors(),
            all,
            Optional.of(first.toFileAxes(Vertical.STAGE)),
            first,
            NoteSink.NONE);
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
            !signals().stream()
                .allMatch(s -> member.recording.isMeasured(frame, member.partner(s))));
  }

  /** The first unit that any recording states for a signal. */
  String unit(int signal) {
    if (isPosition(signal) && holdsMarkers()) {
      return members.get(0).staged().unit();
    }
    return statedUnits.computeIfAbsent(signal, this::statedUnit);
  }

  private String statedUnit(int signal) {
    return members.stream()
        .map(m -> m.unit(signal))
        .filter(unit -> !unit.isEmpty())
        .findFirst()
        .orElse("");
  }

  PairedRecording reference() {
    return members.get(0);
  }
}
