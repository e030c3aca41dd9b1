package io.warpfront.format.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import io.warpfront.format.internal.InputLimits;
import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * Reads decimal numbers straight from bytes, with a point or a comma, and rounds them exactly, so
 * that every spelling of a value gives the same double.
 *
 * <p>Most numbers are a whole number below 2⁵³ times or over a power of ten up to 10²². Both are
 * exact doubles, so one multiplication or division rounds correctly (Clinger's fast path).
 */
public final class NumberScanner {
  private static final double[] POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };
  private static final long[] SHIFTS = {
    1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000
  };
  private static final Pattern MISSING =
      Pattern.compile(
          "(?i)[-+]?(nan(\\(\\w*\\))?|inf(inity)?|n/?a|null|none|1\\.#\\w+"
              + "|#(n/a|div/0!|value!|ref!|num!|name\\?|null!))");
  private static final int EXACT_DIGITS = 15;
  private static final int EXPONENT_CAP = 100_000_000;

  private final byte[] bytes;
  private final ByteLanes wide;
  private long mantissa;
  private int stop;
  private int mark;

  public NumberScanner(byte[] bytes) {
    this.bytes = bytes;
    this.wide = new ByteLanes(bytes);
  }

  /**
   * The number that starts at {@code from}, or NaN if none does or it is past the limit. It ends at
   * {@link #stop()}, which may be before {@code to}.
   */
  public double scan(int from, int to) {
    int lead = from < to ? bytes[from] : 0;
    int negative =
        (((lead & 0xFF) ^ '-') - 1) >>> 31; // Signs are random, so do not branch on them.
    int first = from + negative + (lead == '+' ? 1 : 0);
    mantissa = 0;
    int at = appendDigits(first, to);
    int digits = at - first;
    int power = 0;
    mark = -1;
    if (at < to && (bytes[at] == '.' || isDecimalComma(at, to))) {
      mark = at;
      at = appendDigits(at + 1, to);
      power = mark + 1 - at;
      digits -= power;
    }
    stop = at;
    if (digits == 0) {
      return Double.NaN;
    }
    if (at < to && (bytes[at] | 0x20) == 'e') {
      power += exponent(at + 1, to);
    }
    double size;
    if (digits > EXACT_DIGITS || Math.abs(power) >= POWERS.length) {
      size = general(first);
    } else {
      size = mantissa / POWERS[Math.max(0, -power)] * POWERS[Math.max(0, power)];
    }
    return size * (1 - 2 * negative) + 0.0; // Adding zero turns "-0.0" into plain zero.
  }

  /** "1." is a number, but in "1, 2" the comma separates. */
  private boolean isDecimalComma(int at, int to) {
    return bytes[at] == ',' && at + 1 < to && isDigit(bytes[at + 1]);
  }

  /** Adds a run of digits to the mantissa, and says where it ends. */
  private int appendDigits(int from, int to) {
    int at = from;
    int count;
    do {
      long lanes = wide.word(at) ^ ('0' * ByteLanes.LANES);
      count = Math.min(ByteLanes.leadingDigits(lanes), to - at);
      mantissa = mantissa * SHIFTS[count] + ByteLanes.decimal(lanes, count);
      at += count;
    } while (count == Long.BYTES);
    return at;
  }

  /** The exponent after an e. Without digits it is 0, and the number ends before the e. */
  private int exponent(int from, int to) {
    boolean signed = from < to && (bytes[from] == '-' || bytes[from] == '+');
    int value = 0;
    for (int at = signed ? from + 1 : from; at < to && isDigit(bytes[at]); at++) {
      value = Math.min(EXPONENT_CAP, value * 10 + (bytes[at] - '0'));
      stop = at + 1;
    }
    return signed && bytes[from] == '-' ? -value : value;
  }

  private double general(int first) {
    double size;
    if (mark >= 0 && bytes[mark] == ',') {
      byte[] pointed = Arrays.copyOfRange(bytes, first, stop);
      pointed[mark - first] = '.';
      size = JavaDoubleParser.parseDouble(pointed);
    } else {
      size = JavaDoubleParser.parseDouble(bytes, first, stop - first);
    }
    return size <= InputLimits.MAGNITUDE ? size : Double.NaN;
  }

  /** Where the last number ended. */
  public int stop() {
    return stop;
  }

  /** Where the last number had its decimal mark, or -1. */
  public int mark() {
    return mark;
  }

  public static boolean isDigit(byte b) {
    return b >= '0' && b <= '9';
  }

  /** The number that a whole text spells, or NaN. Typeset minus signs and spaces are allowed. */
  public static double parse(String text) {
    byte[] bytes = plain(text).getBytes(UTF_8);
    NumberScanner scanner = new NumberScanner(bytes);
    double value = scanner.scan(0, bytes.length);
    return scanner.stop == bytes.length ? value : Double.NaN;
  }

  /** The text with typeset minus signs and spaces made plain, and trimmed. */
  public static String plain(String text) {
    return text.replace('\u2212', '-').replace('\u00A0', ' ').replace('\u202F', ' ').trim();
  }

  /** Why a text that should be a number is none, with the remedy. */
  public static String complaint(String text) {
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
  public static boolean isMissingValue(String text) {
    return MISSING.matcher(text).matches();
  }
}
