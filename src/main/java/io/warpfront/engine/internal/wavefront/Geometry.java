package io.warpfront.engine.internal.wavefront;

/**
 * How a backend wants its work cut up.
 *
 * @param height the rows of a tile, at least the window
 * @param lanes a tile's width is a multiple of this
 * @param slots the greatest such multiple; the widest tile spans at least two windows
 * @param lookahead how many tiles along the path are worth recomputing at once
 * @param batchWork multiply-adds to hand over between checks for progress and cancellation
 */
public record Geometry(
    int height, int lanes, int slots, int lookahead, double batchWork, EdgeBudget budget) {
  public static final int MOST_TILES_IN_A_BATCH = 1 << 15;

  /**
   * How many edges to keep. Keeping more saves recomputation.
   *
   * @param spare this many are always affordable
   * @param bands beyond that, this many rows and columns of edges for each level; at least 4
   * @param most what the device can hold
   */
  public record EdgeBudget(int spare, int bands, int most) {}

  /** The width of the tiles for m columns: all alike, and wasting as few columns as can be. */
  public int width(int m) {
    int tiles = ceilDiv(m, lanes * slots);
    return lanes * ceilDiv(m, tiles * lanes);
  }

  public Geometry withBudget(EdgeBudget budget) {
    return new Geometry(height, lanes, slots, lookahead, batchWork, budget);
  }

  public static int ceilDiv(int dividend, int divisor) {
    return -Math.floorDiv(-dividend, divisor);
  }
}
