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
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jocl.Pointer;

/**
 * Launches the {@code sweep} kernel. A whole batch of wavefronts is queued at once; the upload of
 * the next batch's jobs is the only wait.
 */
final class ClSweeper implements Sweeper {
  /** The curves go to the device in chunks of this many floats. */
  private static final int CHUNK = 1 << 20;

  private final Context context;
  private final Workspace space;
  private final Consumer<Workspace> giveBack;
  private final Plan plan;
  private final Layout layout;
  private final Packing packing;
  private final Launches launches;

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
    launches = new Launches(plan.device().limits().computeUnits(), edges);
    space.reserve(Buffer.JOBS, (long) Geometry.MOST_TILES_IN_A_BATCH * layout.jobInts());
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
        plan.device().isCpu() ? wavefronts.stream().map(List::size).toList() : launches.of(tiles);
    upload(Buffer.JOBS, packing.jobs(tiles, tabulate));
    int firstJob = 0;
    for (int groups : sizes) {
      space.launch(firstJob, groups, layout.shape().items());
      firstJob += groups;
    }
    space.flush();
  }

  private void upload(Buffer buffer, int[] words) {
    space.reserve(buffer, words.length);
    space.write(buffer, 0, Pointer.to(words), words.length);
  }
}
