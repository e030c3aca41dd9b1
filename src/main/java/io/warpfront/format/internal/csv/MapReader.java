package io.warpfront.format.internal.csv;

import io.warpfront.curve.internal.Wording;
import io.warpfront.format.internal.InputLimits;
import io.warpfront.format.internal.text.CellCursor;
import io.warpfront.format.internal.text.NumberScanner;
import io.warpfront.format.internal.text.Separators;
import io.warpfront.format.internal.text.TextFile;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the columns {@code a,b}: names that pair although they are spelled differently. */
public final class MapReader {
  private final TextFile file;
  private final CellCursor cells;
  private final Map<String, String> partners = new LinkedHashMap<>();
  private int columnA = 0;
  private int columnB = 1;
  private int width = 2;
  private boolean pastHeadings;

  private MapReader(TextFile file) {
    this.file = file;
    this.cells = new CellCursor(file, Separators.ofPairs(file));
  }

  /** For each name of column b, its partner in column a, in the file's order. */
  public static Map<String, String> read(TextFile file) {
    return new MapReader(file).read();
  }

  private Map<String, String> read() {
    for (int row = 0; cells.nextRow(); row++) {
      file.limit(row, InputLimits.LIST_ROWS, "pairs of names");
      if (!Separators.isHint(file) && !takeHeader() && !cells.isComment()) {
        add(cell(columnA), cell(columnB));
      }
    }
    if (partners.isEmpty()) {
      throw file.error(0, "found no pairs; each row needs a name in A and its partner in B");
    }
    return Collections.unmodifiableMap(partners);
  }

  /** Rows above a header were a title. */
  private boolean takeHeader() {
    List<String> keys = new HeaderRow(cells).keys;
    if (pastHeadings || !keys.contains("a") || !keys.contains("b")) {
      return false;
    }
    columnA = keys.indexOf("a");
    columnB = keys.indexOf("b");
    width = keys.size();
    pastHeadings = true;
    partners.clear();
    return true;
  }

  private void add(String a, String b) {
    if (!pastHeadings && partners.isEmpty() && cells.count() == 1) {
      file.note("skipped the text on line " + cells.line());
      return;
    }
    if (a.isEmpty() || b.isEmpty()) {
      throw file.error("this row needs two names: one in A, and its partner in B");
    }
    if (cells.count() > width) {
      throw file.error(
          Wording.format(
              "this row has %s cells, but %s are expected; quote a name that holds the separator,"
                  + " or add the header a,b",
              cells.count(), width));
    }
    String earlier = partners.putIfAbsent(b, a);
    if (earlier != null && !earlier.equals(a)) {
      throw file.error(
          Wording.format(
              "%s is paired with both %s and %s",
              TextFile.quoted(b), TextFile.quoted(earlier), TextFile.quoted(a)));
    }
  }

  private String cell(int column) {
    return CsvWriter.unguarded(NumberScanner.plain(cells.text(column)));
  }
}
