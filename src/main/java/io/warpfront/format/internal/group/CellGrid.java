package io.warpfront.format.internal.group;

import io.warpfront.curve.InputException;
import io.warpfront.format.internal.text.CellCursor;
import io.warpfront.format.internal.text.DecimalMarks;
import io.warpfront.format.internal.text.Separators;
import io.warpfront.format.internal.text.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * All cells of a table, by the line that they lie in, which is a row or a column, and their place.
 */
final class CellGrid {
  private final TextFile file;
  private final boolean byRows;
  private final List<Row> rows = new ArrayList<>();
  private final int width;

  /** A cell is a number, text, or else a gap. */
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Row(int line, double[] numbers, String[] texts, boolean[] gaps) {}

  CellGrid(TextFile file, boolean byRows) {
    this.file = file;
    this.byRows = byRows;
    CellCursor cells = new CellCursor(file, Separators.ofNumbers(file));
    DecimalMarks marks = new DecimalMarks(file, cells.separator());
    while (cells.nextRow()) {
      if (!Separators.isHint(file) && !isRemark(cells)) {
        rows.add(row(cells, marks));
      }
    }
    marks.conclude();
    this.width = rows.stream().mapToInt(row -> row.numbers.length).max().orElse(0);
  }

  /** A comment, or a title: one cell of text above the table. */
  private boolean isRemark(CellCursor cells) {
    return cells.isComment() || (rows.isEmpty() && cells.count() == 1 && !cells.isNumber(0));
  }

  private static Row row(CellCursor cells, DecimalMarks marks) {
    int count = cells.count();
    Row row = new Row(cells.line(), new double[count], new String[count], new boolean[count]);
    for (int cell = 0; cell < count; cell++) {
      row.numbers[cell] = cells.number(cell, marks);
      row.texts[cell] = cells.text(cell);
      row.gaps[cell] = Double.isNaN(row.numbers[cell]) && cells.isGap(cell);
    }
    return row;
  }

  int lines() {
    return byRows ? rows.size() : width;
  }

  int places() {
    return byRows ? width : rows.size();
  }

  /** "row" or "column". */
  String lineNoun() {
    return byRows ? "row" : "column";
  }

  String placeNoun() {
    return byRows ? "column" : "row";
  }

  /** NaN for text and for a gap. */
  double number(int line, int place) {
    return has(line, place) ? row(line, place).numbers[cell(line, place)] : Double.NaN;
  }

  String text(int line, int place) {
    return has(line, place) ? row(line, place).texts[cell(line, place)] : "";
  }

  boolean isText(int line, int place) {
    return has(line, place)
        && Double.isNaN(number(line, place))
        && !row(line, place).gaps[cell(line, place)];
  }

  /** The numbers of a line, in their order. */
  double[] numbers(int line) {
    return IntStream.range(0, places())
        .mapToDouble(place -> number(line, place))
        .filter(value -> !Double.isNaN(value))
        .toArray();
  }

  InputException error(int line, int place, String cause) {
    return file.error(row(line, place).line, "in column " + (cell(line, place) + 1) + ", " + cause);
  }

  private boolean has(int line, int place) {
    return cell(line, place) < row(line, place).numbers.length;
  }

  private Row row(int line, int place) {
    return rows.get(byRows ? line : place);
  }

  private int cell(int line, int place) {
    return byRows ? place : line;
  }
}
