package io.warpfront.format.internal.table;

import io.warpfront.curve.internal.Pieces;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The columns of a table. */
public final class Sheet {
  /** What the header says of a column. */
  public record Heading(String name, String unit) {}

  private final List<Column> columns;

  /** All numbers, row after row. If every column is matched as it is, they need not be copied. */
  private final double @Nullable [] cells;

  public Sheet(List<Column> columns, double @Nullable [] cells) {
    this.columns = columns;
    this.cells = cells;
  }

  public List<Column> columns() {
    return columns;
  }

  public int rows() {
    return columns.get(0).rows();
  }

  /** The table with other columns. */
  public Sheet with(List<Column> others) {
    return others.equals(columns) ? this : new Sheet(List.copyOf(others), null);
  }

  /** The given rows, with a row of gaps for each −1. */
  public Sheet inRows(int[] picked) {
    return with(columns.stream().map(column -> column.inRows(picked)).toList());
  }

  /** The numbers of some of its columns, row after row. */
  double[] valuesOf(List<Column> chosen) {
    if (cells != null && chosen.equals(columns)) {
      return cells;
    }
    IntToDoubleFunction[] sources =
        chosen.stream().map(Column::numbers).toArray(IntToDoubleFunction[]::new);
    double[] values = new double[Math.multiplyExact(rows(), sources.length)];
    Pieces.forEachIndex(
        rows(),
        row -> {
          for (int c = 0; c < sources.length; c++) {
            values[row * sources.length + c] = sources[c].applyAsDouble(row);
          }
        });
    return values;
  }
}
