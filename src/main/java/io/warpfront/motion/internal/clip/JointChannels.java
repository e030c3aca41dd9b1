package io.warpfront.motion.internal.clip;

import io.warpfront.motion.Channel;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.math.EulerAngles;
import io.warpfront.motion.internal.math.Vec3Math;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/** Converts between a joint's channel values and its rotation and offset, and adds channels. */
public final class JointChannels {
  /**
   * An attribute of a skeleton's first joint: its bones deform a mesh, so their lengths are set.
   */
  public static final String SKINNED = "skinned";

  /** A joint can play a rotation if it misses it by less than this, which allows for rounding. */
  private static final double PLAYABLE = 1e-4;

  private JointChannels() {}

  /** The joint at another offset. */
  public static Joint withOffset(Joint joint, Vec3 offset) {
    return rebuilt(joint, offset, joint.channels(), joint.rotationOrder(), joint.attributes());
  }

  /** The joint with the rotation channels that it lacks added, innermost. Limits are dropped. */
  public static Joint withAllRotations(Joint joint) {
    List<Channel> more = new ArrayList<>(joint.channels());
    List<Channel> order = new ArrayList<>(joint.rotationOrder());
    for (Channel channel : Channel.values()) {
      if (channel.isRotation() && !more.contains(channel)) {
        more.add(channel);
        order.add(channel);
      }
    }
    boolean keeps = joint.parent() < 0 || more.equals(joint.channels());
    return rebuilt(joint, joint.offset(), more, order, keeps ? joint.attributes() : Map.of());
  }

  /** The joint with the position channels that it lacks added in front. */
  public static Joint withAllPositions(Joint joint) {
    List<Channel> more = new ArrayList<>(List.of(Channel.values()));
    more.removeIf(channel -> channel.isRotation() || joint.channels().contains(channel));
    more.addAll(joint.channels());
    return rebuilt(joint, joint.offset(), more, joint.rotationOrder(), joint.attributes());
  }

  /** Whether the rotation channels can express a rotation, up to rounding. */
  public static boolean canPlay(Joint joint, Rotation rotation) {
    return joint.rotationOrder().size() == 3
        || rotationOf(joint, anglesOf(joint, rotation, Vec3.ZERO)).inverse().times(rotation).angle()
            <= PLAYABLE;
  }

  public static boolean hasPosition(Joint joint) {
    return joint.channels().size() > joint.rotationOrder().size();
  }

  /** The offset that the joint's values, which start at {@code at}, stand for. */
  public static Vec3 readOffset(Joint joint, double[] values, int at) {
    Vec3 moved = joint.offset();
    List<Channel> channels = joint.channels();
    if (hasPosition(joint)) {
      for (int c = 0; c < channels.size(); c++) {
        if (!channels.get(c).isRotation()) {
          moved = Vec3Math.with(moved, channels.get(c).axis(), values[at + c]);
        }
      }
    }
    return moved;
  }

  static void writeOffset(Joint joint, Vec3 moved, double[] values, int at) {
    List<Channel> channels = joint.channels();
    for (int c = 0; c < channels.size(); c++) {
      if (!channels.get(c).isRotation()) {
        values[at + c] = moved.get(channels.get(c).axis());
      }
    }
  }

  /** The angles in radians, outermost first and padded with zeros, given each channel's value. */
  public static Vec3 readAngles(Joint joint, IntToDoubleFunction values) {
    int turns = joint.rotationOrder().size();
    return new Vec3(
        turns > 0 ? Math.toRadians(values.applyAsDouble(column(joint, 0))) : 0,
        turns > 1 ? Math.toRadians(values.applyAsDouble(column(joint, 1))) : 0,
        turns > 2 ? Math.toRadians(values.applyAsDouble(column(joint, 2))) : 0);
  }

  static void writeAngles(Joint joint, Vec3 angles, double[] values, int at) {
    for (int turn = 0; turn < joint.rotationOrder().size(); turn++) {
      values[at + column(joint, turn)] = Math.toDegrees(angles.get(turn));
    }
  }

  /** The rotation, in the rest pose's axes, that angles stand for. */
  public static Rotation rotationOf(Joint joint, Vec3 angles) {
    List<Channel> order = joint.rotationOrder();
    Rotation axis = joint.axis();
    // Written out rather than looped, so that the JIT keeps every quaternion in registers.
    return axis.times(turn(order, angles, 0))
        .times(turn(order, angles, 1))
        .times(turn(order, angles, 2))
        .times(axis.inverse());
  }

  /** One of a joint's turns, counted from the outermost; none past the last. */
  private static Rotation turn(List<Channel> order, Vec3 angles, int turn) {
    boolean exists = turn < order.size();
    return Rotation.about(exists ? order.get(turn).axis() : 0, exists ? angles.get(turn) : 0);
  }

  /** The angles for a rotation that lie nearest to {@code previous}. */
  public static Vec3 anglesOf(Joint joint, Rotation rotation, Vec3 previous) {
    int[] axes = new int[joint.rotationOrder().size()];
    for (int turn = 0; turn < axes.length; turn++) {
      axes[turn] = joint.rotationOrder().get(turn).axis();
    }
    Rotation measured = joint.axis().inverse().times(rotation).times(joint.axis());
    return EulerAngles.nearest(measured, axes, previous);
  }

  /** The place among the joint's channels of a turn, counted from the outermost. */
  private static int column(Joint joint, int turn) {
    Channel channel = joint.rotationOrder().get(turn);
    int usual = joint.channels().size() - joint.rotationOrder().size() + turn;
    return joint.channels().get(usual) == channel ? usual : joint.channels().indexOf(channel);
  }

  private static Joint rebuilt(
      Joint old,
      Vec3 offset,
      List<Channel> channels,
      List<Channel> order,
      Map<String, Object> attributes) {
    Joint bare =
        Joint.of(old.name(), old.parent(), offset, channels)
            .withRotationOrder(order)
            .withAxis(old.axis());
    Joint joint = withAttributes(bare, attributes);
    return old.endSite().map(joint::withEndSite).orElse(joint);
  }

  /** The joint with these attributes too. */
  public static Joint withAttributes(Joint joint, Map<String, ?> attributes) {
    Joint result = joint;
    for (Map.Entry<String, ?> attribute : attributes.entrySet()) {
      result = result.withAttribute(attribute.getKey(), attribute.getValue());
    }
    return result;
  }
}
