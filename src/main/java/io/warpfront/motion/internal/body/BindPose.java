package io.warpfront.motion.internal.body;

import io.warpfront.motion.Clip;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.internal.clip.Hierarchy;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Stands up a rig whose zero rotations are no pose at all, because every bone lies along one local
 * axis. Such a rig hides its joints' orientations in their rotations: where a chain of bones
 * branches off or turns a corner, the mean rotation is near a whole number of quarter turns.
 */
final class BindPose {
  private BindPose() {}

  /** Each joint's local rotation in a roughly standing pose, judged by some frames. */
  static Rotation[] of(Clip clip, int[] frames, int root, Limbs limbs) {
    Skeleton skeleton = clip.skeleton();
    Rotation[] bind = new Rotation[skeleton.size()];
    for (int j = 0; j < bind.length; j++) {
      int joint = j;
      boolean corner =
          Hierarchy.isAbove(skeleton, root, j)
              && (skeleton.children(skeleton.joint(j).parent()).size() > 1
                  || j == limbs.head()
                  || limbs.legs().stream()
                      .anyMatch(leg -> joint == leg.hip() || joint == leg.ankle()));
      // Fingers may be curled throughout, and two takes of one rig must get the same pose.
      boolean finger =
          corner
              && limbs.arms().stream()
                  .anyMatch(arm -> arm.lower() == skeleton.joint(joint).parent());
      bind[j] = corner && !finger ? nearestQuarterTurns(clip, frames, j) : Rotation.IDENTITY;
    }
    return bind;
  }

  private static Rotation nearestQuarterTurns(Clip clip, int[] frames, int joint) {
    List<Rotation> played = Arrays.stream(frames).mapToObj(f -> clip.rotation(f, joint)).toList();
    return IntStream.range(0, 64)
        .mapToObj(k -> quarters(0, k % 4).times(quarters(1, k / 4 % 4)).times(quarters(2, k / 16)))
        .max(Comparator.comparingDouble(candidate -> agreement(candidate, played)))
        .orElseThrow();
  }

  private static double agreement(Rotation candidate, List<Rotation> played) {
    return played.stream().mapToDouble(one -> Math.abs(candidate.inverse().times(one).w())).sum();
  }

  private static Rotation quarters(int axis, int count) {
    return Rotation.about(axis, count * Math.PI / 2);
  }
}
