package io.warpfront.format.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Brings UTF-16 and UTF-32 down to UTF-8, so that the readers can scan plain bytes. */
final class Encodings {
  private Encodings() {}

  /** The same text in an encoding that extends ASCII. A byte-order mark stays, as UTF-8. */
  static InputStream narrowed(InputStream raw) throws IOException {
    PushbackInputStream in = new PushbackInputStream(raw, 4);
    byte[] first = in.readNBytes(4);
    in.unread(first);
    Charset wide = first.length < 2 ? null : wideCharset(first);
    return wide == null ? in : new Utf8Stream(new InputStreamReader(in, wide));
  }

  /** Goes by the byte-order mark, or else by the zero bytes of leading ASCII characters. */
  private static @Nullable Charset wideCharset(byte[] first) {
    int word = ByteBuffer.wrap(Arrays.copyOf(first, 4)).getInt();
    if (first.length == 4 && (word == 0xFFFE0000 || nonZeroOnlyAt(word, 0x7F000000))) {
      return Charset.forName("UTF-32LE");
    }
    if (word == 0x0000FEFF || nonZeroOnlyAt(word, 0x0000007F)) {
      return Charset.forName("UTF-32BE");
    }
    if (word >>> 16 == 0xFFFE || nonZeroOnlyAt(word, 0xFF00FF00)) {
      return UTF_16LE;
    }
    return word >>> 16 == 0xFEFF || nonZeroOnlyAt(word, 0x00FF00FF) ? UTF_16BE : null;
  }

  private static boolean nonZeroOnlyAt(int word, int mask) {
    return word != 0 && (word & ~mask) == 0;
  }

  private static final class Utf8Stream extends InputStream {
    private final Reader reader;
    private final char[] chars = new char[1 << 14];
    private ByteBuffer pending = ByteBuffer.allocate(0);

    Utf8Stream(Reader reader) {
      this.reader = reader;
    }

    @Override
    public int read() throws IOException {
      return refill() ? pending.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      if (length > 0 && !refill()) {
        return -1;
      }
      int count = Math.min(length, pending.remaining());
      pending.get(target, offset, count);
      return count;
    }

    private boolean refill() throws IOException {
      if (pending.hasRemaining()) {
        return true;
      }
      int count = reader.read(chars, 0, chars.length - 1);
      if (count < 0) {
        return false;
      }
      if (Character.isHighSurrogate(chars[count - 1])) {
        count += Math.max(0, reader.read(chars, count, 1));
      }
      pending = ByteBuffer.wrap(new String(chars, 0, count).getBytes(UTF_8));
      return true;
    }
  }
}
