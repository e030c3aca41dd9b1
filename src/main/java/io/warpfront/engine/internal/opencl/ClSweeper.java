package io.warpfront.engine.internal.opencl;

import io.warpfront.engine.internal.opencl.Workspace.Buffer;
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
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jocl.Pointer;
import org.jspecify.annotations.Nullable;

/**
 * Launches the {@code sweep} kernel. A whole batch of wavefronts is queued at once; the upload of
 * the next batch's jobs is the only wait.
 */
final class ClSweeper implements Sweeper {
  /** The curves go to the device in chunks of this many floats. */
  private static final int CHUNK = 1 << 20;

  /** Enough that every core gets one, though a driver deals them out several at a time. */
  private static final int GROUPS_FOR_A_CORE = 4;

  private final Context context;
  private final Workspace space;
  private final Consumer<Workspace> giveBack;
  private final Plan plan;
  private final Layout layout;
  private final Packing packing;

  /** Cuts a GPU's tiles into launches. A CPU takes one wavefront in each. */
  private final @Nullable Launches launches;

  /** Has the workspace to itself, until it gives it back on closing. */
  ClSweeper(
      Context context,
      Workspace space,
      Consumer<Workspace> giveBack,
      Plan plan,
      List<Grid> grids,
      int edges) {
    this.context = context;
    this.space = space;
    this.giveBack = giveBack;
    this.plan = plan;
    layout = plan.layout();
    packing = new Packing(layout, grids);
    launches =
        plan.device().isCpu() ? null : new Launches(plan.device().limits().computeUnits(), edges);
    space.reserve(Buffer.JOBS, (long) Geometry.MOST_TILES_IN_A_BATCH * (layout.jobInts() + 2));
    space.reserve(Buffer.EDGES, (long) edges * layout.edge());
    space.reserve(Buffer.CURVES, packing.curveFloats());
    packing.packCurves(
        CHUNK,
        (chunk, offset) -> space.write(Buffer.CURVES, offset, Pointer.to(chunk), chunk.length));
    upload(Buffer.RULES, packing.rules());
    upload(Buffer.TERMS, packing.terms());
  }

  @Override
  public void seed(List<Edge> seeds) {
    if (seeds.isEmpty()) {
      return;
    }
    PackedEdges run = new PackedEdges(layout, seeds);
    context.run(
        "uploading",
        () -> space.write(Buffer.EDGES, run.firstFloat(), Pointer.to(run.seeds()), run.floats()));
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
    return run.scores(
        context.get("searching", () -> space.read(Buffer.EDGES, run.firstFloat(), run.floats())));
  }

  /** Only the tables that the path does enter are fetched. */
  @Override
  public IntFunction<TileTable> tabulate(List<Tile> tiles) {
    context.run(
        "backtracking",
        () -> {
          space.reserve(Buffer.TABLES, (long) tiles.size() * layout.table());
          launch(List.of(tiles), true);
        });
    return k -> {
      long first = (long) k * layout.table();
      int floats = layout.table(tiles.get(k).rows());
      FloatBuffer values =
          context.get("backtracking", () -> space.read(Buffer.TABLES, first, floats));
      return new FloatTable(layout, tiles.get(k), values);
    };
  }

  @Override
  public void close() {
    context.run("finishing", () -> giveBack.accept(space));
  }

  private void launch(List<List<Tile>> wavefronts, boolean tabulate) {
    List<Tile> tiles = wavefronts.stream().flatMap(List::stream).toList();
    List<Integer> sizes =
        launches == null ? wavefronts.stream().map(List::size).toList() : launches.of(tiles);
    // After the jobs comes each launch's first job and end, from which vector kernels help
    // themselves.
    int[] jobs = packing.jobs(tiles, tabulate);
    IntBuffer words = IntBuffer.allocate(jobs.length + 2 * sizes.size()).put(jobs);
    for (int k = 0, first = 0; k < sizes.size(); first += sizes.get(k++)) {
      words.put(first).put(first + sizes.get(k));
    }
    upload(Buffer.JOBS, words.array());
    for (int k = 0, range = jobs.length; k < sizes.size(); k++, range += 2) {
      if (layout.shape().lanes() > 1) {
        space.launch(range, GROUPS_FOR_A_CORE * plan.device().limits().computeUnits(), 1);
      } else {
        space.launch(words.get(range), sizes.get(k), layout.shape().items());
      }
    }
    space.flush();
  }

  private void upload(Buffer buffer, int[] words) {
    space.reserve(buffer, words.length);
    space.write(buffer, 0, Pointer.to(words), words.length);
  }
}
