package io.warpfront.format.internal.group;

import io.warpfront.format.internal.csv.CsvWriter;
import io.warpfront.format.internal.text.CellCursor;
import io.warpfront.format.internal.text.NumberScanner;
import io.warpfront.format.internal.text.Separators;
import io.warpfront.format.internal.text.TextFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the labels of a table's curves from a file of their own. */
public final class CurveLabels {
  private record Row(int line, String whole, List<String> cells) {}

  private CurveLabels() {}

  /** Each row has a curve's name and its label, or a label alone. A header may stand above. */
  public static Map<String, String> read(TextFile file, List<String> names) {
    CellCursor cursor = new CellCursor(file, Separators.ofPairs(file));
    List<Row> rows = new ArrayList<>();
    while (cursor.nextRow()) {
      if (!cursor.isComment() && !Separators.isHint(file)) {
        List<String> cells =
            cursor.texts().stream()
                .map(it -> CsvWriter.unguarded(NumberScanner.plain(it)))
                .toList();
        rows.add(new Row(cursor.line(), String.join(" ", cells), cells));
      }
    }
    boolean named =
        rows.stream().anyMatch(row -> row.cells.size() > 1 && !called(row, names).isEmpty());
    return Collections.unmodifiableMap(
        named ? byName(file, rows, names) : inOrder(file, rows, names));
  }

  /** Among several tables a curve is called FILE#NAME, and a row may name just its file. */
  private static List<String> called(Row row, List<String> names) {
    String key = row.cells.get(0);
    return names.stream()
        .filter(
            name -> name.equals(key) || ("/" + name.replace('\\', '/')).contains("/" + key + "#"))
        .toList();
  }

  private static Map<String, String> byName(TextFile file, List<Row> rows, List<String> names) {
    Map<String, String> labels = new LinkedHashMap<>();
    for (Row row : rows) {
      for (String name : called(row, names)) {
        if (row.cells.size() != 2) {
          throw file.error(row.line, "a row needs two cells: a curve's name and its label");
        }
        if (!labels.computeIfAbsent(name, first -> row.cells.get(1)).equals(row.cells.get(1))) {
          throw file.error(row.line, name + " has two labels");
        }
      }
    }
    return labels;
  }

  private static Map<String, String> inOrder(TextFile file, List<Row> rows, List<String> names) {
    int header = rows.size() - names.size();
    boolean headed =
        header == 1 && rows.stream().skip(1).noneMatch(row -> row.whole.equals(rows.get(0).whole));
    if (header != 0 && !headed) {
      throw file.error(
          0,
          "its "
              + rows.size()
              + " rows name none of the curves, and are not one label for each of the "
              + names.size()
              + ", which are "
              + TextFile.listed(names));
    }
    Map<String, String> labels = new LinkedHashMap<>();
    names.forEach(name -> labels.put(name, rows.get(header + labels.size()).whole));
    return labels;
  }
}
