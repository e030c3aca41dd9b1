package io.warpfront.format.internal.table;

import io.warpfront.curve.internal.Wording;
import io.warpfront.format.internal.InputLimits;
import io.warpfront.format.internal.RowPlaces;
import io.warpfront.format.internal.text.TextFile;
import io.warpfront.recording.internal.signal.ColumnStems;
import io.warpfront.recording.internal.signal.SignalNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Turns a table with several rows for each moment, one for each point, sensor or animal, into one
 * with a single row for it. The columns that tell those rows apart are its keys.
 */
final class LongTable {
  private static final Pattern SUBJECT =
      Pattern.compile(
          "(.* )?(track(ing|let)?|subject|person|people|participant|individual|animal|instance|player|identity|particle|trial|take|session|run|rep(etition)?|curve)("
              + " ?(id|no|name|idx|index))?");

  private static final Pattern PART =
      Pattern.compile(
          "(.* )?(id|marker|(key ?)?point|landmark|joint|node|bone|segment|(body"
              + " ?)?part|body|sensor|device|channel|variable|hand|side)("
              + " ?(id|no|name|idx|index))?");

  /** The share of the rows that may repeat another's moment and keys. The later one is dropped. */
  private static final double REPEATS = 0.01;

  /** The share of the rows whose clock may be empty. They belong to no moment. */
  private static final double UNTIMED = 0.1;

  private final List<Column> columns;
  private final int clock;
  private final int rows;

  /** For each row, the number of its moment in the order of time, and of its keys' values. */
  private final int[] moments;

  private int[] groups;
  private final List<Integer> keys = new ArrayList<>();

  private LongTable(List<Column> columns, int clock, double[] times) {
    this.columns = columns;
    this.clock = clock;
    this.rows = times.length;
    double[] sorted = Arrays.stream(times).sorted().distinct().toArray();
    this.moments = Arrays.stream(times).mapToInt(t -> Arrays.binarySearch(sorted, t)).toArray();
    this.groups = new int[rows];
  }

  /** A wide table, and whether its names start with those of several subjects. */
  record Widened(Sheet sheet, boolean subjects) {}

  /** Empty unless a clock stands still, or starts again, while keys change. */
  static Optional<Widened> widened(Sheet sheet, TextFile file) {
    List<Column> columns = sheet.columns();
    for (int c = 0; c < columns.size(); c++) {
      Column column = columns.get(c);
      if (column.role() == null && (ClockNames.suggestsClock(column.name()) || isStairs(column))) {
        double[] times =
            IntStream.range(0, sheet.rows()).mapToDouble(Clock.cells(column)).toArray();
        int[] timed =
            IntStream.range(0, times.length).filter(r -> Double.isFinite(times[r])).toArray();
        int untimed = times.length - timed.length;
        double[] known = Arrays.stream(timed).mapToDouble(row -> times[row]).toArray();
        boolean rises =
            timed.length < 2 || Arrays.stream(RowPlaces.steps(known)).allMatch(step -> step > 0);
        if (rises && untimed == 0 && column.isNamed(ClockNames.TIME) && c == 0) {
          return Optional.empty();
        }
        if (!rises && untimed <= UNTIMED * times.length) {
          LongTable table =
              new LongTable(untimed == 0 ? columns : sheet.inRows(timed).columns(), c, known);
          if (count(table.moments) > 1 && table.findKeys()) {
            if (untimed > 0) {
              file.note(
                  Wording.format(
                      "left out the rows with no %s: %s of %s",
                      TextFile.quoted(column.name()), untimed, times.length));
            }
            return Optional.of(table.widen(file));
          }
        }
      }
    }
    return Optional.empty();
  }

  /** A clock under any name keeps its beat once its repeats are left out. */
  private static boolean isStairs(Column column) {
    IntToDoubleFunction cell = Clock.cells(column);
    if (!(cell.applyAsDouble(0) == cell.applyAsDouble(1))
        || !(cell.applyAsDouble(0) < cell.applyAsDouble(column.rows() - 1))
        || !IntStream.range(1, column.rows())
            .allMatch(r -> cell.applyAsDouble(r) >= cell.applyAsDouble(r - 1))
        || ClockNames.isCoordinate(column)) {
      return false;
    }
    double[] moments = IntStream.range(0, column.rows()).mapToDouble(cell).distinct().toArray();
    return 2 * moments.length <= column.rows() && Beat.isKept(moments, false);
  }

  /** Takes keys, the likeliest first, until no two rows have the same moment and keys. */
  private boolean findKeys() {
    List<Integer> candidates =
        IntStream.range(0, columns.size())
            .filter(c -> c != clock && mayBeKey(columns.get(c)))
            .boxed()
            .sorted(Comparator.comparing(c -> isNamedKey(c) ? 0 : columns.get(c).isOpen() ? 2 : 1))
            .toList();
    int told = count(moments);
    for (int c : candidates) {
      if (told >= (1 - REPEATS) * rows && !columns.get(c).isNamed(SUBJECT)) {
        continue;
      }
      Column key = columns.get(c);
      int[] before = groups;
      int[] finer =
          numbered(row -> List.of(before[row], key.words() == null ? key.at(row) : key.text(row)));
      int distinct = count(numbered(row -> (long) moments[row] * rows + finer[row]));
      // A measured whole number tells rows apart too, but its values do not come back at each
      // moment.
      double filled = (double) distinct / count(moments) / count(finer);
      if (distinct > told && filled >= (isNamedKey(c) ? 0.02 : key.isOpen() ? 0.8 : 0.4)) {
        keys.add(c);
        groups = finer;
        told = distinct;
      }
    }
    Collections.sort(keys);
    return !keys.isEmpty() && told >= (1 - REPEATS) * rows;
  }

