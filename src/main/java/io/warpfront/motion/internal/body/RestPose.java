package io.warpfront.motion.internal.body;

import io.warpfront.motion.Clip;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.clip.Hierarchy;
import io.warpfront.motion.internal.clip.WorldPose;
import io.warpfront.motion.internal.math.Reframing;
import io.warpfront.motion.internal.math.Vec3Math;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Relates a rig's rest pose to the standard one: y up, x to the body's left, z forward, legs
 * straight down and arms straight out.
 *
 * <p>Each joint has a correction K that turns the standard pose into the rig's. A local rotation R
 * becomes {@code K(parent)⁻¹ · R · K} and an offset o becomes {@code K(parent)⁻¹ · o}, which moves
 * no joint. In those terms a Z-up rig and a Y-up one, or an A-pose and a T-pose, agree.
 */
public final class RestPose {
  public static final Vec3 LEFT = new Vec3(1, 0, 0);
  public static final Vec3 UP = new Vec3(0, 1, 0);
  public static final Vec3 FORWARD = new Vec3(0, 0, 1);

  /** The usual way from the ankle to the ball of a flat foot, for rigs that do not show theirs. */
  private static final Vec3 FOOT = new Vec3(0, -0.4, 1);

  /** A limb further from standard than this is no pose at all, and has no reliable least turn. */
  private static final double WIDEST_CORRECTION = Math.toRadians(100);

  private final Skeleton skeleton;
  private final WorldPose pose;
  private final Rotation[] corrections;
  private final Reframing[] reframings;
  private final double size;
  private final boolean stands;

  /**
   * Takes the bones from the first of some frames, since position channels may override the
   * skeleton's offsets.
   */
  RestPose(Clip clip, int[] frames, int root, JointNames names, Limbs limbs) {
    List<Leg> legs = limbs.legs();
    this.skeleton = clip.skeleton();
    IntFunction<Vec3> bones = j -> j <= root ? Vec3.ZERO : clip.offset(frames[0], j);
    WorldPose zero = new WorldPose(skeleton, bones, j -> Rotation.IDENTITY);
    this.stands = stands(zero, limbs.head(), legs);
    if (stands) {
      this.pose = zero;
    } else {
      Rotation[] bind = BindPose.of(clip, frames, root, limbs);
      this.pose = new WorldPose(skeleton, bones, j -> bind[j]);
    }
    this.corrections = new Rotation[skeleton.size()];
    this.size =
        legs.isEmpty() ? reach() : (legs.get(0).length(pose) + legs.get(1).length(pose)) / 2;

    LimbBones directions = new LimbBones(names, limbs);
    corrections[0] = bodyFrame(limbs.head(), legs);
    for (int j = 1; j < skeleton.size(); j++) {
      Rotation inherited = inPose(skeleton.joint(j).parent());
      Rotation swing =
          Rotation.between(inherited.apply(directions.standard[j]), directions.actual[j]);
      Rotation own = swing.angle() < WIDEST_CORRECTION ? swing.times(inherited) : inherited;
      corrections[j] = pose.orientation(j).inverse().times(own);
    }
    this.reframings = reframings();
  }

  private RestPose(RestPose other, Rotation[] corrections) {
    this.skeleton = other.skeleton;
    this.pose = other.pose;
    this.corrections = corrections;
    this.size = other.size;
    this.stands = other.stands;
    this.reframings = reframings();
  }

  private Reframing[] reframings() {
    Reframing[] all = new Reframing[corrections.length];
    Arrays.setAll(all, j -> new Reframing(parentCorrection(j).inverse(), corrections[j]));
    return all;
  }

  /** This rest pose with another K for some joints. */
  public RestPose withCorrections(Map<Integer, Rotation> changed) {
    Rotation[] all = corrections.clone();
    changed.forEach((joint, correction) -> all[joint] = correction);
    return new RestPose(this, all);
  }

  /** Whether the rig's zero rotations are a standing pose, as far as its limbs tell. */
  public boolean stands() {
    return stands;
  }

  /** In a pose that stands, both legs point one way, and the head the other. */
  private static boolean stands(WorldPose pose, int head, List<Leg> legs) {
    if (legs.isEmpty()) {
      return true;
    }
    List<Vec3> downs =
        legs.stream().map(leg -> pose.span(leg.hip(), leg.ankle()).direction()).toList();
    Vec3 trunk = head < 0 ? Vec3.ZERO : pose.position(head).direction();
    return downs.get(0).dot(downs.get(1)) > -0.5
        && (head < 0 || downs.stream().allMatch(down -> down.dot(trunk) < -0.3));
  }

