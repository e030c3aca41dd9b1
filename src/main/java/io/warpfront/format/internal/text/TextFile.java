package io.warpfront.format.internal.text;

import static java.nio.charset.CodingErrorAction.REPLACE;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.NoteSink;
import io.warpfront.format.internal.FileErrors;
import io.warpfront.format.internal.InputLimits;
import io.warpfront.format.internal.ReadRequest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The lines of a text file, in any common encoding and with any line ends. Every reader gets its
 * text here. The current line is a slice of one reused buffer, so a file of any size is read with
 * no garbage, and only names ever become strings.
 */
public final class TextFile {
  private static final int SAMPLE_BYTES = 1 << 18;
  private static final int BUFFER = InputLimits.LINE_BYTES + SAMPLE_BYTES;
  private static final int QUOTED_LENGTH = 40;
  private static final int LISTED_NAMES = 4;

  private final String name;
  private final NoteSink notes;
  private final InputStream raw;
  private final Reader in;
  private final char[] chars;
  private int filled;
  private boolean exhausted;
  private int start;
  private int end;
  private int next;
  private int line;
  private int linesOfTabs;

  private TextFile(String name, NoteSink notes, InputStream raw, Reader in, char[] chars) {
    this.name = name;
    this.notes = notes;
    this.raw = raw;
    this.in = in;
    this.chars = chars;
  }

  /** Opens the requested file, hands it to a reader and closes it. */
  public static <T> T read(ReadRequest request, Function<TextFile, T> reader) {
    return read(request.file(), request.notes(), reader);
  }

  /** Whether a file's first bytes are text that passes a test. */
  public static boolean openingPasses(byte[] opening, Predicate<TextFile> test) {
    try {
      return test.test(of("", new ByteArrayInputStream(opening), note -> {}));
    } catch (IOException | InputException notSuchText) {
      return false;
    }
  }

  /** Opens a file, hands it to a reader and closes it. */
  public static <T> T read(Path file, NoteSink notes, Function<TextFile, T> reader) {
    try (InputStream in = Files.newInputStream(file)) {
      return reader.apply(of(file.toString(), in, notes));
    } catch (IOException e) {
      throw FileErrors.unreadable(file, e);
    }
  }

  public static TextFile of(String name, InputStream raw, NoteSink notes) throws IOException {
    byte[] sample = raw.readNBytes(SAMPLE_BYTES);
    Charset charset = Encoding.of(sample);
    // What does not decode becomes a NUL, which is refused once its line is known.
    CharsetDecoder decoder =
        charset.newDecoder().onMalformedInput(REPLACE).onUnmappableCharacter(REPLACE);
    Reader in =
        new InputStreamReader(
            new SequenceInputStream(new ByteArrayInputStream(sample), raw),
            decoder.replaceWith("\0"));
    char[] chars = new char[sample.length < SAMPLE_BYTES ? sample.length + 1 : BUFFER];
    TextFile text = new TextFile(name, notes, raw, in, chars);
    if (!charset.name().startsWith("UTF")) {
      text.note("the text is not UTF-8, and is read as " + charset);
    }
    text.refill();
    return text;
  }

  /** A second, silent cursor over the opening. It holds while this one is in the first lines. */
  public TextFile opening() {
    TextFile opening = new TextFile(name, note -> {}, raw, in, chars);
    opening.filled = filled;
    opening.exhausted = true;
    return opening;
  }

  /** Moves to the next line that is not blank; false at the end of the file. */
  public boolean nextLine() {
    for (int blanks = 0; blanks <= InputLimits.IDLE_LINES; blanks++) {
      if (!nextRawLine()) {
        return false;
      }
      if (skipBlanks(start) < end) {
        return true;
      }
      linesOfTabs += end > start && chars[start] == '\t' && chars[end - 1] == '\t' ? 1 : 0;
    }
    throw error(InputLimits.exceeded("blank lines in a row", InputLimits.IDLE_LINES));
  }

