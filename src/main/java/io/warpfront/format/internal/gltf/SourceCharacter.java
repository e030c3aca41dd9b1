package io.warpfront.format.internal.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import io.warpfront.curve.InputException;
import io.warpfront.curve.NoteSink;
import io.warpfront.format.internal.scene.CharacterRig;
import io.warpfront.format.internal.scene.NodeTransform;
import io.warpfront.format.internal.scene.SceneTransform;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Pose;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.internal.clip.SourceTimes;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;

/**
 * The glTF file from which a clip's skeleton came. The skeleton's first joint holds it, so a clip
 * is written the same whatever has become of its file.
 */
record SourceCharacter(GltfNodes nodes, int animation) {
  /** In place of an animation, for a character that was read alone. */
  static final int AT_REST = -1;

  private static final String ATTRIBUTE = "gltf.character";

  static Joint mark(Joint root, GltfNodes nodes, int animation) {
    return root.withAttribute(ATTRIBUTE, new SourceCharacter(nodes, animation));
  }

  /** The character of a skeleton, if it had one. */
  static Optional<SourceCharacter> of(Skeleton skeleton) {
    return Optional.ofNullable((SourceCharacter) skeleton.joint(0).attributes().get(ATTRIBUTE));
  }

  GltfFile file() {
    return nodes.file;
  }

  /** Fills an animation with a clip, and with what else the clip's source animated. */
  void play(Clip clip, AnimationDraft draft, NoteSink notes) {
    if (animation == AT_REST) {
      CharacterRig rig = CharacterRig.resting(nodes.bound(), NoteSink.NONE);
      keys(clip, rig, (frame, node) -> nodes.local(node)).forEach(draft::add);
      return;
    }
    NodeAnimation original = new NodeAnimation(nodes, animation);
    CharacterRig rig = CharacterRig.moving(nodes.scene, original.nodes(), NoteSink.NONE);
    DoubleUnaryOperator time = SourceTimes.of(clip).orElse(frame -> original.start());
    keys(clip, rig, (frame, node) -> original.at(time.applyAsDouble(frame), node))
        .forEach(draft::add);
    AccessorReader accessors = new AccessorReader(file());
    for (JsonNode channel : original.channelsBeside(rig)) {
      try {
        draft.add(channel, original.track(channel, accessors), time);
      } catch (InputException faulty) {
        notes.accept("a channel that moves no joint is left out: " + faulty.getMessage());
      }
    }
  }

  /**
   * The keys that put the character's nodes where a clip has its joints.
   *
   * @param source a node's own transform in a frame, of which a joint keeps only the scale
   */
  private Collection<NodeKeys> keys(
      Clip clip, CharacterRig rig, BiFunction<Integer, Integer, NodeTransform> source) {
    Map<Integer, Integer> joints = new HashMap<>();
    Map<Integer, NodeKeys> keys = new TreeMap<>();
    for (CharacterRig.Bone bone : rig.joints()) {
      joints.put(
          bone.node(),
          clip.skeleton()
              .indexOf(bone.name())
              .orElseThrow(() -> file().error("the clip lacks its joint " + bone.name())));
      keys.put(bone.node(), new NodeKeys(bone.node(), nodes.local(bone.node()), clip.frames()));
    }
    List<Integer> needed = rig.nodes();
    SceneTransform[] placed = new SceneTransform[rig.scene().tree().size()];
    for (int frame = 0; frame < clip.frames(); frame++) {
      Pose pose = clip.pose(frame);
      for (int node : needed) {
        SceneTransform parent = nodes.above(node, placed);
        NodeTransform local = source.apply(frame, node);
        Integer joint = joints.get(node);
        if (joint != null) {
          Rotation turn = pose.orientation(joint).times(rig.scene().rest(node).rotation());
          local = parent.placing(local, pose.position(joint), turn);
          Objects.requireNonNull(keys.get(node)).set(frame, local);
        }
        placed[node] = parent.carry(local);
      }
    }
    return keys.values();
  }
}
