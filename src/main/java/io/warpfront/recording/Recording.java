package io.warpfront.recording;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.curve.internal.CurveArrays;
import io.warpfront.curve.internal.Lazy;
import io.warpfront.motion.Clip;
import io.warpfront.recording.internal.FrameBound;
import io.warpfront.recording.internal.marker.MarkerRig;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A marker trial, a model's angles or a plain table: named signals over frames, with gaps and
 * events. The signals' columns stand side by side, and a gap is NaN. Immutable.
 */
public final class Recording {
  private final List<Signal> signals;
  private final int[] firstColumns;
  private final int frames;
  private final IntToDoubleFunction values;
  private final boolean gaps;

  /** The curve that shares the array behind the values, if that holds exactly these. */
  private final @Nullable Supplier<Curve> curve;

  private final String name;
  private final Clock clock;
  private final List<Event> events;
  private final Cargo cargo;

  /** When the frames were taken: at the listed times if there are any, or else at an even rate. */
  private record Clock(OptionalDouble rate, double start, Optional<double[]> times) {}

  /** What goes along with the signals, and is never matched. */
  private record Cargo(
      List<Analog> analog, List<CarriedColumn> carried, Optional<Parameters> parameters) {
    static final Cargo NONE = new Cargo(List.of(), List.of(), Optional.empty());

    Cargo crop(int from, int to) {
      return new Cargo(
          analog.stream().map(channel -> channel.crop(from, to)).toList(),
          carried.stream().map(column -> column.at(to - from + 1, k -> from + k)).toList(),
          parameters.map(all -> all instanceof FrameBound bound ? bound.after(from) : all));
    }
  }

  private Recording(Recording samples, String name, Clock clock, List<Event> events, Cargo cargo) {
    this.cargo = cargo;
    this.signals = samples.signals;
    this.firstColumns = samples.firstColumns;
    this.frames = samples.frames;
    this.values = samples.values;
    this.gaps = samples.gaps;
    this.curve = samples.curve;
    this.name = name;
    this.clock = clock;
    this.events = events;
  }

  private Recording(List<Signal> signals, int count, IntToDoubleFunction values) {
    this(signals, count, values, null, hasGaps(values, count));
  }

  private Recording(
      List<Signal> signals,
      int count,
      IntToDoubleFunction values,
      @Nullable Supplier<Curve> curve,
      boolean gaps) {
    this.curve = curve;
    this.signals = List.copyOf(signals);
    this.firstColumns = new int[signals.size() + 1];
    for (int s = 0; s < signals.size(); s++) {
      firstColumns[s + 1] = firstColumns[s] + signals.get(s).width();
    }
    int columns = firstColumns[signals.size()];
    if (columns == 0 || count == 0 || count % columns != 0) {
      throw new InputException(count + " values do not fill frames of " + columns + " columns");
    }
    this.frames = count / columns;
    this.values = values;
    this.gaps = gaps;
    this.name = "the recording";
    this.clock = new Clock(OptionalDouble.empty(), 0, Optional.empty());
    this.events = List.of();
    this.cargo = Cargo.NONE;
  }

  /** The recording whose frames follow each other in an array, which must not change afterwards. */
  public static Recording wrap(List<Signal> signals, double[] values) {
    int columns = signals.stream().mapToInt(Signal::width).sum();
    Supplier<Curve> curve = Lazy.of(() -> Curve.wrap(values, columns));
    return new Recording(signals, values.length, k -> values[k], curve, hasGaps(values));
  }

  /** The same for single precision, in which C3D files hold their values. */
  public static Recording wrap(List<Signal> signals, float[] values) {
    return new Recording(signals, values.length, k -> values[k], null, hasGaps(values));
  }

  /** A curve as a table without a header. */
  public static Recording of(Curve curve) {
    Recording table =
        wrap(Collections.nCopies(curve.channels(), Signal.column("")), CurveArrays.of(curve));
    return curve.rate().isPresent() ? table.withRate(curve.rate().getAsDouble()) : table;
  }

