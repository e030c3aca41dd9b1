package io.warpfront.format.internal.opensim;

import io.warpfront.format.internal.InputLimits;
import io.warpfront.format.internal.text.CellCursor;
import io.warpfront.format.internal.text.NumberScanner;
import io.warpfront.format.internal.text.RowCollector;
import io.warpfront.format.internal.text.TextFile;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.marker.PointKinds;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The columns of an STO file whose cells each hold several numbers, with commas between them. */
final class VectorColumns {
  private static final String QUATERNION = "quaternion";
  private static final String PARTS = "wxyz";
  private static final Map<String, Integer> SIZES =
      Map.of(QUATERNION, 4, "unitvec3", 3, "spatialvec", 6);

  private final TextFile file;
  private final CellCursor cells;
  private final int size;
  private final int[] columns;
  private final List<Signal> signals = new ArrayList<>();
  private final RowCollector rows;

  /** Points become markers, and other vectors a column for each of their numbers. */
  VectorColumns(
      TextFile file, CellCursor cells, List<String> names, int time, String type, String unit) {
    this.file = file;
    this.cells = cells;
    this.size = size(type);
    this.columns = IntStream.range(0, names.size()).filter(c -> c != time).toArray();
    if (columns.length == 0 || size * columns.length > InputLimits.CHANNELS) {
      throw file.error(
          columns.length == 0
              ? "this row names no channel"
              : InputLimits.exceeded("channels", InputLimits.CHANNELS));
    }
    this.rows = new RowCollector(file, size * columns.length);
    for (int column : columns) {
      String name = names.get(column);
      if (type.equals("vec3")) {
        signals.add(Signal.marker(name, unit));
      } else {
        IntStream.range(0, size)
            .mapToObj(k -> type.equals(QUATERNION) ? "." + PARTS.charAt(k) : "_" + (k + 1))
            .forEach(part -> signals.add(Signal.column(name + part)));
      }
    }
  }

  /** The numbers in a cell of a {@code DataType}, which is in lower case. */
  static int size(String type) {
    return type.matches("vec([2-9]|1[0-2])")
        ? Integer.parseInt(type.substring("vec".length()))
        : SIZES.getOrDefault(type, 1);
  }

  /** Reads the current row. */
  void add() {
    double[] row = new double[size * columns.length];
    for (int c = 0; c < columns.length; c++) {
      String[] parts = cells.text(columns[c]).split(",", -1);
      String where = "in column " + (columns[c] + 1) + ", ";
      if (parts.length != size) {
        throw file.error(where + "DataType asks for " + size + " numbers, not " + parts.length);
      }
      for (int k = 0; k < size; k++) {
        row[size * c + k] = NumberScanner.parse(parts[k].strip());
        if (Double.isNaN(row[size * c + k]) && !NumberScanner.isMissingValue(parts[k].strip())) {
          throw file.error(where + NumberScanner.complaint(parts[k]));
        }
      }
    }
    rows.add(row);
  }

  /** All rows. It can be called only once. */
  Recording take() {
    if (rows.count() == 0) {
      throw file.error(0, "there is a header, but no row of numbers");
    }
    return Recording.wrap(PointKinds.withModelPoints(signals), rows.take());
  }

  /** The names of the quaternions, if these columns hold nothing else; otherwise none. */
  static List<String> quaternionStems(List<String> columns) {
    List<String> stems = new ArrayList<>();
    for (int c = 0; c < columns.size(); c++) {
      if (c % 4 == 0) {
        stems.add(columns.get(c).replaceFirst("\\.w$", ""));
      }
      if (!columns.get(c).equals(stems.get(c / 4) + "." + PARTS.charAt(c % 4))) {
        return List.of();
      }
    }
    return columns.size() % 4 == 0 ? stems : List.of();
  }
}
