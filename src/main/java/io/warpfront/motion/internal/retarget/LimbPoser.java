package io.warpfront.motion.internal.retarget;

import io.warpfront.motion.Rotation;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.body.Leg;
import io.warpfront.motion.internal.body.LimbFrames;
import io.warpfront.motion.internal.body.LimbJoints;
import io.warpfront.motion.internal.body.NeutralPose;
import io.warpfront.motion.internal.clip.Hierarchy;
import io.warpfront.motion.internal.clip.WorldPose;
import io.warpfront.motion.internal.math.RigidTransform;
import io.warpfront.motion.internal.math.Vec3Math;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Poses one humanoid like another, whatever their joints. Each bone of the arms and legs points
 * where the source's does in the world, and rolls so that the knees and elbows bend in the same
 * planes. The turns of the trunk and the neck are spread over the joints that the target has there.
 */
final class LimbPoser {
  private final BodyModel target;
  private final BodyModel source;
  private final LimbFrames ours;
  private final LimbFrames theirs;
  private final Skeleton skeleton;

  /** From the axes of the source's file to those of the target's. */
  private final Rotation across;

  /** The target's and the source's, or none if either has no such part. */
  private final List<TrunkChain> spines;

  private final List<TrunkChain> necks;
  private final boolean hasArms;
  private final boolean hasHands;
  private final boolean[] driven;

  LimbPoser(BodyModel target, BodyModel source) {
    this.target = target;
    this.source = source;
    this.ours = target.limbFrames();
    this.theirs = source.limbFrames();
    this.skeleton = target.skeleton();
    this.across = target.world().rotation().inverse().times(source.world().rotation());
    List<BodyModel> both = List.of(target, source);
    boolean hasTrunk = both.stream().allMatch(body -> chest(body) >= 0);
    boolean hasHead = both.stream().allMatch(body -> body.limbs().head() >= 0);
    this.spines = hasTrunk ? both.stream().map(LimbPoser::spine).toList() : List.of();
    this.necks = hasHead ? both.stream().map(LimbPoser::neck).toList() : List.of();
    this.hasArms = both.stream().noneMatch(body -> body.limbs().arms().isEmpty());
    this.hasHands =
        hasArms && both.stream().allMatch(body -> hasHand(body, body.limbs().arms().get(0)));
    this.driven = new boolean[skeleton.size()];
    for (int part : wanted(theirs.neutral().pose()).keySet()) {
      Hierarchy.path(skeleton, skeleton.joint(target.root()).parent(), part)
          .forEach(joint -> driven[joint] = true);
    }
  }

  /** Whether the source has a say in a joint. It has none in fingers, props and the like. */
  boolean drives(int joint) {
    return driven[joint];
  }

  /**
   * The target in the pose of a frame of the source, in its own file's axes, with its root at the
   * origin. Only the joints that are driven have entries.
   */
  RigidTransform[] pose(WorldPose pose) {
    Map<Integer, Rotation> wanted = wanted(pose);
    RigidTransform[] places = place(wanted);
    if (!spines.isEmpty() && !spines.get(0).joints().isEmpty()) {
      Vec3 trunk = across.apply(theirs.top(pose).minus(theirs.hips(pose))).direction();
      // The spine starts above the hips, so turning it changes the trunk's length a little.
      for (int pass = 0; pass < 2; pass++) {
        aimTrunk(trunk, places, wanted);
        places = place(wanted);
      }
    }
    return places;
  }

  /** The point between the hips in a pose that this made. */
  Vec3 hips(RigidTransform[] places) {
    return Vec3Math.towards(
        places[target.legs().get(0).hip()].position(),
        places[target.legs().get(1).hip()].position(),
        0.5);
  }

  /** The axes in the source's world that the target's parts should have, by joint. */
  private Map<Integer, Rotation> wanted(WorldPose pose) {
    Map<Integer, Rotation> wanted = new HashMap<>();
    wanted.put(target.root(), theirs.of(pose, source.limbs().pelvis(source.skeleton())));
    spread(spines, pose, wanted);
    spread(necks, pose, wanted);
    for (int side = 0; side < 2; side++) {
      Leg leg = target.legs().get(side);
      Leg model = source.legs().get(side);
      aim(leg.joints(), model.joints(), pose, wanted);
      wanted.put(leg.ball(), theirs.of(pose, model.ball()));
      wanted.put(leg.ankle(), theirs.of(pose, model.ankle()));
      if (hasArms) {
        addArm(side, pose, wanted);
      }
    }
    return wanted;
  }

