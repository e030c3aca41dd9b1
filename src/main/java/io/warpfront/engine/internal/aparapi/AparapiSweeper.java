package io.warpfront.engine.internal.aparapi;

import io.warpfront.engine.internal.Capacity;
import io.warpfront.engine.internal.packed.FloatTable;
import io.warpfront.engine.internal.packed.Layout;
import io.warpfront.engine.internal.packed.PackedEdges;
import io.warpfront.engine.internal.packed.Packing;
import io.warpfront.engine.internal.wavefront.Edge;
import io.warpfront.engine.internal.wavefront.Grid;
import io.warpfront.engine.internal.wavefront.Sweeper;
import io.warpfront.engine.internal.wavefront.Tile;
import io.warpfront.engine.internal.wavefront.TileTable;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Feeds the Java kernel. Aparapi refills a device's buffer from its array whenever the collector
 * has moved that, so the edges are fetched after every batch: the arrays always hold the truth.
 */
final class AparapiSweeper implements Sweeper {
  private final AparapiProgram program;
  private final WavefrontKernel kernel;
  private final Layout layout;
  private final Packing packing;

  /** The caller has the kernel to itself until {@link #close}. */
  AparapiSweeper(
      AparapiProgram program, WavefrontKernel kernel, Layout layout, List<Grid> grids, int edges) {
    this.program = program;
    this.kernel = kernel;
    this.layout = layout;
    packing = new Packing(layout, grids);
    if ((long) edges * layout.edge() > AparapiProgram.MOST_FLOATS) {
      throw Capacity.exceeded("these curves are too long for the aparapi engine; use opencl");
    }
    packing.packCurves(Integer.MAX_VALUE, (all, offset) -> kernel.curves = all);
    kernel.rules = packing.rules();
    kernel.termInts = packing.terms();
    kernel.termFloats = asFloats(kernel.termInts);
    kernel.edges = new float[edges * layout.edge()];
    kernel.tables = new float[program.geometry().parallelism().tables() * layout.table()];
  }

  @Override
  public void seed(List<Edge> edges) {
    if (edges.isEmpty()) {
      return;
    }
    PackedEdges run = new PackedEdges(layout, edges);
    System.arraycopy(run.seeds(), 0, kernel.edges, (int) run.firstFloat(), run.floats());
    kernel.put(kernel.edges);
  }

  @Override
  public void sweep(List<List<Tile>> wavefronts) {
    execute(wavefronts, false);
    program.fetch(kernel.edges);
  }

  @Override
  public List<Edge.Scores> read(List<Edge> edges) {
    if (edges.isEmpty()) {
      return List.of();
    }
    PackedEdges run = new PackedEdges(layout, edges);
    return run.scores(FloatBuffer.wrap(kernel.edges).slice((int) run.firstFloat(), run.floats()));
  }

  @Override
  public IntFunction<TileTable> tabulate(List<Tile> tiles) {
    execute(List.of(tiles), true);
    program.fetch(kernel.tables);
    FloatBuffer tables = FloatBuffer.wrap(kernel.tables);
    return k ->
        new FloatTable(layout, tiles.get(k), tables.slice(k * layout.table(), layout.table()));
  }

  @Override
  public void close() {
    program.release();
  }

  /** Aparapi cannot read an int's bits as a float, so the kernel gets both. */
  private static float[] asFloats(int[] words) {
    float[] floats = new float[words.length];
    for (int k = 0; k < words.length; k++) {
      floats[k] = Float.intBitsToFloat(words[k]);
    }
    return floats;
  }

  private void execute(List<List<Tile>> wavefronts, boolean tabulate) {
    kernel.jobs = packing.jobs(wavefronts.stream().flatMap(List::stream).toList(), tabulate);
    kernel.jobFloats = asFloats(kernel.jobs);
    kernel.passStarts = new int[wavefronts.size() + 1];
    int groups = 0;
    for (int pass = 0; pass < wavefronts.size(); pass++) {
      kernel.passStarts[pass + 1] = kernel.passStarts[pass] + wavefronts.get(pass).size();
      groups = Math.max(groups, wavefronts.get(pass).size());
    }
    program.execute(groups, wavefronts.size());
  }
}
