package io.warpfront.format.internal.text;

import io.warpfront.curve.Note;
import io.warpfront.curve.internal.Setting;
import io.warpfront.curve.internal.Wording;
import io.warpfront.format.internal.FrameRates;
import io.warpfront.format.internal.InputLimits;
import io.warpfront.format.internal.RowPlaces;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.marker.PointKinds;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Collects chosen columns from the rows of a program's export. A cell without a value is a gap. */
public final class SampleRows {
  private final TextFile file;
  private final CellCursor cells;
  private final DecimalMarks marks;
  private final List<Signal> signals = new ArrayList<>();
  private final List<Integer> columns = new ArrayList<>();
  private @Nullable RowCollector rows;
  private double[] row = {};
  private double firstNumber = 1;
  private final RowCollector numbers;

  public SampleRows(TextFile file, CellCursor cells) {
    this.file = file;
    this.cells = cells;
    this.numbers = new RowCollector(file, 1);
    this.marks = new DecimalMarks(file, cells.separator());
  }

  /** Adds a signal whose columns stand side by side from a cell on. Call before any row is read. */
  public void follow(Signal signal, int firstCell) {
    file.limit(signal.name().length(), InputLimits.NAME_LENGTH, "characters in a name");
    signals.add(signal);
    IntStream.range(firstCell, firstCell + signal.width()).forEach(columns::add);
  }

  /** A cell of the current row that must hold a number. */
  public double number(int cell, String meaning) {
    double value = cells.sample(cell, marks);
    if (Double.isNaN(value)) {
      throw file.error("column " + (cell + 1) + " needs " + meaning);
    }
    return value;
  }

  /** Takes the current row's frame number from a cell. Numbers that are skipped are gaps. */
  public void countBy(int cell) {
    double number = number(cell, "a frame's number");
    firstNumber = count() == 0 ? number : firstNumber;
    numbers.add(new double[] {number});
  }

  /** The first row's frame number; 1 if the rows have none. */
  public double firstNumber() {
    return firstNumber;
  }

  /** Reads the current row. */
  public void add() {
    add(values -> {});
  }

  /** Reads the current row, and lets the format mark further gaps in its values. */
  public void add(Consumer<double[]> amendment) {
    if (rows == null) {
      if (columns.isEmpty()) {
        throw file.error("the header above this row names no channel");
      }
      row = new double[columns.size()];
      rows = new RowCollector(file, row.length);
    }
    for (int c = 0; c < row.length; c++) {
      row[c] = cells.sample(columns.get(c), marks);
    }
    amendment.accept(row);
    rows.add(row);
  }

  /** The rows so far. */
  public int count() {
    return rows == null ? 0 : rows.count();
  }

  /** Tells if the header stated another number of frames. */
  public static void compareCount(TextFile file, String field, double stated, int count) {
    if (stated >= 0 && stated != count && count > 0) {
      file.note(
          Wording.format("%s says %s, but there are %s frames; using those", field, stated, count));
    }
  }

  /** All rows. It can be called only once. */
  public Recording take() {
    if (rows == null) {
      throw file.error(0, "there is a header, but no row of numbers");
    }
    marks.conclude();
    Recording read = Recording.wrap(PointKinds.withModelPoints(signals), rows.take());
    if (numbers.count() < read.frames()) {
      return read;
    }
    RowPlaces places = RowPlaces.byCounter(numbers.take());
    places.notes().forEach(file::note);
    return places.spread(read);
  }

  /** A stated rate, or an error that names its field. The caller's rate goes first. */
  public static double rate(TextFile file, OptionalDouble given, double stated, String field) {
    if (given.isEmpty() && !FrameRates.isFrameTime(1 / stated)) {
      throw file.error(
          0, Note.of(field + " needs the frames a second; mend it, or give ", Setting.FPS));
    }
    return given.orElse(stated);
  }

  /** The number in a cell of the current row, or NaN in a gap. */
  public double sample(int cell) {
    return cells.sample(cell, marks);
  }
}
