package io.warpfront.motion;

import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.body.JointNames;
import io.warpfront.motion.internal.body.Leg;
import io.warpfront.motion.internal.body.LimbJoints;
import io.warpfront.motion.internal.body.RestPose;
import io.warpfront.motion.internal.clip.Hierarchy;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What it takes to draw a body as a person: its sides, its head, its size and the way it faces. It
 * holds for the body's blends too, which have the same joints.
 */
public final class Anatomy {
  /** The half of the body that a joint belongs to. */
  public enum Side {
    /** The trunk, the head, and whatever is not known to be left or right. */
    MIDDLE,
    /** The body's own left. */
    LEFT,
    /** The body's own right. */
    RIGHT
  }

  private final BodyModel body;

  private Anatomy(BodyModel body) {
    this.body = body;
  }

  /** Reads a body's joints by their names and by the skeleton's shape. */
  public static Anatomy of(Body body) {
    return new Anatomy(body.model());
  }

  /** The side of the limb that a joint is part of, else that of its name, else its parent's. */
  public Side side(int joint) {
    List<LimbJoints> limbs = body.limbs().all();
    for (int k = 0; k < limbs.size(); k++) {
      int upper = limbs.get(k).upper();
      if (upper != body.root() && Hierarchy.carries(body.skeleton(), upper, joint)) {
        return k % 2 == 0 ? Side.LEFT : Side.RIGHT;
      }
    }
    String key = body.names().key(joint);
    if (key.startsWith(JointNames.LEFT) || key.startsWith(JointNames.RIGHT)) {
      return key.startsWith(JointNames.LEFT) != body.limbs().sidesExchanged()
          ? Side.LEFT
          : Side.RIGHT;
    }
    return joint == 0 ? Side.MIDDLE : side(body.skeleton().joint(joint).parent());
  }

  /** The head joint, if one was found. */
  public OptionalInt head() {
    int head = body.limbs().head();
    return head < 0 ? OptionalInt.empty() : OptionalInt.of(head);
  }

  /**
   * The joint that was taken for each part of the body, such as {@code left knee}, in the words of
   * {@link ClipOptions#withMap}. Parts that were not found are absent.
   */
  public Map<String, Integer> parts() {
    return Collections.unmodifiableMap(body.limbs().parts());
  }

  /** The left and the right ankle, or none if the body has no legs. */
  public List<Integer> ankles() {
    return body.legs().stream().map(Leg::ankle).toList();
  }

  /** The mean length of the legs from hip to ankle in a pose, if the body has legs. */
  public OptionalDouble legLength(Pose pose) {
    return body.legs().stream().mapToDouble(leg -> leg.length(pose.world())).average();
  }

  /** The direction in the world that the root faces in a pose. */
  public Vec3 facing(Pose pose) {
    return pose.orientation(body.root())
        .times(body.rest().correction(body.root()))
        .apply(RestPose.FORWARD);
  }
}
