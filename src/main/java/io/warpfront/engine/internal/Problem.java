package io.warpfront.engine.internal;

import io.warpfront.curve.InputException;
import io.warpfront.curve.internal.Srv;

/**
 * One grid search: the warp of least elastic plus landmark energy through the nodes (0, 0) to (n,
 * m).
 *
 * @param window the steps (u, v) have 1 ≤ u, v ≤ window and no common divisor
 * @param band the nodes kept have |j − i·m/n| ≤ band; infinity keeps all
 * @param bend see {@link Bend}
 * @param fast searches only where coarse copies of the curves promise the optimum
 */
public record Problem(
    Srv a, Srv b, int window, double band, Pull pull, Ends ends, double bend, boolean fast) {
  public static final int MAX_WINDOW = 16;

  /** What a fast search costs for each frame, in cells: all its levels, and backtracking. */
  private static final int FAST_CELLS_A_FRAME = 3000;

  public Problem {
    if (a.channels() != b.channels()) {
      throw new InputException(
          "A has " + a.channels() + " channels and B has " + b.channels() + "; they must agree");
    }
    if (window < 1 || window > MAX_WINDOW) {
      throw new InputException(
          "the slope window must be from 1 to " + MAX_WINDOW + ", but is " + window);
    }
    if (!(band >= 0)) {
      throw new InputException("the band must be 0 or more, but is " + band);
    }
    if (!(bend > 0 && Double.isFinite(bend))) {
      throw new InputException("the bend must be more than 0, but is " + bend);
    }
  }

  /** The exact search with pinned ends. */
  public Problem(Srv a, Srv b, int window, double band, Pull pull) {
    this(a, b, window, band, pull, Ends.PINNED, Bend.NONE, false);
  }

  /** The search with no band and no landmarks. */
  public static Problem of(Srv a, Srv b, int window) {
    return new Problem(a, b, window, Double.POSITIVE_INFINITY, Pull.NONE);
  }

  public Problem withCurves(Srv a, Srv b) {
    return new Problem(a, b, window, band, pull, ends, bend, fast);
  }

  public Problem withBand(double band) {
    return new Problem(a, b, window, band, pull, ends, bend, fast);
  }

  public Problem withPull(Pull pull) {
    return new Problem(a, b, window, band, pull, ends, bend, fast);
  }

  public Problem withEnds(Ends ends) {
    return new Problem(a, b, window, band, pull, ends, bend, fast);
  }

  public Problem withBend(double bend) {
    return new Problem(a, b, window, band, pull, ends, bend, fast);
  }

  public Problem withFast(boolean fast) {
    return new Problem(a, b, window, band, pull, ends, bend, fast);
  }

  /** Both curves played backwards. Node (i, j) becomes (n − i, m − j), and energies stay. */
  public Problem reversed() {
    return withCurves(a.reversed(), b.reversed()).withPull(pull.reversed(n(), m()));
  }

  public boolean isChain() {
    return ends.chain().isPresent();
  }

  /** A's segments: the grid's rows of cells. */
  public int n() {
    return a.segments();
  }

  /** B's segments: the grid's columns of cells. */
  public int m() {
    return b.segments();
  }

  public long cells() {
    return (long) n() * m();
  }

  /** About how many cells the search will sweep. */
  public double expectedCells() {
    double inBand = Math.min(m(), 2 * band + 2 * window) * n();
    return fast ? Math.min(inBand, (n() + m()) / 2.0 * FAST_CELLS_A_FRAME) : inBand;
  }

  /** length(A) + length(B), the scale of all energies. */
  public double totalLength() {
    return a.length() + b.length();
  }

  /** How far apart two engines' optimal energies may be. */
  public double tolerance() {
    return 1e-5 * totalLength();
  }
}
