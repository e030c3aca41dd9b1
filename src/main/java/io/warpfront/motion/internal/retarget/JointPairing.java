package io.warpfront.motion.internal.retarget;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.internal.Setting;
import io.warpfront.curve.internal.Wording;
import io.warpfront.motion.ClipOptions;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.clip.Hierarchy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Decides which joints count in a match, and checks that every clip has them. */
public final class JointPairing {
  private static final Pattern EXTREMITY = Pattern.compile("finger|thumb|hand|wrist|toe");

  private static final Pattern UNQUOTABLE = Pattern.compile("[^\\p{L}\\p{N}_ :.|/-]");
  private static final Pattern HELPER = Pattern.compile("twist|sharebone|roll");

  private JointPairing() {}

  /**
   * The weight of each joint that counts, by key.
   *
   * @param limbsOnly whether by default only the joints that lead to a part of the body count
   */
  public static SortedMap<String, Double> weights(
      List<BodyModel> bodies, List<JointRule> rules, boolean limbsOnly) {
    SortedMap<String, Double> weights = new TreeMap<>();
    if (rules.isEmpty() || rules.get(0).weight() == 0) {
      assign(weights, bodies, (body, joint) -> true, 1);
      assign(weights, bodies, JointPairing::isExtremity, 0);
      assign(
          weights,
          bodies,
          (body, joint) -> isHelper(body, joint) && turns(body.names().key(joint), bodies),
          0);
      assign(
          weights,
          bodies,
          (body, joint) -> limbsOnly && !body.limbs().isCarriedBy(body.skeleton(), joint),
          0);
      if (!weights.containsValue(1.0)) {
        // A rig of nothing but a hand.
        assign(weights, bodies, (body, joint) -> true, 1);
      }
    }
    for (JointRule rule : rules) {
      Choice named = (body, joint) -> body.names().matches(joint, rule.glob());
      if (!assign(weights, bodies, named, rule.weight())) {
        throw new InputException(
            "no joint that turns below the root fits '"
                + rule.glob()
                + "'; "
                + bodies.get(0).clip().name()
                + " has "
                + Wording.list(names(bodies.get(0), (body, joint) -> true)));
      }
    }
    weights.values().removeIf(weight -> weight == 0);
    // A joint that is missing here and still there, such as an exporter's filler, is no mismatch.
    weights.keySet().removeIf(key -> isMissing(key, bodies) && !turns(key, bodies));
    if (weights.isEmpty()) {
      throw new InputException(
          "no joint is left to match: the root does not count, and "
              + bodies.get(0).clip().name()
              + " shares no other joint of weight above 0");
    }
    return weights;
  }

  /** Refuses a body unless it has the joints that count, hung together as in the reference. */
  public static void check(BodyModel reference, BodyModel body, Choice counts) {
    List<String> faults = new ArrayList<>();
    List<String> misfits = new ArrayList<>();
    for (BodyModel[] pair : new BodyModel[][] {{reference, body}, {body, reference}}) {
      List<String> lone =
          names(pair[0], (one, j) -> counts.test(one, j) && partner(one, j, pair[1]) < 0);
      if (!lone.isEmpty()) {
        faults.add("only " + pair[0].clip().name() + " has " + Wording.list(lone));
        misfits.addAll(lone);
      }
    }
    List<String> moved =
        names(reference, (one, j) -> counts.test(one, j) && hangsElsewhere(one, j, body));
    if (!moved.isEmpty()) {
      faults.add("different joints carry " + Wording.list(moved));
      misfits.addAll(moved);
    }
    if (!faults.isEmpty()) {
      throw new InputException(
          Note.of(
              "the skeletons do not correspond: ",
              explain(reference, body, String.join("; ", faults), misfits)));
    }
  }

  /** Why a body cannot be matched by its limbs, and what to do. */
  static Note noLimbs(BodyModel body) {
    return Note.format(
        "found no pair of legs among the %s joints of %s, so it cannot be matched by its limbs; if it has legs, name them with %s",
        body.skeleton().size(), body.clip().name(), Setting.MAP);
  }

