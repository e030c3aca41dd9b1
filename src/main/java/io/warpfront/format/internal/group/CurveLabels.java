package io.warpfront.format.internal.group;

import io.warpfront.format.internal.csv.CsvWriter;
import io.warpfront.format.internal.csv.LabelReader;
import io.warpfront.format.internal.text.CellCursor;
import io.warpfront.format.internal.text.Separators;
import io.warpfront.format.internal.text.TextFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Reads the labels of a table's curves from a file of their own. */
public final class CurveLabels {
  private static final List<String> HEADINGS = List.of("label", "group", "condition");

  private record Row(int line, String whole, List<String> cells) {
    String at(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  private CurveLabels() {}

  /** Each row has a curve's name and its label, or a label alone. A header may stand above. */
  public static Map<String, String> read(TextFile file, List<String> names) {
    CellCursor cursor = new CellCursor(file, Separators.ofPairs(file));
    List<Row> rows = new ArrayList<>();
    while (cursor.nextRow()) {
      if (!cursor.isComment() && !Separators.isHint(file)) {
        List<String> cells =
            cursor.texts().stream().map(it -> CsvWriter.unguarded(LabelReader.plain(it))).toList();
        rows.add(new Row(cursor.line(), String.join(" ", cells), cells));
      }
    }
    Map<String, List<String>> curves = byKey(names);
    return Collections.unmodifiableMap(
        nameColumn(rows, curves)
            .map(column -> byName(file, rows, column, curves))
            .orElseGet(() -> inOrder(file, rows, names)));
  }

  /** Among several tables a curve is called FILE#NAME, and a row may name just its file. */
  private static Map<String, List<String>> byKey(List<String> names) {
    Map<String, List<String>> curves = new HashMap<>();
    for (String name : names) {
      Set<String> keys = new HashSet<>(Set.of(name));
      String path = "/" + name.replace('\\', '/');
      for (int end = path.indexOf('#'); end >= 0; end = path.indexOf('#', end + 1)) {
        for (int slash = 0; slash >= 0 && slash < end; slash = path.indexOf('/', slash + 1)) {
          keys.add(path.substring(slash + 1, end));
        }
      }
      keys.forEach(
          key ->
              curves.computeIfAbsent(LabelReader.plain(key), first -> new ArrayList<>()).add(name));
    }
    return curves;
  }

  /** The column that names the most curves, if any does. */
  private static Optional<Integer> nameColumn(List<Row> rows, Map<String, List<String>> curves) {
    Map<Integer, Set<String>> named = new TreeMap<>();
    for (Row row : rows) {
      for (int c = 0; row.cells.size() > 1 && c < row.cells.size(); c++) {
        if (curves.containsKey(row.cells.get(c))) {
          named.computeIfAbsent(c, first -> new HashSet<>()).add(row.cells.get(c));
        }
      }
    }
    return named.entrySet().stream()
        .max(Comparator.comparing(column -> column.getValue().size()))
        .map(Map.Entry::getKey);
  }

  private static Map<String, String> byName(
      TextFile file, List<Row> rows, int nameColumn, Map<String, List<String>> curves) {
    Map<String, String> labels = new LinkedHashMap<>();
    int headed = -1;
    for (Row row : rows) {
      List<String> names = curves.getOrDefault(row.at(nameColumn), List.of());
      if (names.isEmpty() && labels.isEmpty() && headed < 0) {
        List<String> keys = row.cells.stream().map(it -> it.toLowerCase(Locale.ROOT)).toList();
        headed = HEADINGS.stream().filter(keys::contains).findFirst().map(keys::indexOf).orElse(-1);
      }
      for (String name : names) {
        boolean byHeading = headed >= 0 && headed != nameColumn;
        String label =
            byHeading ? row.at(headed) : row.cells.size() == 2 ? row.at(1 - nameColumn) : "";
        if (label.isEmpty()) {
          throw file.error(
              row.line,
              "a row needs a curve's name and its label; among more columns, head that one 'label'"
                  + " or 'group'");
        }
        if (!labels.computeIfAbsent(name, first -> label).equals(label)) {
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
