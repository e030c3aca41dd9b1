package io.warpfront.format.internal.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import de.javagl.jgltf.impl.v2.Accessor;
import de.javagl.jgltf.impl.v2.AccessorSparse;
import de.javagl.jgltf.impl.v2.BufferView;
import io.warpfront.format.internal.InputLimits;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decodes accessors into floats: strided, normalised or sparse. Each is decoded once. */
final class AccessorReader {
  static final int FLOAT = 5126;
  private static final int BYTE = 5120;
  static final int UNSIGNED_BYTE = 5121;
  private static final int SHORT = 5122;
  private static final int UNSIGNED_SHORT = 5123;

  /** Sparse or overlapping accessors may hold this many numbers more than the file has bytes. */
  private static final int UNBACKED = 10_000_000;

  private final GltfFile file;
  private final Map<Integer, float[]> decoded = new HashMap<>();
  private long total;

  AccessorReader(GltfFile file) {
    this.file = file;
  }

  /** The name of the accessor type with so many components. */
  static String type(int width) {
    return width == 1 ? "SCALAR" : width == 16 ? "MAT4" : "VEC" + width;
  }

  /** The components in each element of an accessor of scalars or vectors. */
  int width(int index) {
    String type = file.entry("accessors", index).path("type").asText();
    return IntStream.rangeClosed(1, 4)
        .filter(width -> type(width).equals(type))
        .findFirst()
        .orElse(16);
  }

  boolean holdsWholeBytes(int index) {
    JsonNode accessor = file.entry("accessors", index);
    return accessor.path("componentType").asInt() == UNSIGNED_BYTE
        && !accessor.path("normalized").asBoolean();
  }

  /** The finite values of an accessor, whose elements must have this many components. */
  float[] read(@Nullable Integer index, int width) {
    Accessor accessor = file.get("accessors", index, Accessor.class);
    String place = "accessors[" + index + "]";
    if (!type(width).equals(accessor.getType())) {
      throw file.error(place + " must have the type " + type(width));
    }
    return decoded.computeIfAbsent(index, unused -> decode(accessor, width, place));
  }

  private float[] decode(Accessor accessor, int width, String place) {
    int type = file.require(accessor.getComponentType(), place + ".componentType");
    int count = file.require(accessor.getCount(), place + ".count");
    Elements dense =
        accessor.getBufferView() == null
            ? null
            : elements(
                accessor.getBufferView(), accessor.getByteOffset(), type, width, count, place);
    total += (long) count * width;
    if (total > Math.min(InputLimits.VALUES, file.bytesLoaded() + UNBACKED)) {
      throw file.error(place + ": " + InputLimits.exceeded("numbers without data", UNBACKED));
    }
    boolean normalised = Boolean.TRUE.equals(accessor.isNormalized());
    float[] values = new float[count * width];
    for (int k = 0; dense != null && k < count; k++) {
      dense.copy(k, normalised, values, k);
    }
    AccessorSparse sparse = accessor.getSparse();
    if (sparse != null) {
      int changed = file.require(sparse.getCount(), place + ".sparse.count");
      var where = file.require(sparse.getIndices(), place + ".sparse.indices");
      var what = file.require(sparse.getValues(), place + ".sparse.values");
      int indexType = file.require(where.getComponentType(), place + ".sparse's componentType");
      Elements indices =
          elements(where.getBufferView(), where.getByteOffset(), indexType, 1, changed, place);
      Elements others =
          elements(what.getBufferView(), what.getByteOffset(), type, width, changed, place);
      for (int k = 0; k < changed; k++) {
        double target = indices.get(k, 0);
        if (target >= count || k >= count) {
          throw file.error(place + " has a sparse index past its end");
        }
        others.copy(k, normalised, values, (int) target);
      }
    }
    for (int k = 0; k < values.length; k++) {
      if (!Float.isFinite(values[k])) {
        throw file.error(place + " holds " + values[k] + " in element " + k / width);
      }
    }
    return values;
  }

  private Elements elements(
      @Nullable Integer view,
      @Nullable Integer offset,
      int type,
      int width,
      int count,
      String place) {
    ByteBuffer bytes = file.view(view);
    int size = width * sizeOf(type);
    int start = Objects.requireNonNullElse(offset, 0);
    int stride =
        Objects.requireNonNullElse(
            file.get("bufferViews", view, BufferView.class).getByteStride(), size);
    if (stride < size || start + (count - 1L) * stride + size > bytes.capacity()) {
      throw file.error(place + " has " + count + " elements, which its buffer view cannot hold");
    }
    return new Elements(bytes, start, stride, type, width);
  }

  private static int sizeOf(int type) {
    return type <= UNSIGNED_BYTE ? 1 : type <= UNSIGNED_SHORT ? 2 : 4;
  }

  private record Elements(ByteBuffer bytes, int start, int stride, int type, int width) {
    double get(int element, int component) {
      int at = start + element * stride + component * sizeOf(type);
      return switch (type) {
        case BYTE -> bytes.get(at);
        case UNSIGNED_BYTE -> Byte.toUnsignedInt(bytes.get(at));
        case SHORT -> bytes.getShort(at);
        case UNSIGNED_SHORT -> Short.toUnsignedInt(bytes.getShort(at));
        case FLOAT -> bytes.getFloat(at);
        default -> (double) Integer.toUnsignedLong(bytes.getInt(at));
      };
    }

    void copy(int element, boolean normalised, float[] values, int target) {
      int bits = 8 * sizeOf(type) - (type == BYTE || type == SHORT ? 1 : 0);
      for (int c = 0; c < width; c++) {
        double value = get(element, c);
        values[target * width + c] =
            (float)
                (normalised && type != FLOAT ? Math.max(-1, value / ((1L << bits) - 1)) : value);
      }
    }
  }
}
