package io.warpfront.format.internal.csv;

import io.warpfront.curve.InputException;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.internal.Wording;
import io.warpfront.format.internal.InputLimits;
import io.warpfront.format.internal.table.Column;
import io.warpfront.format.internal.table.ColumnRoles;
import io.warpfront.format.internal.table.Sheet;
import io.warpfront.format.internal.text.TextFile;
import io.warpfront.recording.Recording;
import io.warpfront.recording.internal.signal.SignalNames;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A table that another program holds. It means what the same table means in a CSV file. */
public final class MemoryTable {
  /** So few rows and so many columns are a planar or spatial curve that lies on its side. */
  private static final int FEW_SAMPLES = 3;

  private static final int MANY_CHANNELS = 10;

  private final String name;
  private final Sheet sheet;
  private final double[] cells;

  /**
   * Wraps the cells, which must not change afterwards.
   *
   * @param headings one for each column, which is empty if it has none
   * @param cells row after row, with NaN for gaps and words
   * @param words the cells of each column of words, by its place
   */
  public MemoryTable(
      String name, List<String> headings, double[] cells, Map<Integer, List<String>> words) {
    int width = headings.size();
    if (width == 0 || cells.length < 2 * width) {
      throw new InputException(name + " needs at least 2 samples and 1 channel");
    }
    Sheet.Block block = Sheet.Block.of(cells, width);
    List<Column> columns = new ArrayList<>();
    for (String heading : headings) {
      int c = columns.size();
      List<String> texts = words.get(c);
      columns.add(
          new Column(
              heading,
              SignalNames.unit(heading),
              cells.length / width,
              block.columns().get(c),
              texts == null ? null : texts::get,
              null));
    }
    this.name = name;
    this.cells = cells;
    this.sheet = new Sheet(columns, List.of(block));
  }

  public String name() {
    return name;
  }

  /** The table as one input, with a sample in each row. */
  public Recording recording(OptionalDouble givenRate, NoteSink notes) {
    TextFile source = text(new byte[0], notes);
    checkValues(source);
    Recording recording =
        new ColumnRoles(source, sheet, OptionalDouble.empty(), givenRate).recording(false);
    TableReader.noteCarried(recording, source);
    return recording;
  }

  /** The table as CSV text, for the readers that judge its layout. Its first row is never data. */
  public TextFile text(NoteSink notes) {
    List<Column> columns = sheet.columns();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      CsvWriter.content(
              isHeaded()
                  ? columns.stream().map(Column::name).toList()
                  : IntStream.range(0, columns.size()).mapToObj(String::valueOf).toList(),
              csv -> IntStream.range(0, sheet.rows()).forEach(row -> writeRow(csv, row)))
          .writeTo(out);
    } catch (IOException inMemory) {
      throw new UncheckedIOException(inMemory);
    }
    return text(out.toByteArray(), notes);
  }

  private boolean isHeaded() {
    return sheet.columns().stream().anyMatch(column -> !column.name().isEmpty());
  }

  private void writeRow(CsvWriter csv, int row) {
    for (Column column : sheet.columns()) {
      if (Double.isNaN(column.at(row))) {
        csv.text(column.text(row));
      } else {
        csv.number(column.at(row));
      }
    }
    csv.endRow();
  }

  private TextFile text(byte[] bytes, NoteSink notes) {
    try {
      return TextFile.of(name, new ByteArrayInputStream(bytes), notes);
    } catch (IOException inMemory) {
      throw new UncheckedIOException(inMemory);
    }
  }

  private void checkValues(TextFile source) {
    int width = sheet.columns().size();
    if (sheet.rows() > InputLimits.FRAMES) {
      throw source.error(0, InputLimits.exceeded("samples", InputLimits.FRAMES));
    }
    if (!isHeaded() && sheet.rows() <= FEW_SAMPLES && width >= MANY_CHANNELS) {
      throw source.error(
          0,
          Wording.format(
              "it has %s samples of %s channels; transpose it, so that each row is a sample",
              sheet.rows(), width));
    }
    for (int k = 0; k < cells.length; k++) {
      if (Math.abs(cells[k]) > InputLimits.MAGNITUDE) {
        throw source.error(
            0,
            Wording.format(
                "sample %s of channel %s is infinite or too large; mark a gap with NaN",
                k / width, called(k % width)));
      }
    }
    for (int c = 0; c < width; c++) {
      Column column = sheet.columns().get(c);
      if (column.words() == null
          && IntStream.range(0, sheet.rows()).allMatch(row -> Double.isNaN(column.at(row)))) {
        throw source.error(0, "channel " + called(c) + " holds only NaN; leave it out");
      }
    }
  }

  private String called(int column) {
    String heading = sheet.columns().get(column).name();
    return heading.isEmpty() ? String.valueOf(column) : TextFile.quoted(heading);
  }
}
