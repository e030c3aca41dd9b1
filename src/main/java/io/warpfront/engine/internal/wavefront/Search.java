package io.warpfront.engine.internal.wavefront;

import io.warpfront.curve.Warp;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Solution;
import io.warpfront.engine.internal.Straightener;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The searches that end in a path: a sweep with checkpoints, then backtracking. */
final class Search {
  /** The edge that holds node (0, 0). */
  static final int ORIGIN = 0;

  /** The share of the progress bar that the first sweep takes. */
  private static final double SWEEP_SHARE = 0.95;

  /** An end is a candidate if it is the best within this share of the query's length. */
  private static final double END_NEIGHBOURHOOD = 0.05;

  /** Tracing a path back costs many times its share of the sweep, so only this many are. */
  private static final int MOST_ENDS = 12;

  private final Backend.Program program;
  private final Geometry geometry;
  private final Progress progress;
  private long liveTiles;
  private long sweptTiles;

  Search(Backend.Program program, Progress progress) {
    this.program = program;
    this.geometry = program.geometry();
    this.progress = progress;
  }

  long tiles() {
    return liveTiles;
  }

  static void seedOrigin(Sweeper sweeper, Grid grid) {
    sweeper.seed(ORIGIN, grid, 0, j -> j == 0 ? 0 : Double.NEGATIVE_INFINITY);
  }

  static int originAbove(int column) {
    return column == 0 ? ORIGIN : Tile.NONE;
  }

  Optional<Solution> fixedEnds(Problem problem) {
    Grid grid = Grid.of(problem, geometry.suitedTo(problem));
    if (grid.corridor().isClosed()) {
      return Optional.empty();
    }
    Levels levels =
        Levels.plan(
            grid,
            geometry.budget(),
            stride -> Block.whole(grid, stride, ORIGIN + 1, Search::originAbove, c -> Tile.NONE));
    Optional<Warp> path;
    try (Sweeper sweeper = program.open(List.of(grid), levels.edges())) {
      seedOrigin(sweeper, grid);
      sweep(sweeper, levels.whole());
      double slope = (double) problem.m() / problem.n();
      path = new Tracer(sweeper, geometry, levels).pathInto(problem.m(), slope);
    }
    return path.map(found -> Straightener.finish(problem, grid.terms(), found));
  }

  /**
   * B's length counts from the start of the stretch only, so row 0 starts at half its running
   * length, and the energy into (n, j) is length(A) + running(j) − 2·S(n, j).
   */
  List<Solution> freeEnds(Problem problem) {
    Grid grid = Grid.withFreeEnds(problem, geometry);
    int columns = grid.columns();
    Levels levels =
        Levels.plan(
            grid,
            geometry.budget(),
            stride -> Block.whole(grid, stride, 2 * columns, c -> c, c -> columns + c));
    double[] running = problem.b().runningLength();
    try (Sweeper sweeper = program.open(List.of(grid), levels.edges())) {
      for (int column = 0; column < columns; column++) {
        sweeper.seed(column, grid, column, j -> running[j] / 2);
      }
      sweep(sweeper, levels.whole());
      double[] energies = endEnergies(sweeper, levels.whole(), running);
      int reach = Math.max(2, (int) (END_NEIGHBOURHOOD * problem.n()));
      Tracer tracer = new Tracer(sweeper, geometry, levels);
      List<Solution> found = new ArrayList<>();
      for (int j : bestEnds(energies, reach)) {
        tracer
            .pathInto(j, 1)
            .ifPresent(path -> found.add(Straightener.finish(problem, grid.terms(), path)));
      }
      Collections.reverse(found);
      return found;
    }
  }

  private void sweep(Sweeper sweeper, Block whole) {
    liveTiles = whole.grid().liveTiles();
    new Scheduler(sweeper, geometry)
        .sweep(
            List.of(whole),
            tiles -> {
              sweptTiles += tiles;
              progress.advanced(SWEEP_SHARE * sweptTiles / liveTiles);
            });
  }

  /** The energy into each node of the last row, less length(A). */
  private static double[] endEnergies(Sweeper sweeper, Block whole, double[] running) {
    Grid grid = whole.grid();
    List<Tile> lastTiles = new ArrayList<>();
    for (int column = 0; column < grid.columns(); column++) {
      lastTiles.add(whole.tile(grid.rows() - 1, column));
    }
    List<IntToDoubleFunction> scores = sweeper.lastRows(lastTiles);
    double[] energies = new double[running.length];
    energies[0] = Double.POSITIVE_INFINITY;
    for (int j = 1; j < energies.length; j++) {
      energies[j] = running[j] - 2 * scores.get(grid.columnOf(j)).applyAsDouble(j);
    }
    return energies;
  }

  /** The lowest local minima, from the last column back, as the tracer's checkpoints like it. */
  private static List<Integer> bestEnds(double[] energies, int reach) {
    return IntStream.range(1, energies.length)
        .filter(j -> isLocalMinimum(energies, j, reach))
        .boxed()
        .sorted(Comparator.comparingDouble(j -> energies[j]))
        .limit(MOST_ENDS)
        .sorted(Comparator.reverseOrder())
        .toList();
  }

  /** Among equal neighbours only the first counts. */
  private static boolean isLocalMinimum(double[] energies, int j, int reach) {
    for (int gap = 1; gap <= reach; gap++) {
      if ((j - gap >= 0 && energies[j - gap] <= energies[j])
          || (j + gap < energies.length && energies[j + gap] < energies[j])) {
        return false;
      }
    }
    return true;
  }
}
