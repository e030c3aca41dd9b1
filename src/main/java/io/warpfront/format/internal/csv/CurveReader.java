package io.warpfront.format.internal.csv;

import io.warpfront.curve.Curve;
import io.warpfront.format.internal.InputLimits;
import io.warpfront.format.internal.text.RowCollector;
import io.warpfront.format.internal.text.TextFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Reads a curve from a table with one sample in each row. */
public final class CurveReader {
  private final TextFile file;
  private final NumberTable table;
  private final List<Integer> coordinates = new ArrayList<>();
  private final List<Integer> remarks = new ArrayList<>();
  private boolean hasSteps;
  private String step = "";

  private CurveReader(TextFile file) {
    this.file = file;
    this.table = new NumberTable(file, false);
  }

  public static Curve read(TextFile file) {
    CurveReader reader = new CurveReader(file);
    reader.chooseColumns();
    return reader.readRows();
  }

  private void chooseColumns() {
    HeaderRow header = table.header();
    if (header == null) {
      IntStream.range(0, table.width()).forEach(coordinates::add);
      if (coordinates.size() > 2
          && coordinates.stream().allMatch(c -> table.text(c).equals("" + c))) {
        file.note(
            "line " + file.line() + " is read as a sample; remove it if it numbers the columns");
      }
    } else {
      chooseByName(header);
    }
    if (coordinates.isEmpty()) {
      throw file.error("there are columns of time or index, but no coordinates");
    }
    if (coordinates.size() > InputLimits.CHANNELS) {
      throw file.error(
          InputLimits.exceeded("channels", InputLimits.CHANNELS) + "; put one sample in a row");
    }
  }

  private void chooseByName(HeaderRow header) {
    List<String> keys = header.keys();
    List<String> leftOut = new ArrayList<>();
    for (int column = 0; column < keys.size(); column++) {
      boolean remark =
          !header.isAxis(column) && !keys.get(column).matches("[xyz]") && table.isRemark(column);
      if (remark) {
        remarks.add(column);
      }
      if (remark || header.isAxis(column)) {
        String name = header.cells().get(column);
        leftOut.add(name.isEmpty() ? "" + (column + 1) : TextFile.quoted(name));
      } else {
        coordinates.add(column);
      }
    }
    if (!leftOut.isEmpty()) {
      file.note("not a coordinate, so left out: column " + TextFile.listed(leftOut));
    }
    List<String> sorted = coordinates.stream().map(keys::get).sorted().toList();
    if (sorted.equals(List.of("x", "y")) || sorted.equals(List.of("x", "y", "z"))) {
      coordinates.sort(Comparator.comparing(keys::get));
    }
    hasSteps = keys.get(0).equals("step");
  }

  private Curve readRows() {
    int[] columns = coordinates.stream().mapToInt(Integer::intValue).toArray();
    int least = IntStream.of(columns).max().orElseThrow() + 1;
    RowCollector rows = new RowCollector(file, columns.length);
    double[] row = new double[columns.length];
    while (table.nextRow()) {
      table.requireCells(least, table.width());
      table.numbers(columns, row);
      for (int column : remarks) {
        table.requireNoNumber(column);
      }
      if (hasSteps) {
        requireNewStep();
      }
      rows.add(row);
    }
    if (rows.count() < 2) {
      throw file.error("a curve needs at least 2 rows of numbers, one for each sample");
    }
    return Curve.of(rows.take(), columns.length);
  }

  private void requireNewStep() {
    if (table.text(0).equals(step)) {
      throw file.error("the 'step' column marks several shapes; put one shape in a file");
    }
    step = table.text(0);
  }
}
