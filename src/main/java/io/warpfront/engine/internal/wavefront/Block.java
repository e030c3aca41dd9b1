package io.warpfront.engine.internal.wavefront;

import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/**
 * A rectangle of tiles to sweep, with the number of the edge that each tile reads and writes. Edges
 * after every {@code stride}-th row and column are checkpoints, from which any stride × stride part
 * can be swept again. The other edges alternate between two scratch edges a row or column.
 */
final class Block {
  /** The stride that keeps no checkpoints. */
  static final int NO_CHECKPOINTS = 1 << 30;

  /** Rows and columns of tiles, ends included. */
  private record Extent(int firstRow, int firstColumn, int lastRow, int lastColumn) {}

  /** The edges that enter a block, by tile, and those wanted below its last row, by column. */
  private record Border(IntBinaryOperator top, IntBinaryOperator left, IntUnaryOperator finish) {}

  private final Grid grid;
  private final Extent extent;
  private final Border border;
  private final int stride;
  private final int[] keptBottoms;
  private final int[] keptRights;
  private final int scratchBottoms;
  private final int scratchRights;
  private final int endEdge;

  private Block(Grid grid, Extent extent, Border border, int stride, int firstEdge) {
    this.grid = grid;
    this.extent = extent;
    this.border = border;
    this.stride = stride;
    keptBottoms = new int[height()];
    keptRights = new int[height()];
    int next = firstEdge;
    for (int y = 0; y < height(); y++) {
      int first = firstLive(y);
      int last =
          Math.min(grid.lastLive(extent.firstRow + y), extent.lastColumn) - extent.firstColumn;
      keptBottoms[y] = next - first;
      next += isKept(y) && y < height() - 1 ? Math.max(0, last - first + 1) : 0;
      keptRights[y] = next - first / stride;
      next += Math.max(0, (Math.min(last, width() - 2) + 1) / stride - first / stride);
    }
    scratchBottoms = next;
    scratchRights = scratchBottoms + scratchSets(height()) * width();
    endEdge = scratchRights + scratchSets(width()) * height();
  }

  /**
   * A whole grid.
   *
   * @param seed the edge above each column of tiles
   * @param finish the edge to write below each column of tiles
   */
  static Block whole(
      Grid grid, int stride, int firstEdge, IntUnaryOperator seed, IntUnaryOperator finish) {
    return new Block(
        grid,
        new Extent(0, 0, grid.rows() - 1, grid.columns() - 1),
        new Border((row, column) -> seed.applyAsInt(column), (row, column) -> Tile.NONE, finish),
        stride,
        firstEdge);
  }

  /** The part between checkpoints that holds a tile, as far as that tile. */
  Block partUpTo(int row, int column, int partStride) {
    int firstRow = row - (row - extent.firstRow) % stride;
    int firstColumn = column - (column - extent.firstColumn) % stride;
    return new Block(
        grid,
        new Extent(firstRow, firstColumn, row, column),
        new Border(this::top, this::left, anyColumn -> Tile.NONE),
        partStride,
        endEdge);
  }

  /** The most edges that a part of size × size tiles can need. */
  static long mostEdges(int size, int stride) {
    return 2L * size * (size / stride + 2);
  }

  Grid grid() {
    return grid;
  }

  /** One past the last edge in use. */
  int endEdge() {
    return endEdge;
  }

  int diagonals() {
    return height() + width() - 1;
  }

  boolean contains(int row, int column) {
    return extent.firstRow <= row
        && row <= extent.lastRow
        && extent.firstColumn <= column
        && column <= extent.lastColumn;
  }

  /** Adds the tiles of one anti-diagonal whose results are needed. */
  void addWavefront(int diagonal, List<Tile> wavefront) {
    // Nothing depends on the last part, unless the scores below it are wanted.
    boolean finishes = border.finish.applyAsInt(extent.lastColumn) != Tile.NONE;
    int lastPartY = finishes ? height() : (height() - 1) / stride * stride;
    int lastPartX = (width() - 1) / stride * stride;
    for (int y = Math.max(0, diagonal - width() + 1); y <= Math.min(diagonal, height() - 1); y++) {
      int x = diagonal - y;
      int row = extent.firstRow + y;
      int column = extent.firstColumn + x;
      if (grid.isLive(row, column) && (y < lastPartY || x < lastPartX)) {
        wavefront.add(tile(row, column));
      }
    }
  }

  Tile tile(int row, int column) {
    return new Tile(
        grid,
        row,
        column,
        grid.rowsIn(row),
        top(row, column),
        left(row, column),
        bottom(row, column),
        right(row, column));
  }

  /** The first rows of a tile, to be recomputed from checkpoints on both of its sides. */
  Tile replay(int row, int column, int rows) {
    return new Tile(
        grid, row, column, rows, top(row, column), left(row, column), Tile.NONE, Tile.NONE);
  }

  private int top(int row, int column) {
    if (row == extent.firstRow) {
      return border.top.applyAsInt(row, column);
    }
    return grid.isLive(row - 1, column) ? bottom(row - 1, column) : Tile.NONE;
  }

  private int left(int row, int column) {
    if (column == extent.firstColumn) {
      return border.left.applyAsInt(row, column);
    }
    return grid.isLive(row, column - 1) ? right(row, column - 1) : Tile.NONE;
  }

  private int bottom(int row, int column) {
    if (row == extent.lastRow) {
      return border.finish.applyAsInt(column);
    }
    int y = row - extent.firstRow;
    int x = column - extent.firstColumn;
    return isKept(y) ? keptBottoms[y] + x : scratchBottoms + (y % 2) * width() + x;
  }

  private int right(int row, int column) {
    if (column == extent.lastColumn) {
      return Tile.NONE;
    }
    int y = row - extent.firstRow;
    int x = column - extent.firstColumn;
    return isKept(x) ? keptRights[y] + x / stride : scratchRights + (x % 2) * height() + y;
  }

  private boolean isKept(int offset) {
    return (offset + 1) % stride == 0;
  }

  private int scratchSets(int tiles) {
    return stride == 1 ? 0 : Math.min(2, tiles - 1);
  }

  private int firstLive(int y) {
    return Math.max(0, grid.firstLive(extent.firstRow + y) - extent.firstColumn);
  }

  private int height() {
    return extent.lastRow - extent.firstRow + 1;
  }

  private int width() {
    return extent.lastColumn - extent.firstColumn + 1;
  }
}