  /** The length of a leg; without legs, the reach of the longest chain. Never 0. */
  public double size() {
    return size > 0 ? size : 1;
  }

  /** K of a joint. */
  public Rotation correction(int joint) {
    return corrections[joint];
  }

  /** K of a joint's parent. */
  public Rotation parentCorrection(int joint) {
    return corrections[Math.max(0, skeleton.joint(joint).parent())];
  }

  /** A local rotation of the rig, in standard terms. */
  public Rotation toStandard(int joint, Rotation rotation) {
    return reframings[joint].apply(rotation);
  }

  /** The reverse of {@link #toStandard}. */
  public Rotation toRig(int joint, Rotation standard) {
    return reframings[joint].undo(standard);
  }

  /** The way from a joint to one below it, in the upper joint's standard frame. */
  public Vec3 bone(int upper, int lower) {
    return inPose(upper).inverse().apply(pose.span(upper, lower));
  }

  /** The coordinate axis, with its sign, that lies nearest to a direction. */
  public static Vec3 nearestAxis(Vec3 direction) {
    int best = Vec3Math.nearestAxis(direction);
    return Vec3Math.with(Vec3.ZERO, best, direction.get(best) < 0 ? -1 : 1);
  }

  /** K of a joint, in the axes of the whole pose rather than the joint's own. */
  private Rotation inPose(int joint) {
    return pose.orientation(joint).times(corrections[joint]);
  }

  private double reach() {
    double reach = 0;
    for (int j = 0; j < skeleton.size(); j++) {
      reach = Math.max(reach, pose.endSite(j).orElse(pose.position(j)).length());
    }
    return reach;
  }

  /** The quarter turns that take the standard axes to those in which the rig stands. */
  private Rotation bodyFrame(int head, List<Leg> legs) {
    if (legs.isEmpty()) {
      return Rotation.between(UP, head >= 0 ? nearestAxis(pose.span(0, head)) : longAxis());
    }
    Leg left = legs.get(0);
    Leg right = legs.get(1);
    Vec3 up =
        nearestAxis(
            head >= 0
                ? pose.span(left.hip(), head).plus(pose.span(right.hip(), head))
                : pose.span(left.ankle(), left.hip()).plus(pose.span(right.ankle(), right.hip())));
    Rotation upright = Rotation.between(UP, up);
    Vec3 side = upright.inverse().apply(pose.span(right.hip(), left.hip()));
    double quarters = Math.rint(Math.atan2(-side.z(), side.x()) / (Math.PI / 2));
    return upright.times(Rotation.about(1, quarters * Math.PI / 2));
  }

  /** With nothing known by name: y, unless the rig is much longer in z. */
  private Vec3 longAxis() {
    double y = 0;
    double z = 0;
    for (int j = 0; j < skeleton.size(); j++) {
      Vec3 point = pose.endSite(j).orElse(pose.position(j));
      y = Math.max(y, Math.abs(point.y()));
      z = Math.max(z, Math.abs(point.z()));
    }
    return z > 2 * y ? FORWARD : UP;
  }

  /** For each limb bone its direction in the standard pose and in the rig's; zero for the rest. */
  private final class LimbBones {
    final Vec3[] standard = new Vec3[skeleton.size()];
    final Vec3[] actual = new Vec3[skeleton.size()];

    LimbBones(JointNames names, Limbs limbs) {
      Arrays.fill(standard, Vec3.ZERO);
      Arrays.fill(actual, Vec3.ZERO);
      for (Leg leg : limbs.legs()) {
        add(leg.hip(), leg.knee(), UP.times(-1));
        add(leg.knee(), leg.ankle(), UP.times(-1));
        if (!stands) {
          add(leg.ankle(), leg.ball(), FOOT);
        }
      }
      for (String side : List.of(JointNames.LEFT, JointNames.RIGHT)) {
        boolean left = side.equals(JointNames.LEFT);
        LimbJoints arm =
            limbs.arms().isEmpty() ? NamedLimbs.arm(names, side) : limbs.arms().get(left ? 0 : 1);
        add(arm.upper(), arm.middle(), LEFT.times(left ? 1 : -1));
        add(arm.middle(), arm.lower(), LEFT.times(left ? 1 : -1));
      }
    }

    private void add(int joint, int next, Vec3 direction) {
      if (joint >= 0 && next >= 0 && Hierarchy.isAbove(skeleton, joint, next)) {
        standard[joint] = direction;
        actual[joint] = pose.span(joint, next);
      }
    }
  }
}
