package io.warpfront.engine.internal.cpu;

import io.warpfront.engine.internal.Borders;
import io.warpfront.engine.internal.Chain;
import io.warpfront.engine.internal.wavefront.Tile;
import org.jspecify.annotations.Nullable;

/**
 * The second state of a {@link Chain} in a tile's latest row. It is kept less the value of leaving
 * out all that lies before the node, which makes it a running maximum, and 0 on the grid's borders.
 */
final class PassingRow {
  private final int window;

  /** From the column before the tile on. */
  private final double[] gains;

  PassingRow(int window, int widest) {
    this.window = window;
    gains = new double[1 + widest];
  }

  /** Takes in row y ≥ −1 of a tile, whose values change where a stretch opens. */
  void take(Tile tile, int y, double[] values, Edges edges, @Nullable DoubleTable table) {
    Borders borders = tile.grid().borders();
    int i = tile.startI() + 1 + y;
    int columns = tile.endJ() - tile.startJ();
    if (y < 0) {
      System.arraycopy(edges.passing(tile.top()), 0, gains, 0, 1 + columns);
    } else {
      double diagonal = gains[0];
      gains[0] = edges.passing(tile.left())[y];
      for (int x = 1; x <= columns; x++) {
        double leftOut = borders.leftOutUpTo(i, tile.startJ() + x);
        double value = Math.max(values[window - 1 + x], diagonal + leftOut - borders.opening());
        values[window - 1 + x] = value;
        diagonal = gains[x];
        gains[x] = Math.max(gains[x - 1], Math.max(diagonal, value - leftOut));
      }
    }
    if (tile.right() != Tile.NONE && y >= 0) {
      edges.passing(tile.right())[y] = gains[columns];
    }
    if (tile.bottom() != Tile.NONE && y == tile.rows() - 1) {
      System.arraycopy(gains, 0, edges.passing(tile.bottom()), 0, 1 + columns);
    }
    for (int x = 0; table != null && x <= columns; x++) {
      int j = tile.startJ() + x;
      table.putPassing(i, j, gains[x] + borders.leftOutUpTo(i, j));
    }
  }
}
