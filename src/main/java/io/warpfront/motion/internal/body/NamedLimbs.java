package io.warpfront.motion.internal.body;

import io.warpfront.curve.InputException;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.internal.clip.Hierarchy;
import java.util.ArrayList;
import java.util.List;

/** Finds the limbs that a skeleton's names, or the user, tell of. */
final class NamedLimbs {
  private static final List<String> SIDES = List.of(JointNames.LEFT, JointNames.RIGHT);

  private NamedLimbs() {}

  /** Takes the names at their word. {@code knees} holds the user's two patterns, or none. */
  static Limbs find(Clip clip, JointNames names, List<String> knees) {
    return new Limbs(
        legs(clip, names, knees), arms(clip.skeleton(), names), names.find("head"), false);
  }

  /** The joints of one arm, each -1 if no name tells it. */
  static LimbJoints arm(JointNames names, String side) {
    return new LimbJoints(
        names.find(side + "upperarm"), names.find(side + "elbow"), names.find(side + "wrist"));
  }

  /** Both arms, if the user gave the elbows or the names tell all six joints. */
  private static List<LimbJoints> arms(Skeleton skeleton, JointNames names) {
    List<LimbJoints> arms = new ArrayList<>();
    for (String side : SIDES) {
      LimbJoints named = arm(names, side);
      int elbow = named.middle();
      if (elbow <= 0 || skeleton.children(elbow).isEmpty()) {
        return List.of();
      }
      LimbJoints arm =
          new LimbJoints(
              above(skeleton, elbow, named.upper()), elbow, below(skeleton, elbow, named.lower()));
      if (!arm.equals(named) && !names.isGiven(elbow)) {
        return List.of();
      }
      arms.add(arm);
    }
    return List.copyOf(arms);
  }

  private static List<Leg> legs(Clip clip, JointNames names, List<String> namedKnees) {
    Skeleton skeleton = clip.skeleton();
    List<Leg> legs = new ArrayList<>();
    for (String side : SIDES) {
      int knee =
          namedKnees.isEmpty()
              ? names.find(side + "knee")
              : named(clip, names, namedKnees.get(legs.size()));
      if (knee <= 0 || skeleton.children(knee).isEmpty()) {
        return List.of();
      }
      int ankle = below(skeleton, knee, names.find(side + "ankle"));
      int hip = above(skeleton, knee, names.find(side + "thigh"));
      legs.add(new Leg(hip, knee, ankle, below(skeleton, ankle, names.find(side + "toe"))));
    }
    return List.copyOf(legs);
  }

  private static int named(Clip clip, JointNames names, String glob) {
    for (int j = 1; j < clip.skeleton().size(); j++) {
      if (names.matches(j, glob) && !clip.skeleton().children(j).isEmpty()) {
        return j;
      }
    }
    throw new InputException(
        clip.name() + " has no joint '" + glob + "' with a foot below it to serve as a knee");
  }

  /** The next joint up: the one known by name, else the parent. */
  private static int above(Skeleton skeleton, int joint, int known) {
    return known >= 0 && Hierarchy.isAbove(skeleton, known, joint)
        ? known
        : skeleton.joint(joint).parent();
  }

  /** The next joint down: the one known by name, else the first child, else the joint itself. */
  private static int below(Skeleton skeleton, int joint, int known) {
    if (known >= 0 && Hierarchy.isAbove(skeleton, joint, known)) {
      return known;
    }
    List<Integer> children = skeleton.children(joint);
    return children.isEmpty() ? joint : children.get(0);
  }
}
