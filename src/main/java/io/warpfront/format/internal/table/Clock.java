package io.warpfront.format.internal.table;

import io.warpfront.format.internal.RowPlaces;
import io.warpfront.format.internal.text.NumberScanner;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A column that tells the time or counts the rows. */
final class Clock {
  enum Kind {
    TIME,
    /** It numbers the samples. */
    COUNTER,
    /** It rises, but does not place the rows, as an id or the percent of a cycle. */
    OTHER
  }

  /** So many rows are enough to see that most columns are motion. */
  private static final int GLANCE = 64;

  /** A logger may take so many rows to fall into step. */
  private static final int START_UP = 4;

  private final int column;
  final Kind kind;
  private final double[] values;

  /** The same with no gap and no repeat: a clock that is coarser than its rows runs on evenly. */
  final double[] rising;

  /** The seconds in one unit, if the heading says so; else 0. */
  final double statedUnit;

  private Clock(int column, Kind kind, double[] values, double statedUnit) {
    this.column = column;
    this.kind = kind;
    this.values = values;
    this.rising = withoutRepeats(values);
    this.statedUnit = statedUnit;
  }

  /** The clock that a column is, if it is one. */
  static Optional<Clock> of(List<Column> columns, int place) {
    Column column = columns.get(place);
    IntToDoubleFunction cell = cells(column);
    if (column.role() != null
        || !mostlyRises(cell, Math.min(GLANCE, column.rows()), false)
        || !mostlyRises(cell, column.rows(), true)
        || ClockNames.isCoordinate(column)) {
      return Optional.empty();
    }
    double[] values = unwrapped(IntStream.range(0, column.rows()).mapToDouble(cell).toArray());
    boolean spelled = column.words() != null && Double.isNaN(firstNumber(column));
    double stated = spelled ? 1 : ClockNames.secondsPerUnit(column.name(), column.unit());
    double unit =
        column.isNamed(ClockNames.CALENDAR) && stated > 0
            ? ofCalendar(values).orElse(stated)
            : stated;
    return kindOf(column, values, unit, place == 0)
        .map(kind -> new Clock(place, kind, values, unit))
        .filter(clock -> Arrays.stream(clock.rising).allMatch(Double::isFinite));
  }

  /** The same clock, running on through the frames that hold no row. */
  Clock placed(RowPlaces places) {
    return new Clock(column, kind, places.clock(values), statedUnit);
  }

  /** Its place in the table. */
  int column() {
    return column;
  }

  /** One for each row. They run on where the column wraps round, and never fall. */
  double[] values() {
    return values;
  }

  private static Optional<Kind> kindOf(Column column, double[] values, double unit, boolean first) {
    boolean whole = column.isWhole();
    if (column.isNamed(ClockNames.COUNTER) && whole && unit == 0) {
      return Optional.of(Kind.COUNTER);
    }
    if (unit > 0 || column.isNamed(ClockNames.TIME)) {
      return Optional.of(Kind.TIME);
    }
    double[] seen =
        IntStream.range(0, values.length)
            .filter(row -> !Double.isNaN(values[row]))
            .mapToDouble(row -> values[row])
            .toArray();
    boolean likely = column.isNamed(ClockNames.LIKELY) || column.isNamed(ClockNames.COUNTER);
    boolean strict = Arrays.stream(RowPlaces.steps(seen)).allMatch(step -> step > 0);
    if (likely && ((whole && strict) || (!column.name().isEmpty() && Beat.isKept(seen, true)))) {
      return Optional.of(Kind.OTHER);
    }
    if (!Beat.isKept(seen, first)) {
      return Optional.empty();
    }
    double step = RowPlaces.usualRise(seen);
    double last = seen[seen.length - 1];
    boolean share = seen[0] == 0 && (last == 1 || last == 100);
    return Optional.of(whole && step == 1 ? Kind.COUNTER : share ? Kind.OTHER : Kind.TIME);
  }

