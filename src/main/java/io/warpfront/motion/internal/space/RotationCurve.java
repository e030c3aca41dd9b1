package io.warpfront.motion.internal.space;

import io.warpfront.curve.internal.CurveSource;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.math.Vec3Math;
import io.warpfront.motion.internal.retarget.Retarget;
import io.warpfront.motion.internal.retarget.TargetRig;
import io.warpfront.shape.FrameRange;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * One body's weighted joint coordinates, worked out from its clip whenever they are asked for. A
 * frame outside the motion repeats the nearest one within it.
 */
final class RotationCurve implements CurveSource {
  /** A frame's branch depends on all earlier frames, so the points are kept this often. */
  private static final int SPACING = 1024;

  private final TargetRig rig;
  private final Retarget source;
  private final FrameRange motion;
  private final List<Integer> joints;
  private final double[] weights;

  /** The points before each run of {@link #SPACING} frames that has been reached. */
  private final List<Vec3[]> kept = new ArrayList<>();

  RotationCurve(
      TargetRig rig, Retarget source, FrameRange motion, List<Integer> joints, double[] weights) {
    this.rig = rig;
    this.source = source;
    this.motion = motion;
    this.joints = joints;
    this.weights = weights;
    kept.add(rig.pointsAt(rig.reference().firstFrame(), joints));
  }

  @Override
  public int samples() {
    return source.source().clip().frames();
  }

  @Override
  public int channels() {
    return 3 * joints.size();
  }

  @Override
  public OptionalDouble rate() {
    return OptionalDouble.of(source.source().clip().rate());
  }

  @Override
  public synchronized double[] copy(int from, int to) {
    int channels = channels();
    double[] values = new double[Math.multiplyExact(to - from + 1, channels)];
    // A run that starts before the first sample leaves the two frames that a range needs.
    int run =
        Math.min(
            kept.size() - 1,
            Math.max(0, Math.min(from, motion.to()) - 1 - motion.from()) / SPACING);
    int start = motion.from() + run * SPACING;
    int end = Math.max(start + 1, Math.min(to, motion.to()));
    Vec3[][] reached = new Vec3[(end - start) / SPACING][joints.size()];
    rig.follow(
        joints,
        source,
        new FrameRange(start, end),
        kept.get(run),
        (step, k, point) -> {
          if ((step + 1) % SPACING == 0 && step / SPACING < reached.length) {
            reached[step / SPACING][k] = point;
          }
          int frame = start + step;
          int first = frame == motion.from() ? from : Math.max(frame, from);
          int last = frame == motion.to() ? to : Math.min(frame, to);
          for (int sample = first; sample <= last; sample++) {
            Vec3Math.write(point.times(weights[k]), values, (sample - from) * channels + 3 * k);
          }
        });
    for (int k = kept.size() - 1 - run; k < reached.length; k++) {
      kept.add(reached[k]);
    }
    return values;
  }
}
