package io.warpfront.motion;

import io.warpfront.curve.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A pivot of a skeleton, and how its channels move it. Immutable.
 *
 * <p>The joint sits at its offset in its parent's frame; position channels replace the offset's
 * coordinates. It turns by {@code C · R1 · R2 · R3 · C⁻¹}, where C is its {@link #axis} and the R
 * follow its {@link #rotationOrder}. An ASF bone is the joint at the bone's near end, so the bone
 * itself is the offset of its children, or its end site.
 */
public final class Joint {
  /** A joint can play a rotation if it misses it by less than this, which allows for rounding. */
  private static final double PLAYABLE = 1e-4;

  private final String name;
  private final int parent;
  private final Vec3 offset;
  private final List<Channel> channels;
  private final List<Channel> rotationOrder;
  private final Rotation axis;
  private final @Nullable Vec3 endSite;
  private final Map<String, String> attributes;

  // For each turn, outermost first: its coordinate axis, and its place among the channels.
  private final int[] turnAxes;
  private final int[] turnColumns;

  private Joint(
      String name,
      int parent,
      Vec3 offset,
      List<Channel> channels,
      List<Channel> rotationOrder,
      Rotation axis,
      @Nullable Vec3 endSite,
      Map<String, String> attributes) {
    this.name = name;
    this.parent = parent;
    this.offset = offset;
    this.channels = List.copyOf(channels);
    this.rotationOrder = List.copyOf(rotationOrder);
    this.axis = axis;
    this.endSite = endSite;
    this.attributes = Map.copyOf(attributes);
    this.turnAxes = new int[rotationOrder.size()];
    this.turnColumns = new int[rotationOrder.size()];
    for (int turn = 0; turn < turnAxes.length; turn++) {
      turnAxes[turn] = rotationOrder.get(turn).axis();
      turnColumns[turn] = channels.indexOf(rotationOrder.get(turn));
    }
  }

  /**
   * A joint whose rotations compose in the order of its channels, as in BVH.
   *
   * @param parent the parent's index in the skeleton, or -1 for the root
   */
  public static Joint of(String name, int parent, Vec3 offset, List<Channel> channels) {
    if (Set.copyOf(channels).size() < channels.size()) {
      throw new InputException("joint " + name + " lists a channel twice: " + channels);
    }
    return new Joint(
        name, parent, offset, channels, turnsOf(channels), Rotation.IDENTITY, null, Map.of());
  }

  private static List<Channel> turnsOf(List<Channel> channels) {
    List<Channel> turns = new ArrayList<>();
    for (Channel channel : channels) {
      if (channel.isRotation()) {
        turns.add(channel);
      }
    }
    return turns;
  }

  /** This joint with its rotation channels composed in another order, outermost first. */
  public Joint withRotationOrder(List<Channel> order) {
    if (order.size() != rotationOrder.size() || !order.containsAll(rotationOrder)) {
      throw new InputException(
          "joint " + name + " turns by " + rotationOrder + ", which cannot be ordered " + order);
    }
    return new Joint(name, parent, offset, channels, order, axis, endSite, attributes);
  }

  /** This joint with its rotation channels measured in a turned frame, as ASF's {@code axis}. */
  public Joint withAxis(Rotation axis) {
    return new Joint(name, parent, offset, channels, rotationOrder, axis, endSite, attributes);
  }

  /** This joint with a tip at the given offset from it. */
  public Joint withEndSite(Vec3 endSite) {
    return new Joint(name, parent, offset, channels, rotationOrder, axis, endSite, attributes);
  }

  /** This joint with text that a file format wants back when writing, such as joint limits. */
  public Joint withAttribute(String key, String value) {
    Map<String, String> more = new HashMap<>(attributes);
    more.put(key, value);
    return new Joint(name, parent, offset, channels, rotationOrder, axis, endSite, more);
  }

  /** The name, as the file has it. */
  public String name() {
    return name;
  }

  /** The parent's index in the skeleton, or -1 for the root. */
  public int parent() {
    return parent;
  }

  /** Where the joint rests in its parent's frame. */
  public Vec3 offset() {
    return offset;
  }

  /** The channels, in the order of their values. */
  public List<Channel> channels() {
    return channels;
  }

  /** The rotation channels as they compose, outermost first. */
  public List<Channel> rotationOrder() {
    return rotationOrder;
  }

  /** The frame in which the rotation channels are measured. */
  public Rotation axis() {
    return axis;
  }

  /** The offset of the tip, if there is one. */
  public Optional<Vec3> endSite() {
    return Optional.ofNullable(endSite);
  }

  /** Text kept for a file format. It has no effect on the motion. */
  public Map<String, String> attributes() {
    return attributes;
  }

  Joint withOffset(Vec3 offset) {
    return new Joint(name, parent, offset, channels, rotationOrder, axis, endSite, attributes);
  }

  /** This joint with the rotation channels that it lacks added, innermost. Limits are dropped. */
  Joint withAllRotations() {
    List<Channel> more = new ArrayList<>(channels);
    List<Channel> order = new ArrayList<>(rotationOrder);
    for (Channel channel : Channel.values()) {
      if (channel.isRotation() && !more.contains(channel)) {
        more.add(channel);
        order.add(channel);
      }
    }
    Map<String, String> kept = parent < 0 || more.equals(channels) ? attributes : Map.of();
    return new Joint(name, parent, offset, more, order, axis, endSite, kept);
  }

  /** Whether the rotation channels can express a rotation, up to rounding. */
  boolean canPlay(Rotation rotation) {
    return turnAxes.length == 3
        || rotationOf(anglesOf(rotation, Vec3.ZERO)).inverse().times(rotation).angle() <= PLAYABLE;
  }

  /** This joint with the position channels that it lacks added in front. */
  Joint withAllPositions() {
    List<Channel> more = new ArrayList<>(List.of(Channel.values()));
    more.removeIf(channel -> channel.isRotation() || channels.contains(channel));
    more.addAll(channels);
    return new Joint(name, parent, offset, more, rotationOrder, axis, endSite, attributes);
  }

  boolean hasPosition() {
    return channels.size() > turnAxes.length;
  }

  /** The offset that the joint's values, which start at {@code at}, stand for. */
  Vec3 readOffset(double[] values, int at) {
    Vec3 moved = offset;
    if (hasPosition()) {
      for (int c = 0; c < channels.size(); c++) {
        if (!channels.get(c).isRotation()) {
          moved = moved.with(channels.get(c).axis(), values[at + c]);
        }
      }
    }
    return moved;
  }

  void writeOffset(Vec3 moved, double[] values, int at) {
    for (int c = 0; c < channels.size(); c++) {
      if (!channels.get(c).isRotation()) {
        values[at + c] = moved.get(channels.get(c).axis());
      }
    }
  }

  /** The joint's angles in radians, outermost first, padded with zeros. */
  Vec3 readAngles(double[] values, int at) {
    int turns = turnColumns.length;
    return new Vec3(
        turns > 0 ? Math.toRadians(values[at + turnColumns[0]]) : 0,
        turns > 1 ? Math.toRadians(values[at + turnColumns[1]]) : 0,
        turns > 2 ? Math.toRadians(values[at + turnColumns[2]]) : 0);
  }

  void writeAngles(Vec3 angles, double[] values, int at) {
    for (int turn = 0; turn < turnColumns.length; turn++) {
      values[at + turnColumns[turn]] = Math.toDegrees(angles.get(turn));
    }
  }

  /** The rotation, in the rest pose's axes, that angles stand for. */
  Rotation rotationOf(Vec3 angles) {
    Rotation product = axis;
    for (int turn = 0; turn < turnAxes.length; turn++) {
      product = product.times(Rotation.about(turnAxes[turn], angles.get(turn)));
    }
    return product.times(axis.inverse());
  }

  /** The angles for a rotation that lie nearest to {@code previous}. */
  Vec3 anglesOf(Rotation rotation, Vec3 previous) {
    return EulerAngles.nearest(axis.inverse().times(rotation).times(axis), turnAxes, previous);
  }

  @Override
  public String toString() {
    return "Joint[" + name + "]";
  }
}
