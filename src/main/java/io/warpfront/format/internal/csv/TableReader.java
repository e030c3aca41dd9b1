package io.warpfront.format.internal.csv;

import io.warpfront.format.internal.FrameRates;
import io.warpfront.format.internal.InputLimits;
import io.warpfront.format.internal.text.RowCollector;
import io.warpfront.format.internal.text.TextFile;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.signal.Gaps;
import io.warpfront.recording.internal.signal.SignalNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a plain table with one sample in each row: its named columns, its gaps, and its times. */
public final class TableReader {
  private final TextFile file;
  private final NumberTable table;
  private final List<Integer> read = new ArrayList<>();
  private final List<Integer> remarks = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();
  private final EmptyRows emptyRows = new EmptyRows();
  private final @Nullable HeaderRow header;
  private int firstLine;
  private boolean startsWithColumnNumbers;
  private boolean spellsWholeNumbersWithMark;
  private String step = "";

  private TableReader(TextFile file) {
    this.file = file;
    this.table = new NumberTable(file, Preamble.Rows.WITH_GAPS);
    this.header = table.header();
  }

  /** Reads a table in which a cell without a value is a gap. A given rate replaces its times. */
  public static Recording read(TextFile file, OptionalDouble givenRate) {
    return new TableReader(file).read(givenRate);
  }

  private Recording read(OptionalDouble givenRate) {
    chooseColumns();
    Recording all = Recording.wrap(Collections.nCopies(read.size(), Signal.column("")), readRows());
    all = withoutColumnNumbers(all);
    Set<Integer> counters = CounterColumns.find(header, read, all, file::note);
    List<Integer> kept =
        IntStream.range(0, read.size())
            .filter(c -> !counters.contains(c))
            .boxed()
            .collect(Collectors.toList());
    counters.forEach(c -> leftOut.add(label(read.get(c))));
    if (kept.size() > InputLimits.CHANNELS) {
      throw file.error(
          0, InputLimits.exceeded("channels", InputLimits.CHANNELS) + "; put one sample in a row");
    }
    if (!leftOut.isEmpty()) {
      file.note("not a coordinate, so left out: column " + TextFile.listed(leftOut));
    }
    List<String> keys =
        kept.stream().map(c -> SignalNames.key(name(read.get(c)))).sorted().toList();
    if (keys.equals(List.of("x", "y")) || keys.equals(List.of("x", "y", "z"))) {
      kept.sort(Comparator.comparing(c -> SignalNames.key(name(read.get(c)))));
    }
    all = emptyRows.restored(all, counters.stream().findFirst(), file);
    if (all.frames() < 2) {
      throw file.error("a curve needs at least 2 rows of numbers, one for each sample");
    }
    return timed(select(all, kept), all, counters, givenRate);
  }

  /** Columns of words are known at once; whether a column only counts may take all its values. */
  private void chooseColumns() {
    firstLine = file.line();
    boolean anyCoordinate = false;
    for (int column = 0; column < table.width(); column++) {
      boolean axis = header != null && header.isAxis(column);
      boolean remark =
          header != null
              && !axis
              && !header.keys().get(column).matches("[xyz]")
              && table.isRemark(column);
      if (remark) {
        remarks.add(column);
      }
      boolean confidence = header != null && header.isConfidence(column) && !header.isConfidence(0);
      if (remark || confidence || (axis && !table.cells().isNumber(column))) {
        leftOut.add(label(column));
      } else {
        read.add(column);
        anyCoordinate |= !axis;
      }
    }
    if (!anyCoordinate) {
      throw file.error("there are columns of time or index, but no coordinates");
    }
    startsWithColumnNumbers =
        header == null && read.stream().allMatch(c -> table.cells().text(c).equals("" + c));
  }

