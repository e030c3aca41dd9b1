package io.warpfront.motion;

import io.warpfront.curve.InputException;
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
  private final String name;
  private final int parent;
  private final Vec3 offset;
  private final List<Channel> channels;
  private final List<Channel> rotationOrder;
  private final Rotation axis;
  private final @Nullable Vec3 endSite;
  private final Map<String, Object> attributes;

  private Joint(
      String name,
      int parent,
      Vec3 offset,
      List<Channel> channels,
      List<Channel> rotationOrder,
      Rotation axis,
      @Nullable Vec3 endSite,
      Map<String, Object> attributes) {
    this.name = name;
    this.parent = parent;
    this.offset = offset;
    this.channels = List.copyOf(channels);
    this.rotationOrder = List.copyOf(rotationOrder);
    this.axis = axis;
    this.endSite = endSite;
    this.attributes = Map.copyOf(attributes);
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
    List<Channel> turns = channels.stream().filter(Channel::isRotation).toList();
    return new Joint(name, parent, offset, channels, turns, Rotation.IDENTITY, null, Map.of());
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

  /**
   * This joint with an unchanging value that a file format wants back when writing, such as joint
   * limits.
   */
  public Joint withAttribute(String key, Object value) {
    Map<String, Object> more = new HashMap<>(attributes);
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

  /** What is kept for a file format. It has no effect on the motion. */
  public Map<String, Object> attributes() {
    return attributes;
  }

  @Override
  public String toString() {
    return "Joint[" + name + "]";
  }
}
