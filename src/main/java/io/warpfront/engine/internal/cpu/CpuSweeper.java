package io.warpfront.engine.internal.cpu;

import io.warpfront.engine.internal.wavefront.Grid;
import io.warpfront.engine.internal.wavefront.Sweeper;
import io.warpfront.engine.internal.wavefront.Tile;
import io.warpfront.engine.internal.wavefront.TileTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** Shares the tiles of each wavefront among the cores. */
final class CpuSweeper implements Sweeper {
  private final int window;
  private final int widest;
  private final Edges edges;
  private final TileWorker[] workers;
  private final List<DoubleTable> tables = new ArrayList<>();

  CpuSweeper(List<Grid> grids, int edgeCount, int cores) {
    window = grids.get(0).problem().window();
    widest = grids.stream().mapToInt(Grid::tileWidth).max().orElseThrow();
    int longestSide = Math.max(widest, grids.get(0).tileHeight());
    edges = new Edges(edgeCount, window * (window + longestSide));
    workers = new TileWorker[cores];
  }

  @Override
  public void seed(int edge, Grid grid, int column, IntToDoubleFunction scoreOfNode) {
    double[] scores = edges.get(edge);
    Arrays.fill(scores, Double.NEGATIVE_INFINITY);
    int firstJ = column * grid.tileWidth() + 1 - window;
    int lastJ = Math.min(grid.problem().m(), (column + 1) * grid.tileWidth());
    for (int j = Math.max(0, firstJ); j <= lastJ; j++) {
      scores[j - firstJ] = scoreOfNode.applyAsDouble(j);
    }
  }

  @Override
  public void sweep(List<List<Tile>> wavefronts) {
    for (List<Tile> tiles : wavefronts) {
      inParallel(tiles.size(), (worker, k) -> worker.sweep(tiles.get(k), edges, null));
    }
  }

  @Override
  public List<IntToDoubleFunction> lastRows(List<Tile> tiles) {
    List<IntToDoubleFunction> rows = new ArrayList<>();
    for (Tile tile : tiles) {
      double[] scores = edges.get(tile.bottom());
      rows.add(j -> scores[window + j - tile.startJ() - 1]);
    }
    return rows;
  }

  @Override
  public List<TileTable> tabulate(List<Tile> tiles) {
    while (tables.size() < tiles.size()) {
      tables.add(new DoubleTable());
    }
    inParallel(
        tiles.size(),
        (worker, k) -> {
          tables.get(k).reset(tiles.get(k));
          worker.sweep(tiles.get(k), edges, tables.get(k));
        });
    return List.copyOf(tables.subList(0, tiles.size()));
  }

  @Override
  public void close() {
    // Everything here lives on the heap.
  }

  private void inParallel(int jobs, ObjIntConsumer<TileWorker> job) {
    AtomicInteger next = new AtomicInteger();
    IntStream.range(0, Math.min(jobs, workers.length))
        .parallel()
        .forEach(
            core -> {
              if (workers[core] == null) {
                workers[core] = new TileWorker(window, widest);
              }
              for (int k = next.getAndIncrement(); k < jobs; k = next.getAndIncrement()) {
                job.accept(workers[core], k);
              }
            });
  }
}