  /** Sets what notes and errors call this recording. */
  public Recording withName(String name) {
    return new Recording(this, name, clock, events, cargo);
  }

  /** Spaces the frames evenly, so many to a second, from the time of the first. */
  public Recording withRate(double perSecond) {
    return withRate(perSecond, clock.start());
  }

  /** Spaces the frames evenly, from a time in seconds. */
  public Recording withRate(double perSecond, double start) {
    if (!(perSecond > 0 && Double.isFinite(perSecond) && Double.isFinite(start))) {
      throw new InputException("a frame rate must be positive, but is " + perSecond);
    }
    Clock even = new Clock(OptionalDouble.of(perSecond), start, Optional.empty());
    return new Recording(this, name, even, events, cargo);
  }

  /** Gives each frame its own time in seconds. A rate that was set stays. The array is copied. */
  public Recording withTimes(double[] seconds) {
    if (seconds.length != frames || !Arrays.stream(seconds).allMatch(Double::isFinite)) {
      throw new InputException(name + " needs a finite time for each of its " + frames + " frames");
    }
    Clock listed = new Clock(clock.rate(), seconds[0], Optional.of(seconds.clone()));
    return new Recording(this, name, listed, events, cargo);
  }

  /** Replaces the events. */
  public Recording withEvents(List<Event> events) {
    List<Event> sorted = events.stream().sorted(Comparator.comparingDouble(Event::frame)).toList();
    return new Recording(this, name, clock, sorted, cargo);
  }

  /** Replaces the analog channels. Each needs samples for every frame. */
  public Recording withAnalog(List<Analog> channels) {
    channels.forEach(it -> requireFrames(it.name(), it.samples() / it.perFrame()));
    return with(new Cargo(List.copyOf(channels), cargo.carried(), cargo.parameters()));
  }

  /** Replaces the carried columns. Each needs a cell for every frame. */
  public Recording withCarried(List<CarriedColumn> columns) {
    columns.forEach(column -> requireFrames(column.name(), column.frames()));
    return with(new Cargo(cargo.analog(), List.copyOf(columns), cargo.parameters()));
  }

  /** Replaces the parameters, as with those of another recording. */
  public Recording withParameters(Parameters parameters) {
    return with(new Cargo(cargo.analog(), cargo.carried(), Optional.of(parameters)));
  }

  private Recording with(Cargo other) {
    return new Recording(this, name, clock, events, other);
  }

  private void requireFrames(String channel, int count) {
    if (count != frames) {
      throw new InputException(
          "'" + channel + "' has " + count + " frames, but " + name + " has " + frames);
    }
  }

  /** The same columns, grouped and described by other signals. */
  public Recording withSignals(List<Signal> others) {
    if (others.stream().mapToInt(Signal::width).sum() != columns()) {
      throw new InputException(name + " needs signals of " + columns() + " columns in all");
    }
    return new Recording(
        new Recording(others, frames * columns(), values, curve, gaps), name, clock, events, cargo);
  }

  /** The frames {@code from} to {@code to}, both included, with all that goes with them. */
  public Recording crop(int from, int to) {
    if (from < 0 || to >= frames || from > to) {
      throw new InputException(
          "range " + from + ":" + to + " must rise and lie within 0:" + (frames - 1));
    }
    int skipped = from * columns();
    Recording part =
        new Recording(signals, (to - from + 1) * columns(), k -> values.applyAsDouble(skipped + k));
    Clock later =
        new Clock(
            clock.rate(),
            time(from).orElse(0),
            clock.times().map(times -> Arrays.copyOfRange(times, from, to + 1)));
    List<Event> inside =
        events.stream()
            .filter(event -> event.frame() >= from && event.frame() <= to)
            .map(event -> event.at(event.frame() - from))
            .toList();
    return new Recording(part, name, later, inside, cargo.crop(from, to));
  }

  /** What notes and errors call this recording; after reading, the file's name. */
  public String name() {
    return name;
  }

