package io.warpfront.engine.internal.wavefront;

import io.warpfront.engine.internal.Corridor;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Terms;

/** A problem cut into tiles, of which only the live ones, those in its corridor, are ever swept. */
public final class Grid {
  private final Problem problem;
  private final Terms terms;
  private final Corridor corridor;
  private final int tileHeight;
  private final int tileWidth;
  private final int[] firstLive;
  private final int[] lastLive;

  private Grid(Problem problem, Terms terms, Corridor corridor, Geometry geometry) {
    this.problem = problem;
    this.terms = terms;
    this.corridor = corridor;
    tileHeight = geometry.height();
    tileWidth = geometry.width(problem.m());
    firstLive = new int[Geometry.ceilDiv(problem.n(), tileHeight)];
    lastLive = new int[firstLive.length];
    for (int row = 0; row < rows(); row++) {
      int first = columnOf(Math.max(1, corridor.first(row * tileHeight + 1)));
      int last = columnOf(Math.max(1, corridor.last(row * tileHeight + rowsIn(row))));
      // Rows of tiles overlap, since a corner travels only by way of a top or a left edge.
      firstLive[row] = row == 0 ? 0 : Math.min(first, lastLive[row - 1]);
      lastLive[row] = Math.max(last, firstLive[row]);
    }
  }

  public static Grid of(Problem problem, Geometry geometry) {
    Terms terms = new Terms(problem);
    return new Grid(problem, terms, Corridor.of(problem, terms.all()), geometry);
  }

  static Grid withFreeEnds(Problem problem, Geometry geometry) {
    return new Grid(problem, new Terms(problem), Corridor.withFreeEnds(problem), geometry);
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

  public int tileHeight() {
    return tileHeight;
  }

  public int tileWidth() {
    return tileWidth;
  }

  int rows() {
    return firstLive.length;
  }

  int columns() {
    return Geometry.ceilDiv(problem.m(), tileWidth);
  }

  /** The rows of nodes in a row of tiles. */
  int rowsIn(int row) {
    return Math.min(tileHeight, problem.n() - row * tileHeight);
  }

  int rowOf(int i) {
    return (i - 1) / tileHeight;
  }

  int columnOf(int j) {
    return (j - 1) / tileWidth;
  }

  int firstLive(int row) {
    return firstLive[row];
  }

  int lastLive(int row) {
    return lastLive[row];
  }

  boolean isLive(int row, int column) {
    return firstLive[row] <= column && column <= lastLive[row];
  }

  long liveTiles() {
    long count = 0;
    for (int row = 0; row < rows(); row++) {
      count += lastLive[row] - firstLive[row] + 1;
    }
    return count;
  }
}
