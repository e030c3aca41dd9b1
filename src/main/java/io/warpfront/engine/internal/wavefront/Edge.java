package io.warpfront.engine.internal.wavefront;

import io.warpfront.engine.internal.Borders;
import java.util.Arrays;

/**
 * The scores that enter or leave a tile on one side, as the host writes or reads them. An edge is
 * {@code window} nodes deep, and includes the corner before the tile.
 *
 * @param isRow whether it is the top or bottom edge, and not the left or right
 */
public record Edge(int number, Tile tile, boolean isRow) {
  /** The scores in an edge, by node. */
  public interface Scores {
    double at(int i, int j);

    /** Those in the last row of the tile that this edge lies below. */
    default double[] lastRow(Tile tile) {
      double[] row = new double[tile.endJ() - tile.startJ()];
      Arrays.setAll(row, x -> at(tile.endI(), tile.startJ() + 1 + x));
      return row;
    }
  }

  /** Hears a node's score. */
  public interface Visitor {
    void visit(int i, int j, double score);
  }

  /**
   * Visits the nodes on row 0 or column 0 that a top or left edge holds, with their start scores.
   */
  public void forEachStart(Visitor visitor) {
    Borders borders = tile.grid().borders();
    int window = tile.grid().problem().window();
    if (isRow) {
      for (int j = Math.max(0, tile.startJ() + 1 - window); j <= tile.endJ(); j++) {
        visitor.visit(0, j, borders.start(0, j));
      }
    } else {
      for (int i = Math.max(0, tile.startI() + 1 - window); i <= tile.endI(); i++) {
        visitor.visit(i, 0, borders.start(i, 0));
      }
    }
  }

  static Edge above(Tile tile) {
    return new Edge(tile.top(), tile, true);
  }

  static Edge leftOf(Tile tile) {
    return new Edge(tile.left(), tile, false);
  }

  static Edge below(Tile tile) {
    return new Edge(tile.bottom(), tile, true);
  }

  static Edge rightOf(Tile tile) {
    return new Edge(tile.right(), tile, false);
  }
}
