package io.warpfront.engine.internal.wavefront;

import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Step;
import io.warpfront.engine.internal.Term;
import io.warpfront.engine.internal.Terms;
import java.util.List;

/**
 * One job for a backend: the nodes (startI + 1 … startI + rows, startJ + 1 … startJ + width), with
 * the edges to read and to write. An edge includes the corner before it, which is taken from the
 * top edge if there is one, else from the left.
 */
public record Tile(
    Grid grid, int row, int column, int rows, int top, int left, int bottom, int right) {
  /** No edge: as an input all its scores are −∞, and as an output it is not wanted. */
  public static final int NONE = -1;

  /** The most that one term in time costs on one step, in multiply-adds. */
  private static final int STEP_CHARGE = 20;

  public int startI() {
    return row * grid.tileHeight();
  }

  public int startJ() {
    return column * grid.tileWidth();
  }

  public int endI() {
    return startI() + rows;
  }

  /** The last column of nodes that belongs both to the tile and to the grid. */
  public int endJ() {
    return Math.min(grid.problem().m(), startJ() + grid.tileWidth());
  }

  /** The first of the tile's rows, from 0, in which the corridor reaches its columns. */
  public int firstOpenRow() {
    return TileSet.firstAbove(rows, y -> grid.corridor().last(startI() + 1 + y), startJ());
  }

  /** The first in which the corridor has passed them, or else {@code rows}. */
  public int endOpenRow() {
    return TileSet.firstAbove(rows, y -> grid.corridor().first(startI() + 1 + y), endJ());
  }

  /** The multiply-adds that the tile costs, or that would take as long, landmarks included. */
  public double work() {
    Problem problem = grid.problem();
    int channels = problem.a().channels();
    double perCell = Step.multiplyAdds(problem.window(), channels);
    double work = perCell * rows * grid.tileWidth();
    Terms terms = grid.terms();
    if (terms.all().isEmpty()) {
      return work;
    }
    List<Term> forward = terms.in(terms.nearRows(startI() + 1, endI()));
    List<Term> inverse = terms.in(terms.nearColumns(startJ() + 1, endJ()));
    // Neighbouring columns are swept together, so an inverse term may slow the whole tile.
    double cellsNearTerms =
        (double) grid.tileWidth() * (problem.window() * forward.size() + rows * inverse.size());
    double stepsInACell = problem.window() * problem.window();
    double perStep = terms.all().get(0).onCurve() ? 4.0 * channels : STEP_CHARGE;
    return work + cellsNearTerms * stepsInACell * perStep;
  }
}
