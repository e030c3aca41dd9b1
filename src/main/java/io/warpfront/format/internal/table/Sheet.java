package io.warpfront.format.internal.table;

import io.warpfront.curve.internal.Pieces;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The columns of a table. */
public final class Sheet {
  /** What the header says of a column. */
  public record Heading(String name, String unit) {}

  /** Numbers, row after row, and each of their columns. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  public record Block(double[] cells, List<IntToDoubleFunction> columns) {
    public static Block of(double[] cells, int width) {
      return new Block(
          cells,
          IntStream.range(0, width)
              .<IntToDoubleFunction>mapToObj(c -> row -> cells[row * width + c])
              .toList());
    }
  }

  private final List<Column> columns;

  /** If the columns of one are matched just as they are, they need not be copied. */
  private final List<Block> blocks;

  public Sheet(List<Column> columns, List<Block> blocks) {
    this.columns = columns;
    this.blocks = blocks;
  }

  public List<Column> columns() {
    return columns;
  }

  public int rows() {
    return columns.get(0).rows();
  }

  /** The table with other columns. */
  public Sheet with(List<Column> others) {
    return new Sheet(List.copyOf(others), blocks);
  }

  /** The given rows, with a row of gaps for each −1. */
  public Sheet inRows(int[] picked) {
    return with(columns.stream().map(column -> column.inRows(picked)).toList());
  }

  /** The numbers of some of its columns, row after row. */
  double[] valuesOf(List<Column> chosen) {
    List<IntToDoubleFunction> numbers = chosen.stream().map(Column::numbers).toList();
    for (Block block : blocks) {
      if (block.columns.equals(numbers)) {
        return block.cells;
      }
    }
    IntToDoubleFunction[] sources = numbers.toArray(IntToDoubleFunction[]::new);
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
