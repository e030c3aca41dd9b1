package io.warpfront.format.internal.table;

import io.warpfront.curve.Note;
import io.warpfront.curve.internal.Quantiles;
import io.warpfront.curve.internal.Setting;
import io.warpfront.curve.internal.Wording;
import io.warpfront.format.internal.FrameRates;
import io.warpfront.format.internal.InputLimits;
import io.warpfront.format.internal.RowPlaces;
import io.warpfront.format.internal.text.TextFile;
import io.warpfront.recording.CarriedColumn;
import io.warpfront.recording.CarriedColumn.Role;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.marker.PointKinds;
import io.warpfront.recording.internal.signal.ColumnStems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Makes a recording of a table. What is motion becomes its signals, and every other column is
 * carried. Keys make a long table wide, clocks place and time the rows, and qualities mark gaps.
 */
public final class ColumnRoles {
  /** Whole numbers under these names describe the rows. */
  private static final Pattern REMARK =
      Pattern.compile(
          "(.* )?(status|flags?|battery|label|class|activity|events?|trigger|subject|participant"
              + "|person|trial|track|id)");

  private static final double WIDEST_COUNT = 1 << 24;
  private static final int LEAST_LEAPS = 50;

  private final TextFile file;
  private final OptionalDouble statedRate;
  private final OptionalDouble givenRate;
  private Sheet sheet;
  private List<Clock> clocks = List.of();
  private boolean subjects;

  /**
   * Looks for keys and clocks. A table without a header has none, since its columns pair by their
   * position.
   *
   * @param statedRate the rate that the file's title states
   * @param givenRate the caller's, which replaces the file's times
   */
  public ColumnRoles(
      TextFile file, Sheet sheet, OptionalDouble statedRate, OptionalDouble givenRate) {
    this.file = file;
    this.sheet = sheet;
    this.statedRate = statedRate;
    this.givenRate = givenRate;
    if (sheet.rows() > 1 && isHeaded()) {
      LongTable.widened(sheet, file)
          .ifPresent(
              wide -> {
                this.sheet = wide.sheet();
                this.subjects = wide.subjects();
              });
      findClocks();
      Sheet joined = OwnClocks.byColumns(this.sheet, clocks, file::note);
      if (joined.columns().size() < this.sheet.columns().size()) {
        this.sheet = joined;
        findClocks();
      }
    }
  }

  private boolean isHeaded() {
    return sheet.columns().stream().anyMatch(column -> !column.name().isEmpty());
  }

  /** If every column rises, the table is a graph of its last ones, unless their names deny it. */
  private void findClocks() {
    List<Column> columns = sheet.columns();
    clocks =
        IntStream.range(0, columns.size())
            .filter(c -> c == 0 || !columns.get(c).name().isEmpty())
            .mapToObj(c -> Clock.of(columns, c))
            .flatMap(Optional::stream)
            .toList();
    List<Integer> places = clocks.stream().map(Clock::column).toList();
    if (IntStream.range(0, columns.size())
        .allMatch(c -> places.contains(c) || !columns.get(c).isOpen())) {
      clocks =
          clocks.stream()
              .filter(
                  it ->
                      ClockNames.suggestsClock(columns.get(it.column()).name())
                          || (it.column() == 0 && places.size() > 1))
              .toList();
    }
  }

  /** The first clock's values, which tell whether samples are missing between two rows. */
  public Optional<double[]> firstClock() {
    return clocks.stream().findFirst().map(Clock::values);
  }

  /** The number of rows, once a long table is wide. */
  public int rows() {
    return sheet.rows();
  }

  /** Puts in frames of gaps. The clocks run on through them. */
  public void place(RowPlaces places) {
    if (places.skipped() == 0) {
      return;
    }
    int[] rows = places.rows();
    List<Column> columns = new ArrayList<>(sheet.inRows(rows).columns());
    List<Clock> later = new ArrayList<>();
    for (Clock clock : clocks) {
      Column own = sheet.columns().get(clock.column());
      if (own.words() == null && Arrays.equals(own.values(), clock.values())) {
        columns.set(clock.column(), own.with(places.clock(own.values())));
      }
      later.add(clock.placed(places));
    }
    sheet = sheet.with(columns);
    clocks = later;
  }

