package io.warpfront.format.internal.fbx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The text form. A record is a name and a colon, values between commas, and perhaps children in
 * braces. Its values may run over many lines, and end where the next name starts. An array is
 * written {@code *3 { a: 1,2,3 }}, and a semicolon starts a comment.
 */
final class TextSyntax extends FbxSyntax {
  private static final int LONG_DIGITS = String.valueOf(Long.MIN_VALUE).length();

  private int at;

  TextSyntax(Path path, byte[] bytes) {
    super(path, bytes);
  }

  @Override
  List<FbxRecord> parse() {
    at = nextMark(0);
    List<FbxRecord> records = records(0);
    if (at < bytes.length) {
      throw error(at, "a brace is out of place; export the file again");
    }
    return records;
  }

  @Override
  String place(int offset) {
    return "line " + (1 + IntStream.range(0, offset).filter(k -> bytes[k] == '\n').count());
  }

  private List<FbxRecord> records(int depth) {
    List<FbxRecord> records = new ArrayList<>();
    while (isAt(':')) {
      admit(at, depth);
      int start = nameStart(at);
      String name = new String(bytes, start, at - start, ISO_8859_1);
      int from = at + 1;
      at = nextMark(from);
      int to = isAt(':') ? Math.max(from, nameStart(at)) : at;
      List<FbxRecord> children = isAt('{') ? block(start, depth + 1) : List.of();
      boolean array = children.size() == 1 && children.get(0).name().equals("a");
      Supplier<FbxValues> values = array ? children.get(0).decoder() : () -> values(from, to);
      records.add(new FbxRecord(name, start, values, children));
    }
    return records;
  }

  private List<FbxRecord> block(int owner, int depth) {
    at = nextMark(at + 1);
    List<FbxRecord> children = records(depth);
    if (!isAt('}')) {
      throw error(owner, "this record's brace is never closed, so the FBX file is cut short");
    }
    at = nextMark(at + 1);
    return children;
  }

  private boolean isAt(char mark) {
    return at < bytes.length && bytes[at] == mark;
  }

  /** The next colon or brace outside of texts and comments, or the end. */
  private int nextMark(int from) {
    for (int k = from; k < bytes.length; k++) {
      switch (bytes[k]) {
        case ':', '{', '}' -> {
          return k;
        }
        case '"' -> k = quoteEnd(k);
        case ';' -> k = lineEnd(k);
        default -> {}
      }
    }
    return bytes.length;
  }

  private int quoteEnd(int opening) {
    int k = opening + 1;
    while (k < bytes.length && bytes[k] != '"') {
      k++;
    }
    return k;
  }

  private int lineEnd(int from) {
    int k = from;
    while (k < bytes.length && bytes[k] != '\n' && bytes[k] != '\r') {
      k++;
    }
    return k;
  }

  private int nameStart(int colon) {
    int start = colon;
    while (start > 0 && isInWord(bytes[start - 1])) {
      start--;
    }
    return start;
  }

  private static boolean isInWord(byte b) {
    return b > ' ' && b != ',' && b != '"' && b != ';' && b != ':' && b != '{' && b != '}';
  }

  private FbxValues values(int from, int to) {
    FbxValues values = new FbxValues();
    for (int k = from; k < to; k++) {
      int start = k;
      if (bytes[k] == ';') {
        k = lineEnd(k);
      } else if (bytes[k] == '"') {
        k = quoteEnd(k);
        values.addText(new String(bytes, start + 1, k - start - 1, UTF_8).replace("&quot;", "\""));
      } else if (isInWord(bytes[k])) {
        while (k + 1 < to && isInWord(bytes[k + 1])) {
          k++;
        }
        addWord(start, k + 1, values);
      }
    }
    return values;
  }

  private void addWord(int from, int to, FbxValues values) {
    if (bytes[from] == '*') {
      return; // The length of an array that has no elements.
    }
    double number = number(from, to);
    if (!values.keepsNext() || number != Math.rint(number)) {
      values.add(number);
    } else if (Math.abs(number) < 0x1p53) {
      values.addWhole((long) number);
    } else if (to - from <= LONG_DIGITS && isDigits(from + 1, to)) {
      values.addWhole(new BigDecimal(new String(bytes, from, to - from, ISO_8859_1)).longValue());
    } else {
      values.add(number);
    }
  }

  private boolean isDigits(int from, int to) {
    return IntStream.range(from, to).allMatch(k -> Character.isDigit(bytes[k]));
  }

  private double number(int from, int to) {
    if (to == from + 1 && Character.isLetter(bytes[from])) {
      return bytes[from];
    }
    try {
      return JavaDoubleParser.parseDouble(bytes, from, to - from);
    } catch (NumberFormatException notANumber) {
      return Double.NaN;
    }
  }
}
