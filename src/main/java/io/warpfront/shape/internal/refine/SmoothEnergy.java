package io.warpfront.shape.internal.refine;

import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Spline;
import io.warpfront.engine.internal.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The energy that refinement lowers: the elastic one with B read as a spline, the landmarks' pull,
 * and charges against fitting noise.
 */
final class SmoothEnergy {
  /** Changes of speed quicker than this are taken for noise, in curves that have a rate. */
  private static final double SMOOTH_SECONDS = 1.0 / 60;

  /** The same in samples, for curves that have none. */
  private static final double SMOOTH_SAMPLES = 2;

  /**
   * What a capture's warp pays for straying one frame from the grid's, as a share of the misfit.
   */
  private static final double TETHER = 0.1;

  private final Problem problem;
  private final Knots knots;
  private final Warp grid;
  private final boolean tethered;
  private final double misfit;
  private final double softening;
  private final Spline b;
  private final LandmarkEnergy landmarks;

  /**
   * Prepares the terms.
   *
   * @param misfit the grid warp's elastic energy for each segment. In proportion to it, the charges
   *     hold noise down and leave an exact copy's warp alone
   * @param unit the mean length of a segment
   */
  SmoothEnergy(
      Problem problem, Knots knots, Warp grid, boolean fromGrid, double misfit, double unit) {
    boolean closed = problem.pull().circular();
    this.problem = problem;
    this.knots = knots;
    this.grid = grid;
    this.tethered = fromGrid && problem.a().curve().rate().isPresent() && !closed;
    this.misfit = misfit;
    this.softening = 1e-6 * unit;
    this.b = new Spline(problem.b().curve(), closed);
    this.landmarks = new LandmarkEnergy(problem, knots, b);
  }

  WarpEnergy whole() {
    return over(knots, landmarks);
  }

  /**
   * The terms that a run of knots takes part in, where the warp runs between the given positions of
   * B. Away from the run's ends, the gradient is that of the whole.
   */
  WarpEnergy part(Knots part, double fromB, double toB) {
    return over(part, landmarks.part(part, fromB, toB));
  }

  private WarpEnergy over(Knots some, LandmarkEnergy pull) {
    boolean closed = problem.pull().circular();
    // Chords over two intervals are blind to noise that alternates from frame to frame, which no
    // spline can follow. A closed geodesic needs the one polygon through all knots.
    ChordEnergy chord =
        ChordEnergy.of(problem.a().curve(), some, closed ? 1 : 2, b, softening, problem.bend());
    OptionalDouble rate = problem.a().curve().rate();
    double reach = rate.isPresent() ? SMOOTH_SECONDS * rate.getAsDouble() : SMOOTH_SAMPLES;
    List<WarpEnergy> terms = new ArrayList<>();
    terms.add(closed ? new ClosedEnergy(chord) : chord);
    terms.add(pull);
    terms.add(new Roughness(some, misfit * reach * reach / 4, 0.5 / problem.window()));
    if (tethered) {
      terms.add(new Tether(some, some.read(grid), TETHER * misfit));
    }
    return WarpEnergy.sum(terms);
  }
}
