package io.warpfront.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Arrays;

/**
 * Reads decimal numbers straight from bytes, with a point or a comma, and rounds them exactly, so
 * that every spelling of a value gives the same double.
 *
 * <p>Most numbers are a whole number below 2⁵³ times or over a power of ten up to 10²². Both are
 * exact doubles, so one multiplication or division rounds correctly (Clinger's fast path).
 */
final class NumberScanner {
  private static final double[] POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };
  private static final int EXACT_DIGITS = 15;
  private static final int EXPONENT_CAP = 100_000_000;

  private int stop;
  private int mark;

  /**
   * The number that starts at {@code from}, or NaN if none does or it is past the limit. It ends at
   * {@link #stop()}, which may be before {@code to}.
   */
  double scan(byte[] bytes, int from, int to, boolean decimalComma) {
    int at = from;
    boolean negative = at < to && bytes[at] == '-';
    if (negative || (at < to && bytes[at] == '+')) {
      at++;
    }
    int first = at;
    int markAt = -1;
    long mantissa = 0;
    for (; at < to; at++) {
      int b = bytes[at];
      if (b >= '0' && b <= '9') {
        mantissa = mantissa * 10 + (b - '0');
      } else if (markAt < 0 && (b == '.' || (decimalComma && b == ','))) {
        markAt = at;
      } else {
        break;
      }
    }
    stop = at;
    mark = markAt;
    int digits = at - first - (markAt < 0 ? 0 : 1);
    if (digits == 0) {
      return Double.NaN;
    }
    int power = markAt < 0 ? 0 : markAt + 1 - at;
    if (at < to && (bytes[at] | 0x20) == 'e') {
      power += exponent(bytes, at + 1, to);
    }
    double size;
    if (digits > EXACT_DIGITS || Math.abs(power) >= POWERS.length) {
      size = general(bytes, first);
    } else {
      size = power <= 0 ? mantissa / POWERS[-power] : mantissa * POWERS[power];
    }
    return negative ? 0 - size : size; // Unlike -size, this reads "-0.0" as plain zero.
  }

  /** The exponent after an e. Without digits it is 0, and the number ends before the e. */
  private int exponent(byte[] bytes, int from, int to) {
    boolean signed = from < to && (bytes[from] == '-' || bytes[from] == '+');
    int value = 0;
    for (int at = signed ? from + 1 : from; at < to && isDigit(bytes[at]); at++) {
      value = Math.min(EXPONENT_CAP, value * 10 + (bytes[at] - '0'));
      stop = at + 1;
    }
    return signed && bytes[from] == '-' ? -value : value;
  }

  private double general(byte[] bytes, int first) {
    double size;
    if (mark >= 0 && bytes[mark] == ',') {
      byte[] pointed = Arrays.copyOfRange(bytes, first, stop);
      pointed[mark - first] = '.';
      size = JavaDoubleParser.parseDouble(pointed);
    } else {
      size = JavaDoubleParser.parseDouble(bytes, first, stop - first);
    }
    return size <= Limits.MAGNITUDE ? size : Double.NaN;
  }

  /** Where the last number ended. */
  int stop() {
    return stop;
  }

  /** Where the last number had its decimal mark, or -1. */
  int mark() {
    return mark;
  }

  static boolean isDigit(byte b) {
    return b >= '0' && b <= '9';
  }

  /** The number that a whole text spells, or NaN. Typeset minus signs and spaces are allowed. */
  static double parse(String text) {
    byte[] bytes = plain(text).getBytes(UTF_8);
    NumberScanner scanner = new NumberScanner();
    double value = scanner.scan(bytes, 0, bytes.length, true);
    return scanner.stop == bytes.length ? value : Double.NaN;
  }

  /** The text with typeset minus signs and spaces made plain, and trimmed. */
  static String plain(String text) {
    return text.replace('\u2212', '-').replace('\u00A0', ' ').replace('\u202F', ' ').trim();
  }

  /** Why a text that should be a number is none, with the remedy. */
  static String complaint(String text) {
    String quoted = TextFile.quoted(text);
    if (isMissingValue(text)) {
      return quoted + " is not a finite number; fill the gap or remove the row";
    }
    if (text.matches("[-+]?\\d*+[.,]?\\d*+([eE][-+]?\\d++)?") && text.matches("[-+.,]*+\\d.*")) {
      return quoted + " is larger than the limit of 1e100";
    }
    if (text.matches("[-+]?\\d{1,3}([.,' \\u00A0\\u202F\\u2019]\\d{3}){1,9}([.,]\\d++)?")) {
      return quoted + " is not a plain number; save it without thousands separators";
    }
    return "expected a number, but found " + quoted;
  }

  /** Whether the text is one of the ways in which programs write "no value". */
  static boolean isMissingValue(String text) {
    return text.matches(
        "(?i)[-+]?(nan(\\(\\w*\\))?|inf(inity)?|n/?a|null|none|1\\.#\\w+"
            + "|#(n/a|div/0!|value!|ref!|num!|name\\?|null!))");
  }
}
