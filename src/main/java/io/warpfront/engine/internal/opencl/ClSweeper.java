package io.warpfront.engine.internal.opencl;

import io.warpfront.engine.internal.Step;
import io.warpfront.engine.internal.packed.FloatTable;
import io.warpfront.engine.internal.packed.Layout;
import io.warpfront.engine.internal.packed.Packing;
import io.warpfront.engine.internal.wavefront.Geometry;
import io.warpfront.engine.internal.wavefront.Grid;
import io.warpfront.engine.internal.wavefront.Sweeper;
import io.warpfront.engine.internal.wavefront.Tile;
import io.warpfront.engine.internal.wavefront.TileTable;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;
import org.jocl.cl_program;
import org.jspecify.annotations.Nullable;

/**
 * Launches the {@code sweep} kernel. A whole batch of wavefronts is queued at once; the upload of
 * the next batch's jobs is the only wait.
 */
final class ClSweeper implements Sweeper {
  /** The kernel's arguments, in its order. */
  private enum Argument {
    FIRST_JOB(0),
    JOBS(1),
    CURVES(2),
    RULES(3),
    TERMS(4),
    EDGES(5),
    TABLES(6);

    final int index;

    Argument(int index) {
      this.index = index;
    }
  }

  private record Mapping(cl_mem buffer, ByteBuffer bytes) {}

  private final Context context;
  private final Queue queue;
  private final Layout layout;
  private final Packing packing;
  private final cl_kernel kernel;
  private final cl_mem jobs;
  private final cl_mem edges;
  private final cl_mem tables;
  private final int tilesInALaunch;
  private @Nullable Mapping mapping;

  /** Takes over the queue, and closes it in the end. */
  ClSweeper(
      Context context,
      Queue queue,
      cl_program program,
      Plan plan,
      List<Grid> grids,
      int edgeCount) {
    this.context = context;
    this.queue = queue;
    layout = plan.layout();
    packing = new Packing(layout, grids);
    int channels = grids.stream().mapToInt(grid -> grid.problem().a().channels()).max().orElse(1);
    tilesInALaunch = plan.tilesInALaunch(Step.multiplyAdds(layout.window(), channels));
    kernel = queue.kernel(program, "sweep");
    float[] curves = packing.curves();
    bind(Argument.CURVES, queue.upload(Pointer.to(curves), curves.length));
    bind(Argument.RULES, queue.upload(Pointer.to(packing.rules()), packing.rules().length));
    bind(Argument.TERMS, queue.upload(Pointer.to(packing.terms()), packing.terms().length));
    jobs =
        queue.buffer(CL.CL_MEM_READ_ONLY, (long) Geometry.MOST_TILES_IN_A_BATCH * Packing.JOB_INTS);
    edges = queue.buffer(CL.CL_MEM_READ_WRITE, (long) edgeCount * layout.edge());
    tables =
        queue.buffer(CL.CL_MEM_WRITE_ONLY, (long) plan.geometry().lookahead() * layout.table());
    bind(Argument.JOBS, jobs);
    bind(Argument.EDGES, edges);
    bind(Argument.TABLES, tables);
  }

  @Override
  public void seed(int edge, Grid grid, int column, IntToDoubleFunction scoreOfNode) {
    float[] values = layout.seed(grid, column, scoreOfNode);
    long firstWord = (long) edge * layout.edge();
    context.run(
        "uploading", () -> queue.write(edges, firstWord, Pointer.to(values), values.length));
  }

  @Override
  public void sweep(List<List<Tile>> wavefronts) {
    context.run("searching", () -> launch(wavefronts, false));
  }

  @Override
  public List<IntToDoubleFunction> lastRows(List<Tile> tiles) {
    long firstWord = (long) tiles.get(0).bottom() * layout.edge();
    FloatBuffer values =
        context.get("searching", () -> map(edges, firstWord, (long) tiles.size() * layout.edge()));
    return IntStream.range(0, tiles.size())
        .mapToObj(k -> layout.lastRow(tiles.get(k), values, k * layout.edge()))
        .toList();
  }

  @Override
  public List<TileTable> tabulate(List<Tile> tiles) {
    FloatBuffer values =
        context.get(
            "backtracking",
            () -> {
              launch(List.of(tiles), true);
              return map(tables, 0, (long) tiles.size() * layout.table());
            });
    return FloatTable.of(layout, tiles, values);
  }

  @Override
  public void close() {
    context.run(
        "finishing",
        () -> {
          try (queue) {
            unmap();
          }
        });
  }

  private void launch(List<List<Tile>> wavefronts, boolean tabulate) {
    int[] packed = packing.jobs(wavefronts.stream().flatMap(List::stream).toList(), tabulate);
    unmap();
    queue.write(jobs, 0, Pointer.to(packed), packed.length);
    int firstJob = 0;
    for (List<Tile> wavefront : wavefronts) {
      for (int left = wavefront.size(); left > 0; left -= tilesInALaunch) {
        int groups = Math.min(left, tilesInALaunch);
        queue.bind(kernel, Argument.FIRST_JOB.index, firstJob);
        queue.launch(kernel, groups, layout.shape().items());
        firstJob += groups;
      }
    }
    queue.flush();
  }

  private void bind(Argument argument, cl_mem buffer) {
    queue.bind(kernel, argument.index, buffer);
  }

  private FloatBuffer map(cl_mem buffer, long firstWord, long words) {
    unmap();
    ByteBuffer bytes = queue.map(buffer, firstWord, words);
    mapping = new Mapping(buffer, bytes);
    return bytes.order(ByteOrder.nativeOrder()).asFloatBuffer();
  }

  private void unmap() {
    Mapping old = mapping;
    mapping = null;
    if (old != null) {
      queue.unmap(old.buffer, old.bytes);
    }
  }
}
