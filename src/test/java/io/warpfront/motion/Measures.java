package io.warpfront.motion;

import io.warpfront.motion.internal.body.Leg;
import io.warpfront.motion.internal.math.Vec3Math;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What an animator would check in a Y-up clip, measured on the finished clip alone. */
record Measures(Clip clip, List<Pose> poses, List<Leg> legs) {
  static Measures of(Clip clip) {
    List<Pose> poses = IntStream.range(0, clip.frames()).mapToObj(clip::pose).toList();
    return new Measures(clip, poses, Body.of(clip).model().legs());
  }

  double footSlide() {
    return Gait.of(Body.of(clip)).footSlide();
  }

  double seconds() {
    return (clip.frames() - 1) / clip.rate();
  }

  /** The length of the root's path along the ground. */
  double travel() {
    double travel = 0;
    for (int frame = 1; frame < poses.size(); frame++) {
      travel += Vec3Math.with(root(frame).minus(root(frame - 1)), 1, 0).length();
    }
    return travel;
  }

  Vec3 root(int frame) {
    return poses.get(frame).position(0);
  }

  /** The least height that the ball of a foot ever has. */
  double lowest() {
    double lowest = Double.POSITIVE_INFINITY;
    for (Pose pose : poses) {
      for (Leg leg : legs) {
        lowest = Math.min(lowest, pose.position(leg.ball()).y());
      }
    }
    return lowest;
  }

  double meanAngle(int joint) {
    return angles(joint).average().orElseThrow();
  }

  double angleRange(int joint) {
    return angles(joint).max().orElseThrow() - angles(joint).min().orElseThrow();
  }

  /** The largest second difference of a knee's rotation. */
  double kneeJolt() {
    List<Integer> knees = legs.stream().map(Leg::knee).toList();
    return max(accelerations(knees, joint -> frame -> clip.rotation(frame, joint).vector()));
  }

  /** The largest turn of any joint from one frame to the next. */
  double widestStep() {
    return joints(0).stream().mapToDouble(this::widestStep).max().orElseThrow();
  }

  double widestStep(int joint) {
    return IntStream.range(1, clip.frames())
        .mapToDouble(
            f -> clip.rotation(f - 1, joint).inverse().times(clip.rotation(f, joint)).angle())
        .max()
        .orElseThrow();
  }

  /** For frames 1 to the last but one: the size of all rotations' second differences. */
  List<Double> angularAccelerations() {
    return accelerations(joints(1), joint -> frame -> clip.rotation(frame, joint).vector());
  }

  /** Likewise for the joints' places in the world. */
  List<Double> spatialAccelerations() {
    return accelerations(joints(0), joint -> frame -> poses.get(frame).position(joint));
  }

  static double max(List<Double> values) {
    return values.stream().mapToDouble(value -> value).max().orElseThrow();
  }

  private List<Integer> joints(int first) {
    return IntStream.range(first, clip.skeleton().size()).boxed().toList();
  }

  private DoubleStream angles(int joint) {
    return IntStream.range(0, clip.frames()).mapToDouble(f -> clip.rotation(f, joint).angle());
  }

  private List<Double> accelerations(List<Integer> joints, IntFunction<IntFunction<Vec3>> paths) {
    List<Double> sizes = new ArrayList<>();
    for (int frame = 1; frame < clip.frames() - 1; frame++) {
      double squared = 0;
      for (int joint : joints) {
        IntFunction<Vec3> path = paths.apply(joint);
        Vec3 second =
            path.apply(frame - 1).plus(path.apply(frame + 1)).minus(path.apply(frame).times(2));
        squared += second.dot(second);
      }
      sizes.add(Math.sqrt(squared));
    }
    return sizes;
  }
}
