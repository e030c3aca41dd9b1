package io.warpfront.format.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.NoteSink;
import io.warpfront.format.internal.FileErrors;
import io.warpfront.format.internal.InputLimits;
import io.warpfront.format.internal.ReadRequest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a text file, in any common encoding and with any line ends. Every reader gets its
 * text here. The current line is a slice of one reused buffer, so a file of any size is read with
 * no garbage, and only names are ever decoded into strings.
 */
public final class TextFile {
  private static final int BUFFER = 3 * InputLimits.LINE_BYTES;
  private static final int QUOTED_LENGTH = 40;
  private static final int LISTED_NAMES = 4;

  private final String name;
  private final NoteSink notes;
  private final InputStream in;
  private final byte[] bytes;
  private final ByteLanes wide;
  private @Nullable Path path;
  private int filled;
  private boolean exhausted;
  private int start;
  private int end;
  private int next;
  private int line;
  private int linesOfTabs;
  private boolean notedEncoding;

  private TextFile(String name, NoteSink notes, InputStream in, byte[] bytes, int filled) {
    this.name = name;
    this.notes = notes;
    this.in = in;
    this.bytes = bytes;
    this.wide = new ByteLanes(bytes);
    this.filled = filled;
    this.exhausted = filled < BUFFER;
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
      TextFile text = of(file.toString(), in, notes);
      text.path = file;
      return reader.apply(text);
    } catch (IOException e) {
      throw FileErrors.unreadable(file, e);
    }
  }

  public static TextFile of(String name, InputStream raw, NoteSink notes) throws IOException {
    InputStream in = Encodings.narrowed(raw);
    byte[] bytes = in.readNBytes(BUFFER);
    return new TextFile(name, notes, in, bytes, bytes.length);
  }

  /** A second, silent cursor over the opening. It holds until this one has read two megabytes. */
  public TextFile opening() {
    return new TextFile(
        name, note -> {}, InputStream.nullInputStream(), bytes, Math.min(filled, BUFFER - 1));
  }

  /** Moves to the next line that is not blank; false at the end of the file. */
  public boolean nextLine() {
    for (int blanks = 0; blanks <= InputLimits.IDLE_LINES; blanks++) {
      start = next;
      if (!extendLine()) {
        return false;
      }
      while (end - start >= 3 && startsWithByteOrderMark()) {
        start += 3;
      }
      if (skipBlanks(start) < end) {
        return true;
      }
      linesOfTabs += end > start && bytes[start] == '\t' && bytes[end - 1] == '\t' ? 1 : 0;
    }
    throw error(InputLimits.exceeded("blank lines in a row", InputLimits.IDLE_LINES));
  }

  private boolean startsWithByteOrderMark() {
    return bytes[start] == (byte) 0xEF
        && bytes[start + 1] == (byte) 0xBB
        && bytes[start + 2] == (byte) 0xBF;
  }

  /** Joins the following line to the current one, which may move within the buffer. */
  public boolean extendLine() {
    if (!exhausted && filled - start <= InputLimits.LINE_BYTES + 2) {
      refill();
    }
    if (next >= filled) {
      end = filled;
      return false;
    }
    line++;
    end = endOfLine(next);
    if (end - start > InputLimits.LINE_BYTES) {
      throw error(InputLimits.exceeded("bytes in one line", InputLimits.LINE_BYTES));
    }
    if (end < filled && bytes[end] == 0) {
      throw error(
          "this is binary data, not text; export it as text, or give a C3D or glTF file its own extension");
    }
    boolean pair = end + 1 < filled && bytes[end] == '\r' && bytes[end + 1] == '\n';
    next = Math.min(filled, end + (pair ? 2 : 1));
    return true;
  }

  private int endOfLine(int from) {
    int at = wide.indexOfAtMost('\r', from, filled);
    while (at < filled && bytes[at] != '\n' && bytes[at] != '\r' && bytes[at] != 0) {
      at = wide.indexOfAtMost('\r', at + 1, filled);
    }
    return at;
  }

  private void refill() {
    System.arraycopy(bytes, start, bytes, 0, filled - start);
    filled -= start;
    next -= start;
    start = 0;
    try {
      filled += in.readNBytes(bytes, filled, BUFFER - filled);
    } catch (IOException e) {
      throw new InputException("cannot read " + name + ": " + e.getMessage(), e);
    }
    exhausted = filled < BUFFER;
  }

  /** The buffer, which is the same array for the file's whole life. */
  public byte[] bytes() {
    return bytes;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  /** The current line's number, from 1. */
  public int line() {
    return line;
  }

  /** A guess at the lines from the current one on, for a long file on a disk. Otherwise 0. */
  public int linesLeft() {
    return exhausted || path == null ? 0 : Math.max(0, LineCount.of(path) - line + 1);
  }

  /** At least this many bytes follow the current line. */
  long bytesLeft() {
    try {
      return (long) filled - next + in.available();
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
  public int skipBlanks(int at) {
    while (at < end && isBlank(bytes[at])) {
      at++;
    }
    return at;
  }

  public static boolean isBlank(byte b) {
    return (b & 0xFF) <= ' ';
  }

  /** The current line without the blanks around it. */
  public String text() {
    return text(start, end).trim();
  }

  /** A slice of the buffer: as UTF-8 if it is valid, else as Latin-1 in its Windows form. */
  public String text(int from, int to) {
    String text = new String(bytes, from, to - from, UTF_8);
    if (text.indexOf('\uFFFD') < 0) {
      return text;
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, from, to - from)).toString();
    } catch (CharacterCodingException e) {
      if (!notedEncoding) {
        notedEncoding = true;
        note("line " + line + " is not UTF-8, so it is read as Latin-1 (Windows-1252)");
      }
      return new String(bytes, from, to - from, Charset.forName("windows-1252"));
    }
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
