package io.warpfront.motion.internal.body;

import io.warpfront.motion.Skeleton;
import io.warpfront.motion.internal.clip.Hierarchy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * Which joints of a skeleton are the parts of a person. Pairs are left first.
 *
 * @param legs both or none
 * @param arms both or none
 * @param head a joint, or -1
 * @param sidesExchanged whether the names call left what is on the body's right
 */
public record Limbs(List<Leg> legs, List<LimbJoints> arms, int head, boolean sidesExchanged) {
  /** The joint from which both legs hang. The body must have legs. */
  public int pelvis(Skeleton skeleton) {
    return Hierarchy.commonAncestor(skeleton, legs.get(0).hip(), legs.get(1).hip());
  }

  /** The joint from which both arms hang; without arms the head's parent; or else -1. */
  public int chest(Skeleton skeleton) {
    if (arms.isEmpty()) {
      return head < 0 ? -1 : skeleton.joint(head).parent();
    }
    return Hierarchy.commonAncestor(skeleton, arms.get(0).upper(), arms.get(1).upper());
  }

  /** The joints of the parts that were found, under the words by which a map may name them. */
  public Map<String, Integer> parts() {
    Map<String, Integer> parts = new LinkedHashMap<>();
    for (int side = 0; side < legs.size(); side++) {
      Leg leg = legs.get(side);
      parts.put(word(side, "hip"), leg.hip());
      parts.put(word(side, "knee"), leg.knee());
      parts.put(word(side, "ankle"), leg.ankle());
      if (leg.ball() != leg.ankle()) {
        parts.put(word(side, "toe"), leg.ball());
      }
    }
    for (int side = 0; side < arms.size(); side++) {
      parts.put(word(side, "shoulder"), arms.get(side).upper());
      parts.put(word(side, "elbow"), arms.get(side).middle());
      parts.put(word(side, "wrist"), arms.get(side).lower());
    }
    if (head >= 0) {
      parts.put("head", head);
    }
    return parts;
  }

  /** The lowest joint from which all parts hang. The body must have legs. */
  int top(Skeleton skeleton) {
    return parts().values().stream()
        .reduce((one, other) -> Hierarchy.commonAncestor(skeleton, one, other))
        .orElseThrow();
  }

  /** Only the parts that hang from a root. Any others were mistaken. */
  Limbs below(Skeleton skeleton, int root) {
    IntPredicate hangs = joint -> joint >= 0 && Hierarchy.isAbove(skeleton, root, joint);
    return new Limbs(
        legs.stream().allMatch(leg -> hangs.test(leg.knee())) ? legs : List.of(),
        arms.stream().allMatch(arm -> hangs.test(arm.upper())) ? arms : List.of(),
        hangs.test(head) ? head : -1,
        sidesExchanged);
  }

  /** The legs and then the arms. */
  public List<LimbJoints> all() {
    return Stream.concat(legs.stream().map(Leg::joints), arms.stream()).toList();
  }

  /** Whether a joint is one of the parts, or has one below it. */
  public boolean isCarriedBy(Skeleton skeleton, int joint) {
    return parts().values().stream().anyMatch(part -> Hierarchy.carries(skeleton, joint, part));
  }

  private static String word(int side, String part) {
    return (side == 0 ? "left " : "right ") + part;
  }
}
