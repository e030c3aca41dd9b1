package io.warpfront.shape.internal.refine;

import io.warpfront.curve.Landmark;
import io.warpfront.curve.Warp;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Phases;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Solution;
import io.warpfront.shape.Descent;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.internal.math.GridBox;
import io.warpfront.shape.internal.math.Warps;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Refines a grid warp to fractions of a sample.
 *
 * <p>The grid warp sits on the kinks of the polygons' energy, where descent cannot move. So this
 * lowers a {@link SmoothEnergy}. The limits act through a penalty that stiffens in stages, except
 * on a long warp, which is left to {@link PieceDescent}.
 */
public final class Refiner {
  /** Past this many coordinates in A, descent on the whole warp gets half the evaluations. */
  private static final long LARGE = 1 << 21;

  private static final double FIRST_STIFFNESS = 5;
  private static final int MAX_STAGES = 5;
  private static final double STIFFENING = 30;

  /** Stages end when meeting the limits exactly costs less than this share of the energy. */
  private static final double SETTLED = 1e-3;

  /**
   * Only between near copies does descent leave less than this share of the energy. Otherwise, what
   * the seams between pieces cost is lost in the curves' misfit.
   */
  private static final double NEAR_COPY = 0.5;

  /** An energy below this share of the curves' length is rounding. */
  static final double NOTHING = 1e-13;

  private final long began = System.nanoTime();
  private final Problem problem;
  private final Solution grid;
  private final List<HardBound> hardBounds;
  final Knots knots;
  final WarpConstraints constraints;

  /** The segments of A that the warp spans. Its ends stay where the search put them. */
  private final double segments;

  /** The mean length of a segment: the unit of all energies here. */
  private final double unit;

  /**
   * What refinement achieved. Its energies read B as a cubic spline, and include the landmark terms
   * and small charges against fitting noise, so they cannot be compared with the grid's.
   */
  public record Refined(Warp warp, double start, double energy, int iterations, double seconds) {
    /** The account of this stretch and a later one, with the later one's warp. */
    public Refined plus(Refined later) {
      return new Refined(
          later.warp,
          start + later.start,
          energy + later.energy,
          iterations + later.iterations,
          seconds + later.seconds);
    }
  }

  /** A warp within all limits, its energy, and the steps that led to it. */
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Reached(double[] phi, double energy, int steps) {}

  public Refiner(Problem problem, Solution grid) {
    this.problem = problem;
    this.grid = grid;
    this.hardBounds = HardBound.all(problem, grid.warp());
    double[] required =
        DoubleStream.concat(
                problem.pull().landmarks().stream().mapToDouble(Landmark::a),
                hardBounds.stream().mapToDouble(HardBound::position))
            .toArray();
    this.knots = new Knots(problem, grid.warp(), required);
    this.constraints = new WarpConstraints(problem, grid.warp(), knots, hardBounds);
    this.segments = Warps.lastA(grid.warp()) - grid.warp().a(0);
    double length = GridBox.around(grid.warp()).lengthIn(problem);
    this.unit = length > 0 ? length / (2 * segments) : 1;
  }

  /** Whether the bounds that the grid search had to widen can be met exactly. */
  public boolean canMeetBounds() {
    return constraints.canBeMet();
  }

  /** The energy that refinement lowers. */
  public WarpEnergy energy(boolean fromGrid) {
    return terms(fromGrid).whole();
  }

  private SmoothEnergy terms(boolean fromGrid) {
    return new SmoothEnergy(problem, knots, grid.warp(), fromGrid, grid.elastic() / segments, unit);
  }

  public Refined refine(MatchOptions options) {
    Progress progress = Phases.begin(options.progress(), "Refining");
    SmoothEnergy terms = terms(!options.uniformStart());
    WarpEnergy energy = terms.whole();
    Warp from = options.uniformStart() ? Warps.straight(grid.warp()) : grid.warp();
    Reached start = enforced(energy, knots.read(from), 0);
    Reached end =
        inPieces(options) && isWorthDescending(start.energy)
            ? descendInPieces(terms, energy, start, progress)
            : descendInStages(energy, start, options);
    double seconds = (System.nanoTime() - began) / 1e9;
    return new Refined(knots.warp(end.phi), start.energy, end.energy, end.steps, seconds);
  }

