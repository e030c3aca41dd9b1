package io.warpfront.engine.internal.wavefront;

import io.warpfront.curve.Warp;
import io.warpfront.engine.DeviceException;
import io.warpfront.engine.internal.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Backtracks through a swept grid, recomputing from checkpoints only where the path runs. */
final class Tracer {
  private final Sweeper sweeper;
  private final Scheduler scheduler;
  private final Grid grid;
  private final List<Integer> strides;
  private final int lookahead;
  private final StepPicker picker;

  /** The blocks whose checkpoints are in place, each a part of the one before. */
  private final List<Block> swept = new ArrayList<>();

  private List<Tile> tabulated = List.of();
  private List<TileTable> tables = List.of();

  Tracer(Sweeper sweeper, Geometry geometry, Levels levels) {
    this.sweeper = sweeper;
    scheduler = new Scheduler(sweeper, geometry);
    grid = levels.whole().grid();
    strides = levels.strides();
    lookahead = geometry.lookahead();
    picker = new StepPicker(grid);
    swept.add(levels.whole());
  }

  /**
   * The best path from row 0 into a node of the last row, if there is one.
   *
   * @param slope the columns a row at which the path is expected to run
   */
  Optional<Warp> pathInto(int endJ, double slope) {
    int n = grid.problem().n();
    double[] a = new double[n + 1];
    double[] b = new double[n + 1];
    int first = n;
    a[first] = n;
    b[first] = endJ;
    for (int i = n, j = endJ; i > 0; ) {
      Step step = picker.best(tableOf(i, j, slope), i, j);
      if (step == null && i == n) {
        return Optional.empty();
      }
      if (step == null || step.u() > i || step.v() + (step.u() < i ? 1 : 0) > j) {
        throw brokenPath(i, j);
      }
      i -= step.u();
      j -= step.v();
      a[--first] = i;
      b[first] = j;
    }
    return Optional.of(
        Warp.of(Arrays.copyOfRange(a, first, n + 1), Arrays.copyOfRange(b, first, n + 1)));
  }

  private TileTable tableOf(int i, int j, double slope) {
    int row = grid.rowOf(i);
    int column = grid.columnOf(j);
    for (int k = 0; k < tabulated.size(); k++) {
      Tile tile = tabulated.get(k);
      if (tile.row() == row && tile.column() == column && i <= tile.startI() + tile.rows()) {
        return tables.get(k);
      }
    }
    if (!grid.isLive(row, column)) {
      throw brokenPath(i, j);
    }
    Scheduler.stopIfInterrupted();
    tabulated = likelyTiles(finestBlock(row, column), i, j, slope);
    tables = sweeper.tabulate(tabulated);
    return tables.get(0);
  }

  /** Sweeps ever smaller parts around a tile, down to one that keeps every edge. */
  private Block finestBlock(int row, int column) {
    while (!swept.get(swept.size() - 1).contains(row, column)) {
      swept.remove(swept.size() - 1);
    }
    while (swept.size() < strides.size()) {
      Block part = swept.get(swept.size() - 1).partUpTo(row, column, strides.get(swept.size()));
      scheduler.sweep(List.of(part), tiles -> {});
      swept.add(part);
    }
    return swept.get(swept.size() - 1);
  }

  /** The node's own tile, then those on a straight line back from it, to keep all cores busy. */
  private List<Tile> likelyTiles(Block block, int i, int j, double slope) {
    List<Tile> tiles = new ArrayList<>();
    int row = grid.rowOf(i);
    int column = grid.columnOf(j);
    while (tiles.size() < lookahead && block.contains(row, column) && grid.isLive(row, column)) {
      int rowsAbove = i - row * grid.tileHeight();
      tiles.add(block.replay(row, column, Math.min(grid.rowsIn(row), rowsAbove)));
      if (rowsAbove * slope < j - column * grid.tileWidth()) {
        row--;
      } else {
        column--;
      }
    }
    return tiles;
  }

  static DeviceException brokenPath(int i, int j) {
    return new DeviceException(
        "the device's scores break off at frames " + i + ":" + j + ", so its results are wrong");
  }
}
