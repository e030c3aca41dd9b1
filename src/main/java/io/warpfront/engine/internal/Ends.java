package io.warpfront.engine.internal;

import io.warpfront.curve.InputException;
import java.util.Optional;

/**
 * Where a warp may start and end. What it leaves out of a curve costs a multiple of that part's
 * length. An infinite cost pins the curve: all of it must be matched.
 *
 * @param chain present if the middle may be left out too
 */
public record Ends(double skipCostA, double skipCostB, Optional<Chain> chain) {
  public static final Ends PINNED = new Ends(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** All of A meets any stretch of B, and the rest of B costs nothing. */
  public static final Ends INSIDE = new Ends(Double.POSITIVE_INFINITY, 0);

  public Ends(double skipCostA, double skipCostB) {
    this(skipCostA, skipCostB, Optional.empty());
  }

  /** For a problem with no band and no landmarks. */
  public static Ends chain(double skipCost, Chain chain) {
    return new Ends(skipCost, skipCost, Optional.of(chain));
  }

  /** The warp starts on row 0 or column 0, and ends on row n or column m. It may be empty. */
  public static Ends free(double skipCost) {
    if (!(skipCost >= 0 && Double.isFinite(skipCost))) {
      throw new InputException("the skip cost must be 0 or more, but is " + skipCost);
    }
    return new Ends(skipCost, skipCost);
  }

  public boolean skipsA() {
    return Double.isFinite(skipCostA);
  }

  public boolean skipsB() {
    return Double.isFinite(skipCostB);
  }

  public boolean isPinned() {
    return !skipsA() && !skipsB();
  }
}
