package io.warpfront.format.internal.gltf;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.warpfront.curve.InputException;
import io.warpfront.format.internal.OutputFiles;
import io.warpfront.motion.Vec3;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.List;

/** A glTF document being written, with all of its data in one buffer. */
final class GltfDraft {
  private final ObjectNode tree;
  private final ByteArrayOutputStream data = new ByteArrayOutputStream();

  /** Takes over a document, whose buffer views must then be added anew. */
  GltfDraft(ObjectNode tree) {
    this.tree = tree;
    tree.remove(List.of("buffers", "bufferViews", "animations"));
    tree.withObjectProperty("asset").put("version", "2.0").put("generator", "Warpfront");
  }

  ObjectNode tree() {
    return tree;
  }

  /** Appends a new object to a top-level list. */
  ObjectNode add(String list) {
    return tree.withArrayProperty(list).addObject();
  }

  /** Adds bytes as a buffer view with some further fields, and gives its index. */
  int addView(ByteBuffer bytes, ObjectNode fields) {
    int length = bytes.remaining();
    add("bufferViews")
        .<ObjectNode>setAll(fields)
        .put("buffer", 0)
        .put("byteOffset", data.size())
        .put("byteLength", length);
    data.write(bytes.array(), bytes.arrayOffset() + bytes.position(), length);
    data.writeBytes(new byte[-length & 3]);
    return tree.path("bufferViews").size() - 1;
  }

  /** Adds an accessor with so many components to an element, and gives its index. */
  int addFloats(float[] values, int width) {
    ByteBuffer bytes = GlbContainer.littleEndian(new byte[4 * values.length]);
    for (int k = 0; k < values.length; k++) {
      if (!Float.isFinite(values[k])) {
        throw new InputException("the clip holds a number that is too large for glTF's floats");
      }
      bytes.putFloat(4 * k, values[k]);
    }
    int view = addView(bytes, tree.objectNode());
    ObjectNode accessor =
        add("accessors")
            .put("bufferView", view)
            .put("componentType", AccessorReader.FLOAT)
            .put("count", values.length / width)
            .put("type", AccessorReader.type(width));
    if (width == 1) {
      // Only times are scalars. They rise, and must state their bounds.
      accessor.putArray("min").add((double) values[0]);
      accessor.putArray("max").add((double) values[values.length - 1]);
    }
    return tree.path("accessors").size() - 1;
  }

  static void put(ObjectNode node, String property, Vec3 value) {
    node.putArray(property).add(value.x()).add(value.y()).add(value.z());
  }

  /** The file: a GLB, or text with the buffer inline. */
  OutputFiles.Content finish(boolean binary) {
    ObjectNode buffer = add("buffers").put("byteLength", data.size());
    if (binary) {
      return out -> GlbContainer.write(GltfFile.JSON.writeValueAsBytes(tree), data, out);
    }
    String inline = Base64.getEncoder().encodeToString(data.toByteArray());
    buffer.put("uri", "data:application/octet-stream;base64," + inline);
    return out -> out.write(GltfFile.JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(tree));
  }
}
