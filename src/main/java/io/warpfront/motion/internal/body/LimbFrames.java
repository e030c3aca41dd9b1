package io.warpfront.motion.internal.body;

import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.clip.ClipFrames;
import io.warpfront.motion.internal.clip.WorldPose;
import io.warpfront.motion.internal.math.Ease;
import io.warpfront.motion.internal.math.RigidTransform;
import io.warpfront.motion.internal.math.RotationMath;
import io.warpfront.motion.internal.math.Vec3Math;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Gives each part of a body axes that mean the same on every rig, and tells how they lie in the
 * axes of the part's joint. Two rigs are in one pose when their parts' axes agree in the world.
 *
 * <p>A bone of an arm or a leg has y along it and x along its {@link Hinge}. A foot has the
 * standard axes when it stands flat, and the trunk, neck, head and collars have them in the {@link
 * NeutralPose}. There a hand has the forearm's axes, and a toe the foot's.
 */
public final class LimbFrames {
  /** An ankle this many leg lengths above its lowest is surely down, and surely not. */
  private static final double[] DOWN = {0.02, 0.06};

  /** A shin that leans by these angles surely stands on a flat foot, and surely does not. */
  private static final double[] LEAN = {Math.toRadians(12), Math.toRadians(35)};

  /** The middle of the skull is this many leg lengths above the head's joint. */
  private static final double SKULL = 0.1;

  private final BodyModel body;
  private final NeutralPose neutral;

  /** By joint, the rotation from the part's axes to the joint's. */
  private final Rotation[] axes;

  private final Map<Integer, Hinge> hinges = new HashMap<>();

  LimbFrames(BodyModel body) {
    List<WorldPose> poses =
        Arrays.stream(body.sampledFrames())
            .mapToObj(frame -> ClipFrames.pose(body.clip(), frame))
            .toList();
    this.body = body;
    this.neutral = new NeutralPose(body, poses);
    this.axes = new Rotation[body.skeleton().size()];
    Rotation trunk = neutral.trunk();
    Arrays.setAll(axes, joint -> inJoint(joint, trunk));
    Limbs limbs = body.limbs();
    if (limbs.head() >= 0) {
      axes[limbs.head()] = inJoint(limbs.head(), neutral.level());
    }
    for (int side = 0; side < 2; side++) {
      Leg leg = limbs.legs().get(side);
      addLimb(poses, leg.joints(), trunk, RestPose.UP.times(-1), RestPose.LEFT);
      axes[leg.ankle()] = foot(poses, leg);
      share(leg.ankle(), leg.ball());
      if (!limbs.arms().isEmpty()) {
        LimbJoints arm = limbs.arms().get(side);
        double outward = side == 0 ? 1 : -1;
        addLimb(poses, arm, trunk, RestPose.LEFT.times(outward), RestPose.UP.times(-outward));
        share(arm.middle(), arm.lower());
      }
    }
  }

  public NeutralPose neutral() {
    return neutral;
  }

  /** The rotation from the axes of a joint's part to the joint's own. */
  public Rotation axes(int joint) {
    return axes[joint];
  }

  /** The hinge of a limb, in the axes of its upper or its middle joint. */
  public Hinge hinge(int joint) {
    return Objects.requireNonNull(hinges.get(joint));
  }

  /** The axes of a joint's part in a pose. */
  public Rotation of(WorldPose pose, int joint) {
    return pose.orientation(joint).times(axes[joint]);
  }

  /** The axes of a limb's upper bone. Twist joints within the bone add to its roll. */
  public Rotation upperBone(WorldPose pose, LimbJoints limb) {
    Vec3 hinge = of(pose, body.skeleton().joint(limb.middle()).parent()).apply(RestPose.LEFT);
    return RotationMath.aiming(pose.span(limb.upper(), limb.middle()), hinge);
  }

  /** The axes of a limb's lower bone. */
  public Rotation lowerBone(WorldPose pose, LimbJoints limb) {
    return RotationMath.aiming(
        pose.span(limb.middle(), limb.lower()), of(pose, limb.middle()).apply(RestPose.LEFT));
  }

  /** The point between the hips. */
  public Vec3 hips(WorldPose pose) {
    return pose.between(body.legs().get(0).hip(), body.legs().get(1).hip());
  }

