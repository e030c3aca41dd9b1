package io.warpfront.motion.internal.math;

import java.util.stream.IntStream;

/**
 * The angle of a point, to within a few units in the last place. Java 17's own is a call into
 * native code, several times as slow, and a long blend needs tens of millions.
 *
 * <p>With c the nearest entry of a table, atan(t) = atan(c) + atan((t − c) / (1 + t·c)), and the
 * second term is so small that four terms of its series do.
 */
public final class Arctangent {
  private static final int STEPS = 64;
  private static final double[] TABLE =
      IntStream.rangeClosed(0, STEPS).mapToDouble(k -> Math.atan((double) k / STEPS)).toArray();

  private Arctangent() {}

  /** The same as {@link Math#atan2}. */
  public static double of(double y, double x) {
    double height = Math.abs(y);
    double width = Math.abs(x);
    boolean steep = height > width;
    double t = steep ? width / height : height / width;
    if (!(t > 0)) {
      return Math.atan2(y, x); // On an axis, or no number.
    }
    int nearest = (int) (t * STEPS + 0.5);
    double c = (double) nearest / STEPS;
    double u = (t - c) / (1 + t * c);
    double uu = u * u;
    double flat = TABLE[nearest] + (u - u * uu * (1.0 / 3 - uu * (1.0 / 5 - uu * (1.0 / 7))));
    double angle = steep ? Math.PI / 2 - flat : flat;
    return Math.copySign(x < 0 ? Math.PI - angle : angle, y);
  }
}
