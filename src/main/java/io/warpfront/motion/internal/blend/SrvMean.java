package io.warpfront.motion.internal.blend;

import io.warpfront.curve.internal.Pieces;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.edit.EditableMotion;
import io.warpfront.motion.internal.math.Track;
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
    double[] factors = squaredSizes((k, step) -> turns[k].change(step, step + 1));
    Arrays.setAll(
        factors, step -> factors[step] > 0 ? weight / Math.sqrt(Math.sqrt(factors[step])) : 0);
    return joint -> {
      if (joints.contains(joint)) {
        add(joints.indexOf(joint), motion.turns(joint), factors);
      }
    };
  }

  private void add(int k, Track turns, double[] factors) {
    Track sum = mean[k].frames() == steps ? mean[k] : new Track(steps, 3);
    for (int step = 0; step < steps; step++) {
      sum.add(step, turns.change(step, step + 1).times(factors[step]));
    }
    mean[k] = sum;
  }

  private interface Vectors {
    Vec3 at(int k, int step);
  }

  /** For each step, the squared length of all the joints' vectors together. */
  private double[] squaredSizes(Vectors vectors) {
    double[] sizes = new double[steps];
    Pieces.forEach(
        steps,
        (from, to) -> {
          for (int k = 0; k < mean.length; k++) {
            for (int step = from; step < to; step++) {
              Vec3 vector = vectors.at(k, step);
              sizes[step] += vector.dot(vector);
            }
          }
        });
    return sizes;
  }

  /**
   * Turns the linear mean of the motions into the elastic one, the integral of |p|·p from the same
   * starting pose. That integral wanders off, so the part of the difference that is slower than a
   * Gaussian of {@code driftSigma} frames can be left out; infinity keeps it all, but for what
   * would open a {@code closed} motion.
   */
  void applyTo(EditableMotion linear, double driftSigma, boolean closed) {
    double[] sizes = squaredSizes((k, step) -> mean[k].get(step));
    Pieces.forEachTask(
        mean.length,
        steps,
        k -> {
          Track turns = linear.turns(joints.get(k));
          Track difference = new Track(steps + 1, 3);
          for (int step = 0; step < steps; step++) {
            Vec3 elastic = mean[k].get(step).times(Math.sqrt(sizes[step]));
            difference.set(
                step + 1, difference.get(step).plus(elastic).minus(turns.change(step, step + 1)));
          }
          Vec3 gap = difference.get(steps);
          for (int step = 1; closed && step <= steps; step++) {
            difference.add(step, gap.times(-(double) step / steps));
          }
          turns.add(difference, 1);
          if (Double.isFinite(driftSigma)) {
            turns.add(difference.smoothed(driftSigma), -1);
          }
        });
  }
}
