package io.warpfront.engine.internal.opencl;

import io.warpfront.engine.internal.packed.FloatTable;
import io.warpfront.engine.internal.packed.Layout;
import io.warpfront.engine.internal.packed.PackedEdges;
import io.warpfront.engine.internal.packed.Packing;
import io.warpfront.engine.internal.wavefront.Edge;
import io.warpfront.engine.internal.wavefront.Geometry;
import io.warpfront.engine.internal.wavefront.Grid;
import io.warpfront.engine.internal.wavefront.Sweeper;
import io.warpfront.engine.internal.wavefront.Tile;
import io.warpfront.engine.internal.wavefront.TileTable;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.function.IntFunction;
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

  /** The curves go to the device in chunks of this many floats. */
  private static final int CHUNK = 1 << 22;

  private record Mapping(cl_mem buffer, ByteBuffer bytes) {}

  private final Context context;
  private final Queue queue;
  private final Layout layout;
  private final Packing packing;
  private final cl_kernel kernel;
  private final cl_mem jobs;
  private final cl_mem edges;
  private final cl_mem tables;
  private final Plan plan;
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
    this.plan = plan;
    kernel = queue.kernel(program, "sweep");
    cl_mem curves = queue.buffer(CL.CL_MEM_READ_ONLY, packing.curveFloats());
    packing.packCurves(
        CHUNK, (chunk, offset) -> queue.write(curves, offset, Pointer.to(chunk), chunk.length));
    bind(Argument.CURVES, curves);
    bind(Argument.RULES, queue.upload(Pointer.to(packing.rules()), packing.rules().length));
    bind(Argument.TERMS, queue.upload(Pointer.to(packing.terms()), packing.terms().length));
    jobs =
        queue.buffer(CL.CL_MEM_READ_ONLY, (long) Geometry.MOST_TILES_IN_A_BATCH * Packing.JOB_INTS);
    edges = queue.buffer(CL.CL_MEM_READ_WRITE, (long) edgeCount * layout.edge());
    long tableFloats = (long) plan.geometry().parallelism().tables() * layout.table();
    tables = queue.buffer(CL.CL_MEM_WRITE_ONLY, tableFloats);
    bind(Argument.JOBS, jobs);
    bind(Argument.EDGES, edges);
    bind(Argument.TABLES, tables);
  }

  @Override
  public void seed(List<Edge> seeds) {
    if (seeds.isEmpty()) {
      return;
    }
    PackedEdges run = new PackedEdges(layout, seeds);
    context.run(
        "uploading",
        () -> {
          unmap();
          queue.write(edges, run.firstFloat(), Pointer.to(run.seeds()), run.floats());
        });
  }

  @Override
  public void sweep(List<List<Tile>> wavefronts) {
    context.run("searching", () -> launch(wavefronts, false));
  }

  @Override
  public List<Edge.Scores> read(List<Edge> exits) {
    if (exits.isEmpty()) {
      return List.of();
    }
    PackedEdges run = new PackedEdges(layout, exits);
    return run.scores(context.get("searching", () -> map(edges, run.firstFloat(), run.floats())));
  }

  /**
   * From a card, only the tables that the path does enter are fetched. A CPU copies nothing, so it
   * is quicker to ask once for all.
   */
  @Override
  public IntFunction<TileTable> tabulate(List<Tile> tiles) {
    context.run("backtracking", () -> launch(List.of(tiles), true));
    if (plan.device().isCpu()) {
      int size = layout.table();
      FloatBuffer all =
          context.get("backtracking", () -> map(tables, 0, (long) tiles.size() * size));
      return k -> new FloatTable(layout, tiles.get(k), all.slice(k * size, size));
    }
    return k -> {
      long first = (long) k * layout.table();
      int floats = layout.table(tiles.get(k).rows());
      FloatBuffer values = context.get("backtracking", () -> map(tables, first, floats));
      return new FloatTable(layout, tiles.get(k), values);
    };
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
      for (int groups : plan.launches(wavefront)) {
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