  /**
   * The recording. It is a trial if its points include the hips, or if it has several subjects.
   *
   * @param tracked whether its points are known to be markers
   */
  public Recording recording(boolean tracked) {
    placeByClocks();
    List<Column> columns = new ArrayList<>(sheet.columns());
    Optional<Clock> time = clock(Clock.Kind.TIME);
    Optional<double[]> seconds = time.map(clock -> clock.seconds(statedRate));
    clocks.forEach(
        clock -> columns.set(clock.column(), columns.get(clock.column()).as(Role.CLOCK)));
    time.ifPresent(clock -> settleUnit(columns, clock));
    if (isHeaded()) {
      // A data frame leaves the heading of its index empty.
      boolean index = columns.get(0).isOpen() && columns.get(0).name().matches("#?");
      columns.set(0, index ? columns.get(0).as(Role.CLOCK) : columns.get(0));
      columns.replaceAll(ColumnRoles::withPlainRole);
      Surroundings.mark(columns, file);
    }
    Recording table = recordingOf(inOrderOfAxes(Qualities.marked(columns, file::note)), tracked);
    if (seconds.isEmpty() && statedRate.isPresent()) {
      double rate = statedRate.getAsDouble();
      seconds =
          Optional.of(IntStream.range(0, table.frames()).mapToDouble(k -> k / rate).toArray());
    }
    return seconds.isPresent()
        ? FrameRates.atTimes(table, seconds.get(), givenRate)
        : givenRate.isPresent() ? table.withRate(givenRate.getAsDouble()) : table;
  }

  /** A counter is exact where times jitter. But if the times are even, nothing is missing. */
  private void placeByClocks() {
    boolean even =
        clock(Clock.Kind.TIME)
            .filter(it -> FrameRates.evenStep(it.rising, FrameRates.JITTER).isPresent())
            .isPresent();
    if (!even) {
      clock(Clock.Kind.COUNTER)
          .ifPresent(it -> skip(RowPlaces.byCounter(RowPlaces.runOn(it.values().clone()))));
      clock(Clock.Kind.TIME).ifPresent(it -> skip(RowPlaces.byTimes(it.rising)));
    }
  }

  private void skip(RowPlaces places) {
    places.notes().forEach(file::note);
    place(places);
  }

  /** Of several clocks, the one that changes in the most rows; then one whose unit is stated. */
  private Optional<Clock> clock(Clock.Kind kind) {
    ToDoubleFunction<Clock> merit =
        clock ->
            Arrays.stream(RowPlaces.steps(clock.values())).filter(step -> step > 0).count()
                + (clock.statedUnit > 0 ? 0.5 : 0);
    return clocks.stream().filter(it -> it.kind == kind).max(Comparator.comparingDouble(merit));
  }

  /** Tells of a unit that was guessed, or makes the column of time agree with a given rate. */
  private void settleUnit(List<Column> columns, Clock clock) {
    Column column = columns.get(clock.column());
    double unit = clock.unit(statedRate);
    double headed = ClockNames.secondsPerUnit(column.name(), column.unit());
    if (givenRate.isPresent()) {
      double start = clock.rising[0];
      double step = 1 / givenRate.getAsDouble() / unit;
      columns.set(
          clock.column(),
          column.with(
              IntStream.range(0, column.rows())
                  .mapToDouble(k -> Math.rint((start + k * step) * 1e9) / 1e9)
                  .toArray()));
    } else if (unit != (headed > 0 ? headed : 1) && (column.words() == null || unit != 1)) {
      file.note(
          Note.format(
              "%s is taken to count %s to a second; if that is wrong, give %s",
              TextFile.quoted(column.name()), Wording.number(1 / unit), Setting.FPS));
    }
  }

  private static Column withPlainRole(Column column) {
    if (!column.isOpen()) {
      return column;
    }
    if (column.isNamed(ClockNames.ALWAYS) && column.isWhole()) {
      return column.as(Role.CLOCK);
    }
    boolean describes = column.isNamed(REMARK) || holdsAddresses(column);
    return describes && column.measured().findAny().isPresent() && column.isWhole()
        ? column.as(Role.OTHER)
        : column;
  }

