package io.warpfront.format.internal.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What a channel animates. KHR_animation_pointer has another way to name a node's transform, which
 * counts as the plain one.
 *
 * @param node -1 if it is no node
 */
record ChannelTarget(int node, String path) {
  private static final Pattern NODE_POINTER = Pattern.compile("/nodes/(\\d{1,9})/(\\w+)");

  static ChannelTarget of(JsonNode channel) {
    JsonNode target = channel.path("target");
    var pointer =
        NODE_POINTER.matcher(target.at("/extensions/KHR_animation_pointer/pointer").asText());
    return pointer.matches()
        ? new ChannelTarget(Integer.parseInt(pointer.group(1)), pointer.group(2))
        : new ChannelTarget(target.path("node").asInt(-1), target.path("path").asText());
  }

  /** Whether it is a node's translation, rotation or scale. */
  boolean isTransform() {
    return node >= 0 && List.of("translation", "rotation", "scale").contains(path);
  }

  boolean isRotation() {
    return path.equals("rotation");
  }
}