  private boolean isNamedKey(int c) {
    return columns.get(c).isNamed(SUBJECT) || columns.get(c).isNamed(PART);
  }

  private static boolean mayBeKey(Column column) {
    return column.role() == null
        && !ClockNames.suggestsClock(column.name())
        && (column.words() != null || (column.isWhole() && !ClockNames.isCoordinate(column)));
  }

  /** Numbers the values of all rows from 0, in the order in which they first appear. */
  private int[] numbered(IntFunction<Object> value) {
    Map<Object, Integer> seen = new HashMap<>();
    return IntStream.range(0, rows)
        .map(row -> seen.computeIfAbsent(value.apply(row), first -> seen.size()))
        .toArray();
  }

  private static int count(int[] numbered) {
    return Arrays.stream(numbered).max().orElse(-1) + 1;
  }

  private Widened widen(TextFile file) {
    int[] anyRow = new int[count(moments)];
    IntStream.range(0, rows).forEach(row -> anyRow[moments[row]] = row);
    List<Column> wide = new ArrayList<>();
    List<Column> values = new ArrayList<>();
    List<String> names = columns.stream().map(Column::name).toList();
    for (int c = 0; c < columns.size(); c++) {
      Column column = columns.get(c);
      boolean counts =
          ClockNames.suggestsClock(column.name()) || (c == 0 && column.name().isEmpty());
      if (keys.contains(c)) {
        continue;
      }
      if (c == clock || counts || isStairs(column) || isSameInEachMoment(column, anyRow)) {
        wide.add(column.inRows(anyRow));
      } else {
        values.add(column);
      }
    }
    if ((long) count(groups) * values.size() > InputLimits.CHANNELS
        || (long) count(groups) * values.size() * anyRow.length > InputLimits.VALUES / 10) {
      throw file.error(
          0, "its keys make " + InputLimits.exceeded("channels", InputLimits.CHANNELS));
    }
    // Where the columns name several points already, an id can only tell whose they are. And the
    // parts of one body have as many rows each.
    IntSummaryStatistics sizes =
        Arrays.stream(groups)
            .boxed()
            .collect(Collectors.groupingBy(it -> it, Collectors.counting()))
            .values()
            .stream()
            .mapToInt(Long::intValue)
            .summaryStatistics();
    boolean stacked = IntStream.range(1, rows).allMatch(row -> groups[row] >= groups[row - 1]);
    boolean whose =
        ColumnStems.points(names).size() > 1 || (stacked && sizes.getMin() < sizes.getMax());
    Map<Boolean, List<Column>> bySubject =
        keys.stream()
            .map(columns::get)
            .collect(Collectors.partitioningBy(k -> k.isNamed(SUBJECT) || (whose && isId(k))));
    List<Column> subjects = bySubject.getOrDefault(true, List.of());
    int[][] rowsOf = new int[count(groups)][anyRow.length];
    Arrays.stream(rowsOf).forEach(own -> Arrays.fill(own, -1));
    int[] firstRows = new int[rowsOf.length];
    for (int row = rows - 1; row >= 0; row--) {
      rowsOf[groups[row]][moments[row]] = row;
      firstRows[groups[row]] = row;
    }
    boolean lone = values.stream().filter(Column::isOpen).count() == 1;
    for (int group = 0; group < rowsOf.length; group++) {
      String subject = label(subjects, firstRows[group]);
      String part = label(bySubject.getOrDefault(false, List.of()), firstRows[group]);
      for (Column value : values) {
        boolean bare = part.isEmpty() && value.name().matches("(?i)[xyz]");
        String name =
            part.isEmpty()
                ? (bare ? "position." : "") + value.name()
                : lone && value.isOpen() ? part : part + "." + value.name();
        wide.add(
            value.inRows(rowsOf[group]).named(subject.isEmpty() ? name : subject + ":" + name));
      }
    }
    file.note(
        Wording.format(
            "there is a row for each %s in each frame; read as %s frames",
            String.join(" and ", keys.stream().map(names::get).map(TextFile::quoted).toList()),
            anyRow.length));
    return new Widened(new Sheet(wide, List.of()), !subjects.isEmpty());
  }

  private static boolean isId(Column key) {
    return !key.isNamed(PART) || SignalNames.words(key.name()).matches("(body ?|\\w )?id|body");
  }

  /** Words that go with the moment, such as a phase's name, need not be kept for each key. */
  private boolean isSameInEachMoment(Column column, int[] anyRow) {
    return column.words() != null
        && IntStream.range(0, rows)
            .allMatch(r -> column.text(r).equals(column.text(anyRow[moments[r]])));
  }

  private static String label(List<Column> keys, int row) {
    return keys.stream()
        .map(key -> key.text(row).isEmpty() ? "none" : key.text(row))
        .collect(Collectors.joining("."));
  }
}
