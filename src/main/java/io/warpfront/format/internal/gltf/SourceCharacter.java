package io.warpfront.format.internal.gltf;

import io.warpfront.curve.NoteSink;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Pose;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.internal.clip.JointChannels;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The glTF character from which a clip's skeleton came. The skeleton's first joint holds it, so a
 * clip is written the same whatever has become of its file.
 */
final class SourceCharacter {
  private static final String ATTRIBUTE = "gltf.character";

  private record Source(GltfFile file, int animation) {}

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
    file.detach();
    Joint marked = root.withAttribute(ATTRIBUTE, new Source(file, animation));
    return skinned ? marked.withAttribute(JointChannels.SKINNED, "true") : marked;
  }

  /** The character of a skeleton, if it had one. */
  static Optional<SourceCharacter> of(Skeleton skeleton) {
    return skeleton.joint(0).attributes().get(ATTRIBUTE) instanceof Source source
        ? Optional.of(new SourceCharacter(source.file(), source.animation()))
        : Optional.empty();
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
}
