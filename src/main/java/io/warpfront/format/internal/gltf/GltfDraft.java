package io.warpfront.format.internal.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.warpfront.curve.InputException;
import io.warpfront.format.internal.OutputFiles;
import io.warpfront.format.internal.scene.NodeTransform;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.List;
import java.util.stream.DoubleStream;

/** A glTF document being written, with all of its data in one buffer. */
final class GltfDraft {
  final ObjectNode tree;
  private final ByteArrayOutputStream data = new ByteArrayOutputStream();

  /** Takes over a document, whose buffer views must then be added anew. */
  GltfDraft(ObjectNode tree) {
    this.tree = tree;
    tree.remove(List.of("buffers", "bufferViews"));
    tree.withObjectProperty("asset").put("version", "2.0").put("generator", "Warpfront");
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
    return addAccessor(bytes, AccessorReader.FLOAT, values.length / width, width);
  }

  /** Likewise for scalars that are whole numbers from 0 to 255. */
  int addBytes(float[] values) {
    ByteBuffer bytes = ByteBuffer.allocate(values.length);
    for (int k = 0; k < values.length; k++) {
      bytes.put(k, (byte) values[k]);
    }
    return addAccessor(bytes, AccessorReader.UNSIGNED_BYTE, values.length, 1);
  }

  /** Likewise for rising key times, which must state their bounds. */
  int addTimes(float[] times) {
    int index = addFloats(times, 1);
    JsonNode accessor = tree.path("accessors").path(index);
    accessor.withArrayProperty("min").add((double) times[0]);
    accessor.withArrayProperty("max").add((double) times[times.length - 1]);
    return index;
  }

  private int addAccessor(ByteBuffer bytes, int componentType, int count, int width) {
    int view = addView(bytes, tree.objectNode());
    add("accessors")
        .put("bufferView", view)
        .put("componentType", componentType)
        .put("count", count)
        .put("type", AccessorReader.type(width));
    return tree.path("accessors").size() - 1;
  }

  /** Gives a node a transform. A turn or a scale that does nothing is left out. */
  static void put(ObjectNode node, NodeTransform transform) {
    put(node, "translation", transform.translation());
    Rotation turn = transform.rotation();
    if (turn.angle() > 1e-12) {
      ArrayNode parts = node.putArray("rotation");
      // Rounding may take a part past 1, which the schema forbids.
      DoubleStream.of(turn.x(), turn.y(), turn.z(), turn.w())
          .forEach(part -> parts.add(Math.max(-1, Math.min(1, part))));
    }
    if (!transform.scale().equals(NodeTransform.UNSCALED)) {
      put(node, "scale", transform.scale());
    }
  }

  private static void put(ObjectNode node, String property, Vec3 value) {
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
