package io.warpfront.motion;

import io.warpfront.curve.InputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A pivot of a skeleton, and how its channels move it. Immutable.
 *
 * <p>The joint sits at its offset in its parent's frame; position channels replace the offset's
 * coordinates. It turns by {@code C · R1 · R2 · R3 · C⁻¹}, where C is its {@link #axis} and the R
 * follow its {@link #rotationOrder}. An ASF bone is the joint at the bone's near end, so the bone
 * itself is the offset of its children, or its end site.
 *
 * @param name as the file has it
 * @param parent the parent's index in the skeleton, or -1 for the root
 * @param offset where the joint rests in its parent's frame
 * @param channels in the order of their values
 * @param rotationOrder the rotation channels as they compose, outermost first
 * @param axis the frame in which the rotation channels are measured
 * @param endSite the offset of the tip, if there is one
 * @param attributes what is kept for a file format. It has no effect on the motion.
 */
public record Joint(
    String name,
    int parent,
    Vec3 offset,
    List<Channel> channels,
    List<Channel> rotationOrder,
    Rotation axis,
    Optional<Vec3> endSite,
    Map<String, Object> attributes) {
  /** Checks the channels and their order. */
  public Joint {
    if (Set.copyOf(channels).size() < channels.size()) {
      throw new InputException("joint " + name + " lists a channel twice: " + channels);
    }
    List<Channel> turns = channels.stream().filter(Channel::isRotation).toList();
    if (rotationOrder.size() != turns.size() || !rotationOrder.containsAll(turns)) {
      throw new InputException(
          "joint " + name + " turns by " + turns + ", which cannot be ordered " + rotationOrder);
    }
    channels = List.copyOf(channels);
    rotationOrder = List.copyOf(rotationOrder);
    attributes = Map.copyOf(attributes);
  }

  /** A joint whose rotations compose in the order of its channels, as in BVH. */
  public static Joint of(String name, int parent, Vec3 offset, List<Channel> channels) {
    List<Channel> turns = channels.stream().filter(Channel::isRotation).toList();
    return new Joint(
        name, parent, offset, channels, turns, Rotation.IDENTITY, Optional.empty(), Map.of());
  }

  /** This joint with its rotation channels composed in another order, outermost first. */
  public Joint withRotationOrder(List<Channel> order) {
    return new Joint(name, parent, offset, channels, order, axis, endSite, attributes);
  }

  /** This joint with its rotation channels measured in a turned frame, as ASF's {@code axis}. */
  public Joint withAxis(Rotation axis) {
    return new Joint(name, parent, offset, channels, rotationOrder, axis, endSite, attributes);
  }

  /** This joint with a tip at the given offset from it. */
  public Joint withEndSite(Vec3 tip) {
    return new Joint(
        name, parent, offset, channels, rotationOrder, axis, Optional.of(tip), attributes);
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

  @Override
  public String toString() {
    return "Joint[" + name + "]";
  }
}
