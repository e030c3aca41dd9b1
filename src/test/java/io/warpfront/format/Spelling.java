package io.warpfront.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** Ways to save the same text, which every format must read alike. */
public enum Spelling {
  CRLF,
  CR,
  MIXED_LINE_ENDS,
  NO_FINAL_NEWLINE,
  BLANK_LINES,
  TRAILING_BLANKS_AND_CTRL_Z,
  BYTE_ORDER_MARK,
  UTF_16LE,
  UTF_16BE,
  UTF_32LE,
  NO_LEADING_ZEROS,
  THREE_DIGIT_EXPONENTS,
  LONG_MANTISSAS,
  TYPESET_MINUS;

  public byte[] of(String text) {
    return switch (this) {
      case UTF_16LE, UTF_16BE, UTF_32LE -> ("\uFEFF" + text).getBytes(charset());
      default -> respelling().apply(text).getBytes(UTF_8);
    };
  }

  private Charset charset() {
    return Charset.forName(name().replace('_', '-').toLowerCase(Locale.ROOT));
  }

  private UnaryOperator<String> respelling() {
    return switch (this) {
      case CRLF -> text -> text.replace("\n", "\r\n");
      case CR -> text -> text.replace("\n", "\r");
      case MIXED_LINE_ENDS -> text -> text.replaceAll("\n(.*)\n(.*)\n", "\r\n$1\r$2\n");
      case NO_FINAL_NEWLINE -> String::stripTrailing;
      case BLANK_LINES -> text -> "\n" + text.replace("\n", "\n \t\n\n");
      case TRAILING_BLANKS_AND_CTRL_Z -> text -> text.replace("\n", "  \n") + (char) 0x1A;
      case BYTE_ORDER_MARK -> text -> "\uFEFF" + text;
      case NO_LEADING_ZEROS -> text -> text.replaceAll("\\b0\\.(\\d)", ".$1");
      case THREE_DIGIT_EXPONENTS ->
          text -> text.replaceAll("\\b(\\d+)\\.(\\d)(\\d*)", "$1$2.$3e-001");
      case LONG_MANTISSAS -> text -> text.replaceAll("(\\d\\.\\d+)", "$1" + "0".repeat(30));
      case TYPESET_MINUS -> text -> text.replaceAll("-(\\d)", "\u2212$1");
      default -> throw new AssertionError(this);
    };
  }
}
