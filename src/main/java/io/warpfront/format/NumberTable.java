package io.warpfront.format;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A CSV table of numbers as people save it. Finds the separator, tells title and header from the
 * first row of numbers, and then steps through the rows.
 */
final class NumberTable {
  private final TextFile file;
  private final Cells cells;
  private final DecimalMarks marks;
  private final List<Heading> headings = new ArrayList<>();
  private final @Nullable Heading header;
  private final int firstLine;
  private final int width;
  private boolean started;

  /** Rows may be {@code ragged} if they can leave out cells at their end. */
  NumberTable(TextFile file, boolean ragged) {
    this.file = file;
    this.cells = new Cells(file, Separators.ofNumbers(file));
    this.marks = new DecimalMarks(file, cells.separator());
    passHeadings();
    this.firstLine = cells.line();
    this.header = findHeader(ragged);
    this.width = header == null ? cells.count() : header.cells().size();
    accountForTitles();
  }

  private void passHeadings() {
    while (cells.nextRow()) {
      if (isData()) {
        return;
      }
      if (headings.size() == Limits.HEADING_LINES) {
        refuseDamagedRow();
        throw file.error(Limits.exceeded("lines above the numbers", Limits.HEADING_LINES));
      }
      if (!Separators.isHint(file)) {
        headings.add(Heading.of(cells));
      }
    }
    refuseDamagedRow();
    throw file.error(0, headings.isEmpty() ? "the file is empty" : "found no row of numbers");
  }

  /** Text is allowed only under a heading such as "time", which may hold clock times. */
  private boolean isData() {
    if (cells.isComment()) {
      return false;
    }
    boolean numbers = false;
    for (int cell = 0; cell < cells.count(); cell++) {
      if (cells.isNumber(cell)) {
        numbers = true;
      } else if (!isUnderAxis(cell) && !(cell > 1 && cells.isEmpty(cell))) {
        return false;
      }
    }
    return numbers;
  }

  private boolean isUnderAxis(int column) {
    for (Heading heading : headings) {
      if (heading.cells().size() == cells.count()
          && heading.isAxis(column)
          && !heading.holdsNumbers()) {
        return true;
      }
    }
    return false;
  }

  /** Of the rows as wide as the numbers, the last to name an axis, or else the last. */
  private @Nullable Heading findHeader(boolean ragged) {
    Heading found = null;
    for (Heading heading : headings) {
      int size = heading.cells().size();
      boolean fits = size == cells.count() || (ragged && size > cells.count() && size <= 5);
      if (fits && !heading.holdsNumbers() && (found == null || axes(heading) >= axes(found))) {
        found = heading;
      }
    }
    return found;
  }

  private static int axes(Heading heading) {
    int count = 0;
    for (int column = 0; column < heading.cells().size(); column++) {
      count += heading.isAxis(column) && !heading.cells().get(column).isEmpty() ? 1 : 0;
    }
    return count;
  }

  /** Whatever is skipped must not be data or a header that fits badly, and is mentioned. */
  private void accountForTitles() {
    List<Heading> skipped =
        headings.stream().filter(heading -> !heading.equals(header) && !heading.comment()).toList();
    if (skipped.isEmpty()) {
      return;
    }
    Heading last = skipped.get(skipped.size() - 1);
    if (header == null || last.line() > header.line()) {
      if (last.holdsNumbers() && (header != null || resemblesRow(last))) {
        refuse(last);
      }
      if (header == null) {
        refuseMisfit(last);
      }
    }
    String lines =
        skipped.size() > 3
            ? skipped.get(0).line() + " to " + last.line()
            : skipped.stream().map(h -> "" + h.line()).collect(Collectors.joining(", "));
    file.note("skipped the text on line" + (skipped.size() > 1 ? "s " : " ") + lines);
  }

  /** A title such as "Trial 3" has a number in it too, but starts with a word and fits badly. */
  private boolean resemblesRow(Heading heading) {
    boolean opensWithNumber = new Heading(0, heading.cells().subList(0, 1), false).holdsNumbers();
    return opensWithNumber || heading.cells().size() == cells.count();
  }

  private void refuseMisfit(Heading heading) {
    int names = heading.cells().size();
    if (names == 1 && heading.looksLikeNames() && file.text().matches("-?\\d++,\\d++")) {
      throw file.error(
          TextFile.quoted(file.text())
              + " may be two columns, or one with a decimal comma;"
              + " name both columns in a header, or use decimal points");
    }
    boolean listsNames = heading.looksLikeNames() && cells.separator() != ' ';
    if (names > 1 && (listsNames || heading.isAxis(0))) {
      throw file.error(
          "this row has "
              + cells.count()
              + " values, but the header on line "
              + heading.line()
              + " names "
              + names
              + " columns");
    }
  }

  private void refuseDamagedRow() {
    headings.stream().filter(Heading::holdsNumbers).findFirst().ifPresent(this::refuse);
  }

  private void refuse(Heading row) {
    for (int column = 0; column < row.cells().size(); column++) {
      String text = row.cells().get(column);
      if (Double.isNaN(NumberScanner.parse(text))) {
        throw file.error(row.line(), complaint(column, text));
      }
    }
  }

  private static String complaint(int column, String text) {
    return text.isEmpty()
        ? "column " + (column + 1) + " is empty; fill the gap or remove the row"
        : "in column " + (column + 1) + ", " + NumberScanner.complaint(text);
  }

  /** The row that names the columns, if there is one. */
  @Nullable Heading header() {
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
      if (comments == Limits.IDLE_LINES) {
        throw file.error(Limits.exceeded("comments in a row", Limits.IDLE_LINES));
      }
    }
    marks.conclude();
    return false;
  }

  /** Refuses the current row unless it has between {@code least} and {@code most} cells. */
  void requireCells(int least, int most) {
    int count = cells.count();
    if (count < least || count > most) {
      String values = count + (count == 1 ? " value" : " values");
      String expected =
          least == most
              ? "line " + firstLine + " has " + most
              : least + " to " + most + " are needed";
      throw file.error("this row has " + values + ", but " + expected);
    }
  }

  boolean isEmpty(int column) {
    return cells.isEmpty(column);
  }

  String text(int column) {
    return cells.text(column);
  }

  double number(int column) {
    double value = cells.number(column, marks);
    if (Double.isNaN(value)) {
      throw file.error(complaint(column, cells.text(column)));
    }
    return value;
  }
}
