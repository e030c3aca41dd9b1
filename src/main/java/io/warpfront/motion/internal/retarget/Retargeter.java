package io.warpfront.motion.internal.retarget;

import io.warpfront.curve.InputException;
import io.warpfront.motion.ClipOptions.Coordinates;
import io.warpfront.motion.internal.body.BodyModel;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Puts clips on the rig of a reference body: joint by joint where their joints pair, and else limb
 * by limb. Immutable.
 */
public final class Retargeter {
  /** Bones that point the same way within this angle belong to one rig. */
  private static final double SAME = Math.toRadians(1);

  private final Coordinates coordinates;

  /** Empty if the bodies are compared by their limbs. */
  private final Optional<JointFit> fit;

  /** A pair is often blended at many weights, and its transfer is the same for all. */
  private volatile @Nullable Transfer lastTransfer;

  private record Transfer(BodyModel target, BodyModel body, Retarget result) {}

  /**
   * The first body is the reference.
   *
   * @param asked the coordinates that the user chose, if any
   * @throws InputException if neither the joints nor the limbs correspond
   */
  public Retargeter(List<BodyModel> bodies, List<JointRule> rules, Optional<Coordinates> asked) {
    this.coordinates = asked.filter(one -> one != Coordinates.LIMBS).orElse(Coordinates.ROTATION);
    if (asked.equals(Optional.of(Coordinates.LIMBS))) {
      bodies.forEach(Retargeter::requireLegs);
      this.fit = Optional.empty();
    } else if (!bodies.stream().allMatch(BodyModel::isHumanoid)) {
      this.fit = Optional.of(JointFit.byName(bodies, rules));
    } else {
      // If the joints pair until the rules come in, the rules are at fault, and the refusal says
      // so.
      this.fit =
          JointFit.sound(bodies, rules)
              .or(
                  () ->
                      rules.isEmpty()
                          ? Optional.empty()
                          : JointFit.sound(bodies, List.of())
                              .map(usual -> usual.under(rules, bodies)))
              .or(() -> asked.map(joints -> JointFit.byName(bodies, rules)));
    }
  }

  /** The coordinates in which rotations are mixed. */
  public Coordinates coordinates() {
    return coordinates;
  }

  /** How the joints pair; empty if the bodies are compared by their limbs. */
  public Optional<JointFit> fit() {
    return fit;
  }

  /** A body's motion on the rig of another, which is most often the reference. */
  public Retarget onto(BodyModel target, BodyModel body) {
    return onto(target, body, Retarget::stretchesSkin);
  }

  /** Likewise for a target that keeps its bones, so that only its own rig fits joint by joint. */
  public Retarget keepingBones(BodyModel target, BodyModel body) {
    return onto(
        target, body, retarget -> retarget.hasOtherBones() || !retarget.hasBonesWithin(SAME));
  }

  private Retarget onto(BodyModel target, BodyModel body, Predicate<Retarget> misfits) {
    if (fit.isEmpty()) {
      requireLegs(target);
      requireLegs(body);
    }
    Optional<Retarget> byJoints =
        fit.or(() -> JointFit.sound(List.of(target, body), List.of()))
            .map(joints -> joints.onto(joints.keyed(target), joints.keyed(body)));
    boolean humanoids = target.isHumanoid() && body.isHumanoid();
    return byJoints
        .filter(retarget -> !(humanoids && (retarget.hasAskewLimbs() || misfits.test(retarget))))
        .orElseGet(() -> byLimbs(target, body));
  }

  private Retarget byLimbs(BodyModel target, BodyModel body) {
    Transfer last = lastTransfer;
    if (last == null || !last.target().equals(target) || !last.body().equals(body)) {
      last = new Transfer(target, body, LimbTransfer.of(target, body));
      lastTransfer = last;
    }
    return last.result();
  }

  /** The posed joints of a body that count. */
  public List<Integer> counted(BodyModel body) {
    BodyModel keyed = fit.map(joints -> joints.keyed(body)).orElseGet(body::keyedByPlace);
    JointFit joints =
        fit.orElseGet(
            () -> new JointFit(true, JointPairing.weights(List.of(keyed), List.of(), true)));
    return body.posedJoints().stream().filter(joint -> joints.counts(keyed, joint)).toList();
  }

  /**
   * A body's posed joints in the groups that have a square-root velocity each: those that count,
   * and the rest. An SRV divides by the speed of all its joints, so noisy hands would shake the
   * legs.
   */
  public List<List<Integer>> groups(BodyModel body) {
    List<Integer> counted = counted(body);
    List<Integer> rest =
        body.posedJoints().stream().filter(joint -> !counted.contains(joint)).toList();
    return Stream.of(rest, counted).filter(group -> !group.isEmpty()).toList();
  }

  private static void requireLegs(BodyModel body) {
    if (!body.isHumanoid()) {
      throw new InputException(JointPairing.noLimbs(body));
    }
  }
}
