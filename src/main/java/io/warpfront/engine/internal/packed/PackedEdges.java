package io.warpfront.engine.internal.packed;

import static io.warpfront.engine.internal.packed.Layout.HEADER;

import io.warpfront.engine.internal.Borders;
import io.warpfront.engine.internal.wavefront.Edge;
import io.warpfront.engine.internal.wavefront.Tile;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.BiConsumer;

/** Some edges, and the run of the device's buffer from the first to the last of them. */
public final class PackedEdges {
  private final Layout layout;
  private final List<Edge> edges;
  private final IntSummaryStatistics numbers;

  /** Takes at least one edge. */
  public PackedEdges(Layout layout, List<Edge> edges) {
    this.layout = layout;
    this.edges = edges;
    numbers = edges.stream().mapToInt(Edge::number).summaryStatistics();
  }

  public long firstFloat() {
    return (long) numbers.getMin() * layout.edge();
  }

  public int floats() {
    return Math.multiplyExact(numbers.getMax() + 1 - numbers.getMin(), layout.edge());
  }

  /** The run, with the scores at which warps start. */
  public float[] seeds() {
    float[] run = new float[floats()];
    Arrays.fill(run, Float.NEGATIVE_INFINITY);
    for (Edge edge : edges) {
      double unit = Packing.unit(edge.tile().grid().problem());
      double[] best = {Double.NEGATIVE_INFINITY};
      edge.forEachStart((i, j, score) -> best[0] = Math.max(best[0], score));
      float base = Double.isFinite(best[0]) ? (float) (best[0] / unit) : 0;
      int start = start(edge);
      run[start] = base;
      edge.forEachStart(
          (i, j, score) -> run[start + entering(edge, i, j)] = (float) (score / unit - base));
      if (layout.chains()) {
        int line = start + layout.passingLine();
        forEachPassing(edge, (k, value) -> run[line + k] = (float) (value / unit - base));
      }
    }
    return run;
  }

  /** On the grid's borders, a chain has left out all that lies before. */
  private void forEachPassing(Edge edge, BiConsumer<Integer, Double> place) {
    Tile tile = edge.tile();
    Borders borders = tile.grid().borders();
    if (edge.isRow()) {
      for (int x = -1; x < tile.endJ() - tile.startJ(); x++) {
        double value = borders.leftOutUpTo(0, tile.startJ() + 1 + x);
        place.accept(x < 0 ? x : layout.striped(tile.grid(), x), value);
      }
    } else {
      for (int y = 0; y < tile.rows(); y++) {
        place.accept(y, borders.leftOutUpTo(tile.startI() + 1 + y, 0));
      }
    }
  }

  /** The scores that left the tiles, as views of the run. */
  public List<Edge.Scores> scores(FloatBuffer run) {
    return edges.stream().map(edge -> scores(edge, run)).toList();
  }

  private Edge.Scores scores(Edge edge, FloatBuffer run) {
    int start = start(edge);
    double unit = Packing.unit(edge.tile().grid().problem());
    double base = run.get(start);
    Tile tile = edge.tile();
    return new Edge.Scores() {
      @Override
      public double at(int i, int j) {
        return unit * (base + run.get(start + index(edge, i, j, tile.endI(), tile.endJ())));
      }

      @Override
      public double[] lastRow(Tile same) {
        float[] striped = new float[tile.grid().tileWidth()];
        run.get(start + 2 * HEADER, striped);
        double[] row = new double[tile.endJ() - tile.startJ()];
        int lanes = layout.shape().lanes();
        for (int x = 0, lane = 0; x < row.length; lane++) {
          for (int k = lane; k < striped.length && x < row.length; k += lanes) {
            row[x++] = unit * (base + striped[k]);
          }
        }
        return row;
      }
    };
  }

  private int start(Edge edge) {
    return (edge.number() - numbers.getMin()) * layout.edge();
  }

  private int entering(Edge edge, int i, int j) {
    return index(edge, i, j, edge.tile().startI(), edge.tile().startJ());
  }

  /** A node's place in a row edge that ends with {@code lastI}, or a column edge with lastJ. */
  private int index(Edge edge, int i, int j, int lastI, int lastJ) {
    Tile tile = edge.tile();
    if (!edge.isRow()) {
      return HEADER + (i - tile.startI() + layout.window()) * layout.window() + j - lastJ - 1;
    }
    int x = j - tile.startJ() - 1;
    int row = 2 * HEADER + (lastI - i) * layout.edgeRow();
    return row + (x < 0 ? x : layout.striped(tile.grid(), x));
  }
}
