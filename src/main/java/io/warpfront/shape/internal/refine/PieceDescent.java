package io.warpfront.shape.internal.refine;

import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Workers;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Descent on a long warp, in overlapping pieces: first every other piece, side by side, then those
 * between. Each piece holds its ends still, so each step lowers the energy of the whole.
 *
 * <p>A piece also needs fewer steps than the whole warp would, since it waits for no trouble
 * elsewhere to shorten its steps or to prolong its descent.
 */
final class PieceDescent {
  /** Shorter warps are refined whole. */
  static final int LEAST_KNOTS = 8192;

  private static final int KNOTS = 128;

  /** How far a piece reaches into each neighbour: about as far as a held end is felt. */
  private static final int OVERLAP = 16;

  /** A term spans three knots, so the terms that a piece cuts short move none of its free knots. */
  private static final int HELD_KNOTS = 3;

  /** The most evaluations of the energy, for a piece and for the whole warp. */
  private static final int BUDGET = 60;

  private static final int SEAM_BUDGET = 16;

  /**
   * A step must gain this share of the piece's energy, or of the usual piece's if that is less, so
   * that the few hard pieces get the many steps that they need.
   */
  private static final double SETTLED = 4e-4;

  /** The energy of a run of knots, where the warp runs between the given positions of B. */
  interface Energies {
    WarpEnergy of(Knots part, double fromB, double toB);
  }

  private final Knots knots;
  private final WarpConstraints limits;
  private final double unit;
  private final Energies energies;
  private final int pieces;

  /** Prepares descent on a warp whose segments have the mean length {@code unit}. */
  PieceDescent(Knots knots, WarpConstraints limits, double unit, Energies energies) {
    this.knots = knots;
    this.limits = limits;
    this.unit = unit;
    this.energies = energies;
    this.pieces = knots.size() / KNOTS;
  }

  /**
   * Lowers the energy of a warp that meets the limits, in place.
   *
   * @param energy that of the whole warp now
   * @return the most steps that any piece took
   */
  int minimise(double[] phi, double energy, Progress progress) {
    double usual = energy / pieces;
    int steps = 0;
    for (int parity = 0; parity < 2; parity++) {
      int done = parity;
      List<Integer> every = IntStream.iterate(parity, k -> k < pieces, k -> k + 2).boxed().toList();
      List<Integer> taken =
          Workers.map(
              every,
              piece -> minimise(phi, piece, usual),
              share -> progress.advanced((done + share) / 2));
      steps = Math.max(steps, Collections.max(taken));
    }
    return steps;
  }

  /**
   * Descends on the whole warp for as long as that pays. Where the curves are very smooth, a held
   * end is felt beyond the overlap.
   *
   * @return the steps taken
   */
  static int smoothSeams(WarpEnergy whole, double[] phi) {
    Minimiser minimiser = new Minimiser(WarpUnknowns.PHI, 1, 1);
    double[] lowered = minimiser.minimise(whole, phi, SEAM_BUDGET, energy -> SETTLED * energy);
    System.arraycopy(lowered, 0, phi, 0, phi.length);
    return minimiser.steps();
  }

  private int minimise(double[] phi, int piece, double usual) {
    boolean isFirst = piece == 0;
    boolean isLast = piece == pieces - 1;
    int from = isFirst ? 0 : piece * KNOTS - OVERLAP;
    int to = isLast ? phi.length : (piece + 1) * KNOTS + OVERLAP;
    int heldFirst = isFirst ? 1 : HELD_KNOTS;
    int heldLast = isLast ? 1 : HELD_KNOTS;
    double[] values = Arrays.copyOfRange(phi, from, to);
    Knots part = knots.part(from, values.length);
    WarpConstraints partLimits = limits.part(part, from, values, heldFirst, heldLast);
    Minimiser minimiser = new Minimiser(new LimitedSteps(partLimits, unit), heldFirst, heldLast);
    WarpEnergy energy = energies.of(part, phi[from], phi[to - 1]);
    double rounding = Refiner.NOTHING * unit * values.length;
    double[] lowered =
        minimiser.minimise(
            energy, values, BUDGET, own -> rounding + SETTLED * Math.min(own, usual));
    System.arraycopy(lowered, 0, phi, from, lowered.length);
    return minimiser.steps();
  }
}
