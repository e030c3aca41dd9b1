package io.warpfront.format.internal.csv;

import io.warpfront.format.internal.InputLimits;
import io.warpfront.format.internal.text.CellCursor;
import io.warpfront.format.internal.text.DecimalMarks;
import io.warpfront.format.internal.text.NumberScanner;
import io.warpfront.format.internal.text.Separators;
import io.warpfront.format.internal.text.TextFile;
import org.jspecify.annotations.Nullable;

/** Steps through a CSV table of numbers as people save it, whatever its separator and heading. */
final class NumberTable {
  private final TextFile file;
  private final CellCursor cells;
  private final DecimalMarks marks;
  private final @Nullable HeaderRow header;
  private final Preamble preamble;
  private final int firstLine;
  private final int width;
  private final boolean gaps;
  private boolean started;

  NumberTable(TextFile file, Preamble.Rows rows) {
    this.gaps = rows == Preamble.Rows.WITH_GAPS;
    this.file = file;
    this.cells = new CellCursor(file, Separators.ofNumbers(file));
    this.marks = new DecimalMarks(file, cells.separator());
    this.preamble = new Preamble(file, cells, rows);
    this.header = preamble.header;
    this.firstLine = cells.line();
    this.width = header == null ? cells.count() : header.size();
  }

  /** The row that names the columns, if there is one. */
  @Nullable HeaderRow header() {
    return header;
  }

  /** The number of columns that the header names, or else that the first row has. */
  int width() {
    return width;
  }

  /** Moves to the first or the next row of numbers. */
  boolean nextRow() {
    if (!started) {
      started = true;
      return true;
    }
    for (int comments = 0; cells.nextRow(); comments++) {
      if (!cells.isComment()) {
        return true;
      }
      file.limit(comments + 1, InputLimits.IDLE_LINES, "comments in a row");
    }
    marks.conclude();
    return false;
  }

  /** Refuses the current row unless it has between {@code least} and {@code most} cells. */
  void requireCells(int least, int most) {
    int count = cells.count();
    if ((gaps ? cells.written() : count) < least || count > most) {
      String values = count + (count == 1 ? " value" : " values");
      String expected =
          least == most || gaps
              ? "line " + (header == null ? firstLine : header.line()) + " has " + most
              : least + " to " + most + " are needed";
      throw file.error("this row has " + values + ", but " + expected);
    }
  }

  /** Whether a cell holds words, as opposed to a number, a damaged one or a missing one. */
  boolean isRemark(int column) {
    String text = cells.text(column);
    return text.matches("(?s)\\pL.*") && !NumberScanner.isMissingValue(text);
  }

  Preamble preamble() {
    return preamble;
  }

  /** The current row. */
  CellCursor cells() {
    return cells;
  }

  /** Reads the given columns of the current row. */
  void numbers(int[] columns, double[] target) {
    for (int c = 0; c < columns.length; c++) {
      target[c] = number(columns[c]);
    }
  }

  double number(int column) {
    double value = cells.number(column, marks);
    if (Double.isNaN(value)) {
      throw file.error(Preamble.complaint(column, cells.text(column)));
    }
    return value;
  }
}
