package io.warpfront.format.internal.gltf;

import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * Keeps equal bytes once, so that a folder of animations holds their character's mesh only once.
 */
final class SharedBytes {
  private static final Map<ByteBuffer, WeakReference<ByteBuffer>> HELD = new WeakHashMap<>();

  private SharedBytes() {}

  /**
   * The same bytes, free of any larger buffer around them. Nobody may move or change the result.
   */
  static synchronized ByteBuffer of(ByteBuffer bytes) {
    WeakReference<ByteBuffer> known = HELD.get(bytes);
    ByteBuffer shared = known == null ? null : known.get();
    if (shared == null) {
      shared = ByteBuffer.allocate(bytes.remaining()).put(bytes.duplicate()).flip();
      HELD.put(shared, new WeakReference<>(shared));
    }
    return shared;
  }
}
