package io.warpfront.motion.internal.math;

import java.util.stream.IntStream;

/**
 * Sines and arctangents for the joints of long clips, by Taylor series, within a rounding or two of
 * {@link Math}'s. Those are calls into native code, which would take a sixth of a long blend.
 */
public final class Trig {
  /** The series hold up to this angle, which is half of nearly any joint's turn. */
  private static final double REACH = 1.5;

  private static final int STEPS = 8;
  private static final double[] ARCTANGENTS =
      IntStream.rangeClosed(0, STEPS).mapToDouble(k -> Math.atan((double) k / STEPS)).toArray();

  private Trig() {}

  /** The terms are summed in pairs, so that few wait for one another. */
  public static double sin(double x) {
    double s = x * x;
    double q = s * s;
    double low = (1 / 6.0 - s * (1 / 120.0)) + q * (1 / 5040.0 - s * (1 / 362880.0));
    double high =
        (1 / 399168e2 - s * (1 / 62270208e2))
            + q * (1 / 1307674368e3 - s * (1 / 355687428096e3) + q * (1 / 121645100408832e3));
    return s < REACH * REACH ? x - x * s * (low + q * q * high) : Math.sin(x);
  }

  public static double cos(double x) {
    double s = x * x;
    double q = s * s;
    double low = (1 / 24.0 - s * (1 / 720.0)) + q * (1 / 40320.0 - s * (1 / 36288e2));
    double high =
        (1 / 4790016e2 - s * (1 / 871782912e2))
            + q * (1 / 20922789888e3 - s * (1 / 6402373705728e3) + q * (1 / 243290200817664e4));
    return s < REACH * REACH ? 1 - (s / 2 - q * (low + q * q * high)) : Math.cos(x);
  }

  /** In the first octant, atan(t) = atan(c) + atan((t − c) / (1 + t·c)) for a tabled c near t. */
  public static double atan2(double y, double x) {
    boolean steep = Math.abs(y) > Math.abs(x);
    double t = Math.abs(steep ? x / y : y / x);
    if (Double.isNaN(t)) {
      return Math.atan2(y, x);
    }
    int step = (int) (t * STEPS + 0.5);
    double near = (double) step / STEPS;
    double u = (t - near) / (1 + t * near);
    double s = u * u;
    double q = s * s;
    double tail =
        (1 / 3.0 - s * (1 / 5.0)) + q * (1 / 7.0 - s * (1 / 9.0) + q * (1 / 11.0 - s * (1 / 13.0)));
    double angle = ARCTANGENTS[step] + (u - u * s * tail);
    angle = steep ? Math.PI / 2 - angle : angle;
    return Math.copySign(x < 0 ? Math.PI - angle : angle, y);
  }
}
