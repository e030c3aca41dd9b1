package io.warpfront.format.internal.gltf;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.warpfront.curve.InputException;
import io.warpfront.curve.NoteSink;
import io.warpfront.format.internal.FileNames;
import io.warpfront.format.internal.OutputFiles;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipBuilder;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Pose;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.Vec3;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a clip as a file's one animation, with a key in every frame. The file is the character
 * that the clip's skeleton came from, or else a bare skeleton.
 */
final class GltfWriter {
  /** A figure that reaches further than this from its root is hardly measured in metres. */
  private static final double TALLEST = 5;

  private GltfWriter() {}

  static OutputFiles.Content content(Clip clip, Path file, NoteSink notes) {
    String name = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    NoteSink named = note -> notes.accept(file + ": " + note);
    GltfDraft draft = character(clip, name, named).orElseGet(() -> skeleton(clip, name, named));
    return draft.finish(FileNames.extension(file).equals("glb"));
  }

  private static Optional<GltfDraft> character(Clip clip, String name, NoteSink notes) {
    try {
      return SourceCharacter.of(clip.skeleton())
          .map(
              source ->
                  animate(
                      CharacterCopy.of(source.file(), notes),
                      source.keys(clip, notes),
                      clip,
                      name));
    } catch (InputException unusable) {
      notes.accept("wrote the skeleton without its mesh, because of " + unusable.getMessage());
      return Optional.empty();
    }
  }

  /** Node j is joint j. The skin has no mesh, but makes importers take the nodes for bones. */
  private static GltfDraft skeleton(Clip clip, String name, NoteSink notes) {
    Skeleton skeleton = clip.skeleton();
    GltfDraft draft = new GltfDraft(GltfFile.JSON.createObjectNode());
    draft.tree().put("scene", 0);
    draft.add("scenes").putArray("nodes").add(0);
    List<ObjectNode> nodes = new ArrayList<>();
    List<NodeKeys> keys = new ArrayList<>();
    for (Joint joint : skeleton.joints()) {
      int j = nodes.size();
      nodes.add(
          addNode(draft, joint.name(), joint.offset(), j == 0 ? null : nodes.get(joint.parent())));
      keys.add(new NodeKeys(j, unscaled(joint.offset(), Rotation.IDENTITY), clip.frames()));
      for (int frame = 0; frame < clip.frames(); frame++) {
        keys.get(j).set(frame, unscaled(clip.offset(frame, j), clip.rotation(frame, j)));
      }
    }
    for (int j = 0; j < skeleton.size(); j++) {
      Joint joint = skeleton.joint(j);
      ObjectNode node = nodes.get(j);
      joint.endSite().ifPresent(tip -> addNode(draft, joint.name() + CharacterRig.TIP, tip, node));
    }
    addSkin(draft, skeleton);
    Pose pose = clip.pose(0);
    if (IntStream.range(0, skeleton.size())
        .anyMatch(
            j -> pose.position(j).minus(pose.position(skeleton.size() - 1)).length() > TALLEST)) {
      notes.accept("lengths keep the clip's unit, which glTF takes for metres; scale it on import");
    }
    return animate(draft, keys, clip, name);
  }

  private static NodeTransform unscaled(Vec3 translation, Rotation rotation) {
    return new NodeTransform(translation, rotation, NodeTransform.UNSCALED);
  }

  private static ObjectNode addNode(
      GltfDraft draft, String name, Vec3 offset, @Nullable ObjectNode parent) {
    if (parent != null) {
      parent.withArrayProperty("children").add(draft.tree().path("nodes").size());
    }
    ObjectNode node = draft.add("nodes").put("name", name);
    GltfDraft.put(node, "translation", offset);
    return node;
  }

  private static void addSkin(GltfDraft draft, Skeleton skeleton) {
    ObjectNode skin = draft.add("skins").put("skeleton", 0);
    Pose rest = new ClipBuilder(skeleton, 1).build(1).pose(0);
    float[] inverses = new float[16 * skeleton.size()];
    for (int j = 0; j < skeleton.size(); j++) {
      skin.withArrayProperty("joints").add(j);
      for (int c = 0; c < 4; c++) {
        inverses[16 * j + 5 * c] = 1;
      }
      for (int c = 0; c < 3; c++) {
        inverses[16 * j + 12 + c] = (float) -rest.position(j).get(c);
      }
    }
    skin.put("inverseBindMatrices", draft.addFloats(inverses, 16));
  }

  private static GltfDraft animate(GltfDraft draft, List<NodeKeys> keys, Clip clip, String name) {
    float[] times = new float[clip.frames()];
    for (int frame = 0; frame < times.length; frame++) {
      times[frame] = (float) (frame / clip.rate());
    }
    int input = draft.addFloats(times, 1);
    ObjectNode animation = draft.add("animations").put("name", name);
    ArrayNode channels = animation.putArray("channels");
    ArrayNode samplers = animation.putArray("samplers");
    for (NodeKeys node : keys) {
      replaceMatrix((ObjectNode) draft.tree().path("nodes").path(node.node()), node.rest());
      node.tracks()
          .forEach(
              (property, values) -> {
                channels
                    .addObject()
                    .put("sampler", samplers.size())
                    .putObject("target")
                    .put("node", node.node())
                    .put("path", property);
                samplers
                    .addObject()
                    .put("input", input)
                    .put("output", draft.addFloats(values, values.length / times.length));
              });
    }
    return draft;
  }

  /** An animated node may not have a matrix. */
  private static void replaceMatrix(ObjectNode node, NodeTransform rest) {
    if (node.remove("matrix") != null) {
      Rotation turn = rest.rotation();
      GltfDraft.put(node, "translation", rest.translation());
      node.putArray("rotation").add(turn.x()).add(turn.y()).add(turn.z()).add(turn.w());
      GltfDraft.put(node, "scale", rest.scale());
    }
  }
}
