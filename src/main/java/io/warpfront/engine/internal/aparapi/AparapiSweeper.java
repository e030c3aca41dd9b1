package io.warpfront.engine.internal.aparapi;

import io.warpfront.engine.DeviceException;
import io.warpfront.engine.internal.packed.FloatTable;
import io.warpfront.engine.internal.packed.Layout;
import io.warpfront.engine.internal.packed.Packing;
import io.warpfront.engine.internal.wavefront.Grid;
import io.warpfront.engine.internal.wavefront.Sweeper;
import io.warpfront.engine.internal.wavefront.Tile;
import io.warpfront.engine.internal.wavefront.TileTable;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.function.IntToDoubleFunction;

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
      throw new DeviceException("these curves are too long for the aparapi engine; use opencl");
    }
    kernel.curves = packing.curves();
    kernel.rules = packing.rules();
    kernel.termInts = packing.terms();
    kernel.termFloats = new float[kernel.termInts.length];
    for (int k = 0; k < kernel.termInts.length; k++) {
      kernel.termFloats[k] = Float.intBitsToFloat(kernel.termInts[k]);
    }
    kernel.edges = new float[edges * layout.edge()];
    kernel.tables = new float[program.geometry().lookahead() * layout.table()];
  }

  @Override
  public void seed(int edge, Grid grid, int column, IntToDoubleFunction scoreOfNode) {
    float[] values = layout.seed(grid, column, scoreOfNode);
    System.arraycopy(values, 0, kernel.edges, edge * layout.edge(), values.length);
    kernel.put(kernel.edges);
  }

  @Override
  public void sweep(List<List<Tile>> wavefronts) {
    execute(wavefronts, false);
    program.fetch(kernel.edges);
  }

  @Override
  public List<IntToDoubleFunction> lastRows(List<Tile> tiles) {
    FloatBuffer edges = FloatBuffer.wrap(kernel.edges);
    return tiles.stream()
        .map(tile -> layout.lastRow(tile, edges, tile.bottom() * layout.edge()))
        .toList();
  }

  @Override
  public List<TileTable> tabulate(List<Tile> tiles) {
    execute(List.of(tiles), true);
    program.fetch(kernel.tables);
    return FloatTable.of(layout, tiles, FloatBuffer.wrap(kernel.tables));
  }

  @Override
  public void close() {
    program.release();
  }

  private void execute(List<List<Tile>> wavefronts, boolean tabulate) {
    kernel.jobs = packing.jobs(wavefronts.stream().flatMap(List::stream).toList(), tabulate);
    kernel.passStarts = new int[wavefronts.size() + 1];
    int groups = 0;
    for (int pass = 0; pass < wavefronts.size(); pass++) {
      kernel.passStarts[pass + 1] = kernel.passStarts[pass] + wavefronts.get(pass).size();
      groups = Math.max(groups, wavefronts.get(pass).size());
    }
    program.execute(groups, wavefronts.size());
  }
}