  /** The top of the trunk, which the chest carries whatever the collars do. */
  public Vec3 top(WorldPose pose) {
    int chest = body.limbs().chest(body.skeleton());
    return top(new RigidTransform(pose.orientation(chest), pose.position(chest)));
  }

  /** The same point, for a chest that is placed like this. */
  public Vec3 top(RigidTransform placed) {
    int chest = body.limbs().chest(body.skeleton());
    WorldPose standing = neutral.pose();
    Vec3 local =
        standing.orientation(chest).inverse().apply(neutral.top().minus(standing.position(chest)));
    return placed.position().plus(placed.rotation().apply(local));
  }

  /** The middle of the head. */
  public Vec3 skull(WorldPose pose) {
    int head = body.limbs().head();
    return pose.position(head)
        .plus(of(pose, head).apply(RestPose.UP).times(SKULL * body.rest().size()));
  }

  /**
   * A limb that never bends is taken to have come from its standard direction by the least turn.
   */
  private void addLimb(
      List<WorldPose> poses, LimbJoints limb, Rotation trunk, Vec3 direction, Vec3 usualHinge) {
    Vec3 upper = neutral.pose().span(limb.upper(), limb.middle());
    Vec3 lower = neutral.pose().span(limb.middle(), limb.lower());
    Vec3 usual = Rotation.between(trunk.apply(direction), upper).times(trunk).apply(usualHinge);
    int last = body.skeleton().joint(limb.middle()).parent();
    addBone(last, upper, Hinge.of(poses, limb, last), usual);
    share(last, limb.upper());
    hinges.put(limb.upper(), Hinge.of(poses, limb, limb.upper()));
    hinges.put(limb.middle(), Hinge.of(poses, limb, limb.middle()));
    addBone(
        limb.middle(), lower, hinge(limb.middle()), Rotation.between(upper, lower).apply(usual));
  }

  private void addBone(int joint, Vec3 bone, Hinge hinge, Vec3 usual) {
    Rotation back = neutral.pose().orientation(joint).inverse();
    axes[joint] = RotationMath.aiming(back.apply(bone), hinge.or(back.apply(usual)));
  }

  /**
   * Rest poses do not all have level feet, so up is learnt from the frames in which the body stands
   * on the foot. Forward is towards the toes, or without any, the way that the knee bends.
   */
  private Rotation foot(List<WorldPose> poses, Leg leg) {
    Vec3 up = body.up();
    int ankle = leg.ankle();
    double size = body.rest().size();
    double lowest =
        poses.stream().mapToDouble(pose -> pose.position(ankle).dot(up)).min().orElseThrow();
    Vec3 seenUp = Vec3.ZERO;
    Vec3 seenLeft = Vec3.ZERO;
    double total = 0;
    for (WorldPose pose : poses) {
      double height = (pose.position(ankle).dot(up) - lowest) / size;
      double lean = Rotation.between(pose.span(ankle, leg.knee()), up).angle();
      double weight = Ease.between(DOWN[1], DOWN[0], height) * Ease.between(LEAN[1], LEAN[0], lean);
      Rotation back = pose.orientation(ankle).inverse();
      seenUp = seenUp.plus(back.apply(up).times(weight));
      seenLeft = seenLeft.plus(back.apply(of(pose, leg.knee()).apply(RestPose.LEFT)));
      total += weight;
    }
    Vec3 resting = inJoint(ankle, neutral.level()).apply(RestPose.UP);
    Vec3 sole =
        Vec3Math.towards(resting, seenUp.direction(), Ease.between(0, 0.5, total)).direction();
    Vec3 toes =
        leg.ball() == ankle
            ? body.skeleton().joint(ankle).endSite().orElse(Vec3.ZERO)
            : neutral
                .pose()
                .orientation(ankle)
                .inverse()
                .apply(neutral.pose().span(ankle, leg.ball()));
    Vec3 left = sole.cross(toes.direction());
    return RotationMath.aiming(sole, left.length() > 0.4 ? left : seenLeft);
  }

  /** Gives a joint the axes that another has in the neutral pose. */
  private void share(int known, int joint) {
    axes[joint] = inJoint(joint, of(neutral.pose(), known));
  }

  private Rotation inJoint(int joint, Rotation inWorld) {
    return neutral.pose().orientation(joint).inverse().times(inWorld);
  }
}
