package io.warpfront.shape.internal.stretch;

import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Problem;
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

  /** A coarse copy keeps at least this many samples a second: four to a running step. */
  private static final double COARSE_RATE = 15;

  /** The rate assumed for curves that have none. */
  private static final double USUAL_RATE = 120;

  /** The slope window on coarse copies. */
  private static final int COARSE_WINDOW = 7;

  /** An end may move by this many coarse samples. */
  private static final int REACH = 12;

  private final Problem problem;
  private final double skipCost;

  /** Samples to a coarse one. */
  private final int factor;

  /** A stretch on the coarse copies, and two nodes of its warp that lie well within its ends. */
  private record Rough(GridNode start, GridNode afterStart, GridNode beforeEnd, GridNode end) {}

  /** The problem's ends, band and landmarks are not used. */
  public ChainFinder(Problem problem, double skipCost) {
    this.problem = problem;
    this.skipCost = skipCost;
    double needed = Math.ceil(Math.sqrt(problem.cells() / SMALL));
    double allowed = Math.rint(problem.a().curve().rate().orElse(USUAL_RATE) / COARSE_RATE);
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

  /** The stretches in order. Each costs the given share of the curves' total length. */
  public List<GridBox> find(double gapShare, Searches searches, Progress progress) {
    if (factor == 1) {
      return sweep(problem, gapShare, searches, progress);
    }
    Problem coarse =
        Problem.of(
            coarsened(problem.a()),
            coarsened(problem.b()),
            Math.min(problem.window(), COARSE_WINDOW));
    List<Rough> rough =
        sweep(coarse, gapShare, searches, progress).stream()
            .map(box -> rough(box.place(searches.solve(box.cutFrom(coarse), Progress.NONE).warp())))
            .toList();
    return rough.isEmpty() ? List.of() : settled(rough);
  }

  private List<GridBox> sweep(Problem grid, double gapShare, Searches searches, Progress progress) {
    long began = System.nanoTime();
    List<GridBox> boxes = ChainSweep.best(grid, skipCost, gapShare * grid.totalLength(), progress);
    searches.enterHostSweep(grid.cells(), (System.nanoTime() - began) / 1e9);
    return boxes;
  }

  private Srv coarsened(Srv fine) {
    double[] positions = new double[fine.segments() / factor + 1];
    Arrays.setAll(positions, k -> k * factor);
    return Srv.of(Polygons.sample(fine.curve(), positions, false));
  }

  private Rough rough(Warp warp) {
    double from = warp.a(0);
    double to = warp.a(warp.size() - 1);
    double middle = Math.floor((from + to) / 2);
    return new Rough(
        node(warp, from),
        node(warp, Math.min(middle, from + REACH)),
        node(warp, Math.max(middle, to - REACH)),
        node(warp, to));
  }

  private GridNode node(Warp coarse, double a) {
    return new GridNode((int) (a * factor), (int) Math.round(coarse.at(a) * factor));
  }

  private List<GridBox> settled(List<Rough> rough) {
    List<GridNode> ends = new ArrayList<>(List.of(starts(rough.get(0)).best()));
    List<Integer> gaps = IntStream.range(1, rough.size()).boxed().toList();
    Workers.map(gaps, k -> ends(rough.get(k - 1)).bestBefore(starts(rough.get(k))), Progress.NONE)
        .forEach(ends::addAll);
    ends.add(ends(rough.get(rough.size() - 1)).best());
    return IntStream.range(0, rough.size())
        .mapToObj(k -> withinWindow(ends.get(2 * k), ends.get(2 * k + 1)))
        .filter(box -> box.toA() > box.fromA() && box.toB() > box.fromB())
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
  private GridBox withinWindow(GridNode start, GridNode end) {
    int rows = Math.min(end.a() - start.a(), (end.b() - start.b()) * problem.window());
    int columns = Math.min(end.b() - start.b(), rows * problem.window());
    return new GridBox(start.a(), start.b(), start.a() + rows, start.b() + columns);
  }
}
