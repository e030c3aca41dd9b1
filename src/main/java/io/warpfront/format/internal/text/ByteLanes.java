package io.warpfront.format.internal.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Finds line ends, separators and the ends of numbers in a byte array, eight bytes at a time. */
final class ByteLanes {
  /** Multiplying a byte by this repeats it in every lane of a word. */
  private static final long LANES = 0x0101010101010101L;

  private static final long HIGH_BITS = 0x8080808080808080L;
  private static final long ZEROS = '0' * LANES;

  /** The most that {@link #digitsAround} takes. It looks as far back from a number's end. */
  static final int MOST_DECIMALS = 3 * Long.BYTES;

  private static final long[] TENS = LongStream.iterate(1, ten -> 10 * ten).limit(19).toArray();

  /** By the number of decimals: what the whole part is multiplied by, and must stay below. */
  private static final long[] SHIFTS = Arrays.copyOf(TENS, MOST_DECIMALS + 1);

  private static final long[] MOST_WHOLE =
      IntStream.rangeClosed(0, MOST_DECIMALS).mapToLong(k -> TENS[Math.max(0, 18 - k)]).toArray();

  /** Masks for -16 to 24 lanes, of which fewer than 0 are none and more than 8 are all. */
  private static final long[] TOP_LANES =
      IntStream.rangeClosed(-2 * Long.BYTES, MOST_DECIMALS)
          .mapToLong(k -> k <= 0 ? 0 : -1L << (Byte.SIZE * Math.max(0, Long.BYTES - k)))
          .toArray();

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
      long hits = notDigits(word(at) ^ ZEROS);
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
      result = result * TENS[count] + sum((word(at) ^ ZEROS) << (Byte.SIZE * (Long.BYTES - count)));
    }
    return result;
  }

  /** The position of the first of eight bytes that is no digit, or else the one after them. */
  int afterFewDigits(int from) {
    return from + (Long.numberOfTrailingZeros(notDigits(word(from) ^ ZEROS)) >>> 3);
  }

  /**
   * The digits before and after a decimal mark as one number, or -1 if there is anything else or
   * they might pass 18. There are up to 8 before it, and 1 to 24 after it. The lengths of numbers
   * change at random, so this takes no branch on them.
   */
  long digitsAround(int from, int mark, int to) {
    int decimals = to - mark - 1;
    long whole = sum(last(mark, mark - from));
    long high = last(to - 2 * Long.BYTES, decimals - 2 * Long.BYTES);
    long middle = last(to - Long.BYTES, decimals - Long.BYTES);
    long low = last(to, decimals);
    long highest = sum(high);
    long wrong = notDigits(high) | notDigits(middle) | notDigits(low);
    if (wrong != 0 || highest >= 100 || whole >= MOST_WHOLE[decimals]) {
      return -1;
    }
    return whole * SHIFTS[decimals] + (highest * TENS[8] + sum(middle)) * TENS[8] + sum(low);
  }

  /** The digits' values in up to eight bytes that end at a position, in the top lanes. */
  private long last(int end, int count) {
    return (word(end - Long.BYTES) ^ ZEROS) & TOP_LANES[count + 2 * Long.BYTES];
  }

  /** Digits' values are 0 to 9, the only ones that stay below the high bit when 118 is added. */
  private static long notDigits(long values) {
    return ((values + 118 * LANES) | values) & HIGH_BITS;
  }

  /** The number that eight digits' values make: summed in pairs, fours and eights. */
  private static long sum(long values) {
    long pairs = (values * 10 + (values >>> 8)) & 0x00FF00FF00FF00FFL;
    long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000FFFF0000FFFFL;
    return (fours * 10_000 + (fours >>> 32)) & 0xFFFFFFFFL;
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
