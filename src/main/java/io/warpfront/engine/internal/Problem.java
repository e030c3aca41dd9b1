package io.warpfront.engine.internal;

import io.warpfront.curve.InputException;
import io.warpfront.curve.internal.Srv;

/**
 * One grid search: the warp of least elastic plus landmark energy from node (0, 0) to (n, m).
 *
 * @param window the steps (u, v) have 1 ≤ u, v ≤ window and no common divisor
 * @param band the nodes kept have |j − i·m/n| ≤ band; infinity keeps all
 */
public record Problem(Srv a, Srv b, int window, double band, Pull pull) {
  public static final int MAX_WINDOW = 16;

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
  }

  /** The search with no band and no landmarks. */
  public static Problem of(Srv a, Srv b, int window) {
    return new Problem(a, b, window, Double.POSITIVE_INFINITY, Pull.NONE);
  }

  public Problem withBand(double band) {
    return new Problem(a, b, window, band, pull);
  }

  public Problem withPull(Pull pull) {
    return new Problem(a, b, window, band, pull);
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

  /** length(A) + length(B), the scale of all energies. */
  public double totalLength() {
    return a.length() + b.length();
  }

  /** How far apart two engines' optimal energies may be. */
  public double tolerance() {
    return 1e-5 * totalLength();
  }
}
