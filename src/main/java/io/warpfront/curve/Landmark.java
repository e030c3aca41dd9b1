package io.warpfront.curve;

import io.warpfront.curve.internal.Wording;

/**
 * Says that position {@code a} of A should meet position {@code b} of B.
 *
 * @param a a position in A, counted in samples from 0
 * @param b a position in B
 * @param weight this landmark's share of the pull
 * @param within a hard bound on the miss, or infinity for none
 */
public record Landmark(double a, double b, double weight, double within) {
  /** Checks the values. */
  public Landmark {
    if (!Double.isFinite(a) || !Double.isFinite(b)) {
      throw new InputException("landmark " + a + ":" + b + " needs finite positions");
    }
    if (!(weight >= 0 && Double.isFinite(weight))) {
      throw new InputException(
          "landmark " + label(a, b) + " needs a weight of 0 or more, but has " + weight);
    }
    if (!(within >= 0)) {
      throw new InputException(
          "landmark " + label(a, b) + " needs a bound of 0 or more, but has " + within);
    }
  }

  /** A soft landmark of weight 1. */
  public static Landmark of(double a, double b) {
    return new Landmark(a, b, 1, Double.POSITIVE_INFINITY);
  }

  /** This landmark with another weight. */
  public Landmark withWeight(double weight) {
    return new Landmark(a, b, weight, within);
  }

  /** This landmark with a hard bound. */
  public Landmark withBound(double within) {
    return new Landmark(a, b, weight, within);
  }

  /** Whether the miss has a hard bound. */
  public boolean isHard() {
    return within < Double.POSITIVE_INFINITY;
  }

  /** The positions as the command line takes them, such as {@code 120.5:22}. */
  @Override
  public String toString() {
    return label(a, b);
  }

  private static String label(double a, double b) {
    return Wording.number(a, 10) + ":" + Wording.number(b, 10);
  }
}
