package io.warpfront.engine.internal.wavefront;

import io.warpfront.engine.internal.Problem;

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

  private static final int LOW_HEIGHT = 64;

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

  /**
   * Smaller tiles for a long grid whose band is only a few tiles wide. Less of them lies outside
   * it, more share a wavefront, and less is recomputed along the path. Scalar tiles keep their
   * width, which may be that of a work-group.
   */
  Geometry suitedTo(Problem problem) {
    int span = height + lanes * slots;
    if (problem.band() > 2 * span || Math.min(problem.n(), problem.m()) < 4 * span) {
      return this;
    }
    boolean halves = lanes > 1 && lanes * (slots / 2) >= 2 * Problem.MAX_WINDOW;
    return new Geometry(
        Math.min(height, LOW_HEIGHT),
        lanes,
        halves ? slots / 2 : slots,
        lookahead,
        batchWork,
        budget);
  }

  public Geometry withBudget(EdgeBudget budget) {
    return new Geometry(height, lanes, slots, lookahead, batchWork, budget);
  }

  public static int ceilDiv(int dividend, int divisor) {
    return -Math.floorDiv(-dividend, divisor);
  }
}
