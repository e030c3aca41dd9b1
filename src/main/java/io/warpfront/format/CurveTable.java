package io.warpfront.format;

import io.warpfront.format.internal.group.CurveLabels;
import io.warpfront.format.internal.group.CurveLines;
import io.warpfront.format.internal.text.TextFile;
import io.warpfront.library.Item;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A CSV file with a whole study in it: one curve to a row, or to a column.
 *
 * @param items the curves, each named by the text beside it, or else by its place
 * @param labels each curve's group by its name; empty unless a column was named
 */
public record CurveTable(List<Item> items, Map<String, String> labels) {
  /** Reads a curve from each row. */
  public static CurveTable readRows(Path file, ReadOptions options) {
    return read(file, true, Optional.empty(), options);
  }

  /**
   * The same, with the groups from a column, which is given by its heading or its number from 1.
   */
  public static CurveTable readRows(Path file, String labelColumn, ReadOptions options) {
    return read(file, true, Optional.of(labelColumn), options);
  }

  /** Reads a curve from each column, but for one of time or percent. */
  public static CurveTable readColumns(Path file, ReadOptions options) {
    return read(file, false, Optional.empty(), options);
  }

  /**
   * Reads the groups of some curves from a file of their own. Each row has a curve's name and its
   * label, or just a label if they are in the curves' order.
   */
  public static Map<String, String> readLabels(Path file, List<Item> curves, ReadOptions options) {
    List<String> names = curves.stream().map(Item::name).toList();
    return TextFile.read(file, options.notes, text -> CurveLabels.read(text, names));
  }

  private static CurveTable read(
      Path file, boolean rows, Optional<String> labelColumn, ReadOptions options) {
    CurveLines lines =
        TextFile.read(file, options.notes, text -> new CurveLines(text, rows, labelColumn));
    return new CurveTable(lines.items(options.rate), lines.labels());
  }
}
