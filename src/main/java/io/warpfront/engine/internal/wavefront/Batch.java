package io.warpfront.engine.internal.wavefront;

import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.internal.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongConsumer;

/**
 * The optimal energies of many problems with one window, with no backtracking. As many curves as
 * fit are uploaded together; their grids are then swept in groups that share each launch.
 */
final class Batch {
  private static final long MOST_VALUES_IN_AN_UPLOAD = 1 << 24;
  private static final int MOST_GRIDS_IN_AN_UPLOAD = 1 << 14;

  private final Backend.Program program;
  private final Geometry geometry;
  private final LongConsumer cellsDone;
  private final double[] energies;
  private final List<Problem> problems;
  private long tiles;

  private record Entry(int index, Grid grid) {}

  Batch(Backend.Program program, List<Problem> problems, LongConsumer cellsDone) {
    this.program = program;
    this.geometry = program.geometry();
    this.problems = problems;
    this.cellsDone = cellsDone;
    this.energies = new double[problems.size()];
  }

  long tiles() {
    return tiles;
  }

  double[] energies() {
    List<Entry> upload = new ArrayList<>();
    Set<Srv> curves = Collections.newSetFromMap(new IdentityHashMap<>());
    long values = 0;
    for (int index = 0; index < problems.size(); index++) {
      Problem problem = problems.get(index);
      Grid grid = Grid.of(problem, geometry);
      if (grid.corridor().isClosed()) {
        energies[index] = Double.POSITIVE_INFINITY;
        cellsDone.accept(problem.cells());
        continue;
      }
      upload.add(new Entry(index, grid));
      values += problem.n(); // The corridor.
      values += curves.add(problem.a()) ? problem.a().values().length : 0;
      values += curves.add(problem.b()) ? problem.b().values().length : 0;
      if (values >= MOST_VALUES_IN_AN_UPLOAD || upload.size() == MOST_GRIDS_IN_AN_UPLOAD) {
        sweepUpload(upload);
        upload.clear();
        curves.clear();
        values = 0;
      }
    }
    if (!upload.isEmpty()) {
      sweepUpload(upload);
    }
    return energies;
  }

  private void sweepUpload(List<Entry> upload) {
    int[] needs = upload.stream().mapToInt(entry -> 1 + block(entry, 0, 0).endEdge()).toArray();
    int room = Math.min(geometry.budget().spare(), geometry.budget().most() - 1);
    long total = 0;
    for (int need : needs) {
      room = Math.max(room, need);
      total += need;
    }
    List<Grid> grids = upload.stream().map(Entry::grid).toList();
    try (Sweeper sweeper = program.open(grids, 1 + (int) Math.min(room, total))) {
      Search.seedOrigin(sweeper, grids.get(0));
      for (int start = 0, end = 0; start < needs.length; start = end) {
        for (int used = 0; end < needs.length && used + needs[end] <= room; end++) {
          used += needs[end];
        }
        sweepGroup(sweeper, upload.subList(start, end));
      }
    }
  }

  /** The edges are the origin, then one for each grid's result, then their scratch edges. */
  private void sweepGroup(Sweeper sweeper, List<Entry> group) {
    List<Block> blocks = new ArrayList<>();
    List<Tile> lastTiles = new ArrayList<>();
    int nextEdge = 1 + group.size();
    long cells = 0;
    for (Entry entry : group) {
      Block block = block(entry, 1 + blocks.size(), nextEdge);
      nextEdge = block.endEdge();
      blocks.add(block);
      lastTiles.add(block.tile(entry.grid.rows() - 1, entry.grid.columns() - 1));
      cells += entry.grid.problem().cells();
    }
    long groupTiles = group.stream().mapToLong(entry -> entry.grid.liveTiles()).sum();
    long cellsInATile = cells / groupTiles;
    tiles += groupTiles;
    new Scheduler(sweeper, geometry).sweep(blocks, swept -> cellsDone.accept(swept * cellsInATile));
    List<IntToDoubleFunction> scores = sweeper.lastRows(lastTiles);
    for (int k = 0; k < group.size(); k++) {
      Problem problem = group.get(k).grid.problem();
      energies[group.get(k).index] =
          problem.totalLength() - 2 * scores.get(k).applyAsDouble(problem.m());
    }
  }

  private static Block block(Entry entry, int resultEdge, int firstEdge) {
    int lastColumn = entry.grid.columns() - 1;
    return Block.whole(
        entry.grid,
        Block.NO_CHECKPOINTS,
        firstEdge,
        Search::originAbove,
        column -> column == lastColumn ? resultEdge : Tile.NONE);
  }
}
