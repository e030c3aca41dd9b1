package io.warpfront.engine.internal.wavefront;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/** A backend at work on some grids, for one thread. */
public interface Sweeper extends AutoCloseable {
  /**
   * Fills an edge with row 0 of a grid, as the top edge of the given column of tiles. A seed whose
   * only finite score is at node 0 serves every grid.
   */
  void seed(int edge, Grid grid, int column, IntToDoubleFunction scoreOfNode);

  /** Sweeps the wavefronts one after the other. It may return before the device has finished. */
  void sweep(List<List<Tile>> wavefronts);

  /** The scores in the last row of each swept tile, by node. Their bottom edges are neighbours. */
  List<IntToDoubleFunction> lastRows(List<Tile> tiles);

  /** Sweeps independent tiles and keeps all their values, until the next call. */
  List<TileTable> tabulate(List<Tile> tiles);

  @Override
  void close();
}
