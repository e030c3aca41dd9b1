package io.warpfront.motion.internal.body;

import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.clip.WorldPose;
import io.warpfront.motion.internal.math.RotationMath;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A pose in which a body stands, from which the turns of its trunk, head and hands are measured:
 * the rest pose if that is one, else the clip's own most upright frame.
 */
public final class NeutralPose {
  /** The least cosine between each leg and the trunk in a rest pose that stands. */
  private static final double STANDING = Math.cos(Math.toRadians(40));

  /** A trunk this near to an axis stands along it. */
  private static final double LEVEL = Math.cos(Math.toRadians(30));

  private final BodyModel body;
  private final Rotation[] rotations;
  private final WorldPose pose;

  NeutralPose(BodyModel body, List<WorldPose> poses) {
    this.body = body;
    this.rotations = new Rotation[body.skeleton().size()];
    Arrays.fill(rotations, Rotation.IDENTITY);
    if (uprightness(posed(body, rotations), body) < STANDING) {
      int best =
          IntStream.range(0, poses.size())
              .boxed()
              .max(Comparator.comparingDouble(k -> uprightness(poses.get(k), body)))
              .orElseThrow();
      int frame = body.sampledFrames()[best];
      Arrays.setAll(rotations, j -> body.clip().rotation(frame, j));
    }
    this.pose = posed(body, rotations);
  }

  /** Where the joints are, in the file's axes. */
  public WorldPose pose() {
    return pose;
  }

  /** A joint's turn relative to its parent. */
  public Rotation rotation(int joint) {
    return rotations[joint];
  }

  /** A joint's place relative to its parent. Position channels may override the skeleton's. */
  public Vec3 offset(int joint) {
    return body.clip().offset(body.firstFrame(), joint);
  }

  /** The point between the shoulders; without arms, the head. The body must have one or other. */
  public Vec3 top() {
    return top(pose, body.limbs());
  }

  /** The rotation that takes the standard axes to the trunk's. */
  Rotation trunk() {
    return RotationMath.aiming(up(pose, body), left());
  }

  /** Likewise to the level axes in which the body stands, though its trunk may lean. */
  Rotation level() {
    Vec3 up = up(pose, body);
    Vec3 axis = RestPose.nearestAxis(up);
    return RotationMath.aiming(axis.dot(up) > LEVEL ? axis : up, left());
  }

  private Vec3 left() {
    Vec3 hips = pose.span(body.legs().get(1).hip(), body.legs().get(0).hip());
    return hips.length() > 0 ? hips : body.rest().correction(body.root()).apply(RestPose.LEFT);
  }

  private static WorldPose posed(BodyModel body, Rotation[] rotations) {
    return new WorldPose(
        body.skeleton(), j -> body.clip().offset(body.firstFrame(), j), j -> rotations[j]);
  }

  /** The least cosine between the way down and a bone of a leg. */
  private static double uprightness(WorldPose pose, BodyModel body) {
    Vec3 up = up(pose, body);
    double least = 1;
    for (Leg leg : body.legs()) {
      least = Math.min(least, pose.span(leg.knee(), leg.hip()).direction().dot(up));
      least = Math.min(least, pose.span(leg.ankle(), leg.knee()).direction().dot(up));
    }
    return least;
  }

  /** Along the trunk; without one, along the legs. */
  private static Vec3 up(WorldPose pose, BodyModel body) {
    Leg left = body.legs().get(0);
    Leg right = body.legs().get(1);
    Vec3 hips = pose.between(left.hip(), right.hip());
    return body.limbs().chest(body.skeleton()) < 0
        ? hips.minus(pose.between(left.ankle(), right.ankle())).direction()
        : top(pose, body.limbs()).minus(hips).direction();
  }

  private static Vec3 top(WorldPose pose, Limbs limbs) {
    return limbs.arms().isEmpty()
        ? pose.position(limbs.head())
        : pose.between(limbs.arms().get(0).upper(), limbs.arms().get(1).upper());
  }
}
