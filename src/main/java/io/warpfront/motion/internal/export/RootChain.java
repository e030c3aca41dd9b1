package io.warpfront.motion.internal.export;

import io.warpfront.motion.Clip;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.body.RestPose;
import io.warpfront.motion.internal.clip.ClipRewrite;
import io.warpfront.motion.internal.edit.Bearing;
import io.warpfront.motion.internal.math.RigidTransform;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A body's root and the bones above and beside it, which together place it in a Y-up world. */
final class RootChain {
  /** Gives a joint's new placement in the world from its old one. */
  interface Mover {
    RigidTransform move(int frame, int joint, RigidTransform old);
  }

  private final BodyModel body;
  private final Set<Integer> moved;
  private final Mover mover;

  /**
   * Moves the root and some other joints that do not hang from it. The rest go with their parents.
   */
  RootChain(BodyModel body, Collection<Integer> others, Mover mover) {
    this.body = body;
    this.mover = mover;
    this.moved = new HashSet<>(others);
    moved.add(body.root());
  }

  /** Those of some joints that have a motion of their own. */
  static List<Integer> animated(BodyModel body, List<Integer> joints) {
    return joints.stream().filter(j -> body.turns(j) || body.shifts(j)).toList();
  }

  /** The heading at which the rig faces along its own forward axis. */
  static double ahead(BodyModel body) {
    Vec3 left = body.world().rotation().times(body.rest().correction(0)).apply(RestPose.LEFT);
    boolean tells = body.rest().stands() && Math.abs(left.y()) < 0.5;
    return tells ? Bearing.direction(left.cross(RestPose.UP)) : 0;
  }

  boolean moves(int joint) {
    return moved.contains(joint);
  }

  /** The new placement of a joint of the chain in its parent's frame. */
  RigidTransform local(int frame, int joint) {
    return world(frame, body.skeleton().joint(joint).parent()).relative(world(frame, joint));
  }

  /** The body's clip with the chain moved. */
  Clip clip() {
    return ClipRewrite.of(body.clip(), this::moves, this::local);
  }

  private RigidTransform world(int frame, int joint) {
    if (joint < 0) {
      return body.world();
    }
    return moves(joint)
        ? mover.move(frame, joint, body.placement(frame, joint))
        : world(frame, body.skeleton().joint(joint).parent())
            .carry(RigidTransform.of(body.clip(), frame, joint));
  }
}
