package io.warpfront.format.internal.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import io.warpfront.format.internal.scene.Affine;
import io.warpfront.format.internal.scene.NodeScene;
import io.warpfront.format.internal.scene.NodeTransform;
import io.warpfront.format.internal.scene.NodeTree;
import io.warpfront.format.internal.scene.SceneTransform;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.internal.math.Vec3Math;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A file's nodes and skins, as a scene. Rounding that breaks the schema's bounds is let pass. */
final class GltfNodes {
  /** Vertices are stored in the scene's axes if the first joint is posed by less than this. */
  private static final double POSED = 0.5;

  final GltfFile file;
  private final NodeTree tree;
  private final List<NodeTransform> locals;

  /** The scene, resting in the nodes' own pose. */
  final NodeScene scene;

  GltfNodes(GltfFile file) {
    this.file = file;
    this.tree = new NodeTree(file.path, file.count("nodes"), this::entry);
    this.locals = IntStream.range(0, tree.size()).mapToObj(this::transform).toList();
    SceneTransform[] rest = new SceneTransform[tree.size()];
    place(tree.order(), this::local, rest);
    this.scene =
        new NodeScene(
            tree,
            List.of(rest),
            skins(),
            file.count("meshes") > 0,
            animated(Set.of("translation", "rotation")),
            animated(Set.of("translation")));
  }

  /** The scene, resting in the pose in which its skins were bound. */
  NodeScene bound() {
    Map<Integer, Affine> bound = new HashMap<>();
    AccessorReader accessors = new AccessorReader(file);
    for (int skin = 0; skin < file.count("skins"); skin++) {
      Map<Integer, Affine> inverses = inverseBinds(skin, accessors);
      // The matrices may be relative to any frame, which the topmost joint then shows.
      Optional<Integer> top = tree.order().stream().filter(inverses::containsKey).findFirst();
      if (top.isPresent()) {
        Affine first = bound.getOrDefault(top.get(), scene.rest(top.get()).matrix());
        Affine shown = first.times(Objects.requireNonNull(inverses.get(top.get())));
        boolean plain = shown.axesGap(Affine.IDENTITY) < POSED && !isPoseOf(inverses, shown);
        Affine frame = plain ? Affine.IDENTITY : shown;
        inverses.forEach(
            (node, inverse) -> bound.putIfAbsent(node, frame.times(inverse.inverse())));
      }
    }
    return scene.boundAt(bound);
  }

  /** Whether the nodes are in the bind pose already, seen from some frame. */
  private boolean isPoseOf(Map<Integer, Affine> inverses, Affine frame) {
    return inverses.entrySet().stream()
        .allMatch(e -> scene.rest(e.getKey()).matrix().times(e.getValue()).axesGap(frame) < 1e-3);
  }

  /** A skin's matrices by their joints' nodes; none if it states none. */
  Map<Integer, Affine> inverseBinds(int skin, AccessorReader accessors) {
    JsonNode accessor = file.entry("skins", skin).path("inverseBindMatrices");
    float[] values = accessor.isInt() ? accessors.read(accessor.asInt(), 16) : new float[0];
    List<Integer> joints = joints(skin);
    Map<Integer, Affine> inverses = new HashMap<>();
    for (int j = 0; j < Math.min(joints.size(), values.length / 16); j++) {
      int start = 16 * j;
      inverses.put(joints.get(j), Affine.ofColumns(k -> values[start + k]));
    }
    return inverses;
  }

  List<Integer> joints(int skin) {
    List<Integer> joints = file.indices("skins", skin, "joints");
    if (joints.stream().anyMatch(node -> node >= tree.size())) {
      throw file.error("skins[" + skin + "] names a joint that is missing");
    }
    return joints;
  }

  NodeTransform local(int node) {
    return locals.get(node);
  }

  /** Places some nodes, of which parents come first, given the transform of each. */
  void place(List<Integer> nodes, IntFunction<NodeTransform> local, SceneTransform[] placed) {
    for (int node : nodes) {
      placed[node] = above(node, placed).carry(local.apply(node));
    }
  }

  /** Where a node's parent has been placed. */
  SceneTransform above(int node, SceneTransform[] placed) {
    return tree.parent(node) < 0 ? SceneTransform.ORIGIN : placed[tree.parent(node)];
  }

  /** The rotation of a quaternion of any length, in glTF's order x, y, z, w. */
  static Rotation rotationOf(double... q) {
    double norm = Math.sqrt(q[0] * q[0] + q[1] * q[1] + q[2] * q[2] + q[3] * q[3]);
    return norm > 0
        ? new Rotation(q[3] / norm, q[0] / norm, q[1] / norm, q[2] / norm)
        : Rotation.IDENTITY;
  }

  private NodeTree.Entry entry(int node) {
    JsonNode entry = file.entry("nodes", node);
    return new NodeTree.Entry(
        entry.path("name").asText(""),
        file.indices("nodes", node, "children"),
        entry.hasNonNull("mesh") || entry.hasNonNull("camera"));
  }

  private NodeTransform transform(int node) {
    if (file.entry("nodes", node).hasNonNull("matrix")) {
      double[] matrix = numbers(node, "matrix", new double[16]);
      return NodeTransform.of(Affine.ofColumns(k -> matrix[k]));
    }
    return new NodeTransform(
        Vec3Math.read(numbers(node, "translation", 0, 0, 0), 0),
        rotationOf(numbers(node, "rotation", 0, 0, 0, 1)),
        Vec3Math.read(numbers(node, "scale", 1, 1, 1), 0));
  }

  /** They are rounded to floats, as keys are, so that a key can repeat one exactly. */
  private double[] numbers(int node, String field, double... otherwise) {
    JsonNode list = file.entry("nodes", node).path(field);
    if (list.isMissingNode() || list.isNull()) {
      return otherwise;
    }
    if (list.size() != otherwise.length || !list.valueStream().allMatch(JsonNode::isNumber)) {
      throw file.malformed("nodes[" + node + "]." + field);
    }
    return list.valueStream().mapToDouble(JsonNode::floatValue).toArray();
  }

  /** A VRM animation has no skin, and lists its bones in its extension. */
  private List<Set<Integer>> skins() {
    List<Set<Integer>> skins = new ArrayList<>();
    IntStream.range(0, file.count("skins")).forEach(skin -> skins.add(Set.copyOf(joints(skin))));
    JsonNode human = file.tree.at("/extensions/VRMC_vrm_animation/humanoid/humanBones");
    skins.add(existing(human.valueStream().map(bone -> bone.path("node").asInt(-1))));
    skins.removeIf(Set::isEmpty);
    return skins;
  }

  /** The nodes of which any animation in the file changes one of these properties. */
  private Set<Integer> animated(Set<String> properties) {
    return existing(
        file.tree
            .path("animations")
            .valueStream()
            .flatMap(animation -> animation.path("channels").valueStream())
            .map(ChannelTarget::of)
            .filter(target -> properties.contains(target.path()))
            .map(ChannelTarget::node));
  }

  private Set<Integer> existing(Stream<Integer> nodes) {
    return nodes.filter(node -> node >= 0 && node < tree.size()).collect(Collectors.toSet());
  }
}
