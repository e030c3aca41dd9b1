package io.warpfront.motion.internal.blend;

import io.warpfront.curve.internal.Pieces;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.edit.EditableMotion;
import io.warpfront.motion.internal.math.Track;
import io.warpfront.motion.internal.math.Vec3Math;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * The weighted mean of the square-root velocities of several motions, over one group of joints. For
 * two motions, integrating it gives a point of the elastic geodesic between them.
 */
final class SrvMean {
  private final List<Integer> joints;
  private final int steps;

  /** By joint. A step's vector is kept with the frame in which it ends. */
  private final Track[] mean;

  SrvMean(List<Integer> joints, int frames) {
    this.joints = joints;
    this.steps = frames - 1;
    this.mean = new Track[joints.size()];
    Arrays.fill(mean, new Track(0, 3));
  }

  /** Weighs a motion, and gives what then adds the turns of any one of its joints. */
  IntConsumer adder(EditableMotion motion, double weight) {
    Track[] turns = joints.stream().map(motion::turns).toArray(Track[]::new);
    double[] factors = squaredSizes(turns, 1);
    Arrays.setAll(
        factors, step -> factors[step] > 0 ? weight / Math.sqrt(Math.sqrt(factors[step])) : 0);
    return joint -> {
      if (joints.contains(joint)) {
        add(joints.indexOf(joint), motion.turns(joint), factors);
      }
    };
  }

  private void add(int k, Track turns, double[] factors) {
    Track sum = mean[k].frames() > 0 ? mean[k] : new Track(steps + 1, 3);
    double[] to = sum.values();
    double[] from = turns.values();
    for (int at = 3; at < to.length; at++) {
      to[at] += (from[at] - from[at - 3]) * factors[at / 3 - 1];
    }
    mean[k] = sum;
  }

  /**
   * For each step, the squared length of all the tracks' vectors together.
   *
   * @param changes 1 to measure each vector's change from the one before, else 0
   */
  private double[] squaredSizes(Track[] tracks, int changes) {
    double[] sizes = new double[steps];
    Pieces.forEach(
        steps,
        (from, to) -> {
          for (Track track : tracks) {
            addSquares(track.values(), changes, from, to, sizes);
          }
        });
    return sizes;
  }

  private static void addSquares(double[] values, int changes, int from, int to, double[] sizes) {
    for (int step = from; step < to; step++) {
      Vec3 vector =
          Vec3Math.read(values, 3 * step + 3).minus(Vec3Math.read(values, 3 * step).times(changes));
      sizes[step] += vector.dot(vector);
    }
  }

  /**
   * Turns the linear mean of the motions into the elastic one, the integral of |p|·p from the same
   * starting pose. That integral wanders off, so the part of the difference that is slower than a
   * Gaussian of {@code driftSigma} frames can be left out; infinity keeps it all, but for what
   * would open a {@code closed} motion.
   */
  void applyTo(EditableMotion linear, double driftSigma, boolean closed) {
    double[] sizes = squaredSizes(mean, 0);
    Arrays.setAll(sizes, step -> Math.sqrt(sizes[step]));
    Pieces.forEachTask(
        mean.length,
        steps,
        k -> {
          Track turns = linear.turns(joints.get(k));
          Track difference = integrate(mean[k], sizes, turns);
          Vec3 gap = difference.get(steps);
          for (int step = 1; closed && step <= steps; step++) {
            difference.add(step, gap.times(-(double) step / steps));
          }
          turns.add(difference, 1);
          if (Double.isFinite(driftSigma)) {
            turns.add(difference.smooth(driftSigma), -1);
          }
          mean[k] = new Track(0, 3);
        });
  }

  /** Turns a mean into its integral's difference from the linear mean. */
  private static Track integrate(Track mean, double[] sizes, Track linear) {
    double[] values = mean.values();
    double[] turns = linear.values();
    for (int at = 3; at < values.length; at++) {
      values[at] = values[at - 3] + values[at] * sizes[at / 3 - 1] - (turns[at] - turns[at - 3]);
    }
    return mean;
  }
}
