package io.warpfront.engine.internal.packed;

import io.warpfront.engine.internal.Borders;
import io.warpfront.engine.internal.wavefront.Geometry;
import io.warpfront.engine.internal.wavefront.Grid;

/**
 * What a chain gains by leaving out the segments from a tile's corner up to each column, as striped
 * rows, and then up to each row.
 */
final class LeftOut {
  private LeftOut() {}

  static int size(Grid grid) {
    return rowOffset(grid, grid.problem().n());
  }

  /** Where the value of the row after row i lies. */
  static int rowOffset(Grid grid, int i) {
    return Geometry.ceilDiv(grid.problem().m(), grid.tileWidth()) * grid.tileWidth() + i;
  }

  static void pack(Layout layout, Grid grid, float[] packed, int offset) {
    Borders borders = grid.borders();
    double unit = Packing.unit(grid.problem());
    for (int j = 0; j < grid.problem().m(); j++) {
      int x = j % grid.tileWidth();
      double value = borders.leftOutUpTo(0, j + 1) - borders.leftOutUpTo(0, j - x);
      packed[offset + j - x + layout.striped(grid, x)] = (float) (value / unit);
    }
    for (int i = 0; i < grid.problem().n(); i++) {
      int corner = i - i % grid.tileHeight();
      double value = borders.leftOutUpTo(i + 1, 0) - borders.leftOutUpTo(corner, 0);
      packed[offset + rowOffset(grid, i)] = (float) (value / unit);
    }
  }
}