  /** The markers, angles or columns, in the file's order. */
  public List<Signal> signals() {
    return signals;
  }

  /** Whether this is a plain table, whose columns may hold anything. */
  public boolean isTable() {
    return signals.stream().allMatch(signal -> signal.kind() == Signal.Kind.COLUMN);
  }

  /** The number of frames. */
  public int frames() {
    return frames;
  }

  /** The number of columns of all signals together. */
  public int columns() {
    return firstColumns[signals.size()];
  }

  /** Where a signal's columns start. */
  public int firstColumn(int signal) {
    return firstColumns[signal];
  }

  /** One value in the file's own unit and axes, or NaN in a gap. */
  public double value(int frame, int column) {
    int columns = firstColumns[firstColumns.length - 1];
    return values.applyAsDouble(
        Objects.checkIndex(frame, frames) * columns + Objects.checkIndex(column, columns));
  }

  /** Whether any value is missing. */
  public boolean hasGaps() {
    return gaps;
  }

  /** Whether all columns of a signal have a value in a frame. */
  public boolean isMeasured(int frame, int signal) {
    for (int column = firstColumns[signal]; gaps && column < firstColumns[signal + 1]; column++) {
      if (!Double.isFinite(value(frame, column))) {
        return false;
      }
    }
    return true;
  }

  /** Frames a second, if they are known to be evenly spaced. */
  public OptionalDouble rate() {
    return clock.rate();
  }

  /** Whether each frame has a time of its own, as from a table's column of time. */
  public boolean listsTimes() {
    return clock.times().isPresent();
  }

  /** The time of a frame in seconds, if there is a rate or a list of times. */
  public OptionalDouble time(double frame) {
    if (clock.times().isEmpty()) {
      return rate().isEmpty()
          ? OptionalDouble.empty()
          : OptionalDouble.of(clock.start() + frame / rate().getAsDouble());
    }
    double[] times = clock.times().get();
    int before = Math.max(0, Math.min(frames - 1, (int) frame));
    int after = Math.min(frames - 1, before + 1);
    return OptionalDouble.of(times[before] + (frame - before) * (times[after] - times[before]));
  }

  /**
   * All columns as they are, as a curve without a rate.
   *
   * @throws InputException if there are gaps, which a curve cannot hold
   */
  public Curve toCurve() {
    if (gaps) {
      throw new InputException(
          name + " has gaps, which a curve cannot hold; match it as a recording");
    }
    return curve == null
        ? Curve.wrap(
            IntStream.range(0, frames * columns()).mapToDouble(values).toArray(), columns())
        : curve.get();
  }

  /**
   * The limbs that the markers show, as a clip with the same frames, to match with a skeletal clip.
   * It has legs, and a trunk, a head and arms if they carry markers. Gaps are bridged.
   *
   * @throws InputException unless there are markers on the hips, knees and ankles under usual names
   */
  public Clip limbs() {
    return MarkerRig.fit(this, Optional.empty(), note -> {});
  }

  /** The events, in the order of time. */
  public List<Event> events() {
    return events;
  }

  /** The force plates, muscles and other channels that have a rate of their own. */
  public List<Analog> analog() {
    return cargo.analog();
  }

  /** The file's columns that are no motion, in its order. They are not among the signals. */
  public List<CarriedColumn> carried() {
    return cargo.carried();
  }

  /** The parameters of the C3D file that this was read from. */
  public Optional<Parameters> parameters() {
    return cargo.parameters();
  }

  @Override
  public String toString() {
    return "Recording[" + frames + " frames of " + signals.size() + " signals]";
  }

  private static boolean hasGaps(IntToDoubleFunction values, int count) {
    return !IntStream.range(0, count).mapToDouble(values).allMatch(Double::isFinite);
  }

  private static boolean hasGaps(float[] rows) {
    for (float value : rows) {
      if (!Float.isFinite(value)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasGaps(double[] rows) {
    for (double value : rows) {
      if (!Double.isFinite(value)) {
        return true;
      }
    }
    return false;
  }
}
