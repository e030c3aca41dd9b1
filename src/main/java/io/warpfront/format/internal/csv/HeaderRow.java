package io.warpfront.format.internal.csv;

import io.warpfront.format.internal.table.ClockNames;
import io.warpfront.format.internal.text.CellCursor;
import io.warpfront.format.internal.text.NumberScanner;
import io.warpfront.recording.internal.signal.UnitSizes;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A row above a table's numbers: a title, the columns' names, or their units. */
final class HeaderRow {
  private static final Set<String> INDEXES = Set.of("index", "step", "unnamed0");

  /** A number, perhaps with one stray letter or some signs in it. */
  private static final Pattern NEARLY_NUMBER = Pattern.compile("[-+]?[.,]?\\d[^\\pL]*+.?+\\d*+");

  private static final Set<String> USUAL = Set.of("x", "y", "z", "a", "b", "weight", "within");
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)|[-%\u2013]|[(\\[].*[)\\]]|units?|(m?s|sec|seconds|frames?|px|pixels?|kg|g|m?v|hz|w|n[.\u00B7"
              + " ]?m{0,2}|m?m|cm|deg|rad)(/.{1,4})?");
  private static final int SHORT_NAME = 12;

  private final int line;
  private final boolean comment;
  final List<String> cells;

  /** The cells in a form for comparing: "Time (s)" is "time". */
  final List<String> keys;

  /** Whether the cells after the first only number their columns, as a data frame's may. */
  final boolean numbersColumns;

  /** Whether a name stands above each of its columns, and not only above the first. */
  private final boolean repeats;

  private final BitSet axes = new BitSet();
  private final BitSet numbers = new BitSet();

  /** The current row, without the mark that opens a comment. */
  HeaderRow(CellCursor row) {
    this(
        row.line(),
        row.isComment() && (row.separator() == ' ' || !row.text(0).equals("#")),
        row.texts());
  }

  private HeaderRow(int line, boolean comment, List<String> texts) {
    this.line = line;
    this.comment = comment;
    cells = new ArrayList<>(texts);
    if (comment) {
      cells.set(0, cells.get(0).replaceFirst("^#+", "").trim());
      if (cells.get(0).isEmpty()) {
        cells.remove(0);
      }
    }
    repeats =
        IntStream.range(1, cells.size())
            .anyMatch(c -> !cells.get(c).isEmpty() && cells.get(c).equals(cells.get(c - 1)));
    keys = cells.stream().map(HeaderRow::key).toList();
    // A data frame leaves its index's name empty, and may number the other columns from 0.
    boolean indexed = !cells.isEmpty() && (cells.get(0).isEmpty() || cells.get(0).equals("#"));
    boolean timed =
        !cells.isEmpty() && (countsRows(0) || (cells.size() > 3 && cells.get(0).matches("\\pL.*")));
    int firstNumber = timed && cells.size() > 1 && cells.get(1).equals("1") ? 1 : 0;
    boolean numbered = indexed || timed;
    for (int column = 0; column < cells.size(); column++) {
      String cell = cells.get(column);
      numbered =
          numbered && (column == 0 || cell.equals(Integer.toString(firstNumber + column - 1)));
      axes.set(column, (indexed && column == 0) || countsRows(column));
      numbers.set(
          column, NumberScanner.isMissingValue(cell) || NEARLY_NUMBER.matcher(cell).matches());
    }
    this.numbersColumns = numbered && cells.size() > 1;
    // Several cells such as 0_x and 0_y are names, and no damaged numbers.
    if (numbered
        || numbers.stream().filter(c -> cells.get(c).matches("\\d+\\W?_?\\pL")).count() > 1) {
      numbers.clear();
    }
  }

  private boolean countsRows(int column) {
    return cells.get(column).length() <= SHORT_NAME * 2
        && (INDEXES.contains(keys.get(column)) || ClockNames.suggestsClock(cells.get(column)));
  }

  /** The same row, split at every separator: a header typed by hand may differ from its rows. */
  HeaderRow resplit() {
    return new HeaderRow(line, false, List.of(String.join(",", cells).split("[,;|\\s]+", -1)));
  }

  /** The same row, with the cell that R leaves out above its row names. */
  HeaderRow overRowNames() {
    return new HeaderRow(line, false, Stream.concat(Stream.of(""), cells.stream()).toList());
  }

  /** A name's letters and digits in lower case, up to a unit in brackets. */
  private static String key(String name) {
    StringBuilder key = new StringBuilder();
    for (int k = 0; k < name.length() && name.charAt(k) != '(' && name.charAt(k) != '['; k++) {
      if (Character.isLetterOrDigit(name.charAt(k))) {
        key.append(Character.toLowerCase(name.charAt(k)));
      }
    }
    return key.toString();
  }

  int line() {
    return line;
  }

  boolean isComment() {
    return comment;
  }

  int size() {
    return cells.size();
  }

  /** Whether a column counts time or rows. */
  boolean isAxis(int column) {
    return axes.get(column);
  }

  /** A cell, or the nearest before it that is not empty, as if cells had been merged. */
  String spanning(int column) {
    int at = Math.min(column, size() - 1);
    if (repeats) {
      return at < column ? "" : cells.get(at);
    }
    while (at > 0 && cells.get(at).isEmpty()) {
      at--;
    }
    return cells.get(at);
  }

  /** Whether a column has a well-known name. */
  boolean isKnown(int column) {
    return !cells.get(column).isEmpty() && (isAxis(column) || USUAL.contains(role(column)));
  }

  /** The key, with a landmark's position as a or b also if it is headed like {@code frame_a}. */
  String role(int column) {
    return keys.get(column)
        .replaceFirst("^(?:frames?|samples?|index|position|pos|time)(?:in|of)?([ab])$", "$1")
        .replaceFirst("^([ab])(?:frames?|samples?|index|position|pos|time)$", "$1");
  }

  /** How many cells are well-known names of columns, which tells a header from a row of units. */
  int knownNames() {
    return (int) IntStream.range(0, size()).filter(this::isKnown).count();
  }

  /** Whether nearly every cell is a unit, or says that there is none. */
  boolean listsUnits() {
    List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    long units =
        filled.stream()
            .filter(cell -> UnitSizes.isUnit(cell) || UNIT.matcher(cell).matches())
            .count();
    return 4 * units >= 3L * filled.size();
  }

  /** Whether few of the cells are numbers, as where one column is headed 2. */
  boolean isMostlyWords() {
    return 2 * numbers.cardinality() < size();
  }

  /** Whether this could be a damaged row of numbers. */
  boolean holdsNumbers() {
    return !numbers.isEmpty();
  }

  boolean opensWithNumber() {
    return numbers.get(0);
  }

  /** Whether this is a list of short names, as opposed to a sentence. */
  boolean looksLikeNames() {
    return !comment
        && keys.stream().allMatch(key -> key.length() <= SHORT_NAME)
        && cells.stream().allMatch(cell -> cell.indexOf(' ') < 0);
  }
}