  private static Note explain(
      BodyModel reference, BodyModel body, String faults, List<String> misfits) {
    // A sign that would need an escape becomes a wildcard, so that the whole list can be pasted.
    Note.Mention without =
        Setting.JOINTS.withEach(
            misfits.stream()
                .map(name -> UNQUOTABLE.matcher(name).replaceAll("?"))
                .distinct()
                .map(name -> List.of(name, 0))
                .toList());
    if (reference.isHumanoid() && body.isHumanoid()) {
      return Note.format(
          "%s. Match the limbs with %s, pair these joints with %s, or leave them out with %s",
          faults, Setting.JOINT_SPACE.with(ClipOptions.Coordinates.LIMBS), Setting.MAP, without);
    }
    if (reference.isHumanoid() || body.isHumanoid()) {
      return Note.format(
          "%s. Joint by joint, %s; leave these out with %s",
          noLimbs(reference.isHumanoid() ? body : reference), faults, without);
    }
    return Note.format(
        "%s. Pair these joints with %s, or leave them out with %s", faults, Setting.MAP, without);
  }

  /**
   * Whether a joint only shapes the skin, as twist bones do. It carries no part of the body, and
   * either has such a name or branches off a bone of an arm or a leg.
   */
  static boolean isHelper(BodyModel body, int joint) {
    Skeleton skeleton = body.skeleton();
    if (!body.isHumanoid()) {
      return false;
    }
    boolean onLimb =
        body.limbs().all().stream()
            .anyMatch(
                limb ->
                    Hierarchy.isAbove(skeleton, limb.upper(), joint)
                        && !Hierarchy.isAbove(skeleton, limb.lower(), joint));
    boolean named = HELPER.matcher(skeleton.joint(joint).name().toLowerCase(Locale.ROOT)).find();
    return (onLimb || named) && !body.limbs().isCarriedBy(skeleton, joint);
  }

  /** The posed joint of a body that has a key, or -1. */
  public static int find(BodyModel body, String key) {
    int joint = body.names().find(key);
    return joint >= 0 && body.isPosed(joint) ? joint : -1;
  }

  /** The joint of another body that means the same, or -1. Roots always pair. */
  static int partner(BodyModel body, int joint, BodyModel other) {
    if (!body.isPosed(joint)) {
      return joint == body.root() ? other.root() : -1;
    }
    return find(other, body.names().key(joint));
  }

  /** The nearest joint above a posed one that the other body has too. */
  static int pairedAncestor(BodyModel body, int joint, BodyModel other) {
    int ancestor = body.skeleton().joint(joint).parent();
    while (partner(body, ancestor, other) < 0) {
      ancestor = body.skeleton().joint(ancestor).parent();
    }
    return ancestor;
  }

  /** Whether a posed joint has a partner, but under a different ancestor. */
  static boolean hangsElsewhere(BodyModel body, int joint, BodyModel other) {
    int partner = partner(body, joint, other);
    return partner >= 0
        && partner(body, pairedAncestor(body, joint, other), other)
            != pairedAncestor(other, partner, body);
  }

  /** The names of the posed joints that are chosen. */
  public static List<String> names(BodyModel body, Choice choice) {
    List<String> names = new ArrayList<>();
    for (int joint = 0; joint < body.skeleton().size(); joint++) {
      if (body.isPosed(joint) && choice.test(body, joint)) {
        names.add(body.skeleton().joint(joint).name());
      }
    }
    return Collections.unmodifiableList(names);
  }

  /** Hands and toes, and all that hangs from them, are mostly capture noise. */
  static boolean isExtremity(BodyModel body, int joint) {
    for (int j = joint; j != body.root(); j = body.skeleton().joint(j).parent()) {
      if (EXTREMITY.matcher(body.names().stem(j)).find()) {
        return true;
      }
    }
    return false;
  }

  private static boolean assign(
      SortedMap<String, Double> weights, List<BodyModel> bodies, Choice choice, double weight) {
    boolean found = false;
    for (BodyModel body : bodies) {
      for (int joint = 0; joint < body.skeleton().size(); joint++) {
        boolean canTurn = !body.skeleton().joint(joint).rotationOrder().isEmpty();
        if (canTurn && body.isPosed(joint) && choice.test(body, joint)) {
          weights.put(body.names().key(joint), weight);
          found = true;
        }
      }
    }
    return found;
  }

  private static boolean isMissing(String key, List<BodyModel> bodies) {
    return bodies.stream().anyMatch(body -> find(body, key) < 0);
  }

  private static boolean turns(String key, List<BodyModel> bodies) {
    return bodies.stream().anyMatch(body -> find(body, key) >= 0 && body.turns(find(body, key)));
  }

  /** Picks joints. */
  public interface Choice {
    boolean test(BodyModel body, int joint);
  }
}
