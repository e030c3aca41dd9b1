package io.warpfront.format.internal.fbx;

import java.util.List;
import java.util.function.Supplier;

/**
 * One of the nested records of which both forms of an FBX file consist. Its values are decoded on
 * request, so meshes and textures cost nothing.
 *
 * @param offset where in the file's bytes it starts
 */
record FbxRecord(String name, int offset, Supplier<FbxValues> decoder, List<FbxRecord> children) {
  /** Stands for a record that is absent. */
  static final FbxRecord NONE = new FbxRecord("", 0, FbxValues::new, List.of());

  FbxValues values() {
    return decoder.get();
  }

  /** The first child of a name, or {@link #NONE}. */
  FbxRecord child(String wanted) {
    for (FbxRecord child : children) {
      if (child.name.equals(wanted)) {
        return child;
      }
    }
    return NONE;
  }

  List<FbxRecord> children(String wanted) {
    return children.stream().filter(child -> child.name.equals(wanted)).toList();
  }

  boolean exists() {
    return !name.isEmpty();
  }
}