  /**
   * A program that logs its objects logs their addresses. They are larger than a converter's
   * counts, are multiples of eight without being round, and leap about in their range.
   */
  private static boolean holdsAddresses(Column column) {
    if (!column.measured().allMatch(value -> value > WIDEST_COUNT && value % 8 == 0)
        || column.measured().allMatch(value -> value % 10 == 0)) {
      return false;
    }
    double[] values = column.measured().toArray();
    if (values.length < LEAST_LEAPS) {
      return false;
    }
    double middle = Quantiles.median(values);
    double spread = Arrays.stream(values).map(value -> Math.abs(value - middle)).sum();
    return Arrays.stream(RowPlaces.steps(values)).map(Math::abs).sum() > spread / 2;
  }

  /** Puts each point's x, y and z side by side, and marks the empty columns that are no point's. */
  private List<Column> inOrderOfAxes(List<Column> columns) {
    Map<Integer, List<Integer>> pointOf = new HashMap<>();
    ColumnStems.points(columns.stream().map(it -> it.isOpen() ? it.name() : "").toList())
        .forEach(point -> point.columns().forEach(c -> pointOf.put(c, point.columns())));
    Set<Integer> order = new LinkedHashSet<>();
    for (int c = 0; c < columns.size(); c++) {
      for (int own : pointOf.getOrDefault(c, List.of(c))) {
        order.add(own);
        if (own + 1 < columns.size() && columns.get(own + 1).role() == Role.LOST) {
          order.add(own + 1);
        }
      }
    }
    return order.stream()
        .map(
            c -> {
              Column column = columns.get(c);
              boolean alone =
                  column.isOpen() && !column.name().isEmpty() && !pointOf.containsKey(c);
              return alone && column.measured().findAny().isEmpty()
                  ? column.as(Role.EMPTY)
                  : column;
            })
        .toList();
  }

  private Recording recordingOf(List<Column> columns, boolean tracked) {
    List<Column> motion = new ArrayList<>();
    List<CarriedColumn> carried = new ArrayList<>();
    for (Column column : columns) {
      if (column.isOpen()) {
        motion.add(column);
      } else {
        carried.add(column.carried(motion.size()));
      }
    }
    if (motion.size() > InputLimits.CHANNELS) {
      throw file.error(
          0, InputLimits.exceeded("channels", InputLimits.CHANNELS) + "; put one sample in a row");
    }
    if (motion.isEmpty()) {
      throw file.error(0, "there are columns of time, index or words, but no coordinates");
    }
    Recording table =
        Recording.wrap(signals(motion, Signal.Kind.COLUMN), sheet.valuesOf(motion))
            .withCarried(carried);
    return PointKinds.asTrial(table)
        .filter(trial -> tracked || subjects || PointKinds.showsHips(trial))
        .orElse(subjects ? table.withSignals(signals(motion, Signal.Kind.OTHER)) : table);
  }

  private static List<Signal> signals(List<Column> columns, Signal.Kind kind) {
    return columns.stream().map(it -> new Signal(it.name(), kind, it.unit(), 1)).toList();
  }

  /**
   * Marks the clocks of a file's table without a header. Up to three columns may be a graph or a
   * helix, so of those only whole numbers before a pair of coordinates are a clock.
   */
  public static Sheet withUnnamedClocks(Sheet sheet) {
    List<Column> columns = new ArrayList<>(sheet.columns());
    int width = columns.size();
    for (int c = 0; c < width; c++) {
      Column column = columns.get(c);
      boolean likely =
          c == 0 ? width > 3 || (width == 3 && column.isWhole()) : width > 3 && column.isWhole();
      if (likely && column.isOpen() && Clock.keepsBeat(column, c == 0)) {
        columns.set(c, column.as(Role.CLOCK));
      }
    }
    return columns.stream().anyMatch(Column::isOpen) ? sheet.with(columns) : sheet;
  }
}