  private Reached descendInStages(WarpEnergy energy, Reached start, MatchOptions options) {
    Reached best = start;
    int steps = 0;
    double[] loose = start.phi.clone();
    double stiffness = FIRST_STIFFNESS * unit;
    for (int stage = 0; stage < MAX_STAGES && isWorthDescending(best.energy); stage++) {
      steps +=
          descend(penalised(energy, stiffness), loose, budget(stage, options), options.descent());
      Reached within = enforced(energy, loose, steps);
      best = within.energy < best.energy ? within : best;
      if (within.energy <= (1 + SETTLED) * energy.value(loose)) {
        break;
      }
      stiffness *= STIFFENING;
    }
    return new Reached(best.phi, best.energy, steps);
  }

  private Reached descendInPieces(
      SmoothEnergy terms, WarpEnergy energy, Reached start, Progress progress) {
    PieceDescent.Energies energies =
        (part, fromB, toB) -> WarpEnergy.sum(List.of(terms.part(part, fromB, toB), damping(part)));
    PieceDescent descent = new PieceDescent(knots, constraints, unit, energies);
    double[] phi = start.phi.clone();
    int steps = descent.minimise(phi, start.energy, progress);
    Reached inPieces = enforced(energy, phi, steps);
    if (inPieces.energy > NEAR_COPY * start.energy) {
      return inPieces;
    }
    steps += PieceDescent.smoothSeams(penalised(energy, STIFFENING * FIRST_STIFFNESS * unit), phi);
    Reached whole = enforced(energy, phi, steps);
    return whole.energy < inPieces.energy ? whole : inPieces;
  }

  private WarpEnergy penalised(WarpEnergy energy, double stiffness) {
    return WarpEnergy.sum(List.of(energy, constraints.penalty(stiffness), damping(knots)));
  }

  private Reached enforced(WarpEnergy energy, double[] phi, int steps) {
    double[] within = constraints.enforce(phi);
    return new Reached(within, energy.value(within), steps);
  }

  /** From the uniform warp, the way may be longer than a piece. ψ ties all knots together. */
  private boolean inPieces(MatchOptions options) {
    return knots.size() >= PieceDescent.LEAST_KNOTS
        && !problem.pull().circular()
        && !options.uniformStart()
        && options.descent() == Descent.PHI;
  }

  /** Lowers the energy and the penalty in place, and gives the number of steps. */
  private int descend(WarpEnergy penalised, double[] phi, int budget, Descent descent) {
    int held = problem.pull().circular() ? 0 : 1;
    double rise = Warps.lastB(grid.warp()) - grid.warp().b(0);
    Minimiser minimiser = new Minimiser(WarpUnknowns.of(descent, knots, rise), held, held);
    System.arraycopy(minimiser.minimise(penalised, phi, budget), 0, phi, 0, phi.length);
    return minimiser.steps();
  }

  /** Against a curve that never moves, descent could only learn to cut the other's corners. */
  private boolean isWorthDescending(double energy) {
    return problem.a().length() > 0
        && problem.b().length() > 0
        && problem.window() > 1
        && energy > NOTHING * problem.totalLength();
  }

  /** The evaluations of one stage. From the uniform warp the way is longer. */
  private int budget(int stage, MatchOptions options) {
    int budget = stage > 0 ? 16 : options.uniformStart() ? 400 : 60;
    return segments * problem.a().channels() > LARGE ? budget / 2 : budget;
  }

  /** Adds no energy, but keeps steps short where the curves give descent nothing to hold on to. */
  private WarpEnergy damping(Knots some) {
    return (phi, gradient, curvature) -> {
      for (int k = 0; k < phi.length - 1; k++) {
        double rise = Math.max(phi[k + 1] - phi[k], some.width(k) / problem.window());
        curvature.addSquare(k, 0.05 * unit * some.width(k) / (rise * rise), -1, 1);
        curvature.addBlock(k, k + 1, 1e-6 * unit, 0, 1e-6 * unit);
      }
      return 0;
    };
  }
}
