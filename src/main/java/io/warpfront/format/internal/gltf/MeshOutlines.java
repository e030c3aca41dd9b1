package io.warpfront.format.internal.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import io.warpfront.curve.InputException;
import io.warpfront.format.internal.scene.Affine;
import io.warpfront.format.internal.scene.SceneTransform;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.clip.SkinOutline;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Measures how far a character's meshes reach around each joint. A skinned vertex counts for the
 * joint with the most weight, and any other for the joint that its mesh hangs from.
 */
final class MeshOutlines {
  private final GltfNodes nodes;
  private final GltfFile file;
  private final AccessorReader accessors;
  private final Map<Integer, Affine> jointFrames;
  private final Map<Integer, SkinOutline> outlines = new HashMap<>();
  private long vertices;

  private MeshOutlines(GltfNodes nodes, Map<Integer, Affine> jointFrames) {
    this.nodes = nodes;
    this.file = nodes.file;
    this.accessors = new AccessorReader(file);
    this.jointFrames = jointFrames;
  }

  /** The outlines by the joints' nodes, given {@link SceneSampler#jointFrames}. */
  static Map<Integer, SkinOutline> of(GltfNodes nodes, Map<Integer, Affine> jointFrames) {
    MeshOutlines meshes = new MeshOutlines(nodes, jointFrames);
    try {
      nodes.scene.tree().order().forEach(meshes::measure);
      return meshes.outlines;
    } catch (InputException faultyMesh) {
      return Map.of(); // That is no obstacle to reading the motion.
    }
  }

  private void measure(int node) {
    JsonNode entry = file.entry("nodes", node);
    JsonNode mesh = file.tree.path("meshes").path(entry.path("mesh").asInt(-1));
    for (JsonNode primitive : mesh.path("primitives")) {
      JsonNode attributes = primitive.path("attributes");
      int positions = attributes.path("POSITION").asInt(-1);
      // Draco keeps the vertices elsewhere. Instances of one mesh must not cost without bound.
      if (file.tree.path("accessors").path(positions).has("bufferView")
          && vertices < file.bytesLoaded()) {
        float[] places = accessors.read(positions, 3);
        vertices += places.length / 3;
        if (entry.has("skin") && attributes.has("JOINTS_0")) {
          measureSkinned(places, attributes, entry.path("skin").asInt(-1));
        } else {
          measureRigid(places, node);
        }
      }
    }
  }

  private void measureSkinned(float[] places, JsonNode attributes, int skin) {
    float[] slots = accessors.read(attributes.path("JOINTS_0").asInt(-1), 4);
    float[] weights = accessors.read(attributes.path("WEIGHTS_0").asInt(-1), 4);
    List<Integer> joints = nodes.joints(skin);
    Map<Integer, Affine> toJoint = new HashMap<>();
    Map<Integer, Affine> inverses = nodes.inverseBinds(skin, accessors);
    jointFrames.forEach(
        (node, frame) ->
            toJoint.put(node, frame.times(inverses.getOrDefault(node, Affine.IDENTITY))));
    int count = Math.min(places.length / 3, Math.min(slots.length, weights.length) / 4);
    for (int vertex = 0; vertex < count; vertex++) {
      int heaviest = 4 * vertex;
      for (int k = heaviest + 1; k < 4 * vertex + 4; k++) {
        heaviest = weights[k] > weights[heaviest] ? k : heaviest;
      }
      int slot = (int) slots[heaviest];
      Affine frame = slot >= 0 && slot < joints.size() ? toJoint.get(joints.get(slot)) : null;
      if (frame != null) {
        add(joints.get(slot), frame, places, vertex);
      }
    }
  }

  private void measureRigid(float[] places, int node) {
    Affine below = Affine.IDENTITY;
    int joint = node;
    for (;
        joint >= 0 && !jointFrames.containsKey(joint);
        joint = nodes.scene.tree().parent(joint)) {
      below = SceneTransform.ORIGIN.carry(nodes.local(joint)).matrix().times(below);
    }
    Affine frame = joint < 0 ? null : jointFrames.get(joint);
    if (frame != null) {
      Affine toJoint = frame.times(below);
      for (int vertex = 0; vertex < places.length / 3; vertex++) {
        add(joint, toJoint, places, vertex);
      }
    }
  }

  private void add(int joint, Affine toJoint, float[] places, int vertex) {
    Vec3 offset =
        toJoint.point(new Vec3(places[3 * vertex], places[3 * vertex + 1], places[3 * vertex + 2]));
    SkinOutline.add(outlines, joint, offset);
  }
}
