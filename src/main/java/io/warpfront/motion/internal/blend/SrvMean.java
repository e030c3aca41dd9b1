package io.warpfront.motion.internal.blend;

import io.warpfront.curve.internal.Pieces;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.edit.EditableMotion;
import io.warpfront.motion.internal.math.Track;
import java.util.List;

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
    for (int k = 0; k < mean.length; k++) {
      mean[k] = new Track(steps, 3);
    }
  }

  void add(EditableMotion motion, double weight) {
    Track[] turns = joints.stream().map(motion::turns).toArray(Track[]::new);
    Pieces.forEachIndex(
        steps,
        step -> {
          double squared = 0;
          for (Track track : turns) {
            Vec3 change = track.change(step, step + 1);
            squared += change.dot(change);
          }
          double factor = squared > 0 ? weight / Math.sqrt(Math.sqrt(squared)) : 0;
          for (int k = 0; k < mean.length; k++) {
            mean[k].add(step, turns[k].change(step, step + 1).times(factor));
          }
        });
  }

  /**
   * Turns the linear mean of the motions into the elastic one, the integral of |p|·p from the same
   * starting pose. That integral wanders off, so the part of the difference that is slower than a
   * Gaussian of {@code driftSigma} frames can be left out; infinity keeps it all, but for what
   * would open a {@code closed} motion.
   */
  void applyTo(EditableMotion linear, double driftSigma, boolean closed) {
    double[] sizes = new double[steps];
    for (Track track : mean) {
      for (int step = 0; step < steps; step++) {
        sizes[step] += track.get(step).dot(track.get(step));
      }
    }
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
