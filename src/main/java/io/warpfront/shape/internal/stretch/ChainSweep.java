package io.warpfront.shape.internal.stretch;

import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Step;
import io.warpfront.shape.internal.math.GridBox;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The chain of stretches of least energy, by Smith and Waterman's recursion with a second state.
 *
 * <p>At each node, "matching" is the best gain of a chain whose last stretch runs on through the
 * node, and "skipping" that of the chains that ended at or before it, which is a running maximum. A
 * stretch opens from the skipping state one row and one column back, so that two stretches share no
 * sample. Each state carries the ends of its chain along, so nothing is traced back, and memory is
 * linear in the columns.
 */
final class ChainSweep {
  /** A finished chain, from its last stretch backwards. */
  private record Chain(GridBox last, @Nullable Chain before) {}

  private final GainRows matching;
  private final double gapCost;
  private final int lastRow;

  /** For the last rows' nodes: where the running stretch began, as row · 2³² + column. */
  private final long[][] starts;

  /** And the chain that came before that stretch. */
  private final @Nullable Chain[][] earlier;

  /** Of this row up to the visited node, and from there on of the row before. */
  private final double[] skipping;

  private final @Nullable Chain[] skipped;

  /** The column through which the chain must pass in this row, or −1 if it may pass anywhere. */
  private int waypoint;

  private int row;
  private int slot;

  /** The skipping state one row and one column before the visited node. */
  private double diagonal;

  private @Nullable Chain diagonalChain;

  private ChainSweep(Problem problem, double skipCost, double gapCost) {
    this.matching = new GainRows(problem, skipCost);
    this.gapCost = gapCost;
    this.lastRow = problem.n();
    int slots = 2 * Integer.highestOneBit(problem.window());
    this.starts = new long[slots][problem.m() + 1];
    this.earlier = new Chain[slots][problem.m() + 1];
    this.skipping = new double[problem.m() + 1];
    this.skipped = new Chain[problem.m() + 1];
  }

  /**
   * The stretches in order; none if no chain holds all waypoints.
   *
   * @param gapCost the energy that each stretch costs
   * @param waypoints nodes that must lie in a stretch, each later than the last in both curves
   */
  static List<GridBox> best(
      Problem problem,
      double skipCost,
      double gapCost,
      List<GridNode> waypoints,
      Progress progress) {
    int[] columns = new int[problem.n() + 1];
    Arrays.fill(columns, -1);
    waypoints.forEach(node -> columns[node.a()] = node.b());
    ChainSweep sweep = new ChainSweep(problem, skipCost, gapCost);
    for (int i = 0; i <= problem.n(); i++) {
      sweep.sweepRow(i, columns[i]);
      progress.advanced((double) i / problem.n());
    }
    Deque<GridBox> boxes = new ArrayDeque<>();
    for (Chain chain = sweep.skipped[problem.m()]; chain != null; chain = chain.before()) {
      boxes.addFirst(chain.last());
    }
    return List.copyOf(boxes);
  }

  private void sweepRow(int i, int waypoint) {
    this.waypoint = waypoint;
    row = i;
    slot = i & (starts.length - 1);
    diagonal = skipping[0];
    diagonalChain = null;
    matching.sweep(i, waypoint < 0 ? this::visit : this::visitNearWaypoint);
    if (waypoint >= 0) {
      matching.bar(i);
    }
  }

  /** Only chains that run through the waypoint go on. */
  private double visitNearWaypoint(int j, double continued) {
    boolean canLeave = row < lastRow && j < skipping.length - 1;
    if (j != waypoint || !canLeave) {
      diagonal = Double.NEGATIVE_INFINITY;
    }
    double above = skipping[j];
    Chain aboveChain = skipped[j];
    skipping[j] = Double.NEGATIVE_INFINITY;
    skipped[j] = null;
    double gain = visit(j, j == waypoint ? continued : Double.NEGATIVE_INFINITY);
    diagonal = above;
    diagonalChain = aboveChain;
    return gain;
  }

  private double visit(int j, double continued) {
    double opened = diagonal - gapCost;
    if (continued > opened) {
      Step step = matching.stepInto(j);
      int from = (row - step.u()) & (starts.length - 1);
      starts[slot][j] = starts[from][j - step.v()];
      earlier[slot][j] = earlier[from][j - step.v()];
    } else {
      starts[slot][j] = (long) row << 32 | j;
      earlier[slot][j] = diagonalChain;
    }
    diagonal = skipping[j];
    diagonalChain = skipped[j];
    if (j > 0 && skipping[j - 1] > skipping[j]) {
      skipping[j] = skipping[j - 1];
      skipped[j] = skipped[j - 1];
    }
    if (continued > skipping[j] && continued > opened) {
      long start = starts[slot][j];
      skipping[j] = continued;
      skipped[j] =
          new Chain(new GridBox((int) (start >>> 32), (int) start, row, j), earlier[slot][j]);
    }
    return Math.max(continued, opened);
  }
}
