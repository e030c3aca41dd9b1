package io.warpfront.format.internal.csv;

import io.warpfront.format.internal.InputLimits;
import io.warpfront.format.internal.text.CellCursor;
import io.warpfront.format.internal.text.NumberScanner;
import io.warpfront.format.internal.text.Separators;
import io.warpfront.format.internal.text.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rows above a table's numbers. Tells the header from titles, and both from a damaged first row
 * of numbers, which must not be skipped as if it were text.
 */
final class Preamble {
  /** What the rows of numbers may look like. */
  enum Rows {
    /** Any cell may be empty, or say that it has no value. */
    WITH_GAPS,
    /** A row may leave out cells at its end, so that the header is the wider. */
    RAGGED
  }

  private static final Set<String> NAME_COLUMNS = Set.of("name", "label", "event");

  /** A row whose first cell alone is in quotes. */
  private static final Pattern ROW_NAME = Pattern.compile("\"[^\"]*+\"[^\"]++");

  private final TextFile file;
  private final CellCursor cells;
  private final Rows rows;
  private final List<HeaderRow> headings = new ArrayList<>();
  final Opening opening;

  /** The row that names the columns, if there is one. */
  final @Nullable HeaderRow header;

  final ColumnHeadings columns;

  /** Moves to the first row of numbers. */
  Preamble(TextFile file, CellCursor cells, Rows rows) {
    this.rows = rows;
    this.file = file;
    this.cells = cells;
    this.opening = new Opening(file, cells.separator());
    passHeadings();
    if (findHeader() == null) {
      refitLastHeading();
    }
    HeaderRow fitting = findHeader();
    this.header = fitting != null ? fitting : looseHeader();
    int width = Math.max(header == null ? 0 : header.size(), cells.count());
    this.columns = new ColumnHeadings(header, headings, width);
    accountForTitles();
  }

  private void passHeadings() {
    int cellsSeen = 0;
    while (cells.nextRow()) {
      if (!opening.isAboveTable(cells.line()) && isData()) {
        return;
      }
      cellsSeen += cells.count();
      file.limit(cellsSeen, InputLimits.HEADING_CELLS, "cells above the numbers");
      if (headings.size() == InputLimits.HEADING_LINES) {
        refuseDamagedRow();
        throw file.error(
            InputLimits.exceeded("lines above the numbers", InputLimits.HEADING_LINES));
      }
      if (!Separators.isHint(file)) {
        headings.add(new HeaderRow(cells));
      }
    }
    refuseDamagedRow();
    throw file.error(0, headings.isEmpty() ? "the file is empty" : "found no row of numbers");
  }

  /**
   * Two kinds of header are not as wide as their rows. Taken for titles, they would hide an index.
   */
  private void refitLastHeading() {
    int last = headings.size() - 1;
    if (last < 0 || headings.get(last).isComment() || headings.get(last).holdsNumbers()) {
      return;
    }
    HeaderRow heading = headings.get(last);
    if (heading.size() == cells.count() - 1 && ROW_NAME.matcher(file.text()).matches()) {
      headings.set(last, heading.overRowNames());
    } else if (heading.resplit().size() == cells.count() && heading.resplit().knownNames() > 0) {
      headings.set(last, heading.resplit());
    }
  }

  /** Text is allowed under a heading such as "time", and in remarks beside the numbers. */
  private boolean isData() {
    if (cells.isComment()) {
      return false;
    }
    List<HeaderRow> above =
        headings.stream().filter(h -> isAsWide(h) && !h.holdsNumbers()).toList();
    if (rows == Rows.WITH_GAPS && isDataWithGaps(!above.isEmpty())) {
      return true;
    }
    boolean numbers = false;
    boolean gaps = rows == Rows.WITH_GAPS && !above.isEmpty();
    for (int cell = 0; cell < cells.count(); cell++) {
      if (cells.isNumber(cell)) {
        numbers = true;
      } else if (!(gaps && cells.isGap(cell))
          && !cells.isInfinity(cell)
          && !mayBeText(cell, above, numbers)) {
        return false;
      }
    }
    return numbers && (!above.isEmpty() || !new HeaderRow(cells).numbersColumns);
  }

