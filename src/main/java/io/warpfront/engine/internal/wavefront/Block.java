package io.warpfront.engine.internal.wavefront;

import java.util.List;

/**
 * A rectangle of tiles to sweep, with the number of the edge that each tile reads and writes. Edges
 * after every {@code stride}-th row and column are checkpoints, from which any stride × stride part
 * can be swept again. The other edges are scratch, and last only until the next wavefront.
 */
final class Block {
  /** The stride that keeps no checkpoints. */
  static final int NO_CHECKPOINTS = 1 << 30;

  /** The edges that enter the tiles of a block's first row and column. */
  interface Surround {
    int top(int row, int column);

    int left(int row, int column);
  }

  /** Rows and columns of tiles, ends included. */
  private record Extent(int firstRow, int firstColumn, int lastRow, int lastColumn) {}

  private final Frame frame;
  private final Grid grid;
  private final Extent extent;
  private final Surround surround;
  private final int stride;

  /** Whether scores that leave the block are wanted. If not, nothing depends on its last part. */
  private final boolean hasExits;

  private final int[] keptBottoms;
  private final int[] keptRights;
  private final int firstScratch;
  private final int scratchRows;

  private Block(
      Frame frame, Extent extent, Surround surround, int stride, boolean hasExits, int firstEdge) {
    this.frame = frame;
    this.grid = frame.grid();
    this.extent = extent;
    this.surround = surround;
    this.stride = stride;
    this.hasExits = hasExits;
    keptBottoms = new int[height()];
    keptRights = new int[height()];
    int next = firstEdge;
    for (int y = 0; y < height(); y++) {
      keptBottoms[y] = next;
      next += isKept(y) && hasBottoms(extent.firstRow + y) ? liveBefore(y, width(), 1) : 0;
    }
    for (int y = 0; y < height(); y++) {
      keptRights[y] = next;
      next += liveBefore(y, width() - 1, stride);
    }
    firstScratch = next;
    int widest = 0;
    for (int diagonal = 0; stride > 1 && diagonal < diagonals() - 1; diagonal++) {
      widest = Math.max(widest, lastRowOn(diagonal) - firstRowOn(diagonal) + 1);
    }
    scratchRows = widest;
  }

  static Block whole(Frame frame, int stride, int firstEdge) {
    Grid grid = frame.grid();
    Extent all = new Extent(0, 0, grid.rows() - 1, grid.columns() - 1);
    return new Block(frame, all, frame, stride, frame.hasExits(), firstEdge);
  }

  /**
   * Whole rows of tiles, with every edge kept.
   *
   * @param above the strip before, whose edges must still be in place; or the frame
   */
  static Block strip(Frame frame, Surround above, int firstRow, int lastRow, int firstEdge) {
    Extent rows = new Extent(firstRow, 0, lastRow, frame.grid().columns() - 1);
    return new Block(frame, rows, above, 1, true, firstEdge);
  }

  /** The part between checkpoints that holds a tile, as far as that tile. */
  Block partUpTo(int row, int column, int partStride, int firstEdge) {
    int firstRow = row - (row - extent.firstRow) % stride;
    int firstColumn = column - (column - extent.firstColumn) % stride;
    Extent part = new Extent(firstRow, firstColumn, row, column);
    return new Block(frame, part, checkpoints(), partStride, false, firstEdge);
  }

  /** The kept edges, as they enter the tiles after them. */
  Surround checkpoints() {
    return new Surround() {
      @Override
      public int top(int row, int column) {
        return Block.this.top(row, column);
      }

      @Override
      public int left(int row, int column) {
        return column == 0 ? frame.left(row, column) : Block.this.left(row, column);
      }
    };
  }

  /** The most edges that a part of size × size tiles can need. */
  static long mostEdges(int size, int stride) {
    return 2L * size * (size / stride + (stride > 1 ? 2 : 0));
  }

  Grid grid() {
    return grid;
  }

  /** The parts between this block's checkpoints. */
  Lattice parts() {
    return new Lattice(grid, extent.firstRow, extent.firstColumn, stride);
  }

  /** One past the last edge in use. */
  int endEdge() {
    return firstScratch + 4 * scratchRows;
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
    int lastPartY = hasExits ? height() : (height() - 1) / stride * stride;
    int lastPartX = (width() - 1) / stride * stride;
    for (int y = firstRowOn(diagonal), lastY = lastRowOn(diagonal); y <= lastY; y++) {
      int x = diagonal - y;
      int row = extent.firstRow + y;
      int column = extent.firstColumn + x;
      if (grid.live().contains(row, column) && (y < lastPartY || x < lastPartX)) {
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
      return surround.top(row, column);
    }
    return grid.live().contains(row - 1, column) ? bottom(row - 1, column) : Tile.NONE;
  }

  private int left(int row, int column) {
    if (column == extent.firstColumn) {
      return surround.left(row, column);
    }
    return grid.live().contains(row, column - 1) ? right(row, column - 1) : Tile.NONE;
  }

  private int bottom(int row, int column) {
    if (!hasBottoms(row)) {
      return hasExits ? frame.bottom(column) : Tile.NONE;
    }
    int y = row - extent.firstRow;
    int x = column - extent.firstColumn;
    return isKept(y) ? keptBottoms[y] + liveBefore(y, x, 1) : scratch(y, x);
  }

  private int right(int row, int column) {
    if (column == extent.lastColumn) {
      return hasExits ? frame.right(row) : Tile.NONE;
    }
    int y = row - extent.firstRow;
    int x = column - extent.firstColumn;
    return isKept(x) ? keptRights[y] + liveBefore(y, x, stride) : scratch(y, x) + 1;
  }

  private boolean hasBottoms(int row) {
    return row < (hasExits ? grid.rows() - 1 : extent.lastRow);
  }

  /** A wavefront writes one set of scratch edges while it reads the other. */
  private int scratch(int y, int x) {
    return firstScratch + 2 * ((x + y) % 2 * scratchRows + y % scratchRows);
  }

  private boolean isKept(int offset) {
    return (offset + 1) % stride == 0;
  }

  /** The live tiles in every {@code every}-th column before x. */
  private int liveBefore(int y, int x, int every) {
    return grid.live()
        .count(extent.firstRow + y, extent.firstColumn, extent.firstColumn + x, every);
  }

  private int firstRowOn(int diagonal) {
    int first = grid.live().firstRowOn(extent.firstRow + extent.firstColumn + diagonal);
    return Math.max(Math.max(0, diagonal - width() + 1), first - extent.firstRow);
  }

  private int lastRowOn(int diagonal) {
    int last = grid.live().lastRowOn(extent.firstRow + extent.firstColumn + diagonal);
    return Math.min(Math.min(diagonal, height() - 1), last - extent.firstRow);
  }

  private int height() {
    return extent.lastRow - extent.firstRow + 1;
  }

  private int width() {
    return extent.lastColumn - extent.firstColumn + 1;
  }
}
