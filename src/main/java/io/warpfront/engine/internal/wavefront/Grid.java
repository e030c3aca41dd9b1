package io.warpfront.engine.internal.wavefront;

import io.warpfront.curve.Warp;
import io.warpfront.engine.internal.Borders;
import io.warpfront.engine.internal.Corridor;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Region;
import io.warpfront.engine.internal.Solution;
import io.warpfront.engine.internal.Straightener;
import io.warpfront.engine.internal.Terms;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A problem cut into tiles. Only the live ones are ever swept: those that its corridor and the
 * searched region share.
 */
public final class Grid {
  private final Problem problem;
  private final Terms terms;
  private final Corridor corridor;
  private final Borders borders;
  private final int tileHeight;
  private final int tileWidth;
  private final TileSet live;

  Grid(Problem problem, Geometry geometry, Region region) {
    this.problem = problem;
    terms = new Terms(problem);
    corridor = Corridor.of(problem, terms.all());
    borders = new Borders(problem, terms, corridor);
    tileHeight = geometry.height();
    tileWidth = geometry.width(problem.m());
    BitSet[] tiles = tilesIn(region);
    live = new TileSet(rows(), row -> inCorridor(row, tiles[row]));
  }

  public static Grid of(Problem problem, Geometry geometry) {
    return new Grid(problem, geometry, Region.ALL);
  }

  public Problem problem() {
    return problem;
  }

  public Terms terms() {
    return terms;
  }

  public Corridor corridor() {
    return corridor;
  }

  public Borders borders() {
    return borders;
  }

  public int tileHeight() {
    return tileHeight;
  }

  public int tileWidth() {
    return tileWidth;
  }

  int rows() {
    return Geometry.ceilDiv(problem.n(), tileHeight);
  }

  int columns() {
    return Geometry.ceilDiv(problem.m(), tileWidth);
  }

  /** The rows of nodes in a row of tiles. */
  int rowsIn(int row) {
    return Math.min(tileHeight, problem.n() - row * tileHeight);
  }

  /** The row of tiles that holds a row of nodes, or the nearest one. */
  int rowOf(int i) {
    return Math.max(0, Math.min(problem.n(), i) - 1) / tileHeight;
  }

  /** The column of tiles that holds a column of nodes, or the nearest one. */
  int columnOf(int j) {
    return Math.max(0, Math.min(problem.m(), j) - 1) / tileWidth;
  }

  TileSet live() {
    return live;
  }

  Solution finish(Warp path) {
    return Straightener.finish(problem, terms, borders, path);
  }

  private BitSet[] tilesIn(Region region) {
    BitSet[] tiles = new BitSet[rows()];
    Arrays.setAll(tiles, row -> new BitSet());
    for (Region.Box box : region.boxes()) {
      int fromI = (int) (box.fromA() * problem.n());
      int lastRow = rowOf((int) Math.ceil(box.toA() * problem.n()));
      int firstColumn = columnOf((int) (box.fromB() * problem.m()));
      int lastColumn = columnOf((int) Math.ceil(box.toB() * problem.m()));
      for (int row = rowOf(fromI); row <= lastRow; row++) {
        tiles[row].set(firstColumn, lastColumn + 1);
      }
    }
    return tiles;
  }

  /** Rows of tiles overlap, since a corner travels only by way of a top or a left edge. */
  private BitSet inCorridor(int row, BitSet columns) {
    int above = row * tileHeight;
    int first = Math.min(corridor.first(above + 1), corridor.last(above));
    int last = corridor.last(above + rowsIn(row));
    columns.clear(0, columnOf(first));
    columns.clear(columnOf(last) + 1, columns());
    return columns;
  }
}
