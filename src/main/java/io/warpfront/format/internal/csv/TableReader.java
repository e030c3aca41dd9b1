package io.warpfront.format.internal.csv;

import io.warpfront.format.internal.FrameRates;
import io.warpfront.format.internal.table.Column;
import io.warpfront.format.internal.table.ColumnRoles;
import io.warpfront.format.internal.table.OwnClocks;
import io.warpfront.format.internal.table.Sheet;
import io.warpfront.format.internal.table.SheetRows;
import io.warpfront.format.internal.text.CellCursor;
import io.warpfront.format.internal.text.TextFile;
import io.warpfront.recording.CarriedColumn;
import io.warpfront.recording.CarriedColumn.Role;
import io.warpfront.recording.Recording;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a plain table, and leaves it to {@link ColumnRoles} to say what its columns are. */
public final class TableReader {
  private final TextFile file;
  private final NumberTable table;
  private final CellCursor cells;
  private final @Nullable HeaderRow header;
  private final EmptyRows emptyRows = new EmptyRows();
  private final int firstLine;
  private final boolean startsWithColumnNumbers;
  private boolean spellsWholeNumbersWithMark;

  private TableReader(TextFile file) {
    this.file = file;
    this.table = new NumberTable(file, Preamble.Rows.WITH_GAPS);
    this.cells = table.cells();
    this.header = table.header();
    this.firstLine = file.line();
    this.startsWithColumnNumbers =
        header == null
            && IntStream.range(0, table.width()).allMatch(c -> cells.text(c).equals("" + c));
  }

  /** Reads a table in which a cell without a value is a gap. A given rate replaces its times. */
  public static Recording read(TextFile file, OptionalDouble givenRate) {
    return new TableReader(file).read(givenRate);
  }

  private Recording read(OptionalDouble givenRate) {
    ColumnHeadings headings = table.preamble().columns;
    Sheet rows = withoutTotal(withoutColumnNumbers(readRows(headings)));
    Sheet read = withUnnamedMarked(header == null ? ColumnRoles.withUnnamedClocks(rows) : rows);
    if (read.rows() < 2) {
      throw file.error("a curve needs at least 2 rows of numbers, one for each sample");
    }
    Sheet sheet =
        headings.rates().map(rates -> OwnClocks.byRates(read, rates, file::note)).orElse(read);
    ColumnRoles roles = new ColumnRoles(file, sheet, headings.rate(), givenRate);
    if (!emptyRows.isEmpty() && roles.rows() == sheet.rows()) {
      roles.place(emptyRows.places(sheet, roles.firstClock(), file));
    }
    Recording recording = roles.recording(false);
    noteCarried(recording, file);
    return recording;
  }

  private Sheet readRows(ColumnHeadings headings) {
    Opening opening = table.preamble().opening;
    List<Sheet.Heading> all = headings.headings();
    // A row may end before the remarks beside its numbers.
    int least = Math.min(table.width(), Math.max(1, opening.numbers.length()));
    boolean hasSteps = header != null && header.keys.get(0).equals("step");
    SheetRows rows = new SheetRows(file, cells, all, opening.words, opening.numbers);
    String step = "";
    for (int before = file.line();
        table.nextRow() && !startsAnotherTable(before);
        before = file.line()) {
      table.requireCells(least, all.size());
      if (hasSteps && cells.text(0).equals(step)) {
        throw file.error("the 'step' column marks several shapes; put one shape in a file");
      }
      step = hasSteps ? cells.text(0) : step;
      spellsWholeNumbersWithMark |=
          startsWithColumnNumbers
              && cells.texts().stream().anyMatch(it -> it.matches("-?\\d+[.,]0"));
      emptyRows.see(
          rows.count(),
          rows.count() > 0 || header != null ? cells.emptyRowsAbove() : 0,
          file.line());
      rows.add();
    }
    return rows.take();
  }

