package io.warpfront.engine.internal.wavefront;

import io.warpfront.engine.DeviceException;
import io.warpfront.engine.internal.Step;
import io.warpfront.engine.internal.wavefront.Lattice.Corner;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Backtracks through a swept grid, recomputing from checkpoints only near the path. Each launch
 * also takes the parts or tiles that the path is likely to reach next, as far as the device has
 * room for them.
 */
final class Tracer {
  /** The path's slope is taken over this many steps, to tell where it will go. */
  private static final int RECENT_STEPS = 256;

  private final Sweeper sweeper;
  private final Scheduler scheduler;
  private final Grid grid;
  private final List<Levels.Level> finer;
  private final int mostTables;
  private final StepPicker picker;

  /** For each level, the blocks whose checkpoints are in place. */
  private final List<List<Block>> swept = new ArrayList<>();

  private List<Tile> tabulated = List.of();
  private IntFunction<TileTable> tables = Tracer::noTable;
  private @Nullable OpenTable open;

  private record OpenTable(Tile tile, TileTable table) {}

  Tracer(Sweeper sweeper, Geometry geometry, Block whole, List<Levels.Level> finer) {
    this.sweeper = sweeper;
    this.finer = finer;
    scheduler = new Scheduler(sweeper, geometry);
    grid = whole.grid();
    mostTables = geometry.parallelism().tables();
    picker = new StepPicker(grid);
    swept.add(List.of(whole));
  }

  /**
   * The best path into a node; one that scores −∞ if there is none.
   *
   * @param rowsDone hears how many rows of nodes have been passed
   */
  Trace pathInto(int endI, int endJ, LongConsumer rowsDone) {
    if (!grid.live().contains(grid.rowOf(endI), grid.columnOf(endJ))) {
      return new Trace(endI, endJ, Double.NEGATIVE_INFINITY);
    }
    double guess = grid.problem().ends().isPinned() ? (double) endJ / endI : 1;
    TileTable last = tableOf(endI, endJ, guess);
    double score = last.unit() * (last.base() + last.score(last.index(endI, endJ)));
    Trace trace = new Trace(endI, endJ, score);
    for (int i = endI, j = endJ; score != Double.NEGATIVE_INFINITY && i > 0 && j > 0; ) {
      if (open == null || !holds(open.tile, i, j)) {
        rowsDone.accept(endI - i);
      }
      TileTable table = tableOf(i, j, trace.slope(RECENT_STEPS, guess));
      Step step = picker.best(table, i, j, Double.NEGATIVE_INFINITY);
      if (step == null || step.u() > i || step.v() > j) {
        throw brokenPath(i, j);
      }
      i -= step.u();
      j -= step.v();
      if (Math.min(i, j) == 0 && grid.borders().start(i, j) == Double.NEGATIVE_INFINITY) {
        throw brokenPath(i, j);
      }
      trace.add(i, j);
    }
    return trace;
  }

  /** The table that holds a node, on a way back at about the given slope. */
  TileTable tableOf(int i, int j, double slope) {
    if (open != null && holds(open.tile, i, j)) {
      return open.table;
    }
    int number = 0;
    while (number < tabulated.size() && !holds(tabulated.get(number), i, j)) {
      number++;
    }
    if (number == tabulated.size()) {
      tabulateFrom(i, j, slope);
      number = 0;
    }
    open = new OpenTable(tabulated.get(number), tables.apply(number));
    return open.table;
  }

  private static boolean holds(Tile tile, int i, int j) {
    return tile.startI() < i && i <= tile.endI() && tile.startJ() < j && j <= tile.endJ();
  }

  private void tabulateFrom(int i, int j, double slope) {
    if (!grid.live().contains(grid.rowOf(i), grid.columnOf(j))) {
      throw brokenPath(i, j);
    }
    Scheduler.stopIfInterrupted();
    sweepPartsAround(i, j, slope);
    List<Corner> likely =
        new Lattice(grid, 0, 0, 1)
            .before(
                i,
                j,
                slope,
                mostTables,
                tile -> grid.live().contains(tile.row(), tile.column()) && isSwept(tile));
    tabulated =
        likely.stream()
            .map(
                tile -> {
                  int rows = Math.min(grid.rowsIn(tile.row()), i - tile.row() * grid.tileHeight());
                  return deepestBlock(tile).replay(tile.row(), tile.column(), rows);
                })
            .toList();
    tables = sweeper.tabulate(tabulated);
  }

  /** Sweeps ever smaller parts around a node, down to those that keep every edge. */
  private void sweepPartsAround(int i, int j, double slope) {
    Corner own = new Corner(grid.rowOf(i), grid.columnOf(j));
    while (!isSwept(own)) {
      swept.remove(swept.size() - 1);
    }
    while (swept.size() <= finer.size()) {
      Levels.Level level = finer.get(swept.size() - 1);
      Block parent = deepestBlock(own);
      List<Block> parts = new ArrayList<>();
      int edge = level.firstEdge();
      for (Corner corner :
          parent
              .parts()
              .before(i, j, slope, level.parts(), it -> parent.contains(it.row(), it.column()))) {
        Block part = parent.partUpTo(corner.row(), corner.column(), level.stride(), edge);
        edge = part.endEdge();
        parts.add(part);
      }
      scheduler.sweep(parts, tiles -> {});
      swept.add(parts);
    }
  }

  private boolean isSwept(Corner tile) {
    return swept.get(swept.size() - 1).stream()
        .anyMatch(it -> it.contains(tile.row(), tile.column()));
  }

  private Block deepestBlock(Corner tile) {
    return swept.get(swept.size() - 1).stream()
        .filter(block -> block.contains(tile.row(), tile.column()))
        .findFirst()
        .orElseThrow();
  }

  private static TileTable noTable(int number) {
    throw new IllegalStateException("no tile has been tabulated");
  }

  static DeviceException brokenPath(int i, int j) {
    return new DeviceException(
        "the device's scores break off at frames " + i + ":" + j + ", so its results are wrong");
  }
}
