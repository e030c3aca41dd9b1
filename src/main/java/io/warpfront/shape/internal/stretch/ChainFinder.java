package io.warpfront.shape.internal.stretch;

import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Problem;
import io.warpfront.shape.internal.math.GridBox;
import io.warpfront.shape.internal.math.Polygons;
import io.warpfront.shape.internal.search.Searches;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * Chooses the stretches that two curves share, each later than the one before in both.
 *
 * <p>Short curves get the optimal chain. For long ones it is chosen on coarse copies, and then
 * chosen again at the full rate around each end.
 */
public final class ChainFinder {
  /** Grids of up to this many cells are swept as they are. */
  private static final double SMALL = 1e6;

  /** A coarse copy keeps at least this many samples a second: five to a running step. */
  private static final double COARSE_RATE = 15;

  /** Past this many cells, which is half an hour a side at 120 frames a second, it keeps fewer. */
  private static final double VAST = 5e10;

  private static final double VAST_RATE = 10;

  /** The rate assumed for curves that have none. */
  private static final double USUAL_RATE = 120;

  /** An end may move by this many coarse samples. */
  private static final int REACH = 12;

  private final Problem problem;
  private final double skipCost;

  /** Samples to a coarse one. */
  private final int factor;

  /** A stretch on the coarse copies, and two nodes of its warp that lie well within its ends. */
  private record Rough(GridNode start, GridNode afterStart, GridNode beforeEnd, GridNode end) {}

  /** The problem's ends and band are not used. Its landmarks must not cross. */
  public ChainFinder(Problem problem, double skipCost) {
    this.problem = problem;
    this.skipCost = skipCost;
    double needed = Math.ceil(Math.sqrt(problem.cells() / SMALL));
    double rate = problem.a().curve().rate().orElse(USUAL_RATE);
    double allowed = Math.rint(rate / (problem.cells() > VAST ? VAST_RATE : COARSE_RATE));
    int shorter = Math.min(problem.n(), problem.m());
    // With a slope of 1 only, a warp could never make up for the coarse copies' offset.
    this.factor =
        problem.window() == 1
            ? 1
            : (int) Math.max(1, Math.min(Math.min(needed, allowed), shorter / (2.0 * REACH)));
  }

  /** The cells of the grid on which the chain is chosen. */
  public double cells() {
    return (double) problem.cells() / factor / factor;
  }

  /**
   * The stretches in order. Each costs the given share of the curves' total length. They hold all
   * landmarks, unless no chain can.
   */
  public List<GridBox> find(double gapShare, Searches searches, Progress progress) {
    Problem coarse =
        Problem.of(coarsened(problem.a()), coarsened(problem.b()), problem.window())
            .withBend(problem.bend());
    Waypoints waypoints = new Waypoints(problem.pull().landmarks(), factor);
    List<GridNode> nodes = waypoints.nodes(coarse);
    Links chain = new Links(coarse, skipCost, gapShare, searches);
    GridNode from = new GridNode(0, 0);
    for (int k = 0; k <= nodes.size(); k++) {
      GridNode to = k < nodes.size() ? nodes.get(k) : new GridNode(coarse.n(), coarse.m());
      Progress part =
          Searches.part(progress, (double) from.a() / coarse.n(), (double) to.a() / coarse.n());
      chain.search(from.upTo(to), k > 0, k < nodes.size(), part);
      from = to;
    }
    if (factor > 1) {
      Set<GridNode> fixed = Set.copyOf(nodes);
      List<Rough> rough = chain.stretches.stream().map(path -> anchored(path, fixed)).toList();
      chain = new Links(problem, skipCost, gapShare, searches);
      settle(rough, chain);
    }
    List<GridBox> boxes =
        chain.stretches.stream().map(path -> path.get(0).upTo(path.get(path.size() - 1))).toList();
    return withinWindow(waypoints.holding(boxes, new GridNode(problem.n(), problem.m())));
  }

  private Srv coarsened(Srv fine) {
    if (factor == 1) {
      return fine;
    }
    double[] positions = new double[fine.segments() / factor + 1];
    Arrays.setAll(positions, k -> k * factor);
    return Srv.of(Polygons.sample(fine.curve(), positions, false));
  }

  /** The ends may move up to the anchors, so no waypoint must lie outside these. */
  private Rough anchored(List<GridNode> path, Set<GridNode> waypoints) {
    int last = path.size() - 1;
    int first = 0;
    while (first < last / 2
        && path.get(first).a() < path.get(0).a() + REACH
        && !waypoints.contains(path.get(first))) {
      first++;
    }
    int second = last;
    while (second > last / 2
        && path.get(second).a() > path.get(last).a() - REACH
        && !waypoints.contains(path.get(second))) {
      second--;
    }
    return new Rough(
        fine(path.get(0)), fine(path.get(first)), fine(path.get(second)), fine(path.get(last)));
  }

  private GridNode fine(GridNode coarse) {
    return new GridNode(coarse.a() * factor, coarse.b() * factor);
  }

  /** An end and the next start that could pass each other in either curve are searched together. */
  private void settle(List<Rough> rough, Links chain) {
    boolean hasStarted = false;
    for (int k = 0; k < rough.size(); k++) {
      Rough stretch = rough.get(k);
      if (!hasStarted) {
        GridBox start = moved(stretch.start(), -REACH).upTo(stretch.afterStart());
        chain.search(start, false, true, Progress.NONE);
      }
      chain.runTo(stretch.beforeEnd());
      GridNode limit = moved(stretch.end(), REACH);
      hasStarted = k + 1 < rough.size() && !limit.isBefore(moved(rough.get(k + 1).start(), -REACH));
      GridBox end = stretch.beforeEnd().upTo(hasStarted ? rough.get(k + 1).afterStart() : limit);
      chain.search(end, true, hasStarted, Progress.NONE);
    }
  }

  private GridNode moved(GridNode node, int coarseSamples) {
    int by = coarseSamples * factor;
    return new GridNode(
        Math.max(0, Math.min(problem.n(), node.a() + by)),
        Math.max(0, Math.min(problem.m(), node.b() + by)));
  }

  /** Rounding may leave a stretch that runs at the steepest slope a little too steep. */
  private List<GridBox> withinWindow(List<GridBox> boxes) {
    List<GridBox> kept = new ArrayList<>();
    GridBox whole = new GridBox(0, 0, problem.n(), problem.m());
    for (int k = 0; k < boxes.size(); k++) {
      GridBox room = kept.isEmpty() ? whole : whole.after(kept.get(kept.size() - 1));
      room = k + 1 < boxes.size() ? room.before(boxes.get(k + 1)) : room;
      GridBox box = tallEnough(tallEnough(boxes.get(k), room).swapped(), room.swapped()).swapped();
      if (box.toA() > box.fromA() && box.toB() > box.fromB()) {
        kept.add(box);
      }
    }
    return kept;
  }

  /** Adds the rows that the box's columns need, or else drops columns. */
  private GridBox tallEnough(GridBox box, GridBox room) {
    int window = problem.window();
    int needed = (box.toB() - box.fromB() + window - 1) / window;
    int to = Math.max(box.toA(), Math.min(room.toA(), box.fromA() + needed));
    int from = Math.min(box.fromA(), Math.max(room.fromA(), to - needed));
    return new GridBox(
        from, box.fromB(), to, Math.min(box.toB(), box.fromB() + (to - from) * window));
  }
}
