package io.warpfront.format.internal.gltf;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NumericNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.javagl.jgltf.impl.v2.Buffer;
import de.javagl.jgltf.impl.v2.BufferView;
import io.warpfront.curve.InputException;
import io.warpfront.format.internal.FileErrors;
import io.warpfront.format.internal.InputLimits;
import io.warpfront.format.internal.WholeFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A parsed glTF file. The parts that lay out its data are bound to JglTF's schema classes, which
 * check each value. The rest stays plain JSON, so that a fault in a mesh or a material is no
 * obstacle, and a copy keeps every extension. Buffers are loaded when they are first needed.
 */
final class GltfFile {
  static final ObjectMapper JSON =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder()
                          .maxStringLength(InputLimits.SCENE_BYTES)
                          .maxNestingDepth(InputLimits.NESTING)
                          .maxTokenCount(InputLimits.JSON_TOKENS)
                          .build())
                  .build())
          .nodeFactory(new WholeNumbers())
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
          .build();

  private static final long MOST_LOADED = 2L * InputLimits.SCENE_BYTES;

  final Path path;

  /** The whole document, which must not be changed. */
  final ObjectNode tree;

  private ByteBuffer binaryChunk;
  private final Map<Integer, ByteBuffer> buffers = new HashMap<>();
  private long bytesLoaded;

  /** Once {@linkplain #detach detached}: the views by index, and the linked images by URI. */
  private final Map<Object, Supplier<ByteBuffer>> held = new HashMap<>();

  /** The specification lets an integer be written as {@code 2.0} or {@code 2e0}. */
  private static final class WholeNumbers extends JsonNodeFactory {
    @Override
    public NumericNode numberNode(double value) {
      return value == (int) value ? numberNode((int) value) : super.numberNode(value);
    }
  }

  GltfFile(Path path, byte[] bytes) {
    this.path = path;
    GlbContainer parts = GlbContainer.split(bytes, this::error);
    this.tree = parse(parts.json());
    this.binaryChunk = parts.binary();
    this.bytesLoaded = bytes.length;
    if (!tree.path("asset").path("version").asText().startsWith("2.")) {
      throw error("asset.version is not 2.0; export the file as glTF 2.0");
    }
  }

  static GltfFile read(Path path) {
    return new GltfFile(path, WholeFiles.bytesOf(path));
  }

  /** The size of the file and of the buffers read so far. */
  long bytesLoaded() {
    return bytesLoaded;
  }

  /** The length of a top-level list, such as "nodes". */
  int count(String list) {
    return tree.path(list).isArray() ? tree.path(list).size() : 0;
  }

  /** An entry of a top-level list. */
  JsonNode entry(String list, @Nullable Integer index) {
    JsonNode entry = tree.path(list).path(index == null ? -1 : index);
    if (!entry.isObject()) {
      throw error(
          index == null
              ? "an index into " + list + " is missing"
              : "there is no " + list + "[" + index + "]");
    }
    return entry;
  }

  /** The indices that a field of such an entry lists; none if it is absent. */
  List<Integer> indices(String list, int index, String field) {
    List<Integer> indices = new ArrayList<>();
    for (JsonNode one : entry(list, index).path(field)) {
      if (!one.isInt() || one.asInt() < 0) {
        throw malformed(list + "[" + index + "]." + field + "[" + indices.size() + "]");
      }
      indices.add(one.asInt());
    }
    return indices;
  }

  /** Such an entry, checked against its schema. */
  <T> T get(String list, @Nullable Integer index, Class<T> type) {
    JsonNode entry = entry(list, index);
    try {
      return JSON.treeToValue(entry, type);
    } catch (JsonProcessingException e) {
      StringBuilder field = new StringBuilder();
      if (e instanceof JsonMappingException mapping) {
        mapping
            .getPath()
            .forEach(
                step ->
                    field.append(
                        step.getFieldName() == null
                            ? "[" + step.getIndex() + "]"
                            : "." + step.getFieldName()));
      }
      throw malformed(list + "[" + index + "]" + field);
    }
  }

  /** A value that the specification requires. */
  <T> T require(@Nullable T value, String what) {
    if (value == null) {
      throw error(what + " is missing");
    }
    return value;
  }

  /**
   * Takes every view and image into memory. From then on nothing changes, and the disk is not read.
   */
  void detach() {
    long copied = 0;
    for (int view = 0; view < count("bufferViews"); view++) {
      int index = view;
      copied += Math.max(0, tree.path("bufferViews").path(view).path("byteLength").asLong());
      // Views may overlap, so copies of them all could be far larger than the file.
      long needed = copied;
      hold(
          index,
          () -> {
            ByteBuffer bytes = view(index);
            return needed <= bytesLoaded ? SharedBytes.of(bytes) : bytes;
          });
    }
    for (JsonNode image : tree.path("images")) {
      String uri = image.path("uri").textValue();
      if (uri != null) {
        hold(uri, () -> SharedBytes.of(linked(uri)));
      }
    }
    tree.remove("buffers");
    buffers.clear();
    binaryChunk = ByteBuffer.allocate(0);
  }

  /** A fault counts only when the part is used, as an animation plays without its mesh. */
  private void hold(Object key, Supplier<ByteBuffer> part) {
    try {
      ByteBuffer bytes = part.get();
      held.putIfAbsent(key, () -> bytes.duplicate().order(ByteOrder.LITTLE_ENDIAN));
    } catch (InputException fault) {
      held.put(
          key,
          () -> {
            throw fault;
          });
    }
  }

  /** The bytes that an image's URI stands for. */
  ByteBuffer linked(String uri) {
    return held.getOrDefault(uri, () -> load(uri)).get();
  }

  /** The bytes of a buffer view. */
  ByteBuffer view(@Nullable Integer index) {
    return held.getOrDefault(index, () -> slice(index)).get();
  }

  private ByteBuffer slice(@Nullable Integer index) {
    BufferView view = get("bufferViews", index, BufferView.class);
    for (String extension : List.of("EXT_meshopt_compression", "KHR_meshopt_compression")) {
      if (view.getExtensions() != null && view.getExtensions().containsKey(extension)) {
        throw error(
            "its data is compressed by "
                + extension
                + "; import it into Blender or glTF-Transform, and export it without compression");
      }
    }
    ByteBuffer buffer = buffer(view.getBuffer());
    int start = Objects.requireNonNullElse(view.getByteOffset(), 0);
    int length = require(view.getByteLength(), "bufferViews[" + index + "].byteLength");
    if ((long) start + length > buffer.capacity()) {
      throw error("bufferViews[" + index + "] runs past the end of its buffer, which is cut short");
    }
    return buffer.slice(start, length).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** An error of one line that names the file. */
  InputException error(String cause) {
    return FileErrors.broken(path, cause);
  }

  InputException malformed(String place) {
    return error(place + " is not as glTF 2.0 requires");
  }

  private ByteBuffer buffer(@Nullable Integer index) {
    String uri = get("buffers", index, Buffer.class).getUri();
    if (uri == null) {
      return Objects.equals(index, 0) ? binaryChunk : ByteBuffer.allocate(0);
    }
    return buffers.computeIfAbsent(index, unused -> load(uri));
  }

  private ByteBuffer load(String uri) {
    byte[] bytes = bytesLoaded > MOST_LOADED ? new byte[0] : LinkedData.read(uri, this);
    bytesLoaded += bytes.length;
    if (bytesLoaded > MOST_LOADED) {
      throw error(InputLimits.exceeded("bytes in its buffers", InputLimits.SCENE_BYTES));
    }
    return ByteBuffer.wrap(bytes);
  }

  private ObjectNode parse(ByteBuffer json) {
    try {
      if (JSON.readTree(json.array(), json.arrayOffset(), json.capacity())
          instanceof ObjectNode object) {
        return object;
      }
      throw error("this is no glTF file: it holds no JSON object");
    } catch (StreamConstraintsException e) {
      throw error(
          InputLimits.exceeded("JSON values", InputLimits.JSON_TOKENS)
              + ", or "
              + InputLimits.exceeded("levels of nesting", InputLimits.NESTING));
    } catch (IOException e) {
      JsonLocation at = e instanceof JsonProcessingException bad ? bad.getLocation() : null;
      String place =
          at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
      throw error("the JSON is broken or cut short" + place + "; export the file again");
    }
  }
}
