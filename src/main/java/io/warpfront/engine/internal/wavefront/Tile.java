package io.warpfront.engine.internal.wavefront;

/**
 * One job for a backend: the nodes (startI + 1 … startI + rows, startJ + 1 … startJ + width), with
 * the edges to read and to write. An edge includes the corner before it, which is taken from the
 * top edge if there is one, else from the left.
 */
public record Tile(
    Grid grid, int row, int column, int rows, int top, int left, int bottom, int right) {
  /** No edge: as an input all its scores are −∞, and as an output it is not wanted. */
  public static final int NONE = -1;

  public int startI() {
    return row * grid.tileHeight();
  }

  public int startJ() {
    return column * grid.tileWidth();
  }

  /** The last column of nodes that belongs both to the tile and to the grid. */
  public int endJ() {
    return Math.min(grid.problem().m(), startJ() + grid.tileWidth());
  }
}
