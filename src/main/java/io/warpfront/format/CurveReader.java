package io.warpfront.format;

import io.warpfront.curve.Curve;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a curve from a table with one sample in each row. */
final class CurveReader {
  private CurveReader() {}

  static Curve read(TextFile file) {
    NumberTable table = new NumberTable(file, false);
    int[] columns = coordinates(file, table);
    Heading header = table.header();
    boolean steps = header != null && Heading.key(header.cells().get(0)).equals("step");
    Rows rows = new Rows(file, columns.length);
    double[] row = new double[columns.length];
    double step = Double.NaN;
    while (table.nextRow()) {
      table.requireCells(table.width(), table.width());
      for (int c = 0; c < columns.length; c++) {
        row[c] = table.number(columns[c]);
      }
      if (steps) {
        if (table.number(0) == step) {
          throw file.error("the 'step' column marks several shapes; put one shape in a file");
        }
        step = table.number(0);
      }
      rows.add(row);
      if (rows.count() == 1 && header == null && countsColumns(row)) {
        file.note(
            "line " + file.line() + " is read as a sample; remove it if it numbers the columns");
      }
    }
    if (rows.count() < 2) {
      throw file.error("a curve needs at least 2 rows of numbers, one for each sample");
    }
    return Curve.of(rows.take(), columns.length);
  }

  private static boolean countsColumns(double[] row) {
    return row.length > 2 && IntStream.range(0, row.length).allMatch(c -> row[c] == c);
  }

  private static int[] coordinates(TextFile file, NumberTable table) {
    Heading header = table.header();
    int[] columns =
        IntStream.range(0, table.width())
            .filter(c -> header == null || !header.isAxis(c))
            .toArray();
    if (columns.length == 0) {
      throw file.error("there are columns of time or index, but no coordinates");
    }
    if (columns.length > Limits.CHANNELS) {
      throw file.error(Limits.exceeded("channels", Limits.CHANNELS) + "; put one sample in a row");
    }
    if (header != null && columns.length < table.width()) {
      List<String> names = header.cells();
      file.note(
          "not a coordinate, so left out: column "
              + IntStream.range(0, names.size())
                  .filter(header::isAxis)
                  .mapToObj(c -> names.get(c).isEmpty() ? "1" : TextFile.quoted(names.get(c)))
                  .collect(Collectors.joining(", ")));
    }
    return columns;
  }
}
