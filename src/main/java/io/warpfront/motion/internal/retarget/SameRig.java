package io.warpfront.motion.internal.retarget;

import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.clip.NodeFrame;
import io.warpfront.motion.internal.math.RotationMath;
import io.warpfront.motion.internal.math.Vec3Math;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;

/**
 * Pairs the rest poses of two exports of one rig exactly. {@link RestPose} straightens only the
 * long bones of the limbs, since a foot or a spine that points elsewhere may be another body's
 * build. Where every bone has the same length in both, it can only be a pose.
 */
final class SameRig {
  /** Bones that agree within this share of a leg are the same. */
  private static final double SAME = 1e-3;

  /** After a wider turn, the least one says too little of a bone's roll. */
  private static final double WIDEST = Math.toRadians(60);

  private final BodyModel reference;
  private final BodyModel body;
  private final List<Integer> joints = new ArrayList<>();

  private SameRig(BodyModel reference, BodyModel body) {
    this.reference = reference;
    this.body = body;
    joints.add(reference.root());
    joints.addAll(reference.posedJoints());
  }

  /** The body in the reference's standard terms if both are one rig, and else as it is. */
  static BodyModel aligned(BodyModel reference, BodyModel body) {
    SameRig rig = new SameRig(reference, body);
    if (reference.equals(body) || !reference.posedJoints().stream().allMatch(rig::hangsAlike)) {
      return body;
    }
    return rig.byNodes()
        .filter(rig::fits)
        .or(() -> rig.byBones().filter(rig::fits))
        .filter(rig::differs)
        .map(corrections -> body.restingAs(body.rest().withCorrections(corrections)))
        .orElse(body);
  }

  private boolean hangsAlike(int joint) {
    int parent = reference.skeleton().joint(joint).parent();
    return partner(joint) >= 0 && body.skeleton().joint(partner(joint)).parent() == partner(parent);
  }

  /** The nodes' own axes also tell a roll about a bone, and the turn of a head. */
  private Optional<Map<Integer, Rotation>> byNodes() {
    Map<Integer, Rotation> corrections = new HashMap<>();
    for (int joint : joints) {
      Optional<Rotation> ours = NodeFrame.of(reference.skeleton().joint(joint));
      Optional<Rotation> theirs = NodeFrame.of(body.skeleton().joint(partner(joint)));
      if (ours.isEmpty() || theirs.isEmpty()) {
        return Optional.empty();
      }
      corrections.put(
          partner(joint),
          theirs.get().times(ours.get().inverse()).times(reference.rest().correction(joint)));
    }
    return Optional.of(corrections);
  }

  /** Each joint takes the least turn from its parent's that lays its bones on the reference's. */
  private Optional<Map<Integer, Rotation>> byBones() {
    Map<Integer, Rotation> corrections = new HashMap<>();
    Map<Integer, Rotation> turns = new HashMap<>();
    for (int joint : joints) {
      Rotation own = body.rest().correction(partner(joint));
      Rotation inherited =
          turns.getOrDefault(reference.skeleton().joint(joint).parent(), Rotation.IDENTITY);
      Rotation turn = inherited;
      List<Vec3[]> bones = bones(joint, own);
      if (!bones.isEmpty()) {
        Vec3[] first = Collections.max(bones, Comparator.comparingDouble(b -> b[0].length()));
        ToDoubleFunction<Vec3[]> aside = b -> Vec3Math.across(b[0], first[0].direction()).length();
        Vec3[] second = Collections.max(bones, Comparator.comparingDouble(aside));
        turn =
            aside.applyAsDouble(second) > 10 * SAME
                ? RotationMath.aiming(first[1], second[1])
                    .times(RotationMath.aiming(first[0], second[0]).inverse())
                : Rotation.between(turn.apply(first[0]), first[1]).times(turn);
      }
      if (inherited.inverse().times(turn).angle() > WIDEST) {
        return Optional.empty();
      }
      turns.put(joint, turn);
      corrections.put(partner(joint), own.times(turn));
    }
    return Optional.of(corrections);
  }

  private boolean fits(Map<Integer, Rotation> corrections) {
    return joints.stream()
        .flatMap(j -> bones(j, Objects.requireNonNull(corrections.get(partner(j)))).stream())
        .allMatch(pair -> pair[0].minus(pair[1]).length() < SAME);
  }

  private boolean differs(Map<Integer, Rotation> corrections) {
    return corrections.entrySet().stream()
        .anyMatch(
            one ->
                body.rest().correction(one.getKey()).inverse().times(one.getValue()).angle()
                    > SAME);
  }

  /**
   * The rigid bones that leave a joint, as the reference and the body have them, in leg lengths.
   */
  private List<Vec3[]> bones(int joint, Rotation correction) {
    Rotation ours = reference.rest().correction(joint).inverse();
    BiFunction<Vec3, Vec3, Vec3[]> pair =
        (own, other) ->
            new Vec3[] {
              ours.apply(own).times(1 / reference.rest().size()),
              correction.inverse().apply(other).times(1 / body.rest().size())
            };
    List<Vec3[]> bones = new ArrayList<>();
    for (int child : reference.skeleton().children(joint)) {
      if (!reference.shifts(child) && !body.shifts(partner(child))) {
        bones.add(
            pair.apply(
                reference.clip().offset(reference.firstFrame(), child),
                body.clip().offset(body.firstFrame(), partner(child))));
      }
    }
    Optional<Vec3> tip = body.skeleton().joint(partner(joint)).endSite();
    reference
        .skeleton()
        .joint(joint)
        .endSite()
        .flatMap(own -> tip.map(t -> pair.apply(own, t)))
        .ifPresent(bones::add);
    bones.removeIf(both -> Math.max(both[0].length(), both[1].length()) < SAME);
    return bones;
  }

  private int partner(int joint) {
    return JointPairing.partner(reference, joint, body);
  }
}
