package io.warpfront.format.internal.text;

import io.warpfront.format.internal.InputLimits;
import io.warpfront.motion.Vec3;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;

/** A cursor over the blank-separated words and numbers of a file's current line. */
public final class WordCursor {
  private static final int RECOGNISED_LINES = 200;

  private final TextFile file;
  private final byte[] bytes;
  private int at;

  public WordCursor(TextFile file) {
    this.file = file;
    this.bytes = file.bytes();
  }

  /** Whether one of a file's first lines starts with one of these upper-case words, in any case. */
  public static boolean someLineStartsWith(byte[] opening, Set<String> keywords) {
    return TextFile.openingPasses(opening, file -> new WordCursor(file).reaches(keywords));
  }

  private boolean reaches(Set<String> keywords) {
    for (int line = 0; line < RECOGNISED_LINES && nextLine(); line++) {
      if (keywords.contains(next().toUpperCase(Locale.ROOT))) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next line that is neither blank nor a comment; false at the end of the file. */
  public boolean nextLine() {
    for (int comments = 0; file.nextLine(); comments++) {
      at = file.skipBlanks(file.start());
      if (hasNext()) {
        return true;
      }
      if (comments == InputLimits.IDLE_LINES) {
        throw file.error(InputLimits.exceeded("comments in a row", InputLimits.IDLE_LINES));
      }
    }
    at = file.end();
    return false;
  }

  /** Passes the rest of the line to a cursor of its own, which another thread may read. */
  public WordCursor detachLine() {
    WordCursor rest = new WordCursor(file.restOfLine(at));
    at = file.end();
    return rest;
  }

  /** The current line's number. */
  public int line() {
    return file.line();
  }

  /** Whether the line holds another word before its end or a comment. */
  public boolean hasNext() {
    return at < file.end() && bytes[at] != '#';
  }

  /** The next word's first byte. */
  public byte peek() {
    return bytes[at];
  }

  /** Whether the rest of the line is one whole number. */
  public boolean isWholeNumberAlone() {
    int end = NumberScanner.afterWholePart(bytes, at, file.end());
    int rest = file.skipBlanks(end);
    return end > at
        && NumberScanner.isDigit(bytes[end - 1])
        && (rest == file.end() || bytes[rest] == '#');
  }

  /** The next word, which is empty at the line's end. */
  public String next() {
    return take(endOfWord(at));
  }

  /** Moves past the next word if it is this one, and tells whether so. */
  public boolean skip(byte[] word) {
    int end = at + word.length;
    boolean found =
        end < file.end()
            && TextFile.isBlank(bytes[end])
            && Arrays.equals(bytes, at, end, word, 0, word.length);
    at = found ? file.skipBlanks(end) : at;
    return found;
  }

  /** The next word, which also ends before any of these signs; a sign is a word of its own. */
  public String nextBetween(String signs) {
    if (signs.indexOf(bytes[at]) >= 0) {
      return take(at + 1);
    }
    return take(find(signs, endOfWord(at)));
  }

  /** The text up to one of these signs or the line's end, with the blanks inside it. */
  public String upTo(String signs) {
    return take(find(signs, file.end())).trim();
  }

  private int find(String signs, int limit) {
    int end = at;
    while (end < limit && signs.indexOf(bytes[end]) < 0) {
      end++;
    }
    return end;
  }

  private String take(int end) {
    String text = file.text(at, end);
    at = file.skipBlanks(end);
    return text;
  }

  /** The next number. Its neighbour may follow without a blank if it starts with a minus sign. */
  public double nextNumber() {
    int stop = ByteSearch.indexOfAtMost(bytes, '-', at + 1, file.end());
    for (; stop < file.end(); stop++) {
      byte c = bytes[stop];
      if (c <= '-' && (TextFile.isBlank(c) || (c == '-' && (bytes[stop - 1] | 0x20) != 'e'))) {
        break;
      }
    }
    double value = NumberScanner.parse(bytes, at, stop);
    if (Double.isNaN(value)) {
      return unusualNumber();
    }
    at = file.skipBlanks(stop);
    return value;
  }

  private double unusualNumber() {
    if (!hasNext()) {
      throw file.error("the line ends where a number should follow");
    }
    String word = nextBetween("}");
    double value = NumberScanner.parse(word);
    if (Double.isNaN(value)) {
      throw file.error(NumberScanner.complaint(word));
    }
    return value;
  }

  /** Reads the rest of the line, keeps as many numbers as fit, and says how many there were. */
  public int numbers(double[] target) {
    int count = 0;
    for (; hasNext(); count++) {
      double value = nextNumber();
      if (count < target.length) {
        target[count] = value;
      }
    }
    return count;
  }

  public Vec3 nextVector() {
    return new Vec3(nextNumber(), nextNumber(), nextNumber());
  }

  /** A joint's name, checked for its length. */
  public String checkedName(String name) {
    if (name.isEmpty()) {
      throw file.error("a name is missing");
    }
    if (name.length() > InputLimits.NAME_LENGTH) {
      throw file.error(InputLimits.exceeded("characters in a name", InputLimits.NAME_LENGTH));
    }
    return name;
  }

  private int endOfWord(int from) {
    int end = from;
    while (end < file.end() && !TextFile.isBlank(bytes[end])) {
      end++;
    }
    return end;
  }
}
