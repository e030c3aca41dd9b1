package io.warpfront.engine.internal.wavefront;

import io.warpfront.engine.internal.wavefront.Geometry.EdgeBudget;
import java.util.ArrayList;
import java.util.List;

/**
 * The checkpoints of a search, from the whole grid down to stride 1. Each level keeps a fixed
 * number of bands of edges, so memory is linear in the frames, and recomputing along the path costs
 * about 1/bands of the sweep.
 *
 * @param edges the most that are in use at once
 */
record Levels(Block whole, List<Level> finer, int edges) {
  private static final int FEWEST_BANDS = 4;

  /**
   * Parts of the level before, swept again.
   *
   * @param parts how many are swept side by side
   */
  record Level(int stride, int parts, int firstEdge) {}

  static Levels plan(Frame frame, Geometry geometry) {
    return plan(frame, geometry.parallelism(), geometry.budget());
  }

  /** Keeps fewer checkpoints than the budget would like if the device cannot hold them. */
  private static Levels plan(Frame frame, Geometry.Parallelism device, EdgeBudget budget) {
    Grid grid = frame.grid();
    int stride = stride(grid.live().size(), grid.rows() + grid.columns(), budget);
    Block whole = Block.whole(frame, stride, frame.endEdge());
    long edges = whole.endEdge();
    List<Level> finer = new ArrayList<>();
    while (stride > 1) {
      int size = stride;
      stride = stride((long) size * size, 2 * size, budget);
      long each = Block.mostEdges(size, stride);
      // A part's wavefronts have size / 2 tiles on average.
      long filling = device.isWide() ? 2L * device.tiles() / size : 1;
      int parts = (int) Math.max(1, Math.min(filling, budget.spare() / 2 / each));
      finer.add(new Level(stride, parts, Math.toIntExact(edges)));
      edges += parts * each;
    }
    if (edges > budget.most() && (budget.spare() > 0 || budget.bands() > FEWEST_BANDS)) {
      int bands = Math.max(FEWEST_BANDS, budget.bands() / 2);
      return plan(frame, device, new EdgeBudget(budget.spare() / 2, bands, budget.most()));
    }
    return new Levels(whole, finer, Math.toIntExact(edges));
  }

  /** Each tile has two edges, and one in {@code stride} is kept. */
  private static int stride(long tiles, int rowsAndColumns, EdgeBudget budget) {
    long affordable = Math.max(budget.spare(), (long) budget.bands() * rowsAndColumns);
    return (int) Math.max(1, (2 * tiles + affordable - 1) / affordable);
  }
}
