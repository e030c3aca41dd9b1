package io.warpfront.cli.print;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Text in aligned columns. A column that holds only numbers is set flush right. */
public final class Table {
  private static final Pattern NUMBER = Pattern.compile("([-+]?[0-9][0-9.,]*(e[-+]?[0-9]+)?%?|-)?");

  private final List<List<String>> rows = new ArrayList<>();
  private final int headerRows;

  /** With no headings, the table has no header line. */
  public Table(String... headings) {
    headerRows = headings.length == 0 ? 0 : 1;
    if (headerRows == 1) {
      rows.add(List.of(headings));
    }
  }

  /** Adds a row. Doubles are rounded by {@link Text#number}. */
  public Table row(Object... cells) {
    rows.add(Arrays.stream(cells).map(Table::text).toList());
    return this;
  }

  List<String> lines() {
    List<StringBuilder> lines = rows.stream().map(row -> new StringBuilder()).toList();
    int columns = rows.stream().mapToInt(List::size).max().orElse(0);
    for (int column = 0; column < columns; column++) {
      List<String> cells = column(column);
      int width = cells.stream().mapToInt(Table::width).max().orElse(0);
      boolean right = cells.stream().skip(headerRows).allMatch(NUMBER.asMatchPredicate());
      for (int row = 0; row < cells.size(); row++) {
        String cell = cells.get(row);
        String padding = " ".repeat(width - width(cell));
        lines.get(row).append(right ? padding + cell : cell + padding).append("  ");
      }
    }
    return lines.stream().map(line -> line.toString().stripTrailing()).toList();
  }

  private List<String> column(int column) {
    return rows.stream().map(row -> column < row.size() ? row.get(column) : "").toList();
  }

  private static int width(String cell) {
    return cell.codePointCount(0, cell.length());
  }

  private static String text(Object cell) {
    if (cell instanceof Double number) {
      return Text.number(number);
    }
    return cell instanceof Enum<?> constant ? Text.name(constant) : Text.printable(cell.toString());
  }
}
