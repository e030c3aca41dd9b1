package io.warpfront.format.internal.gltf;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.warpfront.curve.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * The two parts of a glTF file. A GLB is a 12-byte header and then chunks, each with its length and
 * type; a text file is all JSON.
 *
 * @param binary empty unless a GLB has a binary chunk
 */
record GlbContainer(ByteBuffer json, ByteBuffer binary) {
  private static final int MAGIC = 0x46546C67;
  private static final int JSON = 0x4E4F534A;
  private static final int BINARY = 0x004E4942;
  private static final int HEADER = 12;
  private static final int CHUNK_HEADER = 8;

  static boolean isOne(byte[] bytes) {
    return bytes.length >= 4 && littleEndian(bytes).getInt(0) == MAGIC;
  }

  static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Finds the parts, without copying them. */
  static GlbContainer split(byte[] bytes, Function<String, InputException> error) {
    ByteBuffer all = littleEndian(bytes);
    if (!isOne(bytes)) {
      return new GlbContainer(all, ByteBuffer.allocate(0));
    }
    if (bytes.length >= HEADER && all.getInt(4) != 2) {
      throw error.apply("this is GLB version " + all.getInt(4) + "; export it as glTF 2.0");
    }
    Map<Integer, ByteBuffer> chunks = new HashMap<>();
    for (int at = HEADER; at <= bytes.length - CHUNK_HEADER && chunks.size() < 2; ) {
      int length = all.getInt(at);
      if (length < 0 || length > bytes.length - at - CHUNK_HEADER) {
        throw error.apply("the file is cut short in the chunk at byte " + at + "; export it again");
      }
      int type = all.getInt(at + 4);
      if (type == JSON || type == BINARY) {
        chunks.putIfAbsent(type, all.slice(at + CHUNK_HEADER, length));
      }
      at += CHUNK_HEADER + length;
    }
    ByteBuffer json = chunks.get(JSON);
    if (json == null) {
      throw error.apply("the file has no JSON chunk; export it again");
    }
    return new GlbContainer(json, chunks.getOrDefault(BINARY, ByteBuffer.allocate(0)));
  }

  /** Writes a GLB. The binary part's length must be a multiple of four. */
  static void write(byte[] json, ByteArrayOutputStream binary, OutputStream out)
      throws IOException {
    int padding = -json.length & 3;
    int length = HEADER + 2 * CHUNK_HEADER + json.length + padding + binary.size();
    out.write(words(MAGIC, 2, length, json.length + padding, JSON));
    out.write(json);
    out.write(" ".repeat(padding).getBytes(UTF_8));
    out.write(words(binary.size(), BINARY));
    binary.writeTo(out);
  }

  private static byte[] words(int... words) {
    byte[] bytes = new byte[4 * words.length];
    littleEndian(bytes).asIntBuffer().put(words);
    return bytes;
  }
}
