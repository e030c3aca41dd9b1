package io.warpfront.engine.internal.wavefront;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Squares of {@code side} × {@code side} tiles, from a first tile on. Backtracking asks it which
 * squares the path is likely to cross next, so that one launch can recompute many.
 */
record Lattice(Grid grid, int firstRow, int firstColumn, int side) {
  /** A node's distance from the expected line counts this many times its distance along it. */
  private static final double STRAYING = 8;

  /** A square, by its last tile that lies before the path's node. */
  record Corner(int row, int column) {}

  /**
   * The likeliest squares on the way back from a node, its own first.
   *
   * @param slope the columns a row at which the path is expected to run
   */
  List<Corner> before(int i, int j, double slope, int most, Predicate<Corner> isAvailable) {
    List<Corner> found = new ArrayList<>();
    Set<Corner> seen = new HashSet<>();
    PriorityQueue<Corner> next =
        new PriorityQueue<>(Comparator.comparingDouble(corner -> distance(corner, i, j, slope)));
    next.add(new Corner(grid.rowOf(i), grid.columnOf(j)));
    while (found.size() < most && !next.isEmpty()) {
      Corner corner = next.remove();
      found.add(corner);
      Corner above = new Corner(topRow(corner) - 1, corner.column);
      Corner left = new Corner(corner.row, leftColumn(corner) - 1);
      for (Corner neighbour : List.of(above, left)) {
        if (isAvailable.test(neighbour) && seen.add(neighbour)) {
          next.add(neighbour);
        }
      }
    }
    return found;
  }

  private double distance(Corner corner, int i, int j, double slope) {
    double nearI = Math.max(0, i - (corner.row + 1) * grid.tileHeight());
    double nearJ = Math.max(0, j - (corner.column + 1) * grid.tileWidth());
    double farI = i - topRow(corner) * grid.tileHeight();
    double farJ = j - leftColumn(corner) * grid.tileWidth();
    double offLine = Math.max(0, Math.max(nearJ - slope * farI, slope * nearI - farJ));
    return Math.sqrt(nearI * nearI + nearJ * nearJ)
        + STRAYING * offLine / Math.sqrt(1 + slope * slope);
  }

  private int topRow(Corner corner) {
    return corner.row - (corner.row - firstRow) % side;
  }

  private int leftColumn(Corner corner) {
    return corner.column - (corner.column - firstColumn) % side;
  }
}
