package io.warpfront.motion;

import io.warpfront.curve.InputException;
import io.warpfront.motion.internal.clip.TurnChannels;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** A tree of joints, the root first and every parent before its children. Immutable. */
public final class Skeleton {
  private final List<Joint> joints;
  private final int[] firstColumns;
  private final TurnChannels[] angles;

  private Skeleton(List<Joint> joints) {
    this.joints = joints;
    this.angles = TurnChannels.of(joints);
    this.firstColumns = new int[joints.size() + 1];
    for (int j = 0; j < joints.size(); j++) {
      firstColumns[j + 1] = firstColumns[j] + joints.get(j).channels().size();
    }
  }

  /** The skeleton of these joints. A frame holds their channels in this order. */
  public static Skeleton of(List<Joint> joints) {
    if (joints.isEmpty()) {
      throw new InputException("a skeleton needs at least one joint");
    }
    for (int j = 0; j < joints.size(); j++) {
      int parent = joints.get(j).parent();
      if (j == 0 ? parent != -1 : parent < 0 || parent >= j) {
        throw new InputException(
            "joint "
                + joints.get(j).name()
                + " is out of place: a skeleton has one root, and parents precede their children");
      }
    }
    return new Skeleton(List.copyOf(joints));
  }

  /** All joints. */
  public List<Joint> joints() {
    return joints;
  }

  /** The joint with an index. */
  public Joint joint(int index) {
    return joints.get(index);
  }

  /** The number of joints. */
  public int size() {
    return joints.size();
  }

  /** The index of the first joint with exactly this name. */
  public OptionalInt indexOf(String name) {
    for (int j = 0; j < size(); j++) {
      if (joint(j).name().equals(name)) {
        return OptionalInt.of(j);
      }
    }
    return OptionalInt.empty();
  }

  /** The indices of a joint's children, rising. */
  public List<Integer> children(int joint) {
    List<Integer> children = new ArrayList<>();
    for (int j = joint + 1; j < size(); j++) {
      if (joint(j).parent() == joint) {
        children.add(j);
      }
    }
    return children;
  }

  /** The number of values in a frame. */
  public int columns() {
    return firstColumns[size()];
  }

  /** Where in a frame a joint's values start. */
  public int firstColumn(int joint) {
    return firstColumns[joint];
  }

  TurnChannels angles(int joint) {
    return angles[joint];
  }

  @Override
  public String toString() {
    return "Skeleton[" + size() + " joints]";
  }
}
