package io.warpfront.engine.internal.wavefront;

import java.util.List;
import java.util.function.IntFunction;

/** A backend at work on some grids, for one thread. What it returns holds until its next call. */
public interface Sweeper extends AutoCloseable {
  /**
   * Fills edges on row 0 or column 0 with the scores with which a warp starts there. They are in
   * order of number, and go in one transfer, which may overwrite the edges between them.
   */
  void seed(List<Edge> edges);

  /** Sweeps the wavefronts one after the other. It may return before the device has finished. */
  void sweep(List<List<Tile>> wavefronts);

  /** The scores that left swept tiles. One transfer takes them, and all the edges between them. */
  List<Edge.Scores> read(List<Edge> edges);

  /** Sweeps independent tiles and keeps all their values, to be looked at one tile at a time. */
  IntFunction<TileTable> tabulate(List<Tile> tiles);

  @Override
  void close();
}
