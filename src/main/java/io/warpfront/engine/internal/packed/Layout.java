package io.warpfront.engine.internal.packed;

import static io.warpfront.engine.internal.wavefront.Geometry.ceilDiv;

import io.warpfront.engine.internal.wavefront.Grid;
import io.warpfront.engine.internal.wavefront.Tile;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The sizes and offsets, in floats, that follow from a shape and a window. */
public record Layout(KernelShape shape, int window) {
  /** Rows of inner products computed together. */
  public static final int BLOCK = 8;

  /** The floats before an edge's rows, and before the slots in each row of a top edge. */
  public static final int HEADER = 16;

  /** The vectors that hold the inner products left of a tile. */
  public int halo() {
    return ceilDiv(window - 1, shape.lanes());
  }

  /** The most vectors in a tile's own row. */
  public int slots() {
    return shape.vectors() - halo();
  }

  /** The floats in a row of a ring buffer or a table. */
  public int pitch() {
    return (window + shape.vectors()) * shape.lanes();
  }

  public int edgeRow() {
    return HEADER + slots() * shape.lanes();
  }

  public int edge() {
    return HEADER + 16 * ceilDiv(window * Math.max(edgeRow(), window + shape.height()), 16);
  }

  public int table() {
    return 2 * (window + shape.height()) * pitch();
  }

  public long localBytes() {
    return (long) Float.BYTES * ((2 * window + BLOCK) * pitch() + BLOCK * window + shape.items());
  }

  /** Where the tile's column x lies in a striped row that starts at slot 0. */
  int striped(Grid grid, int x) {
    int slots = grid.tileWidth() / shape.lanes();
    return x % slots * shape.lanes() + x / slots;
  }

  /** A top edge whose last row is row 0 of the grid. */
  public float[] seed(Grid grid, int column, IntToDoubleFunction scoreOfNode) {
    int startJ = column * grid.tileWidth();
    double unit = Packing.unit(grid.problem());
    float[] edge = new float[edge()];
    Arrays.fill(edge, Float.NEGATIVE_INFINITY);
    edge[0] = (float) (scoreOfNode.applyAsDouble(startJ) / unit);
    int lastJ = Math.min(grid.problem().m(), startJ + grid.tileWidth());
    for (int j = Math.max(0, startJ + 1 - window); j <= lastJ; j++) {
      int x = j - startJ - 1;
      edge[2 * HEADER + (x < 0 ? x : striped(grid, x))] =
          (float) (scoreOfNode.applyAsDouble(j) / unit - edge[0]);
    }
    return edge;
  }

  /** The scores by node in the last row of a tile, whose bottom edge starts at {@code offset}. */
  public IntToDoubleFunction lastRow(Tile tile, FloatBuffer edges, int offset) {
    float[] start = new float[2 * HEADER + tile.grid().tileWidth()];
    edges.get(offset, start);
    double unit = Packing.unit(tile.grid().problem());
    return j ->
        unit
            * ((double) start[0] + start[2 * HEADER + striped(tile.grid(), j - tile.startJ() - 1)]);
  }
}