  /** Moves to the next line, even if it is blank. */
  boolean nextRawLine() {
    start = next;
    end = endOfLine();
    if (end + 1 >= filled && !exhausted) {
      refill();
      end = endOfLine();
    }
    if (start >= filled) {
      return false;
    }
    line++;
    if (end - start > InputLimits.LINE_BYTES) {
      throw error(InputLimits.exceeded("characters in one line", InputLimits.LINE_BYTES));
    }
    if (end < filled && chars[end] == 0) {
      throw error(
          "this is binary data, or text in an encoding that cannot be told;"
              + " save it as UTF-8, or give a C3D or glTF file its own extension");
    }
    boolean pair = end + 1 < filled && chars[end] == '\r' && chars[end + 1] == '\n';
    next = Math.min(filled, end + (pair ? 2 : 1));
    while (start < end && chars[start] == '\uFEFF') {
      start++;
    }
    return true;
  }

  private int endOfLine() {
    for (int at = start; at < filled; at++) {
      char c = chars[at];
      if (c <= '\r' && (c == '\n' || c == '\r' || c == 0)) {
        return at;
      }
    }
    return filled;
  }

  private void refill() {
    System.arraycopy(chars, start, chars, 0, filled - start);
    filled -= start;
    start = 0;
    try {
      while (filled < chars.length && !exhausted) {
        int count = in.read(chars, filled, chars.length - filled);
        exhausted = count < 0;
        filled += Math.max(0, count);
      }
    } catch (IOException e) {
      throw new InputException("cannot read " + name + ": " + e.getMessage(), e);
    }
  }

  /** The buffer, which is the same array for the file's whole life. */
  char[] chars() {
    return chars;
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  /** Whether the file ends in the current line, with no line end. */
  public boolean lacksLineEnd() {
    return end == filled;
  }

  /** The current line's number, from 1. */
  public int line() {
    return line;
  }

  /** At least this many bytes follow the current line. */
  long bytesLeft() {
    try {
      return (long) filled - next + raw.available();
    } catch (IOException notSeekable) {
      return (long) filled - next;
    }
  }

  /** How many of the blank lines so far could be empty rows of a table with tabs. */
  int linesOfTabs() {
    return linesOfTabs;
  }

  public String name() {
    return name;
  }

  /** The first position from {@code at} on that is not blank, or the line's end. */
  int skipBlanks(int at) {
    while (at < end && isBlank(chars[at])) {
      at++;
    }
    return at;
  }

  static boolean isBlank(char c) {
    return c <= ' ';
  }

  /** The current line without the blanks around it. */
  public String text() {
    return text(start, end).trim();
  }

  String text(int from, int to) {
    return new String(chars, from, to - from);
  }

  public void note(String note) {
    note(Note.of(note));
  }

  public void note(Note note) {
    notes.accept(Note.of(name + ": ", note));
  }

  /** An error on the current line. */
  public InputException error(String cause) {
    return error(line, cause);
  }

  /** An error on the given line, or about the whole file if that is 0. */
  public InputException error(int atLine, String cause) {
    return error(atLine, Note.of(cause));
  }

  public InputException error(Note cause) {
    return error(line, cause);
  }

  public InputException error(int atLine, Note cause) {
    return new InputException(Note.of(name + (atLine > 0 ? ", line " + atLine : "") + ": ", cause));
  }

  /** A piece of the file made fit for a one-line message. */
  public static String quoted(String text) {
    String cut = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
    return "'" + cut.replaceAll("\\p{Cc}", " ") + "'";
  }

  /** The first few of some names, and how many more there are. */
  public static String listed(List<String> names) {
    int shown = Math.min(LISTED_NAMES, names.size());
    String more = shown < names.size() ? " and " + (names.size() - shown) + " more" : "";
    return String.join(", ", names.subList(0, shown)) + more;
  }
}
