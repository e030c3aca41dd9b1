package io.warpfront.engine.internal.wavefront;

import io.warpfront.curve.Warp;
import io.warpfront.engine.internal.Borders;
import io.warpfront.engine.internal.Chain;
import io.warpfront.engine.internal.Energy;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Solution;
import io.warpfront.engine.internal.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Backtracks a {@link Chain} from the last node, through both of its states. */
final class ChainTracer {
  private final Problem problem;
  private final Borders borders;
  private final StepPicker picker;
  private final List<Solution> stretches = new ArrayList<>();
  private final double claimedEnergy;
  private double energy;
  private int i;
  private int j;

  /** The stretch that runs through the current node; null where both curves are left out. */
  private @Nullable Trace running;

  ChainTracer(Tracer tracer, Grid grid, Chain chain) {
    problem = grid.problem();
    borders = grid.borders();
    picker = new StepPicker(grid);
    i = problem.n();
    j = problem.m();
    TileTable last = tracer.tableOf(i, j, 1);
    int node = last.index(i, j);
    double value = chain.endsOpen() ? last.score(node) : last.passing(node);
    claimedEnergy = problem.totalLength() - 2 * last.unit() * (last.base() + value);
    energy = problem.totalLength() - 2 * borders.leftOutUpTo(i, j);
    running = chain.endsOpen() ? new Trace(i, j, 0) : null;
    while (i > 0 && j > 0) {
      moveBack(tracer.tableOf(i, j, 1));
    }
    if (running != null) {
      if (borders.start(i, j) == Double.NEGATIVE_INFINITY) {
        throw Tracer.brokenPath(i, j);
      }
      close(running, chain.startsOpen() ? 0 : borders.opening());
    }
  }

  /** In order, with their elastic energies. An open end that is a single node is no stretch. */
  List<Solution> stretches() {
    return stretches;
  }

  /** The chain's energy, as the host works it out. */
  double energy() {
    return energy;
  }

  /** The same, as the device had it. */
  double claimedEnergy() {
    return claimedEnergy;
  }

  private void moveBack(TileTable table) {
    int node = table.index(i, j);
    int above = node - table.rowStride();
    double here = borders.leftOutUpTo(i, j);
    double down = (here - borders.leftOutUpTo(i - 1, j)) / table.unit();
    double across = (here - borders.leftOutUpTo(i, j - 1)) / table.unit();
    if (running == null) {
      double fromAbove = table.passing(above) + down;
      double fromBefore = table.passing(node - table.columnStride()) + across;
      if (table.score(node) > Math.max(fromAbove, fromBefore)) {
        running = new Trace(i, j, 0);
      } else if (fromAbove >= fromBefore) {
        i--;
      } else {
        j--;
      }
      return;
    }
    double passed = table.passing(above - table.columnStride()) + down + across;
    Step step = picker.best(table, i, j, passed - borders.opening() / table.unit());
    if (step == null) {
      close(running, borders.opening());
      i--;
      j--;
    } else if (step.u() > i || step.v() > j) {
      throw Tracer.brokenPath(i, j);
    } else {
      i -= step.u();
      j -= step.v();
      running.add(i, j);
    }
  }

  private void close(Trace stretch, double opening) {
    running = null;
    energy += 2 * opening;
    if (stretch.hasSteps()) {
      Warp warp = stretch.warp();
      double elastic = Energy.elastic(problem.a(), problem.b(), problem.bend(), warp);
      energy += elastic - borders.costOfLeavingOut(warp);
      stretches.add(0, new Solution(Optional.of(warp), elastic, elastic, false));
    }
  }
}
