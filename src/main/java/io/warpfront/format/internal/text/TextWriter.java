package io.warpfront.format.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import io.warpfront.curve.internal.Pieces;
import io.warpfront.format.internal.OutputFiles;
import io.warpfront.motion.Vec3;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Writes UTF-8 text and numbers quickly, and the same under every locale. */
public final class TextWriter {
  private static final int LEAST_DECIMALS = 6;
  private static final int MOST_DECIMALS = 12;
  private static final int LONGEST_NUMBER = 32;
  private static final long ZEROS = 0x3030_3030_3030_3030L;
  private static final long EIGHT_PLACES = 100_000_000;
  private static final long[] POWERS = LongStream.iterate(1, it -> 10 * it).limit(17).toArray();
  private static final int ROWS_IN_A_PART = 256;
  private static final int PARTS_AT_ONCE = 16;

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int used;

  private TextWriter(OutputStream out) {
    this.out = out;
  }

  /** The file content that {@code body} writes. */
  public static OutputFiles.Content content(Consumer<TextWriter> body) {
    return out -> {
      TextWriter writer = new TextWriter(out);
      body.accept(writer);
      writer.flush();
    };
  }

  public TextWriter text(String text) {
    for (byte b : text.getBytes(UTF_8)) {
      put(b);
    }
    return this;
  }

  /** A name made fit to stand between tabs, where nothing can be quoted. */
  public static String cell(String name) {
    String plain = name.replaceAll("[\\p{Cc}\\uFEFF]", " ").replace('"', '\'').trim();
    return plain.isEmpty() ? "_" : plain;
  }

  /** One byte. */
  public TextWriter put(int b) {
    if (used == buffer.length) {
      flush();
    }
    buffer[used++] = (byte) b;
    return this;
  }

  /** A number that reads back as the same double. */
  public TextWriter exact(double value) {
    double scaled = Math.rint(value * 1e9);
    if (Math.abs(scaled) < 1e15 && scaled / 1e9 == value) {
      return fixed((long) scaled, 9);
    }
    // Java 17's own conversion is several times as slow as Jackson's.
    String text = NumberOutput.toString(value, true);
    // A calendar's clock is this large, and is written with all its digits.
    boolean large = Math.abs(value) >= 1e7 && Math.abs(value) < 1e19;
    return text(large ? new BigDecimal(text).stripTrailingZeros().toPlainString() : text);
  }

  /** A number with six decimals, or below 1 with seven digits, and no exponent in normal use. */
  public TextWriter rounded(double value) {
    if (!(Math.abs(value) < 1e9)) {
      return exact(value);
    }
    int decimals = LEAST_DECIMALS;
    double scale = 1e6;
    for (; decimals < MOST_DECIMALS && Math.abs(value) * scale < 1e6; decimals++) {
      scale *= 10;
    }
    return fixed(Math.round(value * scale), decimals);
  }

  /** Three rounded numbers, each after a space. */
  public TextWriter vector(Vec3 vector) {
    return put(' ').rounded(vector.x()).put(' ').rounded(vector.y()).put(' ').rounded(vector.z());
  }

  /** Writes many rows in order. They are spelled on all cores, while one writes those before. */
  public void rows(int count, ObjIntConsumer<TextWriter> row) {
    flush();
    ByteArrayOutputStream[] spelled = new ByteArrayOutputStream[2 * PARTS_AT_ONCE];
    Arrays.setAll(spelled, part -> new ByteArrayOutputStream());
    int atOnce = PARTS_AT_ONCE * ROWS_IN_A_PART;
    for (int round = 0; (round - 1) * atOnce < count; round++) {
      int start = round * atOnce;
      int half = round % 2 * PARTS_AT_ONCE;
      Pieces.forEachTask(
          start < count ? 1 + Math.min(PARTS_AT_ONCE, (count - start - 1) / ROWS_IN_A_PART + 1) : 1,
          count,
          task -> {
            if (task == 0) {
              drain(Arrays.copyOfRange(spelled, PARTS_AT_ONCE - half, spelled.length - half));
              return;
            }
            TextWriter writer = new TextWriter(spelled[half + task - 1]);
            int from = start + (task - 1) * ROWS_IN_A_PART;
            IntStream.range(from, Math.min(count, from + ROWS_IN_A_PART))
                .forEach(k -> row.accept(writer, k));
            writer.flush();
          });
    }
  }

  private void drain(ByteArrayOutputStream[] parts) {
    try {
      for (ByteArrayOutputStream part : parts) {
        part.writeTo(out);
        part.reset();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Writes {@code units / 10^decimals} with no trailing zeros. Lengths come at random, so all
   * digits are written, and those that are not needed are written over.
   */
  private TextWriter fixed(long units, int decimals) {
    if (used > buffer.length - LONGEST_NUMBER) {
      flush();
    }
    buffer[used] = '-';
    used += (int) (units >>> 63);
    long whole = Math.abs(units) / POWERS[decimals];
    long fraction = Math.abs(units) % POWERS[decimals] * POWERS[16 - decimals];
    if (whole >= EIGHT_PLACES) {
      text(Long.toString(whole));
    } else {
      long digits = eightDigits(whole);
      int zeros = Long.numberOfTrailingZeros(digits | 1L << 56) / 8;
      ByteSearch.WORDS.set(buffer, used, (digits | ZEROS) >>> (8 * zeros));
      used += 8 - zeros;
    }
    long first = eightDigits(fraction / EIGHT_PLACES);
    long second = eightDigits(fraction % EIGHT_PLACES);
    buffer[used] = '.';
    ByteSearch.WORDS.set(buffer, used + 1, first | ZEROS);
    ByteSearch.WORDS.set(buffer, used + 9, second | ZEROS);
    int length =
        second == 0
            ? 8 - Long.numberOfLeadingZeros(first) / 8
            : 16 - Long.numberOfLeadingZeros(second) / 8;
    used += length + Integer.signum(length);
    return this;
  }

  /**
   * A digit in each byte, the first in the lowest. Each step halves all groups of digits at once.
   */
  private static long eightDigits(long number) {
    long fours = number / 10_000 | number % 10_000 << 32;
    long hundreds = ((fours * 10_486) >>> 20) & 0x7F_0000_007FL;
    long pairs = hundreds | (fours - 100 * hundreds) << 16;
    long tens = ((pairs * 103) >>> 10) & 0x000F_000F_000F_000FL;
    return tens | (pairs - 10 * tens) << 8;
  }

  private void flush() {
    try {
      out.write(buffer, 0, used);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    used = 0;
  }
}
