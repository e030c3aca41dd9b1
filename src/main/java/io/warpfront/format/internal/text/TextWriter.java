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
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** Writes UTF-8 text and numbers quickly, and the same under every locale. */
public final class TextWriter {
  private static final int LEAST_DECIMALS = 6;
  private static final int MOST_DECIMALS = 12;
  private static final int LONGEST_NUMBER = 32;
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

  /** Writes many rows in order, which are spelled on all cores. */
  public void rows(int count, ObjIntConsumer<TextWriter> row) {
    flush();
    for (int start = 0; start < count; start += PARTS_AT_ONCE * ROWS_IN_A_PART) {
      int first = start;
      int parts = Math.min(PARTS_AT_ONCE, (count - start - 1) / ROWS_IN_A_PART + 1);
      ByteArrayOutputStream[] spelled = new ByteArrayOutputStream[parts];
      Pieces.forEachTask(
          parts,
          count,
          part -> {
            spelled[part] = new ByteArrayOutputStream();
            TextWriter writer = new TextWriter(spelled[part]);
            int from = first + part * ROWS_IN_A_PART;
            IntStream.range(from, Math.min(count, from + ROWS_IN_A_PART))
                .forEach(k -> row.accept(writer, k));
            writer.flush();
          });
      try {
        for (ByteArrayOutputStream part : spelled) {
          part.writeTo(out);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** Writes {@code units / 10^decimals} with no trailing zeros. */
  private TextWriter fixed(long units, int decimals) {
    if (used > buffer.length - LONGEST_NUMBER) {
      flush();
    }
    if (units < 0) {
      buffer[used++] = '-';
    }
    long rest = Math.abs(units);
    for (; decimals > 0 && rest % 10 == 0; decimals--) {
      rest /= 10;
    }
    int end = used + LONGEST_NUMBER - 1;
    int at = end;
    for (int place = 0; rest > 0 || place <= decimals; place++, rest /= 10) {
      if (place == decimals && place > 0) {
        buffer[--at] = '.';
      }
      buffer[--at] = (byte) ('0' + rest % 10);
    }
    System.arraycopy(buffer, at, buffer, used, end - at);
    used += end - at;
    return this;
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
