package io.warpfront.motion.internal.clip;

import io.warpfront.motion.Joint;
import io.warpfront.motion.Rotation;
import java.util.Optional;

/**
 * The axes that a joint has in a file whose nodes are turned at rest. A clip's joints have no turn
 * at rest, so only these tell that two files hold one rig in different default poses.
 */
public final class NodeFrame {
  private static final String KEY = "frame";

  private NodeFrame() {}

  /** The joint with its node's rotation in the scene, at rest. */
  public static Joint mark(Joint joint, Rotation rest) {
    return joint.withAttribute(KEY, rest);
  }

  /** The rotation that a joint was marked with, if any. */
  public static Optional<Rotation> of(Joint joint) {
    return Optional.ofNullable(joint.attributes().get(KEY)).map(Rotation.class::cast);
  }
}
