package io.warpfront.format.internal.csv;

import io.warpfront.format.internal.FileContent;
import io.warpfront.format.internal.FileNames;
import io.warpfront.format.internal.OutputFiles;
import io.warpfront.format.internal.text.TextWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Writes comma-separated cells, in which text stays text when a spreadsheet opens them. */
public final class CsvWriter {
  /** A spreadsheet takes a cell that starts with one of these for a formula. */
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private final TextWriter out;

  /** A long table repeats a few names millions of times. */
  private final Map<String, String> spellings = new HashMap<>();

  private boolean inRow;

  private CsvWriter(TextWriter out) {
    this.out = out;
  }

  public static void write(Path file, List<String> header, Consumer<CsvWriter> rows) {
    write(file, content(header, rows));
  }

  static void write(Path file, OutputFiles.Content table) {
    if (!CsvFormat.EXTENSIONS.contains(FileNames.extension(file))) {
      throw FileNames.wrongExtension(file, FileContent.TABLE, CsvFormat.EXTENSIONS);
    }
    OutputFiles.write(file, table);
  }

  public static OutputFiles.Content content(List<String> header, Consumer<CsvWriter> rows) {
    return TextWriter.content(
        out -> {
          CsvWriter csv = new CsvWriter(out);
          if (!header.isEmpty()) {
            header.forEach(csv::text);
            csv.endRow();
          }
          rows.accept(csv);
        });
  }

  /** A cell without a value. Alone in its row it says so, since a blank line would be skipped. */
  void gap(boolean alone) {
    cell().text(alone ? "NaN" : "");
  }

  public CsvWriter number(double value) {
    cell().exact(value);
    return this;
  }

  /** A number at the precision of the motion formats. */
  public CsvWriter rounded(double value) {
    cell().rounded(value);
    return this;
  }

  public CsvWriter text(String text) {
    cell().text(spellings.computeIfAbsent(text, CsvWriter::spelled));
    return this;
  }

  private static String spelled(String text) {
    String safe = needsGuard(text) ? "'" + text : text;
    boolean plain = safe.equals(safe.trim()) && !safe.matches("(?s)#.*|.*[,;|\"\t\r\n].*");
    return plain ? safe : '"' + safe.replace("\"", "\"\"") + '"';
  }

  /** A cell's text without the apostrophe that {@link #text} put before it. */
  public static String unguarded(String cell) {
    return cell.startsWith("'") && needsGuard(cell) ? cell.substring(1) : cell;
  }

  /** Looks past apostrophes, so that adding one can be undone, and past spaces. */
  private static boolean needsGuard(String text) {
    String rest = text.replaceFirst("^[' ]++", "");
    return !rest.isEmpty() && FORMULA_STARTS.indexOf(rest.charAt(0)) >= 0;
  }

  public void endRow() {
    out.put('\n');
    inRow = false;
  }

  private TextWriter cell() {
    if (inRow) {
      out.put(',');
    }
    inRow = true;
    return out;
  }
}
