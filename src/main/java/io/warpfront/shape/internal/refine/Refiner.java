package io.warpfront.shape.internal.refine;

import io.warpfront.curve.Landmark;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Spline;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Solution;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Refinement;
import io.warpfront.shape.internal.math.GridBox;
import io.warpfront.shape.internal.math.Warps;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * Refines a grid warp to fractions of a sample.
 *
 * <p>The grid warp sits on the kinks of the polygons' energy, where descent cannot move. So this
 * lowers a smooth energy: the elastic one with B read as a spline, the landmarks' pull, and charges
 * against fitting noise. The limits act through a penalty that stiffens in stages.
 */
public final class Refiner {
  /** Changes of speed quicker than this are taken for noise, in curves that have a rate. */
  private static final double SMOOTH_SECONDS = 1.0 / 60;

  /** The same in samples, for curves that have none. */
  private static final double SMOOTH_SAMPLES = 2;

  /**
   * What a capture's warp pays for straying one frame from the grid's, as a share of the misfit.
   */
  private static final double TETHER = 0.1;

  /** Past this many coordinates in A, descent gets half the evaluations. */
  private static final long LARGE = 1 << 21;

  private static final double FIRST_STIFFNESS = 5;
  private static final int MAX_STAGES = 5;
  private static final double STIFFENING = 30;

  /** Stages end when meeting the limits exactly costs less than this share of the energy. */
  private static final double SETTLED = 1e-3;

  /** An energy below this share of the curves' length is rounding. */
  private static final double NOTHING = 1e-13;

  private final long began = System.nanoTime();
  private final Problem problem;
  private final Solution grid;
  private final List<HardBound> hardBounds;
  private final Knots knots;
  private final WarpConstraints constraints;

  /** The segments of A that the warp spans. Its ends stay where the search put them. */
  private final double segments;

  /** The mean length of a segment: the unit of all energies here. */
  private final double unit;

  public record Refined(Warp warp, double start, double energy, int iterations, double seconds)
      implements Refinement {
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

  Knots knots() {
    return knots;
  }

  WarpConstraints constraints() {
    return constraints;
  }

  /** The energy that refinement lowers. */
  public WarpEnergy energy(boolean fromGrid) {
    Spline b = Spline.of(problem.b().curve(), problem.pull().circular());
    // Chords over two intervals are blind to noise that alternates from frame to frame, which no
    // spline can follow. A closed geodesic needs the one polygon through all knots.
    int span = problem.pull().circular() ? 1 : 2;
    ChordEnergy chord = ChordEnergy.of(problem.a().curve(), knots, span, b, 1e-6 * unit);
    // In proportion to the misfit, the charges hold noise down and leave an exact copy's warp
    // alone.
    double misfit = grid.elastic() / segments;
    OptionalDouble rate = problem.a().curve().rate();
    double reach = rate.isPresent() ? SMOOTH_SECONDS * rate.getAsDouble() : SMOOTH_SAMPLES;
    List<WarpEnergy> terms = new ArrayList<>();
    terms.add(problem.pull().circular() ? new ClosedEnergy(chord) : chord);
    terms.add(new LandmarkEnergy(problem, knots, b));
    terms.add(new Roughness(knots, misfit * reach * reach / 4, 0.5 / problem.window()));
    if (fromGrid && rate.isPresent() && !problem.pull().circular()) {
      terms.add(new Tether(knots, grid.warp(), TETHER * misfit));
    }
    return WarpEnergy.sum(terms);
  }

  public Refined refine(MatchOptions options) {
    WarpEnergy energy = energy(!options.uniformStart());
    Warp from = options.uniformStart() ? Warps.straight(grid.warp()) : grid.warp();
    double[] best = constraints.enforce(knots.read(from));
    double start = energy.value(best);
    double least = start;
    double rise = Warps.lastB(from) - from.b(0);
    Minimiser minimiser =
        new Minimiser(WarpUnknowns.of(options.descent(), knots, rise), problem.pull().circular());
    double[] loose = best;
    double stiffness = FIRST_STIFFNESS * unit;
    for (int stage = 0; stage < MAX_STAGES && isWorthDescending(least); stage++) {
      WarpEnergy penalised =
          WarpEnergy.sum(List.of(energy, constraints.penalty(stiffness), this::damp));
      loose = minimiser.minimise(penalised, loose, budget(stage, options));
      double[] within = constraints.enforce(loose);
      double reached = energy.value(within);
      if (reached < least) {
        best = within;
        least = reached;
      }
      if (reached <= (1 + SETTLED) * energy.value(loose)) {
        break;
      }
      stiffness *= STIFFENING;
    }
    return new Refined(
        knots.warp(best), start, least, minimiser.steps(), (System.nanoTime() - began) / 1e9);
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
  private double damp(double[] phi, double[] gradient, BandMatrix curvature) {
    for (int k = 0; k < phi.length - 1; k++) {
      double rise = Math.max(phi[k + 1] - phi[k], knots.width(k) / problem.window());
      curvature.addSquare(k, 0.05 * unit * knots.width(k) / (rise * rise), -1, 1);
      curvature.addBlock(k, k + 1, 1e-6 * unit, 0, 1e-6 * unit);
    }
    return 0;
  }
}
