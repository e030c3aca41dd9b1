package io.warpfront.study.internal.cycle;

import io.warpfront.curve.internal.Gaussian;
import io.warpfront.curve.internal.Quantiles;
import io.warpfront.shape.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Finds the jumps of a trial whose cycles are jumps. A hop on the other foot, or a jump with tucked
 * knees, shares no pose with those cycles. But the body rises and falls in all of them.
 */
final class Bounces {
  /** The body of a walker or a runner rises by less than this, in lengths of a leg. */
  private static final double LEAST_RISE = 0.12;

  /** A jump's crouch lies at most so many of the usual cycles from its top. */
  private static final double REACH = 1.5;

  private Bounces() {}

  /**
   * Each further rise that is like those of the cycles, from the crouch before it to the one after.
   * There are none unless the body rises once in each cycle.
   *
   * @param heights of the hips in each frame, in lengths of a leg
   */
  static List<Repetition> like(List<Repetition> cycles, double[] heights) {
    double period = median(cycles, Repetition::frames);
    double[] smooth = Gaussian.smooth(heights, 1, period / 30);
    double low =
        median(cycles, it -> smooth[Vectors.lowest(smooth, (int) it.from(), (int) it.to())]);
    double high =
        median(
            cycles,
            it -> Arrays.stream(smooth, (int) it.from(), (int) it.to() + 1).max().orElseThrow());
    List<Integer> tops = tops(smooth, (high - low) / 2, (high + low) / 2);
    double usual =
        median(
            cycles, it -> tops.stream().filter(top -> top > it.from() && top <= it.to()).count());
    List<Repetition> jumps = new ArrayList<>();
    int reach = (int) (REACH * period);
    for (int k = 0; k < tops.size() && usual == 1 && high - low >= LEAST_RISE; k++) {
      int top = tops.get(k);
      int before = Math.max(top - reach, k > 0 ? tops.get(k - 1) : 0);
      int after = Math.min(top + reach, k + 1 < tops.size() ? tops.get(k + 1) : smooth.length - 1);
      int from = Vectors.lowest(smooth, before, top);
      int to = Vectors.lowest(smooth, top, after);
      boolean listed = cycles.stream().anyMatch(it -> top > it.from() && top <= it.to());
      if (!listed && smooth[top] - Math.max(smooth[from], smooth[to]) >= (high - low) / 2) {
        jumps.add(new Repetition(0, from, to));
      }
    }
    return jumps;
  }

  /** The maxima above a level that stand out by so much on both sides. */
  private static List<Integer> tops(double[] heights, double prominence, double level) {
    List<Integer> tops = new ArrayList<>();
    boolean rising = false;
    for (int frame = 1, extreme = 0; frame < heights.length; frame++) {
      double gain = (heights[frame] - heights[extreme]) * (rising ? 1 : -1);
      if (gain < -prominence) {
        if (rising && heights[extreme] >= level) {
          tops.add(extreme);
        }
        rising = !rising;
        extreme = frame;
      } else if (gain > 0) {
        extreme = frame;
      }
    }
    return tops;
  }

  private static double median(List<Repetition> cycles, ToDoubleFunction<Repetition> measure) {
    return Quantiles.median(cycles.stream().mapToDouble(measure).toArray());
  }
}
