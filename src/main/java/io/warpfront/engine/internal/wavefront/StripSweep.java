package io.warpfront.engine.internal.wavefront;

import io.warpfront.curve.internal.Cores;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.coarse.SampledRows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What a grid gives when it is swept in strips that keep all their edges.
 *
 * @param rows the scores below all but the last row of tiles
 */
record StripSweep(SampledRows rows, Exits exits) {
  /** The most edges in one strip, unless one row of tiles needs more. */
  private static final int MOST_EDGES = 4096;

  /** With this many rows for each tile that the device takes at once, most wavefronts fill it. */
  private static final int ROWS_FOR_A_TILE = 4;

  static StripSweep of(Backend.Program program, Geometry geometry, Grid grid, Progress progress) {
    int[][] columns = new int[grid.rows() - 1][];
    Arrays.setAll(columns, row -> grid.live().columns(row).toArray());
    SampledRows sampled = new SampledRows(grid.problem(), grid.tileWidth(), columns);
    Frame frame = new Frame(grid, Frame.ORIGIN + 1, true);
    int room = room(grid, geometry);
    // Each strip reads from the one before, so they take turns in two rooms.
    try (Sweeper sweeper = program.open(List.of(grid), frame.endEdge() + 2 * room)) {
      sweeper.seed(Frame.seedsOf(List.of(frame)));
      Block.Surround above = frame;
      for (int first = 0, turn = 0; first < grid.rows(); turn = 1 - turn) {
        int end = stripEnd(grid, first, room);
        Block strip = Block.strip(frame, above, first, end - 1, frame.endEdge() + turn * room);
        new Scheduler(sweeper, geometry).sweep(List.of(strip), tiles -> {});
        List<Edge> edges = new ArrayList<>();
        for (int row = first; row < Math.min(end, columns.length); row++) {
          for (int column : columns[row]) {
            edges.add(Edge.below(strip.tile(row, column)));
          }
        }
        keep(edges, sweeper.read(edges), sampled);
        above = strip.checkpoints();
        first = end;
        progress.advanced((double) end / grid.rows());
      }
      return new StripSweep(sampled, Exits.read(sweeper, frame));
    }
  }

  /** The edges of one strip. More than fill the device would only touch fresh memory. */
  private static int room(Grid grid, Geometry geometry) {
    long all = 2 * grid.live().size();
    long filling = all * ROWS_FOR_A_TILE * geometry.parallelism().tiles() / grid.rows();
    long wanted = Math.min(all, Math.max(filling, geometry.budget().spare() / 2));
    int most = Math.min(MOST_EDGES, geometry.budget().most() / 8);
    return Math.max(2 * grid.columns(), (int) Math.min(wanted, most));
  }

  private static int stripEnd(Grid grid, int first, int room) {
    int end = first;
    for (int edges = 0; end < grid.rows(); end++) {
      edges += 2 * grid.live().count(end, 0, grid.columns(), 1);
      if (edges > room) {
        break;
      }
    }
    return end;
  }

  private static void keep(List<Edge> edges, List<Edge.Scores> scores, SampledRows sampled) {
    Cores.forEach(
        edges.size(),
        k -> {
          Tile tile = edges.get(k).tile();
          sampled.put(tile.row(), tile.column(), scores.get(k).lastRow(tile));
        });
  }
}
