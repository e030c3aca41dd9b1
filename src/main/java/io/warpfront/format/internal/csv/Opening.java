package io.warpfront.format.internal.csv;

import io.warpfront.curve.InputException;
import io.warpfront.format.internal.InputLimits;
import io.warpfront.format.internal.text.CellCursor;
import io.warpfront.format.internal.text.TextFile;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A look ahead at a table's first rows. It shows which columns hold words, and whether the first
 * numbers are only settings, above the header of a longer table.
 */
final class Opening {
  private static final int ROWS = InputLimits.HEADING_LINES + 20;

  /** So many cells are enough, in rows that are wide. */
  private static final int CELLS = 4000;

  private static final int LEAST_ROWS = 20;

  /** Whole numbers among so many different words are names too, and the words no mistakes. */
  private static final int NAMES = 5;

  private record Row(int line, int width, BitSet numbers, BitSet words, List<String> texts) {}

  /** The columns in which most rows hold words. */
  final BitSet words = new BitSet();

  /** The columns in which most rows hold numbers. */
  final BitSet numbers = new BitSet();

  private int headerLine;

  Opening(TextFile file, char separator) {
    List<Row> rows = rows(new CellCursor(file.opening(), separator));
    List<Row> body = List.of();
    int start = 0;
    for (int end = 0; end <= rows.size(); end++) {
      if (end == rows.size() || isHeading(rows.get(end))) {
        List<Row> block =
            rows.subList(start, end).stream().filter(row -> !row.numbers().isEmpty()).toList();
        if (block.size() > body.size()
            && (width(block) != width(body) || mostNumbers(block) > mostNumbers(body))) {
          headerLine = body.isEmpty() ? 0 : rows.get(start - 1).line();
          body = block;
        }
        start = end + 1;
      }
    }
    int width = width(body);
    List<Row> full = body.stream().filter(row -> row.width() == width).toList();
    for (int column = 0; column < width; column++) {
      int c = column;
      long wordy = full.stream().filter(row -> row.words().get(c)).count();
      long numeric = full.stream().filter(row -> row.numbers().get(c)).count();
      words.set(c, wordy > numeric || holdsNames(full, c));
      numbers.set(c, numeric > 0 && !words.get(c));
    }
  }

  /** As where a body's points are called nose and chin, and those of its face 0 to 477. */
  private static boolean holdsNames(List<Row> rows, int column) {
    Function<Row, String> text = row -> row.texts().get(column);
    return rows.stream().filter(row -> row.words().get(column)).map(text).distinct().count()
            >= NAMES
        && rows.stream()
            .filter(row -> row.numbers().get(column))
            .map(text)
            .allMatch(it -> it.matches("\\d+"));
  }

  private static boolean isHeading(Row row) {
    return row.numbers().isEmpty() && row.words().cardinality() > 1;
  }

  private static int mostNumbers(List<Row> rows) {
    return rows.stream().mapToInt(row -> row.numbers().cardinality()).max().orElse(0);
  }

  /** The width that most of some rows have. */
  private static int width(List<Row> rows) {
    return rows.stream()
        .collect(Collectors.groupingBy(Row::width, TreeMap::new, Collectors.counting()))
        .descendingMap()
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(0);
  }

  private static List<Row> rows(CellCursor cells) {
    List<Row> rows = new ArrayList<>();
    try {
      for (int seen = 0, run = 0;
          rows.size() < ROWS && (seen < CELLS || run < LEAST_ROWS) && cells.nextRow(); ) {
        Row row = new Row(cells.line(), cells.written(), new BitSet(), new BitSet(), cells.texts());
        for (int c = 0; c < cells.count(); c++) {
          row.numbers().set(c, cells.isNumber(c));
          row.words().set(c, cells.isWord(c));
        }
        if (!cells.isComment()) {
          rows.add(row);
        }
        seen += cells.count();
        run = row.numbers().isEmpty() ? 0 : run + 1;
      }
    } catch (InputException e) {
      return rows; // Reading meets the fault again, and reports it.
    }
    return rows;
  }

  /** Whether a line stands above the header of the main table, though it may hold numbers. */
  boolean isAboveTable(int line) {
    return line < headerLine;
  }
}
