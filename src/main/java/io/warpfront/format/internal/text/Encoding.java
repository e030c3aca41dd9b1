package io.warpfront.format.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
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

  private Encoding() {}

  /** UTF-8 unless the bytes show another encoding. The caller must mind what does not decode. */
  public static Charset of(byte[] bytes) {
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(bytes);
    detector.dataEnd();
    String name = String.valueOf(detector.getDetectedCharset());
    return BELIEVED.matcher(name).matches() ? Charset.forName(name) : UTF_8;
  }
}
