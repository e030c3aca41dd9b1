package io.warpfront.motion.internal.export;

import io.warpfront.motion.Skeleton;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.body.LimbJoints;
import io.warpfront.motion.internal.clip.Hierarchy;
import io.warpfront.motion.internal.math.Vec3Math;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Pairs each joint with the one that takes its part in a mirror. The children of two partners pair
 * by the limbs that they carry, then by their names, and then by their shapes. A joint in the
 * middle is its own partner, and one that only one side has, such as a prop, has none.
 */
final class SidePairs {
  static final int NONE = -1;

  /** Bones whose mirror images differ by less than this share of their length may be a pair. */
  private static final double ALIKE = 0.3;

  private final BodyModel body;
  private final Skeleton skeleton;
  private final int[] partners;

  private SidePairs(BodyModel body) {
    this.body = body;
    this.skeleton = body.skeleton();
    this.partners = new int[skeleton.size()];
    Arrays.fill(partners, NONE);
  }

  /** By joint, its partner. */
  static int[] of(BodyModel body) {
    SidePairs pairs = new SidePairs(body);
    pairs.partners[body.root()] = body.root();
    body.rootMotionBones().forEach(bone -> pairs.partners[bone] = bone);
    for (int joint = 0; joint < pairs.partners.length; joint++) {
      if (pairs.partners[joint] >= joint) {
        pairs.pairChildren(joint, pairs.partners[joint]);
      }
    }
    return pairs.partners;
  }

  private void pairChildren(int joint, int partner) {
    List<int[]> candidates = new ArrayList<>();
    for (int one : skeleton.children(joint)) {
      skeleton.children(partner).forEach(other -> candidates.add(new int[] {one, other}));
    }
    candidates.sort(Comparator.comparingDouble(pair -> misfit(pair[0], pair[1])));
    for (int[] pair : candidates) {
      boolean free = partners[pair[0]] == NONE && partners[pair[1]] == NONE;
      if (free && (pair[0] == pair[1] || misfit(pair[0], pair[1]) < ALIKE)) {
        partners[pair[0]] = pair[1];
        partners[pair[1]] = pair[0];
      }
    }
  }

  /** Below 0 for joints that are known to pair, and else how much their shapes differ. */
  private double misfit(int one, int other) {
    if (one != other && carryOppositeLimbs(one, other)) {
      return -2;
    }
    if (one != other && body.names().stem(one).equals(body.names().stem(other))) {
      return -1;
    }
    Vec3 bone = bone(one);
    Vec3 image = Vec3Math.with(bone(other), 0, -bone(other).x());
    if (joints(one) != joints(other) || (one != other && bone.length() == 0)) {
      return ALIKE;
    }
    // On two sides that rest differently, a bone of the same length will do if none fits better.
    boolean sided = skeleton.joint(one).parent() != skeleton.joint(other).parent();
    double unlike = Math.abs(bone.length() - image.length()) + 0.7 * ALIKE * bone.length();
    return Math.min(bone.minus(image).length(), sided ? unlike : Double.MAX_VALUE)
        / Math.max(1e-12, bone.length());
  }

  private boolean carryOppositeLimbs(int one, int other) {
    List<LimbJoints> limbs = body.limbs().all();
    return IntStream.range(0, limbs.size())
        .anyMatch(
            k ->
                Hierarchy.carries(skeleton, one, limbs.get(k).lower())
                    && Hierarchy.carries(skeleton, other, limbs.get(k ^ 1).lower()));
  }

  private long joints(int top) {
    return IntStream.range(top, skeleton.size())
        .filter(j -> Hierarchy.carries(skeleton, top, j))
        .count();
  }

  private Vec3 bone(int joint) {
    return body.rest().bone(skeleton.joint(joint).parent(), joint);
  }
}
