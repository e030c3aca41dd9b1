package io.warpfront.engine.internal.cpu;

import io.warpfront.curve.internal.Cores;
import io.warpfront.engine.internal.wavefront.Edge;
import io.warpfront.engine.internal.wavefront.Grid;
import io.warpfront.engine.internal.wavefront.Sweeper;
import io.warpfront.engine.internal.wavefront.Tile;
import io.warpfront.engine.internal.wavefront.TileTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;

/** Shares the tiles of each wavefront among the cores. */
final class CpuSweeper implements Sweeper {
  private final int window;
  private final int widest;
  private final Edges edges;
  private final TileWorker[] workers;
  private final List<DoubleTable> tables = new ArrayList<>();

  CpuSweeper(List<Grid> grids, int edgeCount) {
    window = grids.get(0).problem().window();
    widest = grids.stream().mapToInt(Grid::tileWidth).max().orElseThrow();
    int longestSide = Math.max(widest, grids.get(0).tileHeight());
    edges = new Edges(edgeCount, window, longestSide);
    workers = new TileWorker[Cores.ofMachine()];
  }

  @Override
  public void seed(List<Edge> seeds) {
    for (Edge edge : seeds) {
      double[] scores = edges.get(edge.number());
      Arrays.fill(scores, Double.NEGATIVE_INFINITY);
      Tile tile = edge.tile();
      edge.forEachStart(
          (i, j, score) -> scores[index(edge, i, j, tile.startI(), tile.startJ())] = score);
    }
  }

  @Override
  public void sweep(List<List<Tile>> wavefronts) {
    for (List<Tile> tiles : wavefronts) {
      inParallel(tiles.size(), (worker, k) -> worker.sweep(tiles.get(k), edges, null));
    }
  }

  @Override
  public List<Edge.Scores> read(List<Edge> exits) {
    List<Edge.Scores> views = new ArrayList<>();
    for (Edge edge : exits) {
      double[] scores = edges.get(edge.number());
      Tile tile = edge.tile();
      views.add((i, j) -> scores[index(edge, i, j, tile.endI(), tile.endJ())]);
    }
    return views;
  }

  @Override
  public IntFunction<TileTable> tabulate(List<Tile> tiles) {
    while (tables.size() < tiles.size()) {
      tables.add(new DoubleTable());
    }
    inParallel(
        tiles.size(),
        (worker, k) -> {
          tables.get(k).reset(tiles.get(k));
          worker.sweep(tiles.get(k), edges, tables.get(k));
        });
    return tables::get;
  }

  @Override
  public void close() {
    // Everything here lives on the heap.
  }

  /** A node's place in a row edge that ends with {@code lastI}, or a column edge with lastJ. */
  private int index(Edge edge, int i, int j, int lastI, int lastJ) {
    Tile tile = edge.tile();
    return edge.isRow()
        ? (lastI - i) * (window + tile.grid().tileWidth()) + window + j - tile.startJ() - 1
        : (i - tile.startI() + window) * window + j - lastJ - 1;
  }

  private void inParallel(int jobs, ObjIntConsumer<TileWorker> job) {
    Cores.inLanes(
        jobs,
        (lane, k) -> {
          if (workers[lane] == null) {
            workers[lane] = new TileWorker(window, widest);
          }
          job.accept(workers[lane], k);
        });
  }
}
