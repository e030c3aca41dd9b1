package io.warpfront.engine.internal.wavefront;

import io.warpfront.engine.internal.wavefront.Geometry.EdgeBudget;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The checkpoint strides for a grid, from the whole grid down to stride 1. Each level keeps a fixed
 * number of bands of edges, so memory is linear in the frames, and recomputing along the path costs
 * about 1/bands of the sweep.
 *
 * @param edges the most that are in use at once
 */
record Levels(Block whole, List<Integer> strides, int edges) {
  private static final int FEWEST_BANDS = 4;

  /** Keeps fewer checkpoints than the budget would like if the device cannot hold them. */
  static Levels plan(Grid grid, EdgeBudget budget, IntFunction<Block> wholeWithStride) {
    List<Integer> strides = new ArrayList<>();
    int stride = stride(grid.liveTiles(), grid.rows() + grid.columns(), budget);
    strides.add(stride);
    Block whole = wholeWithStride.apply(stride);
    long edges = whole.endEdge();
    while (stride > 1) {
      int size = stride;
      stride = stride((long) size * size, 2 * size, budget);
      strides.add(stride);
      edges += Block.mostEdges(size, stride);
    }
    if (edges > budget.most() && (budget.spare() > 0 || budget.bands() > FEWEST_BANDS)) {
      int bands = Math.max(FEWEST_BANDS, budget.bands() / 2);
      return plan(grid, new EdgeBudget(budget.spare() / 2, bands, budget.most()), wholeWithStride);
    }
    return new Levels(whole, strides, Math.toIntExact(edges));
  }

  /** Each tile has two edges, and one in {@code stride} is kept. */
  private static int stride(long tiles, int rowsAndColumns, EdgeBudget budget) {
    long affordable = Math.max(budget.spare(), (long) budget.bands() * rowsAndColumns);
    return (int) ((2 * tiles + affordable - 1) / affordable);
  }
}
