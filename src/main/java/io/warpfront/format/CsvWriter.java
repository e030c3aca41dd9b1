package io.warpfront.format;

import io.warpfront.format.internal.OutputFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Writes comma-separated cells, in which text stays text when a spreadsheet opens them. */
final class CsvWriter {
  /** A spreadsheet takes a cell that starts with one of these for a formula. */
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private final TextWriter out;
  private boolean inRow;

  private CsvWriter(TextWriter out) {
    this.out = out;
  }

  static void write(Path file, List<String> header, Consumer<CsvWriter> rows) {
    Format.forOutput(file, "a table", Format.CSV);
    OutputFiles.write(
        file,
        TextWriter.content(
            out -> {
              CsvWriter csv = new CsvWriter(out);
              header.forEach(csv::text);
              csv.endRow();
              rows.accept(csv);
            }));
  }

  CsvWriter number(double value) {
    cell().exact(value);
    return this;
  }

  /** A number at the precision of the motion formats. */
  CsvWriter rounded(double value) {
    cell().rounded(value);
    return this;
  }

  CsvWriter text(String text) {
    String safe = needsGuard(text) ? "'" + text : text;
    boolean plain = safe.equals(safe.trim()) && !safe.matches("(?s)#.*|.*[,;|\"\t\r\n].*");
    cell().text(plain ? safe : '"' + safe.replace("\"", "\"\"") + '"');
    return this;
  }

  /** A cell's text without the apostrophe that {@link #text} put before it. */
  static String unguarded(String cell) {
    return cell.startsWith("'") && needsGuard(cell) ? cell.substring(1) : cell;
  }

  /** Looks past apostrophes, so that adding one can be undone, and past spaces. */
  private static boolean needsGuard(String text) {
    String rest = text.replaceFirst("^[' ]++", "");
    return !rest.isEmpty() && FORMULA_STARTS.indexOf(rest.charAt(0)) >= 0;
  }

  void endRow() {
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
