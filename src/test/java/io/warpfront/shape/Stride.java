package io.warpfront.shape;

import io.warpfront.curve.Curve;
import io.warpfront.format.Clips;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.Vec3;
import io.warpfront.testing.Needs;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One stride of a straight CMU walk, from one pass of the left knee to the next.
 *
 * @param angles the joint angles of the whole clip
 * @param event the frame within it at which the right ankle passes the left
 */
record Stride(String trial, Curve angles, int from, int to, double event) {
  /** Frames that the clip has to spare on both sides. */
  static final int MARGIN = 25;

  static Stride of(String trial) {
    Clip clip = Clips.read(Needs.data("data/cmu/" + trial + ".amc"));
    List<Double> knee = passes(clip, "ltibia", "rtibia", MARGIN + 1);
    double event = passes(clip, "rfoot", "lfoot", knee.get(0).intValue()).get(0);
    return new Stride(
        trial, angles(clip), (int) Math.round(knee.get(0)), (int) Math.round(knee.get(1)), event);
  }

  /** In radians, without the root and the noisy joints. */
  static Curve angles(Clip clip) {
    Skeleton skeleton = clip.skeleton();
    int[] columns =
        IntStream.range(1, skeleton.size())
            .filter(j -> !skeleton.joint(j).name().matches(".(fingers|thumb|hand|wrist|toes)"))
            .flatMap(
                j ->
                    IntStream.range(0, skeleton.joint(j).channels().size())
                        .map(channel -> skeleton.firstColumn(j) + channel))
            .toArray();
    double[] values = new double[clip.frames() * columns.length];
    for (int k = 0; k < values.length; k++) {
      values[k] = Math.toRadians(clip.value(k / columns.length, columns[k % columns.length]));
    }
    return Curve.of(values, columns.length).withRate(clip.rate());
  }

  /** The moments at which one joint overtakes another along the direction of travel. */
  private static List<Double> passes(Clip clip, String mover, String other, int first) {
    Vec3 travel = clip.pose(clip.frames() - 1).position(0).minus(clip.pose(0).position(0));
    int one = clip.skeleton().indexOf(mover).orElseThrow();
    int two = clip.skeleton().indexOf(other).orElseThrow();
    List<Double> passes = new ArrayList<>();
    double before = Double.NaN;
    for (int frame = first; frame < clip.frames(); frame++) {
      double lead =
          clip.pose(frame).position(one).minus(clip.pose(frame).position(two)).dot(travel);
      if (before < 0 && lead >= 0) {
        passes.add(frame - lead / (lead - before));
      }
      before = lead;
    }
    return passes;
  }

  boolean isBySubjectOf(Stride other) {
    return trial.startsWith(other.trial.substring(0, 3));
  }
}
