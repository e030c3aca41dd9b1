package io.warpfront.motion.internal.clip;

import io.warpfront.motion.Skeleton;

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
}