  /** A column's numbers. Words may spell a time, or a number with too many digits for a double. */
  static IntToDoubleFunction cells(Column column) {
    if (column.words() == null) {
      return column.numbers();
    }
    return Double.isNaN(firstNumber(column))
        ? row -> ClockText.seconds(column.text(row))
        : row -> NumberScanner.parse(column.text(row));
  }

  private static double firstNumber(Column column) {
    return NumberScanner.parse(column.text(0));
  }

  /** A clock falls only now and then, where it wraps round or a sample came late. */
  private static boolean mostlyRises(IntToDoubleFunction cell, int rows, boolean whole) {
    int rises = 0;
    int falls = 0;
    double before = Double.NaN;
    boolean fell = false;
    for (int row = 0; row < rows; row++) {
      double value = cell.applyAsDouble(row);
      if (value < before && fell) {
        return false;
      }
      rises += value > before ? 1 : 0;
      falls += value < before ? 1 : 0;
      fell = value < before || (fell && !(value > before));
      before = Double.isNaN(value) ? before : value;
    }
    return whole ? rises > 0 && 4 * falls <= rises : 4 * (falls - 1) <= rises;
  }

  /** Where a column falls by half its range, it goes on from its greatest value to its least. */
  private static double[] unwrapped(double[] raw) {
    DoubleSummaryStatistics all = Arrays.stream(raw).filter(Double::isFinite).summaryStatistics();
    double range = all.getMax() - all.getMin();
    double step = RowPlaces.usualRise(raw);
    double[] values = raw.clone();
    double offset = 0;
    double before = Double.NEGATIVE_INFINITY;
    for (int row = 0; row < raw.length; row++) {
      double fall = before - (raw[row] + offset);
      if (fall > 4 * step) {
        offset += step + (fall > range - GLANCE * step && fall > range / 2 ? range : fall);
      }
      values[row] = Math.max(before, raw[row] + offset);
      before = Double.isNaN(values[row]) ? before : values[row];
    }
    return values;
  }

  private static double[] withoutRepeats(double[] values) {
    double[] rising = values.clone();
    for (int row = 1; row < rising.length; row++) {
      rising[row] = values[row] == values[row - 1] ? Double.NaN : values[row];
    }
    return RowPlaces.runOn(rising);
  }

  /**
   * The seconds in one unit. Unless the heading says, it is the unit that gives a stated rate, or
   * that makes a calendar's clock tell today's date, or else that makes a step last 1 ms to 1 s.
   */
  double unit(OptionalDouble statedRate) {
    double step = RowPlaces.usualRise(rising);
    if (statedUnit > 0 || !(step > 0)) {
      return statedUnit > 0 ? statedUnit : 1;
    }
    if (statedRate.isPresent()) {
      return Math.pow(10, Math.rint(-Math.log10(step * statedRate.getAsDouble())));
    }
    return ofCalendar(rising).orElse(step < 2 ? 1 : step < 1e3 ? 1e-3 : step < 1e6 ? 1e-6 : 1e-9);
  }

  /** The unit in which times tell a date of our days. */
  private static OptionalDouble ofCalendar(double[] times) {
    double step = RowPlaces.usualRise(times);
    return DoubleStream.of(1, 1e-3, 1e-6, 1e-9)
        .filter(unit -> times[0] * unit > 1e9 && times[0] * unit < 4e9 && step * unit <= 2)
        .findFirst();
  }

  /** Each row's time. A clock that does not count seconds from about now starts at 0. */
  double[] seconds(OptionalDouble statedRate) {
    double unit = unit(statedRate);
    double start =
        (statedUnit == 0 && unit != 1) || Math.abs(rising[0] * unit) > 1e4 ? rising[0] : 0;
    return Arrays.stream(rising).map(value -> (value - start) / (1 / unit)).toArray();
  }

  /** Whether a column's values alone show a clock. */
  static boolean keepsBeat(Column column, boolean first) {
    return mostlyRises(column.numbers(), Math.min(GLANCE, column.rows()), false)
        && mostlyRises(column.numbers(), column.rows(), true)
        && column.measured().count() >= Beat.MANY_ROWS
        && Beat.isKept(unwrapped(column.measured().skip(START_UP).toArray()), first);
  }
}
