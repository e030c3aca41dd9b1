package io.warpfront.motion.internal.retarget;

import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.body.LimbFrames;
import io.warpfront.motion.internal.clip.Hierarchy;
import io.warpfront.motion.internal.clip.WorldPose;
import io.warpfront.motion.internal.math.RotationMath;
import java.util.ArrayList;
import java.util.List;

/**
 * A spine or a neck, as the turns of its parts along its length. A chain with other joints can be
 * posed from it, since each of its bones finds the turn at its own share of the length.
 */
final class TrunkChain {
  private final LimbFrames frames;

  /** The joint from which the chain hangs, and then its own. */
  private final List<Integer> joints = new ArrayList<>();

  /** For each of those, the way to the middle of its bone, as a share of the last one's. */
  private final double[] shares;

  /** The chain from below one joint to another, whose bone ends at a point of the neutral pose. */
  TrunkChain(BodyModel body, int base, int last, Vec3 end) {
    this.frames = body.limbFrames();
    joints.add(base);
    joints.addAll(
        Hierarchy.path(
            body.skeleton(), Hierarchy.commonAncestor(body.skeleton(), base, last), last));
    this.shares = new double[joints.size()];
    WorldPose pose = frames.neutral().pose();
    double length = 0;
    for (int k = 1; k < shares.length; k++) {
      Vec3 next = k + 1 < shares.length ? pose.position(joints.get(k + 1)) : end;
      double bone = next.minus(pose.position(joints.get(k))).length() + 1e-9 * body.rest().size();
      shares[k] = length + bone / 2;
      length += bone;
    }
    for (int k = 1; k < shares.length; k++) {
      shares[k] /= shares[shares.length - 1];
    }
  }

  /** The chain's own joints, from its base outwards. */
  List<Integer> joints() {
    return joints.subList(1, joints.size());
  }

  /** The axes, in a pose of this chain, at the place of joint k of another chain. */
  Rotation axesFor(TrunkChain other, int k, WorldPose pose) {
    if (shares.length == 1) {
      return frames.of(pose, joints.get(0));
    }
    double share = other.shares[k + 1];
    int above = 1;
    while (shares[above] < share) {
      above++;
    }
    return RotationMath.towards(
        frames.of(pose, joints.get(above - 1)),
        frames.of(pose, joints.get(above)),
        (share - shares[above - 1]) / (shares[above] - shares[above - 1]));
  }
}
