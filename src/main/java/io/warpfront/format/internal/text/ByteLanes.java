package io.warpfront.format.internal.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.stream.LongStream;

/** Finds line ends, separators and the ends of numbers in a byte array, eight bytes at a time. */
final class ByteLanes {
  /** Multiplying a byte by this repeats it in every lane of a word. */
  private static final long LANES = 0x0101010101010101L;

  private static final long HIGH_BITS = 0x8080808080808080L;

  private static final long[] TENS = LongStream.iterate(1, ten -> 10 * ten).limit(19).toArray();

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final byte[] array;

  ByteLanes(byte[] array) {
    this.array = array;
  }

  /** Eight bytes, the first in the lowest lane. Past the array's end they are 0. */
  private long word(int at) {
    return at + Long.BYTES <= array.length ? (long) WORDS.get(array, at) : tail(at);
  }

  private long tail(int at) {
    long word = 0;
    for (int k = array.length - 1; k >= at; k--) {
      word = word << 8 | (array[k] & 0xFF);
    }
    return word;
  }

  /** The first position before {@code to} that holds this ASCII byte, or else {@code to}. */
  int indexOf(int value, int from, int to) {
    return find(value * LANES, LANES, from, to);
  }

  /** The first position before {@code to} whose byte is 0 to {@code most}, or else {@code to}. */
  int indexOfAtMost(int most, int from, int to) {
    return find(0, (most + 1) * LANES, from, to);
  }

  /** The first position before {@code to} that holds no digit, or else {@code to}. */
  int afterDigits(int from, int to) {
    for (int at = from; at < to; at += Long.BYTES) {
      // Digits become 0 to 9, the only values that stay below the high bit when 118 is added.
      long word = word(at) ^ ('0' * LANES);
      long hits = ((word + 118 * LANES) | word) & HIGH_BITS;
      if (hits != 0) {
        return Math.min(to, at + Long.numberOfTrailingZeros(hits) / 8);
      }
    }
    return Math.max(from, to);
  }

  /** A number with a run of digits written after it; -1 if it was -1 or might pass 18 digits. */
  long appendDigits(long number, int from, int to) {
    long result = number;
    for (int at = from; at < to; at += Long.BYTES) {
      int count = Math.min(Long.BYTES, to - at);
      if (result < 0 || result >= TENS[TENS.length - 1 - count]) {
        return -1;
      }
      // The digits move to the top lanes, and are then summed in pairs, fours and eights.
      long digits = (word(at) ^ ('0' * LANES)) << (Byte.SIZE * (Long.BYTES - count));
      long pairs = (digits * 10 + (digits >>> 8)) & 0x00FF00FF00FF00FFL;
      long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000FFFF0000FFFFL;
      result = result * TENS[count] + ((fours * 10_000 + (fours >>> 32)) & 0xFFFFFFFFL);
    }
    return result;
  }

  /** A lane below its bound borrows, which sets its high bit. The lowest such lane is exact. */
  private int find(long flips, long bounds, int from, int to) {
    for (int at = from; at < to; at += Long.BYTES) {
      long word = word(at) ^ flips;
      long hits = (word - bounds) & ~word & HIGH_BITS;
      if (hits != 0) {
        return Math.min(to, at + Long.numberOfTrailingZeros(hits) / 8);
      }
    }
    return to;
  }
}
