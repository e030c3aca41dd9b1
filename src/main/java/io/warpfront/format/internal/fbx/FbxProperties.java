package io.warpfront.format.internal.fbx;

import io.warpfront.motion.Vec3;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The named numbers of an object. What it does not state comes from the template of its type. */
final class FbxProperties {
  private final Map<String, FbxRecord> byName = new HashMap<>();
  private final @Nullable FbxProperties template;
  private final FbxSyntax syntax;

  FbxProperties(FbxRecord owner, @Nullable FbxProperties template, FbxSyntax syntax) {
    this.template = template;
    this.syntax = syntax;
    for (String list : List.of("Properties60", "Properties70")) {
      owner.child(list).children().forEach(one -> byName.put(one.values().text(0), one));
    }
  }

  double number(String name, double otherwise) {
    FbxRecord property = find(name);
    return property.exists() ? part(property, 0) : otherwise;
  }

  Vec3 vector(String name, Vec3 otherwise) {
    FbxRecord property = find(name);
    return property.exists()
        ? new Vec3(part(property, 0), part(property, 1), part(property, 2))
        : otherwise;
  }

  private FbxRecord find(String name) {
    FbxRecord own = byName.get(name);
    return own != null ? own : template == null ? FbxRecord.NONE : template.find(name);
  }

  /** The numbers follow the name, the type, since version 7 a label, and the flags. */
  private double part(FbxRecord property, int index) {
    FbxValues values = property.values();
    double value = values.number((property.name().equals("P") ? 4 : 3) + index);
    if (!Double.isFinite(value)) {
      throw syntax.error(property.offset(), "the property " + values.text(0) + " is no number");
    }
    return value;
  }
}
