package io.warpfront.motion.internal.clip;

import io.warpfront.motion.Channel;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.math.Vec3Math;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Converts between a joint's channel values and its offset, and adds channels. */
public final class JointChannels {
  /**
   * An attribute of a skeleton's first joint: its bones deform a mesh, so their lengths are set.
   */
  public static final String SKINNED = "skinned";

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

  private static Joint rebuilt(
      Joint old,
      Vec3 offset,
      List<Channel> channels,
      List<Channel> order,
      Map<String, Object> attributes) {
    return new Joint(
        old.name(), old.parent(), offset, channels, order, old.axis(), old.endSite(), attributes);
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
