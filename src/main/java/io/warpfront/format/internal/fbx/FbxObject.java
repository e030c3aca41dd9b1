package io.warpfront.format.internal.fbx;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A record under "Objects", and the connections that lead to it.
 *
 * @param name without the class that the file joins to it
 * @param kind such as "LimbNode" for a model that is a bone
 * @param sources what is connected to this object, in the file's order
 */
record FbxObject(FbxRecord record, int index, String name, String kind, List<Link> sources) {
  /**
   * One connection.
   *
   * @param property the target's property that it leads to, or nothing for the object as a whole
   */
  record Link(FbxObject source, FbxObject target, String property) {}

  /** Such as "Model" or "AnimationCurve". */
  String type() {
    return record.name();
  }

  /** The objects of a type that are connected to this one as a whole. */
  List<FbxObject> members(String type) {
    return sources.stream()
        .filter(link -> link.property().isEmpty() && link.source().type().equals(type))
        .map(Link::source)
        .distinct()
        .toList();
  }

  /** Connections may run in circles, so only the place among the objects is compared. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FbxObject object && object.index == index;
  }

  @Override
  public int hashCode() {
    return index;
  }

  @Override
  public String toString() {
    return type() + " " + name;
  }
}
