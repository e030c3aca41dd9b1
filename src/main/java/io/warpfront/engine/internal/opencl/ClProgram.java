package io.warpfront.engine.internal.opencl;

import io.warpfront.curve.Curve;
import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.internal.Chain;
import io.warpfront.engine.internal.Ends;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Run;
import io.warpfront.engine.internal.wavefront.Backend;
import io.warpfront.engine.internal.wavefront.Edge;
import io.warpfront.engine.internal.wavefront.Geometry;
import io.warpfront.engine.internal.wavefront.Grid;
import io.warpfront.engine.internal.wavefront.Sweeper;
import io.warpfront.engine.internal.wavefront.Tile;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.jocl.CL;
import org.jocl.cl_program;

/** The search's kernel, built for one window and shape. */
final class ClProgram implements Backend.Program, AutoCloseable {
  private final Context context;
  private final Plan plan;
  private final cl_program program;
  private final List<String> notes;

  /** As many as have been in use at once. */
  private final Deque<Workspace> idle = new ConcurrentLinkedDeque<>();

  ClProgram(Context context, Plan plan, String source, List<String> notes) {
    this.context = context;
    this.plan = plan;
    this.notes = List.copyOf(notes);
    program = context.build(source);
  }

  Context context() {
    return context;
  }

  /** Whether the device takes the group size: with many registers, a kernel may allow fewer. */
  boolean canLaunch() {
    return context.get(
        "compiling",
        () -> {
          Workspace space = borrow();
          try {
            long groupSize =
                Driver.ask(space.kernel(), context.id(), CL.CL_KERNEL_WORK_GROUP_SIZE).number();
            return groupSize >= plan.layout().shape().items();
          } finally {
            takeBack(space);
          }
        });
  }

  /** Sweeps one cell, since some drivers finish compiling only at the first launch. */
  void warmUp() {
    Srv segment = Srv.of(Curve.of(new double[] {0, 1}, 1));
    Problem cell = Problem.of(segment, segment, plan.layout().window());
    if (plan.layout().chains()) {
      cell = cell.withEnds(Ends.chain(1, new Chain(0, false, false)));
    }
    Grid grid = Grid.of(cell, geometry());
    Tile tile = new Tile(grid, 0, 0, 1, 0, 1, Tile.NONE, Tile.NONE);
    try (Sweeper sweeper = open(List.of(grid), 2)) {
      sweeper.seed(List.of(new Edge(0, tile, true), new Edge(1, tile, false)));
      sweeper.sweep(List.of(List.of(tile)));
    }
  }

  @Override
  public String device() {
    return context.device().name();
  }

  @Override
  public Geometry geometry() {
    return plan.geometry();
  }

  @Override
  public Optional<Run.Launch> launch(long tiles) {
    String profile = plan.layout().shape().lanes() > 1 ? "cpu" : "gpu";
    return Optional.of(new Run.Launch(profile, plan.layout().shape().items(), tiles));
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  public Sweeper open(List<Grid> grids, int edges) {
    return context.get(
        "uploading",
        () -> {
          Workspace space = borrow();
          try {
            return new ClSweeper(context, space, this::takeBack, plan, grids, edges);
          } catch (RuntimeException | OutOfMemoryError e) {
            space.close();
            throw e;
          }
        });
  }

  @Override
  public void close() {
    context.run(
        "closing",
        () -> {
          try {
            while (!idle.isEmpty()) {
              idle.pop().close();
            }
          } finally {
            Driver.release(program);
          }
        });
  }

  private Workspace borrow() {
    Workspace space = idle.poll();
    return space != null
        ? space
        : new Workspace(context.openQueue(), program, plan.device().isCpu());
  }

  private void takeBack(Workspace space) {
    try {
      space.tidy();
    } catch (RuntimeException e) {
      space.close();
      throw e;
    }
    idle.push(space);
  }
}
