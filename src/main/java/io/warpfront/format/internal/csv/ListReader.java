package io.warpfront.format.internal.csv;

import io.warpfront.format.internal.InputLimits;
import io.warpfront.format.internal.text.CellCursor;
import io.warpfront.format.internal.text.NumberScanner;
import io.warpfront.format.internal.text.Separators;
import io.warpfront.format.internal.text.TextFile;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Reads a list of two columns, which may stand below titles and a header that tells them apart. */
abstract class ListReader {
  final TextFile file;
  final CellCursor cells;
  int first = 0;
  int second = 1;
  int width = 2;
  boolean pastHeadings;

  /** The rows that have been read. */
  int rows;

  ListReader(TextFile file) {
    this.file = file;
    this.cells = new CellCursor(file, Separators.ofPairs(file));
  }

  /** Moves to the next row of a list of such entries. */
  boolean nextRow(String entries) {
    boolean more = cells.nextRow();
    file.limit(more ? rows++ : 0, InputLimits.LIST_ROWS, entries);
    return more;
  }

  /** Takes the row as the header, if there is none yet and it has a name for each column. */
  boolean takeHeader(Set<String> ofFirst, Set<String> ofSecond) {
    List<String> keys = new HeaderRow(cells).keys;
    if (pastHeadings
        || Collections.disjoint(keys, ofFirst)
        || Collections.disjoint(keys, ofSecond)) {
      return false;
    }
    first = keys.indexOf(keys.stream().filter(ofFirst::contains).findFirst().orElseThrow());
    second = keys.indexOf(keys.stream().filter(ofSecond::contains).findFirst().orElseThrow());
    width = keys.size();
    pastHeadings = true;
    return true;
  }

  String cell(int column) {
    return CsvWriter.unguarded(NumberScanner.plain(cells.text(column)));
  }

  void noteSkipped() {
    file.note("skipped the text on line " + cells.line());
  }
}
