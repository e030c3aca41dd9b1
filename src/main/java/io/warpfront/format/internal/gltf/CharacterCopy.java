package io.warpfront.format.internal.gltf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.warpfront.curve.InputException;
import io.warpfront.curve.NoteSink;
import io.warpfront.format.internal.InputLimits;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Copies a glTF file with or without its animations: meshes, skins, materials and extensions.
 * Buffers and textures move into the copy, so that it can be put anywhere.
 */
final class CharacterCopy {
  /**
   * Extensions that are known to name no accessor. With any other, accessors keep their indices.
   */
  private static final String PLAIN_EXTENSION =
      "KHR_(materials_|texture_|lights_|mesh_quantization|draco_|xmp|animation_pointer).*"
          + "|EXT_texture_.*|VRM(C_.*)?";

  private final GltfFile source;
  private final GltfDraft draft;
  private final Map<Integer, Integer> accessors = new HashMap<>();
  private final Map<Integer, Integer> views = new HashMap<>();
  private long bytesCopied;

  private CharacterCopy(GltfFile source) {
    this.source = source;
    this.draft = new GltfDraft(source.tree.deepCopy());
  }

  static GltfDraft of(GltfFile source, boolean withAnimations, NoteSink notes) {
    CharacterCopy copy = new CharacterCopy(source);
    if (!withAnimations || source.count("animations") == 0) {
      copy.draft.tree.remove("animations");
    }
    boolean plain = true;
    for (JsonNode extension : source.tree.path("extensionsUsed")) {
      plain &= extension.asText().matches(PLAIN_EXTENSION);
    }
    if (plain) {
      copy.dropUnusedAccessors();
    } else if (source.tree.has("accessors") && !source.tree.path("accessors").isArray()) {
      throw source.error("its accessors are not a list");
    }
    copy.copyViews();
    copy.draft.tree.path("images").forEach(image -> copy.embed(image, notes));
    return copy.draft;
  }

  private void dropUnusedAccessors() {
    ObjectNode tree = draft.tree;
    tree.remove("accessors");
    tree.path("skins").forEach(skin -> keepAccessor(skin, "inverseBindMatrices"));
    for (JsonNode animation : tree.path("animations")) {
      for (JsonNode sampler : animation.path("samplers")) {
        keepAccessor(sampler, "input");
        keepAccessor(sampler, "output");
      }
    }
    for (JsonNode mesh : tree.path("meshes")) {
      for (JsonNode primitive : mesh.path("primitives")) {
        keepAccessor(primitive, "indices");
        keepAccessors(primitive.path("attributes"));
        primitive.path("targets").forEach(this::keepAccessors);
      }
    }
  }

  private void keepAccessors(JsonNode attributes) {
    attributes.fieldNames().forEachRemaining(name -> keepAccessor(attributes, name));
  }

  private void keepAccessor(JsonNode owner, String field) {
    if (owner instanceof ObjectNode object && object.has(field)) {
      int old = object.path(field).asInt(-1);
      if (!(source.tree.path("accessors").path(old) instanceof ObjectNode accessor)) {
        throw source.error("there is no accessors[" + old + "]");
      }
      if (accessors.putIfAbsent(old, accessors.size()) == null) {
        draft.add("accessors").setAll(accessor.deepCopy());
      }
      object.put(field, accessors.get(old));
    }
  }

  /** Accessors, images and extensions all call their view "bufferView". */
  private void copyViews() {
    List<ObjectNode> users = new ArrayList<>();
    findViewUsers(draft.tree, users);
    for (ObjectNode user : users) {
      user.put(
          "bufferView", views.computeIfAbsent(user.path("bufferView").asInt(), this::copyView));
    }
  }

  private static void findViewUsers(JsonNode node, List<ObjectNode> users) {
    if (node instanceof ObjectNode object && object.path("bufferView").isInt()) {
      users.add(object);
    }
    for (JsonNode child : node) {
      if (!node.has("extras") || !child.equals(node.get("extras"))) {
        findViewUsers(child, users);
      }
    }
  }

  private int copyView(int index) {
    return add(source.view(index), source.tree.path("bufferViews").path(index).deepCopy());
  }

  private int add(ByteBuffer bytes, ObjectNode fields) {
    bytesCopied += bytes.remaining();
    if (bytesCopied > InputLimits.SCENE_BYTES) {
      throw source.error(
          InputLimits.exceeded("bytes of meshes and textures", InputLimits.SCENE_BYTES));
    }
    return draft.addView(bytes, fields);
  }

  private void embed(JsonNode entry, NoteSink notes) {
    if (entry instanceof ObjectNode image && image.path("uri").isTextual()) {
      try {
        ByteBuffer bytes = source.linked(image.path("uri").asText());
        String type =
            mimeType(bytes)
                .orElseThrow(() -> source.error("it is no PNG, JPEG, WebP or KTX2 image"));
        image.put("bufferView", add(bytes, image.objectNode()));
        image.put("mimeType", type).remove("uri");
      } catch (InputException unreadable) {
        notes.accept("a texture is linked as it was, not copied: " + unreadable.getMessage());
      }
    }
  }

  private static Optional<String> mimeType(ByteBuffer image) {
    String opening = ISO_8859_1.decode(image.slice(0, Math.min(12, image.limit()))).toString();
    return Map.of("PNG", "png", "\u00ff\u00d8\u00ff", "jpeg", "WEBP", "webp", "KTX 20", "ktx2")
        .entrySet()
        .stream()
        .filter(signature -> opening.contains(signature.getKey()))
        .map(signature -> "image/" + signature.getValue())
        .sorted()
        .findFirst();
  }
}
