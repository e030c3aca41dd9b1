package io.warpfront.format.internal.gltf;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.warpfront.curve.NoteSink;
import io.warpfront.format.internal.scene.Affine;
import io.warpfront.format.internal.scene.CharacterRig;
import io.warpfront.format.internal.scene.FileSpace;
import io.warpfront.format.internal.scene.NodeTransform;
import io.warpfront.format.internal.scene.SceneTransform;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipBuilder;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.clip.NodeFrame;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.Optional;

/**
 * A skeleton that came from another format, as glTF's nodes: in metres, with Y up, and with the
 * bones' own axes if they had any. Node j is joint j.
 */
final class BareSkeleton {
  private final Skeleton skeleton;
  private final FileSpace space;
  private final Rotation restUpright;
  private final List<Rotation> axes;

  BareSkeleton(Clip clip, NoteSink notes) {
    this.skeleton = clip.skeleton();
    Optional<FileSpace> stated = FileSpace.of(skeleton);
    this.space = stated.orElseGet(() -> HumanScale.spaceOf(clip, notes));
    // An exporter may have left a change of axes to the root, so that the rest pose has other ones.
    this.restUpright =
        stated.isPresent() || space.upright().angle() == 0
            ? space.upright()
            : HumanScale.spaceOf(rest(), NoteSink.NONE).upright();
    this.axes =
        skeleton.joints().stream()
            .map(joint -> NodeFrame.of(joint).orElse(restUpright.inverse()))
            .toList();
  }

  /** A document with the nodes. Its skin has no mesh, but makes importers take them for bones. */
  GltfDraft draft() {
    GltfDraft draft = new GltfDraft(GltfFile.JSON.createObjectNode());
    draft.tree.put("scene", 0);
    draft.add("scenes").putArray("nodes").add(0);
    SceneTransform[] placed = new SceneTransform[skeleton.size()];
    for (int j = 0; j < placed.length; j++) {
      int parent = skeleton.joint(j).parent();
      addNode(draft, skeleton.joint(j).name(), parent, atRest(j));
      placed[j] = (parent < 0 ? SceneTransform.ORIGIN : placed[parent]).carry(atRest(j));
    }
    for (int j = 0; j < placed.length; j++) {
      Joint joint = skeleton.joint(j);
      if (joint.endSite().isPresent()) {
        NodeTransform tip = local(axes.get(j).inverse(), joint.endSite().get(), axes.get(j));
        addNode(draft, joint.name() + CharacterRig.TIP, j, tip);
      }
    }
    addSkin(draft, placed);
    return draft;
  }

  void play(Clip clip, AnimationDraft draft) {
    for (int j = 0; j < skeleton.size(); j++) {
      NodeKeys keys = new NodeKeys(j, atRest(j), clip.frames());
      Rotation into = intoParent(j, space.upright());
      for (int frame = 0; frame < clip.frames(); frame++) {
        keys.set(
            frame, local(into, clip.offset(frame, j), clip.rotation(frame, j).times(axes.get(j))));
      }
      draft.add(keys);
    }
  }

  private Clip rest() {
    return new ClipBuilder(skeleton, 2).build(1);
  }

  private NodeTransform atRest(int joint) {
    return local(intoParent(joint, restUpright), skeleton.joint(joint).offset(), axes.get(joint));
  }

  /** What takes the axes of a joint's parent to those of the parent's node. */
  private Rotation intoParent(int joint, Rotation upright) {
    return joint == 0 ? upright : axes.get(skeleton.joint(joint).parent()).inverse();
  }

  private NodeTransform local(Rotation into, Vec3 offset, Rotation turn) {
    return new NodeTransform(
        into.apply(offset).times(space.metres()), into.times(turn), NodeTransform.UNSCALED);
  }

  private static void addNode(GltfDraft draft, String name, int parent, NodeTransform rest) {
    ArrayNode nodes = draft.tree.withArrayProperty("nodes");
    if (parent >= 0) {
      nodes.get(parent).withArrayProperty("children").add(nodes.size());
    }
    GltfDraft.put(nodes.addObject().put("name", name), rest);
  }

  private static void addSkin(GltfDraft draft, SceneTransform[] placed) {
    ObjectNode skin = draft.add("skins").put("skeleton", 0);
    FloatBuffer inverses = FloatBuffer.allocate(16 * placed.length);
    for (int j = 0; j < placed.length; j++) {
      skin.withArrayProperty("joints").add(j);
      Affine inverse = placed[j].matrix().inverse();
      for (Vec3 column : List.of(inverse.x(), inverse.y(), inverse.z(), inverse.origin())) {
        inverses.put((float) column.x()).put((float) column.y()).put((float) column.z()).put(0);
      }
      inverses.put(16 * j + 15, 1);
    }
    skin.put("inverseBindMatrices", draft.addFloats(inverses.array(), 16));
  }
}
