package io.warpfront.motion.internal.body;

import io.warpfront.motion.Skeleton;
import io.warpfront.motion.internal.clip.Hierarchy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Keys for joints by their places in a body, such as {@code l knee} or {@code chest 2/3}, which
 * pair one rig under two sets of names. A joint that leads to no part of the body is known by its
 * parent's key and its own name.
 */
final class PlaceKeys {
  private final Skeleton skeleton;
  private final Map<Integer, String> keys = new HashMap<>();

  private PlaceKeys(Skeleton skeleton) {
    this.skeleton = skeleton;
  }

  /** The key of each joint of a body that has legs. */
  static List<String> of(Skeleton skeleton, JointNames names, Limbs limbs, int root) {
    PlaceKeys places = new PlaceKeys(skeleton);
    places.keys.put(root, "root");
    places.addParts(limbs);
    List<String> all = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (int j = 0; j < skeleton.size(); j++) {
      int parent = skeleton.joint(j).parent();
      String key =
          places.keys.getOrDefault(j, (parent < 0 ? "" : all.get(parent)) + "/" + names.stem(j));
      all.add(taken.add(key) ? key : key + "#" + j);
    }
    return all;
  }

  private void addParts(Limbs limbs) {
    add(limbs.pelvis(skeleton), "pelvis");
    if (limbs.chest(skeleton) >= 0) {
      add(limbs.chest(skeleton), "chest");
    }
    if (limbs.head() >= 0) {
      add(limbs.head(), "head");
    }
    for (int side = 0; side < 2; side++) {
      String prefix = side == 0 ? JointNames.LEFT : JointNames.RIGHT;
      Leg leg = limbs.legs().get(side);
      add(leg.hip(), prefix + "thigh");
      add(leg.knee(), prefix + "knee");
      add(leg.ankle(), prefix + "ankle");
      add(leg.ball(), prefix + "toe");
      if (!limbs.arms().isEmpty()) {
        LimbJoints arm = limbs.arms().get(side);
        add(arm.upper(), prefix + "upperarm");
        add(arm.middle(), prefix + "elbow");
        add(arm.lower(), prefix + "wrist");
      }
    }
  }

  /** Names a part, and numbers the unnamed joints that lead to it. */
  private void add(int part, String key) {
    int above = part;
    while (above >= 0 && !keys.containsKey(above)) {
      above = skeleton.joint(above).parent();
    }
    List<Integer> path = Hierarchy.path(skeleton, above, part);
    for (int k = 0; k < path.size(); k++) {
      keys.put(path.get(k), k == path.size() - 1 ? key : key + " " + (k + 1) + "/" + path.size());
    }
  }
}
