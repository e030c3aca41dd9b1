package io.warpfront.format.internal.csv;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Landmark;
import io.warpfront.format.internal.InputLimits;
import io.warpfront.format.internal.text.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Reads landmarks from the columns {@code a,b[,weight[,within]]}. */
public final class LandmarkReader {
  private static final List<String> COLUMNS = List.of("a", "b", "weight", "within");
  private static final int ABSENT = Integer.MAX_VALUE;

  private LandmarkReader() {}

  public static List<Landmark> read(TextFile file) {
    NumberTable table = new NumberTable(file, Preamble.Rows.RAGGED);
    int[] columns = columns(file, table);
    int[] remarks = otherColumns(file, table, columns);
    int most = table.header() == null ? COLUMNS.size() : table.width();
    List<Landmark> landmarks = new ArrayList<>();
    while (table.nextRow()) {
      file.limit(landmarks.size() + 1, InputLimits.LIST_ROWS, "landmarks");
      table.requireCells(2, most);
      for (int column : remarks) {
        if (!table.cells().isEmpty(column) && !table.isRemark(column)) {
          throw file.error(
              "column "
                  + (column + 1)
                  + " is not one of a,b[,weight[,within]]; rename or remove it");
        }
      }
      double a = table.number(columns[0]);
      double b = table.number(columns[1]);
      double weight = table.cells().isEmpty(columns[2]) ? 1 : table.number(columns[2]);
      boolean soft = table.cells().isEmpty(columns[3]) || table.cells().isInfinity(columns[3]);
      double within = soft ? Double.POSITIVE_INFINITY : table.number(columns[3]);
      try {
        landmarks.add(new Landmark(a, b, weight, within));
      } catch (InputException e) {
        throw file.error(String.valueOf(e.getMessage()));
      }
    }
    return List.copyOf(landmarks);
  }

  /** Where a, b, weight and within stand. The two positions may go by any other names. */
  private static int[] columns(TextFile file, NumberTable table) {
    HeaderRow header = table.header();
    if (header == null) {
      return new int[] {0, 1, 2, 3};
    }
    List<String> keys = IntStream.range(0, header.size()).mapToObj(header::role).toList();
    int[] columns = COLUMNS.stream().mapToInt(keys::indexOf).map(c -> c < 0 ? ABSENT : c).toArray();
    if (columns[0] == ABSENT || columns[1] == ABSENT) {
      int[] free =
          IntStream.range(0, keys.size())
              .filter(c -> c != columns[2] && c != columns[3] && !table.isRemark(c))
              .toArray();
      int skipped = free.length > 2 && header.isAxis(free[0]) && !header.isAxis(free[1]) ? 1 : 0;
      columns[0] = free.length > skipped ? free[skipped] : ABSENT;
      columns[1] = free.length > skipped + 1 ? free[skipped + 1] : ABSENT;
    }
    if (columns[0] == ABSENT || columns[1] == ABSENT) {
      throw file.error(header.line(), "landmarks need the columns a,b[,weight[,within]]");
    }
    return columns;
  }

  /**
   * Columns that may hold only words, since a number there would be a misspelt weight or bound.
   * Other columns are skipped, with a note if they hold numbers.
   */
  private static int[] otherColumns(TextFile file, NumberTable table, int[] known) {
    HeaderRow header = table.header();
    if (header == null) {
      return new int[0];
    }
    List<Integer> others =
        IntStream.range(0, header.size())
            .filter(c -> !header.isAxis(c) && IntStream.of(known).noneMatch(k -> k == c))
            .boxed()
            .toList();
    Predicate<Integer> suspect =
        c -> header.keys.get(c).matches("w.{0,7}|.*(weight|within|bound).*");
    List<String> skipped =
        others.stream()
            .filter(suspect.negate())
            .filter(table.cells()::isNumber)
            .map(c -> TextFile.quoted(header.cells.get(c)))
            .toList();
    if (!skipped.isEmpty()) {
      file.note("not one of a,b,weight,within, so left out: column " + TextFile.listed(skipped));
    }
    return others.stream().filter(suspect).mapToInt(Integer::intValue).toArray();
  }
}
