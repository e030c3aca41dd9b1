package io.warpfront.format.internal.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Finds line ends, separators and marks eight bytes at a time. The array needs that many to spare.
 */
final class ByteSearch {
  /** Multiplying a byte by this repeats it in every lane of a word. */
  private static final long LANES = 0x0101010101010101L;

  private static final long HIGH_BITS = 0x8080808080808080L;
  static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private ByteSearch() {}

  /** The first position before {@code to} that holds this ASCII byte, or else {@code to}. */
  static int indexOf(byte[] bytes, int value, int from, int to) {
    return find(bytes, value * LANES, LANES, from, to);
  }

  /** The first position before {@code to} whose byte is 0 to {@code most}, or else {@code to}. */
  static int indexOfAtMost(byte[] bytes, int most, int from, int to) {
    return find(bytes, 0, (most + 1) * LANES, from, to);
  }

  /** The first position before {@code to} that holds no digit, or else {@code to}. */
  static int afterDigits(byte[] bytes, int from, int to) {
    for (int at = from; at < to; at += Long.BYTES) {
      long word = (long) WORDS.get(bytes, at) ^ ('0' * LANES);
      long hits = ((word + (0x80 - 10) * LANES) | word) & HIGH_BITS;
      if (hits != 0) {
        return Math.min(to, at + Long.numberOfTrailingZeros(hits) / 8);
      }
    }
    return to;
  }

  /** A lane below its bound borrows, which sets its high bit. The lowest such lane is exact. */
  private static int find(byte[] bytes, long flips, long bounds, int from, int to) {
    for (int at = from; at < to; at += Long.BYTES) {
      long word = (long) WORDS.get(bytes, at) ^ flips;
      long hits = (word - bounds) & ~word & HIGH_BITS;
      if (hits != 0) {
        return Math.min(to, at + Long.numberOfTrailingZeros(hits) / 8);
      }
    }
    return to;
  }
}
