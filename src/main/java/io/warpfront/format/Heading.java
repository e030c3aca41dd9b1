package io.warpfront.format;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** A row above a table's numbers: a title, the columns' names, or their units. */
record Heading(int line, List<String> cells, boolean comment) {
  private static final Set<String> TIMES = Set.of("time", "t", "timestamp", "seconds");
  private static final Set<String> COUNTERS =
      Set.of("frame", "frames", "subframe", "index", "step", "unnamed0");
  private static final Set<String> SUFFIXES =
      Set.of("s", "sec", "seconds", "ms", "no", "number", "index", "id");

  /** The current row, without the mark that opens a comment. */
  static Heading of(Cells row) {
    List<String> cells = row.texts();
    boolean comment = row.isComment() && !(cells.get(0).equals("#") && row.separator() != ' ');
    if (comment) {
      cells.set(0, cells.get(0).replaceFirst("^#+", "").trim());
      if (cells.get(0).isEmpty()) {
        cells.remove(0);
      }
    }
    return new Heading(row.line(), cells, comment);
  }

  /** A column's name in lower case, without units in brackets, spaces or punctuation. */
  static String key(String name) {
    return name.toLowerCase(Locale.ROOT)
        .replaceFirst("(?s)[(\\[].*", "")
        .replaceAll("[^\\pL\\pN]", "");
  }

  /** Whether a column counts time or rows. Data frames leave their index's name empty. */
  boolean isAxis(int column) {
    String name = cells.get(column);
    if (column == 0 && (name.isEmpty() || name.equals("#"))) {
      return true;
    }
    String key = key(name);
    String[] parts = name.toLowerCase(Locale.ROOT).split("[\\s_/]++", 3);
    if (parts.length == 2 && SUFFIXES.contains(key(parts[1]))) {
      key = key(parts[0]);
    }
    return TIMES.contains(key) || COUNTERS.contains(key);
  }

  /** Whether this looks like a damaged row of numbers. A data frame's {@code ,0,1} does not. */
  boolean holdsNumbers() {
    boolean counting = cells.size() > 1 && cells.get(0).isEmpty();
    boolean numbers = false;
    for (int column = 0; column < cells.size(); column++) {
      String cell = cells.get(column);
      counting &= column == 0 || cell.equals(Integer.toString(column - 1));
      numbers |=
          NumberScanner.isMissingValue(cell) || cell.matches("[-+]?[.,]?\\d[^\\pL]*+.?+\\d*+");
    }
    return numbers && !counting && !comment;
  }

  /** Whether this is a list of short names, as opposed to a sentence. */
  boolean looksLikeNames() {
    return !comment
        && cells.stream().allMatch(cell -> key(cell).length() <= 12 && !cell.contains(" "));
  }
}
