package io.warpfront.motion.internal.body;

import io.warpfront.curve.InputException;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.internal.clip.Hierarchy;
import java.util.ArrayList;
import java.util.List;

/** The joints of one leg, by index. Without a toe joint, {@code ball} is the ankle. */
public record Leg(int hip, int knee, int ankle, int ball) {
  /** The left and the right leg, or none if they cannot both be found. */
  public static List<Leg> find(Clip clip, JointNames names, List<String> namedKnees) {
    Skeleton skeleton = clip.skeleton();
    List<Leg> legs = new ArrayList<>();
    for (String side : List.of(JointNames.LEFT, JointNames.RIGHT)) {
      int knee =
          namedKnees.isEmpty()
              ? names.find(side + "knee")
              : named(clip, names, namedKnees.get(legs.size()));
      if (knee <= 0 || skeleton.children(knee).isEmpty()) {
        return List.of();
      }
      int thigh = names.find(side + "thigh");
      int hip =
          thigh >= 0 && Hierarchy.isAbove(skeleton, thigh, knee)
              ? thigh
              : skeleton.joint(knee).parent();
      int ankle = below(skeleton, knee, names.find(side + "ankle"));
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

  /** The next joint down: the one known by name, else the first child, else the joint itself. */
  private static int below(Skeleton skeleton, int joint, int known) {
    if (known >= 0 && Hierarchy.isAbove(skeleton, joint, known)) {
      return known;
    }
    List<Integer> children = skeleton.children(joint);
    return children.isEmpty() ? joint : children.get(0);
  }
}
