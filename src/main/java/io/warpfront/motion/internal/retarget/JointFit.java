package io.warpfront.motion.internal.retarget;

import io.warpfront.curve.InputException;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.body.Hinge;
import io.warpfront.motion.internal.body.LimbJoints;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;

/**
 * The joints that count in bodies whose joints pair one to one, by their names or by their places
 * in the body.
 *
 * @param weights by key
 */
public record JointFit(boolean byPlace, SortedMap<String, Double> weights) {
  /**
   * Hinges further apart than this, in standard terms, belong to bones of another roll. Sound rigs
   * differ by up to 35°.
   */
  private static final double ROLLED = Math.toRadians(40);

  /** The steadiness of a hinge that tells so together with the limb's other, and by itself. */
  private static final double STEADY = 0.95;

  private static final double PURE = 0.995;

  /** Rigs whose bones or hinges are further apart are not one rig under two sets of names. */
  private static final double ALIKE = Math.toRadians(20);

  /**
   * Pairs the joints by what their names mean.
   *
   * @throws InputException if the skeletons do not correspond
   */
  static JointFit byName(List<BodyModel> bodies, List<JointRule> rules) {
    return checked(false, bodies, rules);
  }

  /** The joints paired by name or else by place, if either way gives a sound match and blend. */
  static Optional<JointFit> sound(List<BodyModel> bodies, List<JointRule> rules) {
    return attempt(false, bodies, rules).or(() -> attempt(true, bodies, rules));
  }

  /**
   * The same bodies paired in the same way, with other rules.
   *
   * @throws InputException if the joints that the rules pick do not correspond
   */
  JointFit under(List<JointRule> rules, List<BodyModel> bodies) {
    return checked(byPlace, bodies.stream().map(this::keyed).toList(), rules);
  }

  /** A body under the keys by which its joints pair. */
  public BodyModel keyed(BodyModel body) {
    return byPlace && body.isHumanoid() ? body.keyedByPlace() : body;
  }

  /** Whether a posed joint of a {@linkplain #keyed keyed} body counts. */
  boolean counts(BodyModel keyed, int joint) {
    return weights.containsKey(keyed.names().key(joint));
  }

  /**
   * A body's motion on the rig of another, both {@linkplain #keyed keyed}. Where the body has no
   * partner for a twist bone, or under other names for any joint, the target keeps its own motion.
   */
  public Retarget onto(BodyModel target, BodyModel body) {
    JointPairing.check(target, body, this::counts);
    return new Retarget(
        target,
        SameRig.aligned(target, body),
        joint ->
            JointPairing.partner(target, joint, body) < 0
                && (byPlace || JointPairing.isHelper(target, joint)),
        false);
  }

  private static JointFit checked(boolean byPlace, List<BodyModel> keyed, List<JointRule> rules) {
    JointFit fit = new JointFit(byPlace, JointPairing.weights(keyed, rules, byPlace));
    keyed.stream().skip(1).forEach(body -> JointPairing.check(keyed.get(0), body, fit::counts));
    return fit;
  }

  private static Optional<JointFit> attempt(
      boolean byPlace, List<BodyModel> bodies, List<JointRule> rules) {
    List<BodyModel> keyed =
        byPlace ? bodies.stream().map(BodyModel::keyedByPlace).toList() : bodies;
    JointFit fit;
    try {
      fit = checked(byPlace, keyed, rules);
    } catch (InputException misfit) {
      return Optional.empty();
    }
    for (int k = 1; k < bodies.size(); k++) {
      Retarget retarget = fit.onto(keyed.get(0), keyed.get(k));
      if (bodies.get(0).isFitted() != bodies.get(k).isFitted()
          || !sameParts(keyed.get(0), keyed.get(k))
          || retarget.hasAskewLimbs()
          || roll(bodies.get(0), retarget.source()) > (byPlace ? ALIKE : ROLLED)
          || (byPlace && !retarget.hasBonesWithin(ALIKE))) {
        return Optional.empty();
      }
    }
    return Optional.of(fit);
  }

  /** Whether the knees and the elbows pair with each other, which names that lie would not do. */
  private static boolean sameParts(BodyModel reference, BodyModel body) {
    List<LimbJoints> ours = reference.limbs().all();
    List<LimbJoints> theirs = body.limbs().all();
    return IntStream.range(0, Math.min(ours.size(), theirs.size()))
        .allMatch(
            k ->
                JointPairing.partner(reference, ours.get(k).middle(), body)
                    == theirs.get(k).middle());
  }

  /**
   * The widest angle by which the hinges of a limb differ in both its bones. In one bone alone it
   * may be a twist that the performer keeps up, so that counts only in a lower bone of another
   * skeleton.
   */
  private static double roll(BodyModel reference, BodyModel body) {
    List<LimbJoints> ours = reference.limbs().all();
    List<LimbJoints> theirs = body.limbs().all();
    boolean same = offsets(reference).equals(offsets(body));
    double widest = 0;
    for (int k = 0; k < Math.min(ours.size(), theirs.size()); k++) {
      double upper = roll(reference, ours.get(k).upper(), body, theirs.get(k).upper(), STEADY);
      double lower = roll(reference, ours.get(k).middle(), body, theirs.get(k).middle(), STEADY);
      double alone =
          same ? 0 : roll(reference, ours.get(k).middle(), body, theirs.get(k).middle(), PURE);
      widest = Math.max(widest, Math.max(Math.min(upper, lower), alone));
    }
    return widest;
  }

  /** The angle between two hinges in standard terms; 0 unless both are clearly seen. */
  private static double roll(
      BodyModel reference, int joint, BodyModel body, int partner, double steady) {
    Hinge ours = reference.limbFrames().hinge(joint);
    Hinge theirs = body.limbFrames().hinge(partner);
    boolean clear =
        Math.min(ours.trust(), theirs.trust()) == 1
            && Math.min(ours.steadiness(), theirs.steadiness()) > steady;
    Vec3 first = reference.rest().correction(joint).inverse().apply(ours.axis());
    Vec3 second = body.rest().correction(partner).inverse().apply(theirs.axis());
    return clear ? Rotation.between(first, second).angle() : 0;
  }

  private static List<Vec3> offsets(BodyModel body) {
    return body.skeleton().joints().stream().map(Joint::offset).toList();
  }
}
