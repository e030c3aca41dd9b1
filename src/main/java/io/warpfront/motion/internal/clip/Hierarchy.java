package io.warpfront.motion.internal.clip;

import io.warpfront.motion.Skeleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Questions about a skeleton's tree. */
public final class Hierarchy {
  private Hierarchy() {}

  /** Whether one joint is another's parent, grandparent and so on. */
  public static boolean isAbove(Skeleton skeleton, int upper, int lower) {
    int joint = skeleton.joint(lower).parent();
    while (joint > upper) {
      joint = skeleton.joint(joint).parent();
    }
    return joint == upper;
  }

  /** The lowest joint that is each of two joints, or is above it. */
  public static int commonAncestor(Skeleton skeleton, int first, int second) {
    int one = first;
    int other = second;
    while (one != other) {
      if (one > other) {
        one = skeleton.joint(one).parent();
      } else {
        other = skeleton.joint(other).parent();
      }
    }
    return one;
  }

  /** The joints from just below {@code upper} down to {@code lower}, which is included. */
  public static List<Integer> path(Skeleton skeleton, int upper, int lower) {
    List<Integer> path = new ArrayList<>();
    for (int joint = lower; joint > upper; joint = skeleton.joint(joint).parent()) {
      path.add(joint);
    }
    Collections.reverse(path);
    return path;
  }

  /** Whether the lower joint is the upper one, or hangs below it. */
  public static boolean carries(Skeleton skeleton, int upper, int lower) {
    return upper == lower || isAbove(skeleton, upper, lower);
  }
}