  private double[] readRows() {
    int least =
        read.stream()
            .filter(c -> header == null || !header.isAxis(c))
            .mapToInt(c -> c + 1)
            .max()
            .orElseThrow();
    boolean hasSteps = header != null && header.keys().get(0).equals("step");
    int[] columns = read.stream().mapToInt(Integer::intValue).toArray();
    RowCollector rows = new RowCollector(file, columns.length);
    double[] row = new double[columns.length];
    while (table.nextRow()) {
      table.requireCells(least, table.width());
      readRow(columns, row);
      remarks.forEach(table::requireNoNumber);
      if (hasSteps) {
        requireNewStep();
      }
      spellsWholeNumbersWithMark |=
          startsWithColumnNumbers
              && read.stream().anyMatch(c -> table.cells().text(c).matches("-?\\d+[.,]0"));
      emptyRows.see(
          rows.count(),
          rows.count() > 0 || header != null ? table.cells().emptyRowsAbove() : 0,
          file.line());
      rows.add(row);
    }
    return rows.take();
  }

  private void readRow(int[] columns, double[] row) {
    for (int c = 0; c < columns.length; c++) {
      boolean axis = header != null && header.isAxis(columns[c]);
      row[c] = axis ? table.cells().number(columns[c]) : table.sample(columns[c]);
    }
  }

  private void requireNewStep() {
    if (table.cells().text(0).equals(step)) {
      throw file.error("the 'step' column marks several shapes; put one shape in a file");
    }
    step = table.cells().text(0);
  }

  /**
   * pandas heads unnamed columns 0, 1, 2... Such a first row is a sample only if the curve goes on
   * from it as it does later, and no row below writes a whole number in another way, as 1.0.
   */
  private Recording withoutColumnNumbers(Recording all) {
    if (!startsWithColumnNumbers || all.frames() < 3) {
      return all;
    }
    double later =
        IntStream.range(2, Math.min(all.frames(), 8))
            .mapToDouble(f -> EmptyRows.step(all, f))
            .max()
            .orElseThrow();
    boolean whole =
        IntStream.range(0, all.columns())
            .mapToObj(c -> Gaps.column(all, c))
            .flatMapToDouble(Arrays::stream)
            .allMatch(v -> v == Math.rint(v));
    // A lone column often starts at 0, so there the row must stand out further.
    boolean inLine =
        all.columns() == 1
            ? whole || EmptyRows.step(all, 1) <= 10 * later
            : EmptyRows.step(all, 1) <= 2 * later && (whole || all.frames() > 4);
    if (inLine && !spellsWholeNumbersWithMark) {
      if (all.columns() > 1) {
        file.note(
            "line " + firstLine + " is read as a sample; remove it if it numbers the columns");
      }
      return all;
    }
    file.note(
        "line "
            + firstLine
            + " only numbers the columns; if it is a sample, put a header above it");
    emptyRows.dropFirstRow();
    return all.crop(1, all.frames() - 1);
  }

  private Recording select(Recording all, List<Integer> kept) {
    List<Signal> signals =
        kept.stream()
            .map(c -> name(read.get(c)))
            .map(name -> new Signal(name, Signal.Kind.COLUMN, SignalNames.unit(name), 1))
            .toList();
    int[] columns = kept.stream().mapToInt(Integer::intValue).toArray();
    if (Arrays.equals(columns, IntStream.range(0, all.columns()).toArray())) {
      return all.withSignals(signals);
    }
    double[] values = new double[all.frames() * columns.length];
    Arrays.setAll(values, k -> all.value(k / columns.length, columns[k % columns.length]));
    return Recording.wrap(signals, values);
  }

  private Recording timed(
      Recording table, Recording all, Set<Integer> counters, OptionalDouble givenRate) {
    for (int column : counters) {
      if (header != null && header.secondsPerUnit(read.get(column)) > 0) {
        double unit = header.secondsPerUnit(read.get(column));
        double[] times = Arrays.stream(Gaps.column(all, column)).map(time -> time * unit).toArray();
        Gaps.bridge(times, 1);
        if (CounterColumns.rises(times)) {
          return FrameRates.timed(table, times, givenRate);
        }
      }
    }
    return givenRate.isPresent() ? table.withRate(givenRate.getAsDouble()) : table;
  }

  private String name(int column) {
    return header == null || header.numbersColumns()
        ? ""
        : CsvWriter.unguarded(header.cells().get(column));
  }

  private String label(int column) {
    String name = header == null ? "" : header.cells().get(column);
    return name.isEmpty() ? "" + (column + 1) : TextFile.quoted(name);
  }
}
