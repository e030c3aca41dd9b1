package io.warpfront.format;

import io.warpfront.curve.Landmark;
import io.warpfront.format.internal.csv.CsvWriter;
import io.warpfront.format.internal.csv.EventReader;
import io.warpfront.format.internal.csv.LabelReader;
import io.warpfront.format.internal.csv.LandmarkReader;
import io.warpfront.format.internal.csv.MapReader;
import io.warpfront.format.internal.text.TextFile;
import io.warpfront.recording.Event;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Reads lists of landmarks and labels, and writes tables of results, as CSV. */
public final class Tables {
  private Tables() {}

  /**
   * Reads landmarks from the columns {@code a,b[,weight[,within]]}. A header may name them in any
   * order. An empty weight is 1, and an empty bound is none.
   */
  public static List<Landmark> readLandmarks(Path file, ReadOptions options) {
    return TextFile.read(file, options.notes, LandmarkReader::read);
  }

  /**
   * Reads events from the columns {@code name,frame}. Frames count from 0, and may be fractional.
   */
  public static List<Event> readEvents(Path file, ReadOptions options) {
    return TextFile.read(file, options.notes, EventReader::read);
  }

  /**
   * Reads the columns {@code file,label}, in the table's order. Relative paths start from the
   * table's folder, and every file must exist. A path may end in {@code #ANIMATION}.
   */
  public static Map<Path, String> readLabels(Path file, ReadOptions options) {
    return TextFile.read(file, options.notes, text -> LabelReader.read(text, file));
  }

  /**
   * Reads the columns {@code a,b}: joints, markers or columns that pair although their names do not
   * say so. The result takes each name of column b to its partner in column a, in the file's order.
   */
  public static Map<String, String> readMap(Path file, ReadOptions options) {
    return TextFile.read(file, options.notes, MapReader::read);
  }

  /**
   * Writes a table. A cell that is a {@link Number} reads back exactly; any other is written as
   * text, with an apostrophe before it if a spreadsheet would take it for a formula.
   */
  public static void write(List<String> header, Iterable<? extends List<?>> rows, Path file) {
    CsvWriter.write(
        file,
        header,
        csv -> {
          for (List<?> row : rows) {
            for (Object cell : row) {
              if (cell instanceof Number number) {
                csv.number(number.doubleValue());
              } else {
                csv.text(String.valueOf(cell));
              }
            }
            csv.endRow();
          }
        });
  }
}
