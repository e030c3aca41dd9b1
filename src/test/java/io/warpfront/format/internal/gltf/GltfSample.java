package io.warpfront.format.internal.gltf;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;

/** Builds small glTF files from JSON with single quotes, independently of the writer. */
public final class GltfSample {
  private static final ObjectMapper JSON = new ObjectMapper();

  final ObjectNode tree =
      json("{'asset': {'version': '2.0'}, 'scene': 0, 'scenes': [{'nodes': [0]}]}");
  private final ByteArrayOutputStream data = new ByteArrayOutputStream();
  private ObjectNode animation = JSON.createObjectNode();

  GltfSample(String... nodes) {
    for (String node : nodes) {
      add("nodes", node);
    }
  }

  /**
   * A skinned arm of two bones, of 1 and 0.5, under a Z-up matrix that doubles it. In the second of
   * "Wave" the shoulder rises by 1 and the elbow turns by 90 degrees; "Rest" holds still.
   */
  public static GltfSample arm() {
    GltfSample arm =
        new GltfSample(
            "{'matrix': [2,0,0,0, 0,0,-2,0, 0,2,0,0, 0,0,5,1], 'children': [1, 4]}",
            "{'name': 'shoulder', 'rotation': [0, 0, 0.70710678, 0.70710678], 'children': [2]}",
            "{'name': 'elbow', 'translation': [1, 0, 0], 'children': [3]}",
            "{'name': 'wrist', 'translation': [0.5, 0, 0]}",
            "{'name': 'sleeve', 'mesh': 0, 'skin': 0, 'extras': {'bufferView': 99}}");
    arm.animation("Wave")
        .keys(1, "translation", "LINEAR", new double[] {0, 1}, 0, 0, 0, 0, 0, 0.5)
        .keys(
            2, "rotation", "LINEAR", new double[] {0, 1}, 0, 0, 0, 1, 0, 0, 0.70710678, 0.70710678)
        .animation("Rest")
        .keys(2, "rotation", "STEP", new double[] {0, 1}, 0, 0, 0, 1, 0, 0, 0, 1);
    int corners = arm.floats("VEC3", 0, 0, 0, 1, 0, 0, 0, 1, 0);
    arm.entry("accessors", corners).setAll(json("{'min': [0, 0, 0], 'max': [1, 1, 0]}"));
    int joints = arm.accessor("VEC4", 5121, 3, new byte[] {0, 0, 0, 0, 1, 0, 0, 0, 2, 0, 0, 0});
    int weights = arm.floats("VEC4", 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0);
    arm.add(
        "meshes",
        "{'primitives': [{'material': 0, 'attributes': {'POSITION': %d, 'JOINTS_0': %d, 'WEIGHTS_0': %d}}]}"
            .formatted(corners, joints, weights));
    arm.add("materials", "{'name': 'cloth', 'extensions': {'KHR_materials_unlit': {}}}");
    arm.add("skins", "{'joints': [1, 2, 3]}");
    arm.tree.putArray("extensionsUsed").add("KHR_materials_unlit");
    return arm;
  }

  static ObjectNode json(String text) {
    try {
      return (ObjectNode) JSON.readTree(text.replace('\'', '"'));
    } catch (JsonProcessingException e) {
      throw new AssertionError(text, e);
    }
  }

  int add(String list, String entry) {
    return tree.withArrayProperty(list).add(json(entry)).size() - 1;
  }

  ObjectNode entry(String list, int index) {
    return (ObjectNode) tree.get(list).get(index);
  }

  GltfSample animation(String name) {
    animation = tree.withArrayProperty("animations").addObject().put("name", name);
    return this;
  }

  GltfSample keys(int node, String path, String interpolation, double[] times, double... values) {
    return keys(
        node,
        path,
        interpolation,
        times,
        floats(path.equals("rotation") ? "VEC4" : "VEC3", values));
  }

  GltfSample keys(int node, String path, String interpolation, double[] times, int output) {
    int input = floats("SCALAR", times);
    entry("accessors", input).putArray("min").add((float) times[0]);
    entry("accessors", input).putArray("max").add((float) times[times.length - 1]);
    ArrayNode samplers = animation.withArrayProperty("samplers");
    animation
        .withArrayProperty("channels")
        .add(
            json(
                "{'sampler': %d, 'target': {'node': %d, 'path': '%s'}}"
                    .formatted(samplers.size(), node, path)));
    samplers
        .addObject()
        .put("input", input)
        .put("output", output)
        .put("interpolation", interpolation);
    return this;
  }

  int floats(String type, double... values) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    Arrays.stream(values).forEach(value -> bytes.putFloat((float) value));
    int width = type.equals("SCALAR") ? 1 : type.equals("MAT4") ? 16 : type.charAt(3) - '0';
    return accessor(type, 5126, values.length / width, bytes.array());
  }

  int accessor(String type, int componentType, int count, byte[] bytes) {
    return add(
        "accessors",
        "{'bufferView': %d, 'type': '%s', 'componentType': %d, 'count': %d}"
            .formatted(view(bytes), type, componentType, count));
  }

  int view(byte[] bytes) {
    int start = data.size();
    data.writeBytes(bytes);
    data.writeBytes(new byte[-bytes.length & 3]);
    return add(
        "bufferViews",
        "{'buffer': 0, 'byteOffset': %d, 'byteLength': %d}".formatted(start, bytes.length));
  }

  byte[] data() {
    return data.toByteArray();
  }

  /** Writes text with the buffer inline, or a GLB if the name ends so. */
  public Path write(Path file) throws IOException {
    if (!file.toString().endsWith(".glb")) {
      return write(
          file,
          "data:application/octet-stream;base64," + Base64.getEncoder().encodeToString(data()));
    }
    tree.putArray("buffers").addObject().put("byteLength", data.size());
    String text = tree.toString();
    byte[] json = (text + " ".repeat(-text.length() & 3)).getBytes(UTF_8);
    ByteBuffer glb =
        ByteBuffer.allocate(28 + json.length + data.size()).order(ByteOrder.LITTLE_ENDIAN);
    glb.put("glTF".getBytes(UTF_8)).putInt(2).putInt(glb.capacity());
    glb.putInt(json.length).put("JSON".getBytes(UTF_8)).put(json);
    glb.putInt(data.size()).put("BIN\0".getBytes(UTF_8)).put(data());
    return Files.write(file, glb.array());
  }

  Path write(Path file, String bufferUri) throws IOException {
    tree.putArray("buffers").addObject().put("byteLength", data.size()).put("uri", bufferUri);
    return Files.writeString(file, tree.toString());
  }
}
