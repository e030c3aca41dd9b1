package io.warpfront.format.internal.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.warpfront.format.internal.scene.NodeTransform;
import io.warpfront.motion.Clip;
import java.util.function.DoubleUnaryOperator;

/** An animation being written, in which every channel has a key in each frame of a clip. */
final class AnimationDraft {
  private final GltfDraft draft;
  private final ObjectNode animation;
  private final int frames;
  private final int input;

  /** Starts an animation, in place of any that the document has under that name. */
  AnimationDraft(GltfDraft draft, String name, Clip clip) {
    this.draft = draft;
    this.frames = clip.frames();
    float[] times = new float[frames];
    for (int frame = 0; frame < frames; frame++) {
      times[frame] = (float) (frame / clip.rate());
    }
    this.input = draft.addTimes(times);
    draft
        .tree
        .withArrayProperty("animations")
        .removeIf(other -> other.path("name").asText().equals(name));
    this.animation = draft.add("animations").put("name", name);
  }

  void add(NodeKeys keys) {
    replaceMatrix((ObjectNode) draft.tree.path("nodes").path(keys.node), keys.rest);
    keys.tracks()
        .forEach(
            (property, values) -> {
              ObjectNode channel = animation.objectNode();
              channel.putObject("target").put("node", keys.node).put("path", property);
              add(channel, draft.addFloats(values, values.length / frames));
            });
  }

  /** Adds a channel of another animation, given the second of that one which each frame shows. */
  void add(JsonNode channel, KeyTrack track, DoubleUnaryOperator time) {
    float[] values = track.sampled(frames, time);
    int output =
        track.isSwitch ? draft.addBytes(values) : draft.addFloats(values, track.components);
    ObjectNode sampler = add(channel.deepCopy(), output);
    if (track.steps) {
      sampler.put("interpolation", "STEP");
    }
  }

  private ObjectNode add(ObjectNode channel, int output) {
    ArrayNode channels = animation.withArrayProperty("channels");
    ArrayNode samplers = animation.withArrayProperty("samplers");
    channels.add(channel.put("sampler", samplers.size()));
    return samplers.addObject().put("input", input).put("output", output);
  }

  /** An animated node may not have a matrix. */
  private static void replaceMatrix(ObjectNode node, NodeTransform rest) {
    if (node.remove("matrix") != null) {
      GltfDraft.put(node, rest);
    }
  }
}
