package io.warpfront.format.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.internal.Wording;
import io.warpfront.format.internal.FileErrors;
import io.warpfront.format.internal.InputLimits;
import io.warpfront.format.internal.ReadRequest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a text file, in any common encoding and with any line ends. Every reader gets its
 * text here. The current line is a slice of one reused buffer, so a file of any size is read with
 * no garbage, and only names ever become strings.
 */
public final class TextFile {
  private static final int SAMPLE_BYTES = 1 << 16;
  private static final int BUFFER = 3 * InputLimits.LINE_BYTES;
  private static final int QUOTED_LENGTH = 40;
  private static final int LISTED_NAMES = 4;

  private final String name;
  private final NoteSink notes;
  private final InputStream in;
  private final byte[] bytes;

  /** The bytes of the text that came before the buffer. */
  private long passed;

  private @Nullable Path source;
  private int filled;
  private boolean exhausted;
  private int start;
  private int end;
  private int next;
  private int line;
  private int linesOfTabs;

  private TextFile(String name, NoteSink notes, InputStream in, byte[] bytes) {
    this.name = name;
    this.notes = notes;
    this.in = in;
    this.bytes = bytes;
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
    try (InputStream in = open(file)) {
      TextFile text = of(file.toString(), in, notes);
      text.source = file;
      return reader.apply(text);
    } catch (IOException e) {
      throw FileErrors.unreadable(file, e);
    }
  }

  /** A short file comes whole, so that it gets a buffer of its own size. */
  private static InputStream open(Path file) throws IOException {
    return Files.isRegularFile(file) && Files.size(file) < InputLimits.LINE_BYTES
        ? new ByteArrayInputStream(Files.readAllBytes(file))
        : Files.newInputStream(file);
  }

  public static TextFile of(String name, InputStream raw, NoteSink notes) throws IOException {
    byte[] sample = raw.readNBytes(SAMPLE_BYTES);
    Charset charset = Encoding.of(sample);
    InputStream all = new SequenceInputStream(new ByteArrayInputStream(sample), raw);
    InputStream in = charset.equals(UTF_8) ? all : Encoding.inUtf8(all, charset);
    // In UTF-8 a text takes at most three times the bytes that it takes in another encoding.
    long size =
        raw instanceof ByteArrayInputStream
            ? sample.length + raw.available()
            : sample.length < SAMPLE_BYTES ? sample.length : BUFFER;
    int room = (int) Math.min(BUFFER, (charset.equals(UTF_8) ? size : 3 * size) + 1);
    byte[] bytes = new byte[room + Long.BYTES];
    TextFile text = new TextFile(name, notes, in, bytes);
    if (!charset.name().startsWith("UTF")) {
      text.note("the text is not UTF-8, and is read as " + charset);
    }
    text.refill();
    return text;
  }

  /** A second, silent cursor over the opening. It holds while this one is in the first lines. */
  public TextFile opening() {
    TextFile opening = new TextFile(name, note -> {}, in, bytes);
    opening.filled = filled;
    opening.exhausted = true;
    return opening;
  }

  /** The current line from a position on, as a text of its own that stays when this one moves. */
  TextFile restOfLine(int from) {
    TextFile rest =
        new TextFile(name, notes, in, Arrays.copyOfRange(bytes, from, end + Long.BYTES));
    rest.filled = end - from;
    rest.end = rest.filled;
    rest.next = rest.filled;
    rest.exhausted = true;
    rest.line = line;
    return rest;
  }

  /**
   * The whole lines that follow in the buffer, as silent texts of about so many bytes, for other
   * threads. They hold until this one moves on, and their lines' numbers mean nothing.
   */
  List<TextFile> linesAhead(int size, int most) {
    List<TextFile> parts = new ArrayList<>();
    for (int from = next, to; from + size < filled && parts.size() < most; from = to) {
      to = endOfLine(from + size) + 1;
      if (to >= filled) {
        break;
      }
      TextFile part = opening();
      part.passed = passed;
      part.next = from;
      part.filled = to;
      parts.add(part);
    }
    return parts;
  }

  /** Where in the whole text the current line starts. */
  long position() {
    return passed + start;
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
  boolean extendLine() {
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
      throw undecodable();
    }
    boolean pair = end + 1 < filled && bytes[end] == '\r' && bytes[end + 1] == '\n';
    next = Math.min(filled, end + (pair ? 2 : 1));
    return true;
  }

  private int endOfLine(int from) {
    int at = ByteSearch.indexOfAtMost(bytes, '\r', from, filled);
    while (at < filled && bytes[at] != '\n' && bytes[at] != '\r' && bytes[at] != 0) {
      at = ByteSearch.indexOfAtMost(bytes, '\r', at + 1, filled);
    }
    return at;
  }

  private void refill() {
    System.arraycopy(bytes, start, bytes, 0, filled - start);
    passed += start;
    filled -= start;
    next -= start;
    start = 0;
    try {
      filled += in.readNBytes(bytes, filled, bytes.length - Long.BYTES - filled);
    } catch (IOException e) {
      throw new InputException("cannot read " + name + ": " + e.getMessage(), e);
    }
    exhausted = filled < bytes.length - Long.BYTES;
  }

  /** The buffer, which is the same array for the file's whole life. */
  byte[] bytes() {
    return bytes;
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

  /** About how many lines follow, or 0 in a pipe. It takes a quick pass through the whole file. */
  long linesLeft() {
    if (source == null || !Files.isRegularFile(source)) {
      return 0;
    }
    long lines = 1;
    boolean ended = false;
    byte[] part = new byte[SAMPLE_BYTES + Long.BYTES];
    try (InputStream again = Files.newInputStream(source)) {
      for (int size; (size = again.readNBytes(part, 0, SAMPLE_BYTES)) > 0; ) {
        for (int at = -1; (at = ByteSearch.indexOf(part, '\n', at + 1, size)) < size; ) {
          lines++;
        }
        ended = part[size - 1] == '\n';
      }
    } catch (IOException leftToTheReader) {
      return 0;
    }
    return Math.max(0, lines - (ended ? 1 : 0) - line);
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
  int skipBlanks(int at) {
    while (at < end && isBlank(bytes[at])) {
      at++;
    }
    return at;
  }

  static boolean isBlank(byte b) {
    return (b & 0xFF) <= ' ';
  }

  /** The current line without the blanks around it. */
  public String text() {
    return text(start, end).trim();
  }

  String text(int from, int to) {
    String text = new String(bytes, from, to - from, UTF_8);
    // A file may hold the replacement character itself, which then encodes back to the same bytes.
    if (text.indexOf('\uFFFD') >= 0
        && !Arrays.equals(text.getBytes(UTF_8), Arrays.copyOfRange(bytes, from, to))) {
      throw undecodable();
    }
    return text;
  }

  private InputException undecodable() {
    return error(
        "this is binary data, or text in an encoding that cannot be told;"
            + " save it as UTF-8, or give a C3D or glTF file its own extension");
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

  public InputException error(Note cause) {
    return error(line, cause);
  }

  public InputException error(int atLine, String cause) {
    return error(atLine, Note.of(cause));
  }

  /** An error on the given line, or about the whole file if that is 0. */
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
    return Wording.list(names, LISTED_NAMES);
  }

  /** Refuses the current line if it brings a count past one of the {@link InputLimits}. */
  public void limit(long count, int limit, String what) {
    if (count > limit) {
      throw error(InputLimits.exceeded(what, limit));
    }
  }
}
