package io.warpfront.engine.internal;

/**
 * The general elastic metric. It weighs bending against stretching by multiplying the angle θ
 * between two square-root velocities, so their inner product becomes |p|·|q|·cos(min(π, bend·θ)).
 */
public final class Bend {
  /** The plain inner product. */
  public static final double NONE = 1;

  /** Rounding alone keeps a cosine this far from ±1, where the arc cosine would magnify it. */
  private static final double ROUNDING = 1e-15;

  private Bend() {}

  /** The bent product of two vectors, from their inner product and the product of their norms. */
  public static double product(double inner, double norms, double bend) {
    if (norms == 0) {
      return 0;
    }
    double cosine = inner / norms;
    double angle = Math.acos(Math.abs(cosine) > 1 - ROUNDING ? Math.signum(cosine) : cosine);
    return norms * Math.cos(Math.min(Math.PI, bend * angle));
  }

  /** The squared distance of two vectors of the given norms, whose angle is bent. */
  public static double gap(double normP, double normQ, double angle, double bend) {
    double sine = Math.sin(Math.min(Math.PI, bend * angle) / 2);
    return (normP - normQ) * (normP - normQ) + 4 * normP * normQ * sine * sine;
  }
}
