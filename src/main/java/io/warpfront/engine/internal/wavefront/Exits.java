package io.warpfront.engine.internal.wavefront;

import java.util.Arrays;
import java.util.List;

/** The scores that left a swept grid, in its last row and its last column. */
final class Exits {
  /** A node in which a warp ends, and the warp's whole score. */
  record End(int i, int j, double score) {
    static final End NONE = new End(0, 0, Double.NEGATIVE_INFINITY);

    /** The earlier one wins a tie. */
    End orBetter(End other) {
      return other.score > score ? other : this;
    }
  }

  private final Grid grid;
  private final double[] lastRow;
  private final double[] lastColumn;

  /** Copies the scores of a frame's exits. */
  Exits(Grid grid, List<Edge> edges, List<Edge.Scores> scores) {
    this.grid = grid;
    int n = grid.problem().n();
    int m = grid.problem().m();
    lastRow = new double[m + 1];
    lastColumn = new double[n + 1];
    Arrays.fill(lastRow, Double.NEGATIVE_INFINITY);
    Arrays.fill(lastColumn, Double.NEGATIVE_INFINITY);
    for (int k = 0; k < edges.size(); k++) {
      Tile tile = edges.get(k).tile();
      if (edges.get(k).isRow()) {
        for (int j = tile.startJ() + 1; j <= tile.endJ(); j++) {
          lastRow[j] = checked(scores.get(k), n, j);
        }
      } else {
        for (int i = tile.startI() + 1; i <= tile.endI(); i++) {
          lastColumn[i] = checked(scores.get(k), i, m);
        }
      }
    }
  }

  static Exits read(Sweeper sweeper, Frame frame) {
    List<Edge> edges = frame.exits();
    return new Exits(frame.grid(), edges, sweeper.read(edges));
  }

  /** The best warp that ends in row n. */
  End inLastRow(int j) {
    int n = grid.problem().n();
    return new End(n, j, lastRow[j] + grid.borders().end(n, j));
  }

  /** The best warp that ends in column m. */
  End inLastColumn(int i) {
    int m = grid.problem().m();
    return new End(i, m, lastColumn[i] + grid.borders().end(i, m));
  }

  /** The best of all ends; among equals, the one that leaves least out. */
  End best() {
    End best = End.NONE;
    for (int j = grid.problem().m(); j > 0; j--) {
      best = best.orBetter(inLastRow(j));
    }
    for (int i = grid.problem().n(); i > 0; i--) {
      best = best.orBetter(inLastColumn(i));
    }
    return best;
  }

  private static double checked(Edge.Scores scores, int i, int j) {
    double score = scores.at(i, j);
    if (!(score < Double.POSITIVE_INFINITY)) {
      throw Tracer.brokenPath(i, j);
    }
    return score;
  }
}
