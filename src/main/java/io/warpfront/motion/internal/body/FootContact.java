package io.warpfront.motion.internal.body;

import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.math.Ease;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * Which of some points of the feet bears the weight in one frame. Speeds are in leg lengths a
 * second.
 *
 * @param value a mean over the points, in which the stillest counts by far the most
 * @param speed that of the stillest point
 */
public record FootContact(Vec3 value, double speed) {
  /** Points slower than this count as equally still. */
  private static final double STILL = 0.1;

  /** A foot that is slower than this is surely planted. */
  private static final double PLANTED = 0.4;

  /** Of the points from {@code from} up to, but not including, {@code to}. */
  public static FootContact of(
      int from, int to, IntToDoubleFunction speeds, IntFunction<Vec3> values) {
    Vec3 sum = Vec3.ZERO;
    double total = 0;
    double slowest = Double.POSITIVE_INFINITY;
    for (int point = from; point < to; point++) {
      double speed = speeds.applyAsDouble(point);
      double stillness = 1 / (speed * speed + STILL * STILL);
      sum = sum.plus(values.apply(point).times(stillness * stillness));
      total += stillness * stillness;
      slowest = Math.min(slowest, speed);
    }
    return new FootContact(sum.times(1 / total), slowest);
  }

  /** From 0 for a foot at the speed at which it surely moves, to 1 for a planted one. */
  public double firmness(double moving) {
    return Ease.between(moving, PLANTED, speed);
  }
}
