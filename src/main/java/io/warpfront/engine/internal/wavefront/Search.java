package io.warpfront.engine.internal.wavefront;

import io.warpfront.curve.Warp;
import io.warpfront.engine.DeviceException;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Chain;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Solution;
import io.warpfront.engine.internal.Term;
import io.warpfront.engine.internal.wavefront.Exits.End;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One search of a region: a sweep with checkpoints, then backtracking. Where one wavefront cannot
 * fill the device, a second starts from the far corner, and the path is traced both ways from the
 * best node in which they meet.
 */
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
  private final List<Frame> frames = new ArrayList<>();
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
    boolean isInside = problem.ends().skipsB() && !problem.ends().skipsA();
    boolean meets =
        !isInside && !problem.isChain() && program.geometry().sweepsFromBothEnds(problem);
    int lastI = meets ? problem.n() / 2 : problem.n();
    Grid grid = new Grid(problem, geometry, region, lastI);
    boolean endsInCorner = problem.ends().isPinned() || problem.isChain();
    frames.add(new Frame(grid, Frame.ORIGIN + 1, meets || !endsInCorner));
    if (meets) {
      // Every path has a node in the `window` rows that both sweeps cover.
      int reversedLastI = problem.n() - lastI + problem.window() - 1;
      Grid reversed = new Grid(problem.reversed(), geometry, region.reversed(), reversedLastI);
      frames.add(new Frame(reversed, frames.get(0).endEdge(), true));
    }
    List<Grid> grids = frames.stream().map(Frame::grid).toList();
    liveTiles = grids.stream().mapToLong(it -> it.live().size()).sum();
    double cells = (double) liveTiles * grid.tileHeight() * grid.tileWidth();
    sweepShare = cells / (cells + TRACED_COLUMNS * problem.n());
    levels = Levels.plan(frames, geometry);
    sweeper = program.open(grids, levels.edges());
  }

  long tiles() {
    return liveTiles;
  }

  /** The optimum in the region, unless no warp gets through it. */
  Optional<Solution> best() {
    Grid grid = frames.get(0).grid();
    Optional<Solution> found = Optional.empty();
    if (!grid.corridor().isClosed()) {
      sweep();
      found = (frames.size() == 2 ? traceFromTheMiddle() : traceFromTheEnd()).map(this::finish);
    }
    double nothing = grid.borders().emptyEnergy();
    return nothing < found.map(Solution::energy).orElse(Double.POSITIVE_INFINITY)
        ? Optional.of(Solution.empty(nothing))
        : found;
  }

  /** The best warp into each of the {@link BestEnds} of the last row, in their order. */
  List<Solution> stretches() {
    sweep();
    Exits exits = Exits.read(sweeper, frames.get(0), 1);
    Tracer tracer = tracer(0);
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
    ChainTracer traced = new ChainTracer(tracer(0), frames.get(0).grid(), chain);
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
    sweeper.seed(Frame.seedsOf(frames));
    new Scheduler(sweeper, geometry)
        .sweep(
            levels.wholes(),
            tiles -> {
              sweptTiles += tiles;
              progress.advanced(sweepShare * sweptTiles / liveTiles);
            });
  }

  private Optional<Found> traceFromTheEnd() {
    if (problem.ends().isPinned()) {
      Trace trace = trace(0, problem.n(), problem.m());
      return trace.score() == Double.NEGATIVE_INFINITY
          ? Optional.empty()
          : Optional.of(found(trace.warp(), trace.score()));
    }
    End end = Exits.read(sweeper, frames.get(0), 1).best();
    return end.equals(End.NONE) ? Optional.empty() : Optional.of(endingAt(end));
  }

  private Optional<Found> traceFromTheMiddle() {
    int n = problem.n();
    int m = problem.m();
    Exits forward = Exits.read(sweeper, frames.get(0), problem.window());
    Exits backward = Exits.read(sweeper, frames.get(1), problem.window());
    End meeting = bestMeeting(forward, backward);
    // With free ends, a warp may also lie wholly in one half.
    End early = forward.best();
    End late = backward.best();
    double best = Math.max(meeting.score(), Math.max(early.score(), late.score()));
    if (best == Double.NEGATIVE_INFINITY) {
      return Optional.empty();
    }
    if (meeting.score() == best) {
      Trace first = trace(0, meeting.i(), meeting.j());
      Trace second = trace(1, n - meeting.i(), m - meeting.j());
      return Optional.of(found(whole(first).warpWith(whole(second), problem), best));
    }
    if (early.score() == best) {
      return Optional.of(endingAt(early));
    }
    Trace start = new Trace(n - late.i(), m - late.j(), 0);
    return Optional.of(found(start.warpWith(whole(trace(1, late.i(), late.j())), problem), best));
  }

  private End bestMeeting(Exits forward, Exits backward) {
    Grid grid = frames.get(0).grid();
    End best = End.NONE;
    for (int i = grid.lastI(); i > grid.lastI() - problem.window(); i--) {
      for (int j = 1; j < problem.m(); j++) {
        double score = forward.at(i, j) + backward.at(problem.n() - i, problem.m() - j);
        if (score > Double.NEGATIVE_INFINITY) {
          // Both sweeps have charged a landmark that lies right on the node.
          best = best.orBetter(new End(i, j, score + grid.terms().atNode(i, j) / 2));
        }
      }
    }
    return best;
  }

  private Found endingAt(End end) {
    return found(whole(trace(0, end.i(), end.j())).warp(), end.score());
  }

  /** A path into a node that the sweep has reached. */
  private static Trace whole(Trace trace) {
    if (trace.score() == Double.NEGATIVE_INFINITY) {
      throw new DeviceException("the device scored one tile in two ways, so its results are wrong");
    }
    return trace;
  }

  private Trace trace(int half, int i, int j) {
    double before = half == 0 ? 0 : frames.get(0).grid().lastI();
    return tracer(half)
        .pathInto(
            i,
            j,
            rows ->
                progress.advanced(
                    sweepShare + (1 - sweepShare) * Math.min(1, (before + rows) / problem.n())));
  }

  private Tracer tracer(int half) {
    return new Tracer(sweeper, geometry, levels.wholes().get(half), levels.finer());
  }

  private Found found(Warp path, double score) {
    return new Found(path, problem.totalLength() - 2 * score);
  }

  /** The host recomputes the path's energy anyway, so every search also checks the device. */
  private Solution finish(Found found) {
    Solution solution = frames.get(0).grid().finish(found.path);
    if (Double.isInfinite(solution.energy())
        || !(agree(found.energy, solution.energy()) || solution.needsDoublePrecision(problem))) {
      throw wrongEnergy(found.energy, solution.energy());
    }
    return solution;
  }

  private boolean agree(double claimed, double energy) {
    List<Term> terms = frames.get(0).grid().terms().all();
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
