package io.warpfront.format;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Landmark;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads landmarks from the columns {@code a,b[,weight[,within]]}. */
final class LandmarkReader {
  private static final List<String> COLUMNS = List.of("a", "b", "weight", "within");
  private static final int ABSENT = Integer.MAX_VALUE;

  private LandmarkReader() {}

  static List<Landmark> read(TextFile file) {
    NumberTable table = new NumberTable(file, true);
    int[] columns = columns(file, table.header());
    int most = table.header() == null ? COLUMNS.size() : table.width();
    List<Landmark> landmarks = new ArrayList<>();
    while (table.nextRow()) {
      if (landmarks.size() == Limits.LIST_ROWS) {
        throw file.error(Limits.exceeded("landmarks", Limits.LIST_ROWS));
      }
      table.requireCells(2, most);
      double a = table.number(columns[0]);
      double b = table.number(columns[1]);
      double weight = table.isEmpty(columns[2]) ? 1 : table.number(columns[2]);
      boolean soft = table.text(columns[3]).matches("(?i)(inf|infinity)?");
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
  private static int[] columns(TextFile file, @Nullable Heading header) {
    if (header == null) {
      return new int[] {0, 1, 2, 3};
    }
    List<String> keys = header.cells().stream().map(Heading::key).toList();
    int[] columns = COLUMNS.stream().mapToInt(keys::indexOf).map(c -> c < 0 ? ABSENT : c).toArray();
    boolean byName = columns[0] != ABSENT && columns[1] != ABSENT;
    if (!byName) {
      columns[0] = 0;
      columns[1] = 1;
    }
    for (int column = 0; column < keys.size(); column++) {
      int uses = 0;
      for (int used : columns) {
        uses += used == column ? 1 : 0;
      }
      if (uses > 1 || (uses == 0 && !(byName && header.isAxis(column)))) {
        throw file.error(
            header.line(),
            "unexpected column "
                + TextFile.quoted(header.cells().get(column))
                + "; landmarks have the columns a,b[,weight[,within]]");
      }
    }
    return columns;
  }
}