  /** Below an empty line, a title or another header ends the table. The same header does not. */
  private boolean startsAnotherTable(int lineBefore) {
    if (header == null || cells.line() <= lineBefore + 1 || cells.texts().equals(header.cells)) {
      return false;
    }
    boolean text =
        IntStream.range(0, cells.count()).noneMatch(cells::isNumber)
            && table.preamble().opening.numbers.stream().anyMatch(cells::isWord);
    if (text) {
      file.note("left out what stands below the table, from line " + cells.line() + " on");
    }
    return text;
  }

  /** A spreadsheet's last row may sum up the others. */
  private Sheet withoutTotal(Sheet sheet) {
    Column first = sheet.columns().get(0);
    int last = sheet.rows() - 1;
    String label = first.text(last);
    if (last < 2
        || !label.matches("(?i)totals?|sum|mean|average")
        || IntStream.range(0, last).anyMatch(row -> first.text(row).equals(label))) {
      return sheet;
    }
    file.note("left out the last row, " + TextFile.quoted(label));
    return sheet.inRows(IntStream.range(0, last).toArray());
  }

  /** Columns past the header's end are not matched, and neither is a data frame's index. */
  private Sheet withUnnamedMarked(Sheet sheet) {
    List<Column> columns = new ArrayList<>(sheet.columns());
    columns.replaceAll(column -> column.withWords(CsvWriter::unguarded));
    for (int c = table.width(); c < columns.size(); c++) {
      columns.set(c, columns.get(c).as(Role.OTHER));
    }
    if (header != null && header.numbersColumns && header.cells.get(0).matches("#?")) {
      columns.set(0, columns.get(0).as(Role.CLOCK));
    }
    if (header == null
        && columns.size() > 2
        && columns.get(0).role() == null
        && sheet.rows() > 3
        && FrameRates.evenStep(columns.get(0).values(), 0.15).isPresent()) {
      file.note(
          "column 1 rises evenly, and is matched as a coordinate; if it only counts, head it"
              + " 'time'");
    }
    return sheet.with(columns);
  }

  /**
   * pandas heads unnamed columns 0, 1, 2... Such a first row is a sample only if the curve goes on
   * from it as it does later, and no row below writes a whole number in another way, as 1.0.
   */
  private Sheet withoutColumnNumbers(Sheet all) {
    if (!startsWithColumnNumbers || all.rows() < 3) {
      return all;
    }
    double later =
        IntStream.range(2, Math.min(all.rows(), 8))
            .mapToDouble(f -> EmptyRows.step(all, f))
            .max()
            .orElseThrow();
    boolean whole = all.columns().stream().allMatch(Column::isWhole);
    // A lone column often starts at 0, so there the row must stand out further.
    boolean inLine =
        all.columns().size() == 1
            ? whole || EmptyRows.step(all, 1) <= 10 * later
            : EmptyRows.step(all, 1) <= 2 * later && (whole || all.rows() > 4);
    if (inLine && !spellsWholeNumbersWithMark) {
      if (all.columns().size() > 1) {
        file.note(
            "line " + firstLine + " is read as a sample; remove it if it numbers the columns");
      }
      return all;
    }
    file.note(
        "line "
            + firstLine
            + " only numbers the columns; if it is a sample, put a header above it");
    emptyRows.dropFirstRow();
    return all.inRows(IntStream.range(1, all.rows()).toArray());
  }

  static void noteCarried(Recording recording, TextFile file) {
    List<String> labels = new ArrayList<>();
    for (CarriedColumn column : recording.carried()) {
      if (column.role() != Role.LOST) {
        labels.add(
            column.name().isEmpty()
                ? "" + (column.place() + labels.size() + 1)
                : TextFile.quoted(column.name()));
      }
    }
    if (!labels.isEmpty()) {
      file.note("not a coordinate, so not matched: column " + TextFile.listed(labels));
    }
  }
}