  /** Without a header above, an empty cell may be the corner of one, as in a data frame's. */
  private boolean isDataWithGaps(boolean belowHeader) {
    return IntStream.range(0, cells.count())
            .allMatch(
                c -> cells.isNumber(c) || (cells.isGap(c) && (belowHeader || !cells.isEmpty(c))))
        && (belowHeader || !new HeaderRow(cells).numbersColumns);
  }

  private boolean isAsWide(HeaderRow heading) {
    int most = rows == Rows.WITH_GAPS ? cells.written() : cells.count();
    return heading.size() >= cells.count() && heading.size() <= most;
  }

  private boolean mayBeText(int column, List<HeaderRow> above, boolean afterNumbers) {
    if (opening.words.get(column) && cells.isWord(column)) {
      return true;
    }
    if (afterNumbers && (cells.isEmpty(column) || !above.isEmpty())) {
      return true;
    }
    return above.stream()
        .anyMatch(
            h ->
                (h.isAxis(column) && !opening.numbers.get(column))
                    || NAME_COLUMNS.contains(h.keys.get(column))
                    || (h.knownNames() > 1 && !h.isKnown(column)));
  }

  /**
   * Of the rows as wide as the numbers, the last with the most known names that is no row of units.
   */
  private @Nullable HeaderRow findHeader() {
    HeaderRow found = null;
    for (HeaderRow heading : headings) {
      int size = heading.size();
      boolean fits =
          isAsWide(heading)
              || (rows == Rows.RAGGED && size > cells.count() && heading.looksLikeNames());
      if (fits
          && !heading.holdsNumbers()
          && (found == null
              || (heading.knownNames() >= found.knownNames()
                  && !heading.listsUnits()
                  && !ColumnHeadings.listsRates(heading)))) {
        found = heading;
      }
    }
    return found;
  }

  /**
   * Failing that, a row with a number among its names, or one that starts with a clock and leaves
   * the last columns unnamed. A comma that splits decimals would make the rows wider too.
   */
  private @Nullable HeaderRow looseHeader() {
    boolean split = cells.separator() == ',' && !file.text().contains(".");
    HeaderRow found = null;
    for (HeaderRow heading : headings) {
      boolean narrow =
          heading.size() > 1 && heading.size() < cells.count() && !heading.holdsNumbers();
      boolean fits =
          isAsWide(heading)
              ? heading.isMostlyWords() && !heading.opensWithNumber()
              : narrow && !split && heading.isAxis(0) && !heading.cells.get(0).isEmpty();
      found = fits && rows == Rows.WITH_GAPS && !heading.isComment() ? heading : found;
    }
    return found;
  }

  /** Whatever is skipped must not be data or a header that fits badly, and is mentioned. */
  private void accountForTitles() {
    List<HeaderRow> skipped = columns.titles.stream().filter(row -> !row.isComment()).toList();
    if (skipped.isEmpty()) {
      return;
    }
    HeaderRow last = skipped.get(skipped.size() - 1);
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
  private boolean resemblesRow(HeaderRow heading) {
    return heading.opensWithNumber() || heading.size() == cells.count();
  }

  private void refuseMisfit(HeaderRow heading) {
    int names = heading.size();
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
              + (cells.count() == 1 ? " value" : " values")
              + ", but the header on line "
              + heading.line()
              + " names "
              + names
              + " columns");
    }
  }

  private void refuseDamagedRow() {
    headings.stream()
        .filter(h -> h.holdsNumbers() && !h.isComment())
        .findFirst()
        .ifPresent(this::refuse);
  }

  private void refuse(HeaderRow row) {
    for (int column = 0; column < row.cells.size(); column++) {
      String text = row.cells.get(column);
      if (Double.isNaN(NumberScanner.parse(text))) {
        throw file.error(row.line(), complaint(column, text));
      }
    }
  }

  /** Why a cell is no number. */
  static String complaint(int column, String text) {
    return text.isEmpty()
        ? "column " + (column + 1) + " is empty; fill the gap or remove the row"
        : "in column " + (column + 1) + ", " + NumberScanner.complaint(text);
  }
}
