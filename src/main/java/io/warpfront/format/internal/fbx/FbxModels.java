package io.warpfront.format.internal.fbx;

import io.warpfront.format.internal.scene.Affine;
import io.warpfront.format.internal.scene.NodeScene;
import io.warpfront.format.internal.scene.NodeTree;
import io.warpfront.format.internal.scene.SceneTransform;
import io.warpfront.motion.Vec3;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;

/** A file's models as the nodes of a scene, with its skeletons and their bind poses. */
final class FbxModels {
  private static final Set<String> BONES = Set.of("LimbNode", "Limb", "Root");

  private final FbxFile file;
  private final List<FbxObject> objects;
  private final Map<FbxObject, Integer> nodes = new HashMap<>();
  private final List<FbxModel> models;
  private final NodeTree tree;
  private final FbxModel.Placement[] placements;

  FbxModels(FbxFile file) {
    this.file = file;
    this.objects = file.objects("Model");
    objects.forEach(object -> nodes.put(object, nodes.size()));
    this.tree = new NodeTree(file.path(), objects.size(), this::entry);
    this.models = objects.stream().map(file::properties).map(FbxModel::new).toList();
    this.placements = new FbxModel.Placement[objects.size()];
  }

  int node(FbxObject model) {
    return Objects.requireNonNull(nodes.get(model));
  }

  FbxModel model(int node) {
    return models.get(node);
  }

  /** Places some nodes, of which parents come first, given the parts of each. */
  void place(List<Integer> some, IntFunction<Map<ModelPart, Vec3>> parts, SceneTransform[] placed) {
    for (int node : some) {
      int parent = tree.parent(node);
      FbxModel.Placement above = parent < 0 ? FbxModel.Placement.SCENE : placements[parent];
      placements[node] = model(node).place(above, parts.apply(node));
      placed[node] = placements[node].whole();
    }
  }

  /**
   * The scene, given all its takes. A model's own values are often those of the frame that was
   * shown when the file was saved, so a bind pose goes before them.
   */
  NodeScene scene(List<FbxTake> takes) {
    SceneTransform[] saved = new SceneTransform[tree.size()];
    place(tree.order(), node -> model(node).parts(), saved);
    Set<Integer> moved = new HashSet<>();
    Set<Integer> shifted = new HashSet<>();
    takes.stream()
        .flatMap(FbxTake::keyedTracks)
        .filter(track -> track.part() != ModelPart.SCALING)
        .forEach(
            track -> {
              moved.add(node(track.model()));
              if (track.part() == ModelPart.TRANSLATION) {
                shifted.add(node(track.model()));
              }
            });
    Map<Integer, Affine> bound = new HashMap<>();
    List<Set<Integer>> skins = skins(bound);
    Set<Integer> deforming = Set.copyOf(bound.keySet());
    addBindPoses(bound);
    skins.addAll(skeletons(deforming));
    return new NodeScene(tree, List.of(saved), skins, !deforming.isEmpty(), moved, shifted)
        .boundAt(bound);
  }

  /** A model that is connected to several others belongs to the first. */
  private NodeTree.Entry entry(int node) {
    FbxObject object = objects.get(node);
    List<Integer> children =
        object.members("Model").stream()
            .filter(child -> parent(child).equals(object))
            .map(this::node)
            .toList();
    return new NodeTree.Entry(
        object.name(), children, !isBone(node) && !object.kind().equals("Null"));
  }

  private FbxObject parent(FbxObject child) {
    return file.targets(child).stream()
        .filter(link -> link.property().isEmpty() && nodes.containsKey(link.target()))
        .findFirst()
        .orElseThrow()
        .target();
  }

  private boolean isBone(int node) {
    return BONES.contains(objects.get(node).kind());
  }

  /** The models that deform each mesh, and where they were when it was bound. */
  private List<Set<Integer>> skins(Map<Integer, Affine> bound) {
    List<Set<Integer>> skins = new ArrayList<>();
    Map<FbxObject, List<FbxObject>> links = new HashMap<>();
    for (FbxObject cluster : file.objects("Deformer")) {
      links.put(cluster, cluster.members("Model").stream().limit(1).toList());
      for (FbxObject model : links.get(cluster)) {
        bind(model, cluster.record().child("TransformLink"), bound);
      }
    }
    for (FbxObject skin : file.objects("Deformer")) {
      Set<Integer> joints = new HashSet<>();
      for (FbxObject cluster : skin.members("Deformer")) {
        links.getOrDefault(cluster, List.of()).forEach(model -> joints.add(node(model)));
      }
      if (!joints.isEmpty()) {
        skins.add(joints);
      }
    }
    return skins;
  }

  private void addBindPoses(Map<Integer, Affine> bound) {
    for (FbxObject pose : file.objects("Pose")) {
      if (pose.kind().equals("BindPose")) {
        for (FbxRecord entry : pose.record().children("PoseNode")) {
          file.object(entry.child("Node").values().identifier(0))
              .filter(nodes::containsKey)
              .ifPresent(model -> bind(model, entry.child("Matrix"), bound));
        }
      }
    }
  }

  private void bind(FbxObject model, FbxRecord matrix, Map<Integer, Affine> bound) {
    bound.computeIfAbsent(node(model), unused -> Affine.ofColumns(matrix.values()::number));
  }

  /**
   * The bones under each topmost bone. A last bone that deforms nothing only marks the end of its
   * parent, and comes along with that.
   */
  private Collection<Set<Integer>> skeletons(Set<Integer> deforming) {
    int[] tops = new int[tree.size()];
    Map<Integer, Set<Integer>> skeletons = new TreeMap<>();
    for (int node : tree.order()) {
      int parent = tree.parent(node);
      tops[node] = parent >= 0 && tops[parent] >= 0 ? tops[parent] : isBone(node) ? node : -1;
      boolean end =
          tree.isMarker(node) && parent >= 0 && isBone(parent) && !deforming.contains(node);
      if (isBone(node) && !end) {
        skeletons.computeIfAbsent(tops[node], unused -> new HashSet<>()).add(node);
      }
    }
    return skeletons.values();
  }
}
