package io.warpfront.examples;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.warpfront.format.Clips;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipBuilder;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Pose;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.Vec3;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/** Generates a skinned glTF character, in metres, with a box on each bone and two animations. */
public final class Mannequin {
  private static final double RATE = 30;
  private static final ObjectMapper JSON = new ObjectMapper();

  /** The corners of each face of a box, anticlockwise. Bit k of a corner is its side on axis k. */
  private static final int[][] FACES = {
    {0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}
  };

  private final ObjectNode gltf;
  private final List<Vec3> corners = new ArrayList<>();
  private final List<Integer> owners = new ArrayList<>();

  private Mannequin(ObjectNode gltf) {
    this.gltf = gltf;
  }

  /** Writes {@code examples/mannequin.gltf}. */
  public static void main(String[] args) throws IOException {
    Clip walk = inMetres(Walks.walk(RATE));
    Mannequin mannequin = new Mannequin(written(walk, "Walk"));
    mannequin.addAnimation(written(inMetres(Walks.limp(RATE)), "Limp"));
    mannequin.addMesh(walk.skeleton());
    Files.writeString(Path.of("examples", "mannequin.gltf"), mannequin.gltf + "\n");
  }

  private static Clip inMetres(Clip clip) {
    List<Joint> joints = new ArrayList<>();
    for (Joint joint : clip.skeleton().joints()) {
      Vec3 offset = (joints.isEmpty() ? new Vec3(0, 99, 0) : joint.offset()).times(0.01);
      Joint scaled = Joint.of(joint.name(), joint.parent(), offset, joint.channels());
      joints.add(joint.endSite().map(tip -> scaled.withEndSite(tip.times(0.01))).orElse(scaled));
    }
    ClipBuilder builder = new ClipBuilder(Skeleton.of(joints), clip.frames());
    for (int frame = 0; frame < clip.frames(); frame++) {
      builder.setOffset(frame, 0, clip.offset(frame, 0).times(0.01));
      for (int j = 0; j < joints.size(); j++) {
        builder.setRotation(frame, j, clip.rotation(frame, j));
      }
    }
    return builder.build(clip.rate());
  }

  private static ObjectNode written(Clip clip, String name) throws IOException {
    Path folder = Files.createTempDirectory("mannequin");
    Path file = folder.resolve(name + ".gltf");
    Clips.write(clip, file);
    ObjectNode gltf = (ObjectNode) JSON.readTree(file.toFile());
    Files.delete(file);
    Files.delete(folder);
    return gltf;
  }

  /** Takes the animation of another file with the same nodes. */
  private void addAnimation(ObjectNode other) {
    Map.of(
            "buffer",
            "buffers",
            "bufferView",
            "bufferViews",
            "input",
            "accessors",
            "output",
            "accessors")
        .forEach(
            (field, list) -> {
              for (JsonNode user : other.findParents(field)) {
                ((ObjectNode) user).put(field, user.get(field).asInt() + gltf.get(list).size());
              }
            });
    for (String list : List.of("buffers", "bufferViews", "accessors", "animations")) {
      gltf.withArrayProperty(list).addAll(other.withArrayProperty(list));
    }
  }

  private void addMesh(Skeleton skeleton) {
    Pose rest = new ClipBuilder(skeleton, 1).build(RATE).pose(0);
    for (int j = 0; j < skeleton.size(); j++) {
      int joint = j;
      skeleton
          .children(j)
          .forEach(child -> addBox(joint, rest.position(joint), rest.position(child), skeleton));
      rest.endSite(j).ifPresent(tip -> addBox(joint, rest.position(joint), tip, skeleton));
    }
    ByteBuffer places = ByteBuffer.allocate(12 * corners.size()).order(ByteOrder.LITTLE_ENDIAN);
    byte[] joints = new byte[4 * corners.size()];
    byte[] weights = new byte[4 * corners.size()];
    for (int k = 0; k < corners.size(); k++) {
      Vec3 corner = corners.get(k);
      places.putFloat((float) corner.x()).putFloat((float) corner.y()).putFloat((float) corner.z());
      joints[4 * k] = owners.get(k).byteValue();
      weights[4 * k] = (byte) 255;
    }
    ObjectNode attributes =
        add("meshes").putArray("primitives").addObject().put("material", 0).putObject("attributes");
    ObjectNode positions = addAttribute(attributes, "POSITION", places.array(), "VEC3", 5126);
    for (int axis : new int[] {0, 1, 2}) {
      var range =
          corners.stream().mapToDouble(corner -> (float) corner.get(axis)).summaryStatistics();
      positions.withArrayProperty("min").add(range.getMin());
      positions.withArrayProperty("max").add(range.getMax());
    }
    addAttribute(attributes, "JOINTS_0", joints, "VEC4", 5121);
    addAttribute(attributes, "WEIGHTS_0", weights, "VEC4", 5121).put("normalized", true);
    ObjectNode paint = add("materials").put("name", "Wood").putObject("pbrMetallicRoughness");
    paint.put("metallicFactor", 0).putArray("baseColorFactor").add(0.8).add(0.5).add(0.25).add(1);
    gltf.withArray("/scenes/0/nodes").add(gltf.get("nodes").size());
    add("nodes").put("name", "Mannequin").put("mesh", 0).put("skin", 0);
  }

  private void addBox(int joint, Vec3 from, Vec3 to, Skeleton skeleton) {
    double half = skeleton.joint(joint).name().matches("Hips|Spine.*|Head") ? 0.075 : 0.035;
    for (int[] face : FACES) {
      for (int k : new int[] {0, 1, 2, 0, 2, 3}) {
        double[] corner = new double[3];
        for (int axis = 0; axis < 3; axis++) {
          corner[axis] =
              (face[k] >> axis & 1) == 0
                  ? Math.min(from.get(axis), to.get(axis)) - half
                  : Math.max(from.get(axis), to.get(axis)) + half;
        }
        corners.add(new Vec3(corner[0], corner[1], corner[2]));
        owners.add(joint);
      }
    }
  }

  private ObjectNode addAttribute(
      ObjectNode attributes, String name, byte[] bytes, String type, int componentType) {
    attributes.put(name, gltf.get("accessors").size());
    ObjectNode accessor = add("accessors").put("bufferView", gltf.get("bufferViews").size());
    add("bufferViews")
        .put("buffer", gltf.get("buffers").size())
        .put("byteLength", bytes.length)
        .put("target", 34962);
    add("buffers")
        .put("byteLength", bytes.length)
        .put(
            "uri",
            "data:application/octet-stream;base64," + Base64.getEncoder().encodeToString(bytes));
    return accessor
        .put("type", type)
        .put("componentType", componentType)
        .put("count", corners.size());
  }

  private ObjectNode add(String list) {
    return gltf.withArrayProperty(list).addObject();
  }
}
