package io.warpfront.shape.internal.refine;

/**
 * The charge for changes of speed: weight · ∫ ((log φ′)′)². The edges of a held pose are free.
 *
 * @param leastSlope below it the logarithm is continued by its tangent, so that a trial step may
 *     overshoot
 */
record Roughness(Knots knots, double weight, double leastSlope) implements WarpEnergy {
  @Override
  public double add(double[] phi, double[] gradient, BandMatrix curvature) {
    double sum = 0;
    double previousLog = 0;
    double previousRate = 0;
    for (int k = 0; k < phi.length - 1; k++) {
      double slope = (phi[k + 1] - phi[k]) / knots.width(k);
      double floored = Math.max(slope, leastSlope);
      double log = Math.log(floored) + (slope - floored) / leastSlope;
      double rate = 1 / (floored * knots.width(k));
      if (k > 0 && !knots.isHeld(k - 1) && !knots.isHeld(k)) {
        double stiffness = 2 * weight / (knots.width(k - 1) + knots.width(k));
        double change = log - previousLog;
        double force = 2 * stiffness * change;
        sum += stiffness * change * change;
        gradient[k - 1] += force * previousRate;
        gradient[k] -= force * (previousRate + rate);
        gradient[k + 1] += force * rate;
        curvature.addSquare(k - 1, 2 * stiffness, previousRate, -previousRate - rate, rate);
      }
      previousLog = log;
      previousRate = rate;
    }
    return sum;
  }
}
