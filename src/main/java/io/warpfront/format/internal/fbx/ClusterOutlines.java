package io.warpfront.format.internal.fbx;

import io.warpfront.curve.InputException;
import io.warpfront.format.internal.scene.Affine;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.clip.SkinOutline;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Measures how far a character's skinned meshes reach around each joint. A cluster lists the
 * vertices that one bone moves, with their weights, and what takes the mesh's frame to the bone's.
 */
final class ClusterOutlines {
  /** A vertex counts for each joint with this share of it. */
  private static final double MAIN_WEIGHT = 0.4;

  private final FbxFile file;
  private final FbxModels models;
  private final Map<Integer, Affine> jointFrames;
  private final Map<Integer, SkinOutline> outlines = new HashMap<>();
  private final Set<FbxObject> measured = new HashSet<>();

  private ClusterOutlines(FbxFile file, FbxModels models, Map<Integer, Affine> jointFrames) {
    this.file = file;
    this.models = models;
    this.jointFrames = jointFrames;
  }

  /** The outlines by the joints' nodes, given {@link SceneSampler#jointFrames}. */
  static Map<Integer, SkinOutline> of(
      FbxFile file, FbxModels models, Map<Integer, Affine> jointFrames) {
    ClusterOutlines clusters = new ClusterOutlines(file, models, jointFrames);
    try {
      file.objects("Model").forEach(clusters::measureModel);
      return clusters.outlines;
    } catch (InputException faultyMesh) {
      return Map.of(); // That is no obstacle to reading the motion.
    }
  }

  /** Before version 7, a model is its own geometry. */
  private void measureModel(FbxObject model) {
    for (FbxObject geometry : file.hasStacks() ? model.members("Geometry") : List.of(model)) {
      if (measured.add(geometry) && !geometry.members("Deformer").isEmpty()) {
        FbxValues vertices = geometry.record().child("Vertices").values();
        Affine inModel = FbxModel.geometry(file.properties(model));
        geometry.members("Deformer").stream()
            .filter(measured::add)
            .flatMap(skin -> skin.members("Deformer").stream())
            .filter(measured::add)
            .forEach(cluster -> measure(cluster, vertices, inModel));
      }
    }
  }

  private void measure(FbxObject cluster, FbxValues vertices, Affine inModel) {
    int node = cluster.members("Model").stream().findFirst().map(models::node).orElse(-1);
    Affine frame = jointFrames.get(node);
    if (frame == null) {
      return;
    }
    FbxRecord record = cluster.record();
    Affine toJoint =
        frame.times(Affine.ofColumns(record.child("Transform").values()::number)).times(inModel);
    FbxValues indices = record.child("Indexes").values();
    FbxValues weights = record.child("Weights").values();
    for (int k = 0; k < indices.size(); k++) {
      if (weights.number(k) >= MAIN_WEIGHT
          && indices.number(k) >= 0
          && 3 * indices.number(k) < vertices.size()) {
        int at = 3 * (int) indices.number(k);
        Vec3 vertex =
            new Vec3(vertices.number(at), vertices.number(at + 1), vertices.number(at + 2));
        SkinOutline.add(outlines, node, toJoint.point(vertex));
      }
    }
  }
}