  private void addArm(int side, WorldPose pose, Map<Integer, Rotation> wanted) {
    LimbJoints arm = target.limbs().arms().get(side);
    LimbJoints model = source.limbs().arms().get(side);
    aim(arm, model, pose, wanted);
    if (collar(target, side) != chest(target)) {
      wanted.put(collar(target, side), theirs.of(pose, collar(source, side)));
    }
    if (hasHands) {
      wanted.put(arm.lower(), theirs.of(pose, model.lower()));
    }
  }

  private void aim(
      LimbJoints limb, LimbJoints model, WorldPose pose, Map<Integer, Rotation> wanted) {
    wanted.put(limb.upper(), theirs.upperBone(pose, model));
    wanted.put(limb.middle(), theirs.lowerBone(pose, model));
    // So that the limb is placed to its end, even if nothing turns that.
    wanted.put(limb.lower(), theirs.lowerBone(pose, model));
  }

  private static void spread(
      List<TrunkChain> chains, WorldPose pose, Map<Integer, Rotation> wanted) {
    List<Integer> joints = chains.isEmpty() ? List.of() : chains.get(0).joints();
    for (int k = 0; k < joints.size(); k++) {
      wanted.put(joints.get(k), chains.get(1).axesFor(chains.get(0), k, pose));
    }
  }

  /** Turns the spine and the collars as one, so that the trunk points in a direction. */
  private void aimTrunk(Vec3 direction, RigidTransform[] places, Map<Integer, Rotation> wanted) {
    List<Integer> joints = new ArrayList<>(spines.get(0).joints());
    int chest = chest(target);
    Vec3 top = ours.top(places[chest]);
    Vec3 goal = hips(places).plus(direction.times(top.minus(hips(places)).length()));
    Vec3 pivot = places[joints.get(0)].position();
    Rotation turn =
        Rotation.between(
            across.inverse().apply(top.minus(pivot)), across.inverse().apply(goal.minus(pivot)));
    for (int side = 0; side < 2 && hasArms; side++) {
      if (collar(target, side) != chest) {
        joints.add(collar(target, side));
      }
    }
    joints.forEach(joint -> wanted.computeIfPresent(joint, (key, axes) -> turn.times(axes)));
  }

  /** Forward kinematics, in which a joint that nothing is wanted of stays neutral. */
  private RigidTransform[] place(Map<Integer, Rotation> wanted) {
    RigidTransform[] places = new RigidTransform[skeleton.size()];
    NeutralPose neutral = ours.neutral();
    for (int j = target.root(); j < places.length; j++) {
      if (driven[j]) {
        RigidTransform carried =
            j == target.root()
                ? new RigidTransform(Rotation.IDENTITY, Vec3.ZERO)
                : places[skeleton.joint(j).parent()].carry(
                    new RigidTransform(neutral.rotation(j), neutral.offset(j)));
        Rotation axes = wanted.get(j);
        places[j] =
            axes == null
                ? carried
                : new RigidTransform(
                    across.times(axes).times(ours.axes(j).inverse()), carried.position());
      }
    }
    return places;
  }

  private static int chest(BodyModel body) {
    return body.limbs().chest(body.skeleton());
  }

  /** The joint that carries an arm, which is the chest if there is no collar bone. */
  private static int collar(BodyModel body, int side) {
    return body.skeleton().joint(body.limbs().arms().get(side).upper()).parent();
  }

  /** Where fingers hang straight from the forearm, one of them only marks the wrist. */
  private static boolean hasHand(BodyModel body, LimbJoints arm) {
    WorldPose pose = body.limbFrames().neutral().pose();
    double forearm = pose.span(arm.middle(), arm.lower()).length();
    return body.skeleton().children(arm.middle()).stream()
            .filter(child -> pose.span(arm.middle(), child).length() > 0.7 * forearm)
            .filter(child -> !body.skeleton().children(child).isEmpty())
            .count()
        < 3;
  }

  private static TrunkChain spine(BodyModel body) {
    return new TrunkChain(
        body, body.limbs().pelvis(body.skeleton()), chest(body), body.limbFrames().neutral().top());
  }

  private static TrunkChain neck(BodyModel body) {
    LimbFrames frames = body.limbFrames();
    return new TrunkChain(
        body, chest(body), body.limbs().head(), frames.skull(frames.neutral().pose()));
  }
}
