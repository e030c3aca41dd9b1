package io.warpfront.engine.internal.wavefront;

import io.warpfront.engine.internal.Ends;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/**
 * The edges round a whole grid: the seeds, from which warps start, and the exits, at which they
 * end. Every grid with pinned ends has the same seed, so those of a batch share it.
 */
final class Frame implements Block.Surround {
  /** The edge that holds node (0, 0) alone. No frame takes this number for anything else. */
  static final int ORIGIN = 0;

  private final Grid grid;
  private final int[] top;
  private final int[] left;
  private final int[] bottom;
  private final int[] right;
  private int endEdge;

  /**
   * Numbers the edges from {@code firstEdge} on.
   *
   * @param hasExits whether the scores in the last row, and for a free A in the last column, are
   *     wanted
   */
  Frame(Grid grid, int firstEdge, boolean hasExits) {
    this.grid = grid;
    endEdge = firstEdge;
    Ends ends = grid.problem().ends();
    TileSet live = grid.live();
    int lastRow = grid.rows() - 1;
    int lastColumn = grid.columns() - 1;
    top = number(grid.columns(), column -> !ends.isPinned() && live.contains(0, column));
    top[0] = ends.isPinned() ? ORIGIN : top[0];
    left = number(grid.rows(), row -> ends.skipsA() && live.contains(row, 0));
    bottom =
        number(
            grid.columns(),
            column ->
                hasExits
                    && live.contains(lastRow, column)
                    && (ends.skipsB() || column == lastColumn));
    right = number(grid.rows(), row -> hasExits && ends.skipsA() && live.contains(row, lastColumn));
  }

  Grid grid() {
    return grid;
  }

  /** One past the last edge in use. */
  int endEdge() {
    return endEdge;
  }

  boolean hasExits() {
    return !exits().isEmpty();
  }

  /** The seeds of some frames, each once, in order of number. */
  static List<Edge> seedsOf(List<Frame> frames) {
    SortedMap<Integer, Edge> seeds = new TreeMap<>();
    frames.forEach(frame -> frame.seeds().forEach(seed -> seeds.putIfAbsent(seed.number(), seed)));
    return List.copyOf(seeds.values());
  }

  private List<Edge> seeds() {
    List<Edge> seeds = new ArrayList<>();
    for (int column = 0; column < top.length; column++) {
      add(seeds, Edge.above(tile(0, column)));
    }
    for (int row = 0; row < left.length; row++) {
      add(seeds, Edge.leftOf(tile(row, 0)));
    }
    return seeds;
  }

  List<Edge> exits() {
    List<Edge> exits = new ArrayList<>();
    for (int column = 0; column < bottom.length; column++) {
      add(exits, Edge.below(tile(grid.rows() - 1, column)));
    }
    for (int row = 0; row < right.length; row++) {
      add(exits, Edge.rightOf(tile(row, grid.columns() - 1)));
    }
    return exits;
  }

  @Override
  public int top(int row, int column) {
    return top[column];
  }

  @Override
  public int left(int row, int column) {
    return left[row];
  }

  int bottom(int column) {
    return bottom[column];
  }

  int right(int row) {
    return right[row];
  }

  private Tile tile(int row, int column) {
    return new Tile(
        grid, row, column, grid.rowsIn(row), top[column], left[row], bottom[column], right[row]);
  }

  private static void add(List<Edge> edges, Edge edge) {
    if (edge.number() != Tile.NONE) {
      edges.add(edge);
    }
  }

  private int[] number(int tiles, IntPredicate isWanted) {
    int[] edges = new int[tiles];
    Arrays.setAll(edges, k -> isWanted.test(k) ? endEdge++ : Tile.NONE);
    return edges;
  }
}
