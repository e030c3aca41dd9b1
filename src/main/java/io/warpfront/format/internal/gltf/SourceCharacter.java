package io.warpfront.format.internal.gltf;

import io.warpfront.curve.InputException;
import io.warpfront.curve.NoteSink;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Pose;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.internal.clip.JointChannels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The glTF character from which a clip's skeleton came. The skeleton's first joint remembers the
 * file, and writing reads it again, so a clip holds no mesh in memory.
 */
final class SourceCharacter {
  private static final String FILE = "gltf.file";
  private static final String ANIMATION = "gltf.animation";
  private static final String NODES = "gltf.nodes";

  private final GltfFile file;
  private final NodeTree tree;
  private final NodeAnimation original;
  private final CharacterRig rig;

  private SourceCharacter(GltfFile file, int animation) {
    this.file = file;
    this.tree = new NodeTree(file);
    this.original = new NodeAnimation(file, animation);
    this.rig = new CharacterRig(file, tree, original, note -> {});
  }

  static Joint mark(Joint root, GltfFile file, int animation, boolean skinned) {
    Joint marked =
        root.withAttribute(FILE, file.path().toAbsolutePath().toString())
            .withAttribute(ANIMATION, String.valueOf(animation))
            .withAttribute(NODES, digest(file));
    return skinned ? marked.withAttribute(JointChannels.SKINNED, "true") : marked;
  }

  /**
   * The character of a skeleton, if it had one.
   *
   * @throws InputException if its file has gone or changed
   */
  static Optional<SourceCharacter> of(Skeleton skeleton) {
    Map<String, String> marks = skeleton.joint(0).attributes();
    String path = marks.get(FILE);
    if (path == null) {
      return Optional.empty();
    }
    if (!Files.isRegularFile(Path.of(path))) {
      throw new InputException(path + " cannot be read a second time");
    }
    GltfFile file = GltfFile.read(Path.of(path));
    if (!digest(file).equals(marks.get(NODES))) {
      throw file.error("its nodes have changed since it was read");
    }
    return Optional.of(
        new SourceCharacter(file, Integer.parseInt(marks.getOrDefault(ANIMATION, "0"))));
  }

  GltfFile file() {
    return file;
  }

  /** The keys that put the character's nodes where a clip has its joints. */
  List<NodeKeys> keys(Clip clip, NoteSink notes) {
    if (original.exceedsAClip()) {
      notes.accept(
          "the joints turn and move, but the source's animation of scales, morph targets or materials is left out");
    }
    Map<Integer, Integer> joints = new HashMap<>();
    Map<Integer, NodeKeys> keys = new TreeMap<>();
    for (CharacterRig.Bone bone : rig.bones()) {
      int joint =
          clip.skeleton()
              .indexOf(bone.name())
              .orElseThrow(() -> file.error("the clip lacks its joint " + bone.name()));
      if (bone.node() >= 0) {
        joints.put(bone.node(), joint);
        keys.put(bone.node(), new NodeKeys(bone.node(), tree.local(bone.node()), clip.frames()));
      }
    }
    double start = original.start();
    List<Integer> nodes = rig.nodes();
    Map<Integer, SceneTransform> placed = new HashMap<>();
    for (int frame = 0; frame < clip.frames(); frame++) {
      Pose pose = clip.pose(frame);
      for (int node : nodes) {
        SceneTransform parent = placed.getOrDefault(tree.parent(node), SceneTransform.ORIGIN);
        NodeTransform local = tree.local(node);
        Integer joint = joints.get(node);
        if (joint != null) {
          Rotation turn = pose.orientation(joint).times(tree.rest(node).rotation());
          // An animation may hold a node at another scale than its own, as to fit a model's units.
          local = original.at(start, node, local);
          local = parent.placing(local, pose.position(joint), turn);
          Objects.requireNonNull(keys.get(node)).set(frame, local);
        }
        placed.put(node, parent.carry(local));
      }
    }
    return List.copyOf(keys.values());
  }

  private static String digest(GltfFile file) {
    return Integer.toHexString(file.tree().path("nodes").toString().hashCode());
  }
}
