package io.warpfront.format;

import io.warpfront.motion.Vec3;

/** A cursor over the blank-separated words and numbers of a file's current line. */
final class Words {
  private final TextFile file;
  private final byte[] bytes;
  private final NumberScanner scanner;
  private int at;

  Words(TextFile file) {
    this.file = file;
    this.bytes = file.bytes();
    this.scanner = new NumberScanner(bytes);
  }

  /** Moves to the next line that is neither blank nor a comment; false at the end of the file. */
  boolean nextLine() {
    for (int comments = 0; file.nextLine(); comments++) {
      at = file.skipBlanks(file.start());
      if (hasNext()) {
        return true;
      }
      if (comments == Limits.IDLE_LINES) {
        throw file.error(Limits.exceeded("comments in a row", Limits.IDLE_LINES));
      }
    }
    at = file.end();
    return false;
  }

  /** Whether the line holds another word before its end or a comment. */
  boolean hasNext() {
    return at < file.end() && bytes[at] != '#';
  }

  /** The next word's first byte. */
  byte peek() {
    return bytes[at];
  }

  /** Whether the rest of the line is one whole number. */
  boolean isWholeNumberAlone() {
    int first = bytes[at] == '-' ? at + 1 : at;
    int end = first;
    while (end < file.end() && NumberScanner.isDigit(bytes[end])) {
      end++;
    }
    int rest = file.skipBlanks(end);
    return end > first && (rest == file.end() || bytes[rest] == '#');
  }

  /** The next word, which is empty at the line's end. */
  String next() {
    return take(endOfWord(at));
  }

  /** The next word, which also ends before any of these signs; a sign is a word of its own. */
  String nextBetween(String signs) {
    if (signs.indexOf(bytes[at]) >= 0) {
      return take(at + 1);
    }
    return take(find(signs, endOfWord(at)));
  }

  /** The text up to one of these signs or the line's end, with the blanks inside it. */
  String upTo(String signs) {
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

  /** Passes the next word if it has exactly these bytes. */
  boolean skip(byte[] word) {
    int end = at + word.length;
    if (end > file.end() || (end < file.end() && !TextFile.isBlank(bytes[end]))) {
      return false;
    }
    for (int k = 0; k < word.length; k++) {
      if (bytes[at + k] != word[k]) {
        return false;
      }
    }
    at = file.skipBlanks(end);
    return true;
  }

  /** The next number. Its neighbour may follow without a blank if it starts with a minus sign. */
  double nextNumber() {
    double value = scanner.scan(at, file.end());
    int stop = scanner.stop();
    if (Double.isNaN(value)
        || (stop < file.end() && !TextFile.isBlank(bytes[stop]) && bytes[stop] != '-')) {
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
  int numbers(double[] target) {
    int count = 0;
    for (; hasNext(); count++) {
      double value = nextNumber();
      if (count < target.length) {
        target[count] = value;
      }
    }
    return count;
  }

  Vec3 nextVector() {
    return new Vec3(nextNumber(), nextNumber(), nextNumber());
  }

  /** A joint's name, checked for its length. */
  String checkedName(String name) {
    if (name.isEmpty()) {
      throw file.error("a name is missing");
    }
    if (name.length() > Limits.NAME_LENGTH) {
      throw file.error(Limits.exceeded("characters in a name", Limits.NAME_LENGTH));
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
