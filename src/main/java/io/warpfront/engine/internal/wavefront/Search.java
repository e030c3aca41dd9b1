package io.warpfront.engine.internal.wavefront;

import io.warpfront.curve.Warp;
import io.warpfront.engine.DeviceException;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Chain;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Region;
import io.warpfront.engine.internal.Solution;
import io.warpfront.engine.internal.Term;
import io.warpfront.engine.internal.wavefront.Exits.End;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One search of a region: a sweep with checkpoints, then backtracking. */
final class Search implements AutoCloseable {
  /** Tracing a row back costs about as much as sweeping this many of its columns. */
  private static final double TRACED_COLUMNS = 1000;

  /** How far a device's own score may be from the host's, as a share of length plus energy. */
  private static final double SCORE_TOLERANCE = 1e-4;

  /** The square of a miss that single precision cannot tell from none. */
  private static final double ROUNDED_MISS = 1e-10;

  private final Problem problem;
  private final Geometry geometry;
  private final Progress progress;
  private final Grid grid;
  private final Frame frame;
  private final Levels levels;
  private final Sweeper sweeper;
  private final long liveTiles;
  private final double sweepShare;
  private long sweptTiles;

  /** A path, and the energy that the device says it has. */
  private record Found(Warp path, double energy) {}

  Search(Backend.Program program, Problem problem, Region region, Progress progress) {
    this.problem = problem;
    this.progress = progress;
    geometry = program.geometry().suitedTo(problem);
    grid = new Grid(problem, geometry, region);
    boolean endsInCorner = problem.ends().isPinned() || problem.isChain();
    frame = new Frame(grid, Frame.ORIGIN + 1, !endsInCorner);
    liveTiles = grid.live().size();
    double cells = (double) liveTiles * grid.tileHeight() * grid.tileWidth();
    sweepShare = cells / (cells + TRACED_COLUMNS * problem.n());
    levels = Levels.plan(frame, geometry);
    sweeper = program.open(List.of(grid), levels.edges());
  }

  long tiles() {
    return liveTiles;
  }

  /** The optimum in the region, unless no warp gets through it. */
  Optional<Solution> best() {
    Optional<Solution> found = Optional.empty();
    if (!grid.corridor().isClosed()) {
      sweep();
      found = traceFromTheEnd().map(this::finish);
    }
    double nothing = grid.borders().emptyEnergy();
    return nothing < found.map(Solution::energy).orElse(Double.POSITIVE_INFINITY)
        ? Optional.of(Solution.empty(nothing))
        : found;
  }

  /** The best warp into each of the {@link BestEnds} of the last row, in their order. */
  List<Solution> stretches() {
    sweep();
    Exits exits = Exits.read(sweeper, frame);
    Tracer tracer = tracer();
    List<Solution> found = new ArrayList<>();
    for (End end : BestEnds.of(exits, problem)) {
      Warp path = tracer.pathInto(end.i(), end.j(), rows -> {}).warp();
      found.add(0, finish(found(path, end.score())));
    }
    return found;
  }

  /** The stretches of the best chain. */
  List<Solution> chain(Chain chain) {
    sweep();
    ChainTracer traced = new ChainTracer(tracer(), grid, chain);
    if (!agree(traced.claimedEnergy(), traced.energy())) {
      throw wrongEnergy(traced.claimedEnergy(), traced.energy());
    }
    return traced.stretches();
  }

  @Override
  public void close() {
    sweeper.close();
  }

  private void sweep() {
    sweeper.seed(Frame.seedsOf(List.of(frame)));
    new Scheduler(sweeper, geometry)
        .sweep(
            List.of(levels.whole()),
            tiles -> {
              sweptTiles += tiles;
              progress.advanced(sweepShare * sweptTiles / liveTiles);
            });
  }

  private Optional<Found> traceFromTheEnd() {
    if (problem.ends().isPinned()) {
      Trace trace = trace(problem.n(), problem.m());
      return trace.score() == Double.NEGATIVE_INFINITY
          ? Optional.empty()
          : Optional.of(found(trace.warp(), trace.score()));
    }
    End end = Exits.read(sweeper, frame).best();
    return end.equals(End.NONE) ? Optional.empty() : Optional.of(endingAt(end));
  }

  private Found endingAt(End end) {
    Trace trace = trace(end.i(), end.j());
    if (trace.score() == Double.NEGATIVE_INFINITY) {
      throw new DeviceException("the device scored one tile in two ways, so its results are wrong");
    }
    return found(trace.warp(), end.score());
  }

  private Trace trace(int i, int j) {
    return tracer()
        .pathInto(
            i, j, rows -> progress.advanced(sweepShare + (1 - sweepShare) * rows / problem.n()));
  }

  private Tracer tracer() {
    return new Tracer(sweeper, geometry, levels.whole(), levels.finer());
  }

  private Found found(Warp path, double score) {
    return new Found(path, problem.totalLength() - 2 * score);
  }

  /** The host recomputes the path's energy anyway, so every search also checks the device. */
  private Solution finish(Found found) {
    Solution solution = grid.finish(found.path);
    if (Double.isInfinite(solution.energy())
        || !(agree(found.energy, solution.energy()) || solution.needsDoublePrecision(problem))) {
      throw wrongEnergy(found.energy, solution.energy());
    }
    return solution;
  }

  private boolean agree(double claimed, double energy) {
    List<Term> terms = grid.terms().all();
    double strengths = terms.stream().mapToDouble(Term::strength).sum();
    return Math.abs(claimed - energy)
        <= SCORE_TOLERANCE * (problem.totalLength() + energy) + ROUNDED_MISS * strengths;
  }

  private static DeviceException wrongEnergy(double claimed, double energy) {
    return new DeviceException(
        "the device gave its warp an energy of "
            + claimed
            + ", but that warp has "
            + energy
            + ", so its results are wrong");
  }
}
