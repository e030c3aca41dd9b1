package io.warpfront.shape.internal.stretch;

import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Step;
import io.warpfront.engine.internal.Workers;
import io.warpfront.shape.internal.math.GridBox;
import io.warpfront.shape.internal.math.Polygons;
import io.warpfront.shape.internal.search.Searches;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Chooses the stretches that two curves share, each later than the one before in both.
 *
 * <p>Short curves get the optimal chain. For long ones it is chosen on coarse copies, and each end
 * then moves to the best sample nearby.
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

  /** The slope window on coarse copies narrows until their sweep takes this many multiply-adds. */
  private static final double AFFORDABLE = 6e10;

  /** But it stays this wide. A steeper passage then counts as a gap. */
  private static final int NARROWEST = 3;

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
        Problem.of(coarsened(problem.a()), coarsened(problem.b()), coarseWindow())
            .withBend(problem.bend())
            .withFast(true);
    Waypoints waypoints = new Waypoints(problem.pull().landmarks(), factor);
    List<GridNode> nodes = waypoints.nodes(coarse);
    long began = System.nanoTime();
    List<GridBox> rough =
        ChainSweep.best(coarse, skipCost, gapShare * coarse.totalLength(), nodes, progress);
    searches.enterHostSweep(coarse.cells(), (System.nanoTime() - began) / 1e9);
    List<GridBox> boxes = rough;
    if (factor > 1 && !rough.isEmpty()) {
      boxes = settled(rough.stream().map(box -> anchored(box, coarse, nodes, searches)).toList());
    }
    return withinWindow(waypoints.holding(boxes, rough.stream().map(this::inFineSamples).toList()));
  }

  private int coarseWindow() {
    int window = problem.window();
    while (factor > 1
        && window > NARROWEST
        && cells() * Step.multiplyAdds(window, 0) > AFFORDABLE) {
      window--;
    }
    return window;
  }

  private Srv coarsened(Srv fine) {
    if (factor == 1) {
      return fine;
    }
    double[] positions = new double[fine.segments() / factor + 1];
    Arrays.setAll(positions, k -> k * factor);
    return Srv.of(Polygons.sample(fine.curve(), positions, false));
  }

  private GridBox inFineSamples(GridBox box) {
    return new GridBox(
        box.fromA() * factor, box.fromB() * factor, box.toA() * factor, box.toB() * factor);
  }

  /** The ends may move up to the anchors, so no waypoint must lie outside these. */
  private Rough anchored(GridBox box, Problem coarse, List<GridNode> waypoints, Searches searches) {
    Warp warp = box.place(searches.solve(box.cutFrom(coarse), Progress.NONE).warp());
    int middle = (box.fromA() + box.toA()) / 2;
    GridNode afterStart = node(warp, Math.min(middle, box.fromA() + REACH));
    GridNode beforeEnd = node(warp, Math.max(middle, box.toA() - REACH));
    for (GridNode waypoint : waypoints) {
      if (waypoint.a() >= box.fromA() && waypoint.a() <= box.toA()) {
        GridNode fine = new GridNode(waypoint.a() * factor, waypoint.b() * factor);
        afterStart = fine.a() < afterStart.a() ? fine : afterStart;
        beforeEnd = fine.a() > beforeEnd.a() ? fine : beforeEnd;
      }
    }
    return new Rough(node(warp, box.fromA()), afterStart, beforeEnd, node(warp, box.toA()));
  }

  private GridNode node(Warp coarse, int a) {
    return new GridNode(a * factor, (int) Math.round(coarse.at(a) * factor));
  }

  private List<GridBox> settled(List<Rough> rough) {
    List<GridNode> ends = new ArrayList<>(List.of(starts(rough.get(0)).best()));
    List<Integer> gaps = IntStream.range(1, rough.size()).boxed().toList();
    Workers.map(gaps, k -> ends(rough.get(k - 1)).bestBefore(starts(rough.get(k))), Progress.NONE)
        .forEach(ends::addAll);
    ends.add(ends(rough.get(rough.size() - 1)).best());
    return IntStream.range(0, rough.size())
        .mapToObj(k -> ends.get(2 * k).upTo(ends.get(2 * k + 1)))
        .toList();
  }

  private EndTable starts(Rough stretch) {
    return new EndTable(problem, skipCost, stretch.afterStart(), moved(stretch.start(), -REACH));
  }

  private EndTable ends(Rough stretch) {
    return new EndTable(problem, skipCost, stretch.beforeEnd(), moved(stretch.end(), REACH));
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
