package io.warpfront.engine.internal.wavefront;

import io.warpfront.engine.internal.Problem;

/**
 * How a backend wants its work cut up.
 *
 * @param height the most rows of a tile, at least the window
 * @param lanes a tile's width is a multiple of this
 * @param slots the greatest such multiple; the widest tile spans at least two windows
 * @param batchWork multiply-adds to hand over between checks for progress and cancellation
 */
public record Geometry(
    int height,
    int lanes,
    int slots,
    Parallelism parallelism,
    double batchWork,
    EdgeBudget budget) {
  public static final int MOST_TILES_IN_A_BATCH = 1 << 15;

  private static final int LOW_HEIGHT = 64;
  private static final int LOWEST_HEIGHT = Problem.MAX_WINDOW;

  /** Launching a tile, and reading what enters it, takes about as long as this many of its rows. */
  private static final int OVERHEAD_ROWS = 12;

  /**
   * How much the device does at once.
   *
   * @param tiles the tiles that it sweeps side by side
   * @param tables how many tiles near the path are worth recomputing in one launch
   * @param isWide whether it is a GPU: a tile takes as long whatever its width, and any of the
   *     {@code tiles} that a launch does not use are lost
   */
  public record Parallelism(int tiles, int tables, boolean isWide) {}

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

  /** The tiles for a search of one pair. */
  Geometry suitedTo(Problem problem) {
    if (parallelism.isWide) {
      return withTiles(quickestHeight(problem), slots);
    }
    // Of smaller tiles, less lies outside a narrow band, and less is recomputed along the path.
    int span = height + lanes * slots;
    if (problem.band() > 2 * span || Math.min(problem.n(), problem.m()) < 4 * span) {
      return this;
    }
    boolean halves = lanes >= 4 && lanes * (slots / 2) >= 2 * Problem.MAX_WINDOW;
    return withTiles(Math.min(height, LOW_HEIGHT), halves ? slots / 2 : slots);
  }

  /** Low tiles put more of a GPU to work at once; tall ones spend less on launches and edges. */
  private int quickestHeight(Problem problem) {
    double width = width(problem.m());
    int best = height;
    double least = Double.POSITIVE_INFINITY;
    for (int rows = height; rows >= LOWEST_HEIGHT && rows % 8 == 0; rows /= 2) {
      double launches = ceilDiv(problem.n(), rows) + problem.m() / width;
      double tiles = problem.expectedCells() / (rows * width);
      // A launch runs in rounds of as many tiles as the device holds, and its last is half empty.
      double rounds = Math.max(launches, tiles / parallelism.tiles + launches / 2);
      double time = rounds * (rows + OVERHEAD_ROWS);
      if (time < least) {
        best = rows;
        least = time;
      }
    }
    return best;
  }

  Geometry withTiles(int height, int slots) {
    return new Geometry(height, lanes, slots, parallelism, batchWork, budget);
  }

  public Geometry withBudget(EdgeBudget budget) {
    return new Geometry(height, lanes, slots, parallelism, batchWork, budget);
  }

  public Geometry withParallelism(Parallelism parallelism) {
    return new Geometry(height, lanes, slots, parallelism, batchWork, budget);
  }

  public static int ceilDiv(int dividend, int divisor) {
    return -Math.floorDiv(-dividend, divisor);
  }
}
