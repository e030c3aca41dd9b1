package io.warpfront.format.internal.text;

import static java.nio.charset.CodingErrorAction.REPLACE;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.regex.Pattern;
import org.mozilla.universalchardet.UniversalDetector;

/** Tells in which encoding some bytes are text. */
public final class Encoding {
  /**
   * The answers that can be believed of a file whose only words are a few names. The detector also
   * takes a lone ö for Thai, and Größe for Greek.
   */
  private static final Pattern BELIEVED =
      Pattern.compile("UTF-.*|WINDOWS-125[12]|SHIFT_JIS|GB18030|BIG5|EUC-(JP|KR)");

  private static final int CHUNK = 1 << 14;

  private Encoding() {}

  /** UTF-8 unless the bytes show another encoding. The caller must mind what does not decode. */
  public static Charset of(byte[] bytes) {
    if (isAscii(bytes)) {
      return UTF_8;
    }
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(bytes);
    detector.dataEnd();
    String name = String.valueOf(detector.getDetectedCharset());
    return BELIEVED.matcher(name).matches() ? Charset.forName(name) : UTF_8;
  }

  /** Most files are, and the detector takes longer than reading them. */
  private static boolean isAscii(byte[] bytes) {
    return new String(bytes, US_ASCII).indexOf('\uFFFD') < 0;
  }

  /** The same text in UTF-8, with a NUL for what does not decode. */
  static InputStream inUtf8(InputStream text, Charset charset) {
    CharsetDecoder decoder =
        charset.newDecoder().onMalformedInput(REPLACE).onUnmappableCharacter(REPLACE);
    Reader reader = new InputStreamReader(text, decoder.replaceWith("\0"));
    return new InputStream() {
      private final char[] chars = new char[CHUNK + 1];
      private InputStream pending = InputStream.nullInputStream();

      @Override
      public int read() throws IOException {
        return pending().read();
      }

      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        return pending().read(target, offset, length);
      }

      private InputStream pending() throws IOException {
        int count = pending.available() > 0 ? 0 : reader.read(chars, 0, CHUNK);
        if (count > 0) {
          count += Character.isHighSurrogate(chars[count - 1]) ? reader.read(chars, count, 1) : 0;
          pending = new ByteArrayInputStream(new String(chars, 0, count).getBytes(UTF_8));
        }
        return pending;
      }
    };
  }
}
