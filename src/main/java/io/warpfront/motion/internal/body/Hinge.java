package io.warpfront.motion.internal.body;

import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.clip.WorldPose;
import io.warpfront.motion.internal.math.Ease;
import io.warpfront.motion.internal.math.Vec3Math;
import java.util.List;

/**
 * The axis about which a knee or an elbow is seen to bend, in the axes of one of its bones. This
 * shows the bone's roll, which its direction in the rest pose does not.
 *
 * @param axis the mean normal of the plane of the bend, of length 1 unless the limb never bends
 * @param trust from 0 for a limb that stays nearly straight to 1 for one that clearly bends
 * @param steadiness from 0 to 1, which is a pure hinge
 */
public record Hinge(Vec3 axis, double trust, double steadiness) {
  /** The plane of a smaller bend is mostly the build of the limb; that of a larger is its own. */
  private static final double SLIGHT = Math.toRadians(8);

  private static final double CLEAR = Math.toRadians(35);

  /** A limb that is clearly bent in this share of the frames is fully trusted. */
  private static final double ENOUGH = 0.03;

  /** The hinge of a limb over some poses, in the axes of a joint. */
  static Hinge of(List<WorldPose> poses, LimbJoints limb, int joint) {
    Vec3 sum = Vec3.ZERO;
    double total = 0;
    for (WorldPose pose : poses) {
      Vec3 bend =
          Rotation.between(
                  pose.span(limb.upper(), limb.middle()), pose.span(limb.middle(), limb.lower()))
              .vector();
      double weight = Ease.between(SLIGHT, CLEAR, bend.length());
      sum = sum.plus(pose.orientation(joint).inverse().apply(bend.direction()).times(weight));
      total += weight;
    }
    return new Hinge(
        sum.direction(),
        Ease.between(0, ENOUGH, total / poses.size()),
        total > 0 ? sum.length() / total : 0);
  }

  /** The axis, or as far as it is not to be trusted, the usual one. */
  Vec3 or(Vec3 usual) {
    return Vec3Math.towards(usual, axis, trust);
  }
}
