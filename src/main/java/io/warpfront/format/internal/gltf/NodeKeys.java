package io.warpfront.format.internal.gltf;

import io.warpfront.format.internal.scene.NodeTransform;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import java.util.Map;
import java.util.TreeMap;

/** The keys that are written for one node: one for each frame, filled in rising order. */
final class NodeKeys {
  /** A translation or scale that stays within this share of its rest value needs no keys. */
  private static final double STILL = 1e-5;

  final int node;
  final NodeTransform rest;
  private final float[] rotations;
  private final float[] translations;
  private final float[] scales;
  private boolean shifts;
  private boolean rescaled;

  NodeKeys(int node, NodeTransform rest, int frames) {
    this.node = node;
    this.rest = rest;
    this.rotations = new float[4 * frames];
    this.translations = new float[3 * frames];
    this.scales = new float[3 * frames];
  }

  /** Stores a frame's rotation, after that of the frame before. */
  static void putRotation(Rotation turn, float[] rotations, int frame) {
    double[] parts = {turn.x(), turn.y(), turn.z(), turn.w()};
    // Of q and -q, the one nearer to the last key plays the short way round in every engine.
    double agreement = 0;
    for (int c = 0; frame > 0 && c < 4; c++) {
      agreement += parts[c] * rotations[4 * (frame - 1) + c];
    }
    for (int c = 0; c < 4; c++) {
      rotations[4 * frame + c] = (float) (agreement < 0 ? -parts[c] : parts[c]);
    }
  }

  void set(int frame, NodeTransform local) {
    putRotation(local.rotation(), rotations, frame);
    for (int c = 0; c < 3; c++) {
      translations[3 * frame + c] = (float) local.translation().get(c);
      scales[3 * frame + c] = (float) local.scale().get(c);
    }
    shifts |= differs(local.translation(), rest.translation());
    rescaled |= differs(local.scale(), rest.scale());
  }

  /** The keys of each property that needs some, by glTF's name for it. */
  Map<String, float[]> tracks() {
    Map<String, float[]> tracks = new TreeMap<>(Map.of("rotation", rotations));
    if (shifts) {
      tracks.put("translation", translations);
    }
    if (rescaled) {
      tracks.put("scale", scales);
    }
    return tracks;
  }

  private static boolean differs(Vec3 value, Vec3 rest) {
    return value.minus(rest).length() > STILL * rest.length() + 1e-12;
  }
}
