package io.warpfront.format.internal.csv;

import io.warpfront.format.internal.OutputFiles;
import io.warpfront.recording.CarriedColumn;
import io.warpfront.recording.CarriedColumn.Role;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.signal.SignalNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A recording as CSV: a column for each of its own, and empty cells in its gaps. */
public final class RecordingTable {
  private RecordingTable() {}

  /** One column of the file. */
  private record Cells(String heading, ObjIntConsumer<CsvWriter> writer) {}

  /** A trial gets a first column of time. Carried columns stand where they stood. */
  static OutputFiles.Content content(Recording recording) {
    List<Cells> columns = new ArrayList<>();
    List<CarriedColumn> carried = new ArrayList<>(recording.carried());
    if (!recording.isTable() && recording.time(0).isPresent()) {
      carried.removeIf(column -> column.role() == Role.CLOCK && tellsTime(column, recording));
      columns.add(
          new Cells(
              "time",
              (csv, frame) ->
                  csv.number(Math.rint(recording.time(frame).orElseThrow() * 1e9) / 1e9)));
    }
    columns.addAll(columns(recording, carried));
    return CsvWriter.content(
        columns.stream().map(Cells::heading).toList(),
        csv ->
            IntStream.range(0, recording.frames()).forEach(frame -> writeRow(csv, columns, frame)));
  }

  private static boolean tellsTime(CarriedColumn column, Recording recording) {
    int last = recording.frames() - 1;
    return column.name().equalsIgnoreCase("time")
        || (Math.abs(column.number(last) - recording.time(last).orElseThrow()) < 1e-3
            && Math.abs(column.number(0) - recording.time(0).orElseThrow()) < 1e-3);
  }

  /** Writes a file whose name must end in csv. */
  public static void write(Recording recording, Path file) {
    CsvWriter.write(file, content(recording));
  }

  /** Writes several tables with the same columns, below each other, after a column {@code step}. */
  public static void writeSteps(List<Recording> shapes, Path file) {
    List<String> header =
        new ArrayList<>(columns(shapes.get(0), List.of()).stream().map(Cells::heading).toList());
    header.add(0, "step");
    CsvWriter.write(
        file,
        header,
        csv -> {
          for (int step = 0; step < shapes.size(); step++) {
            List<Cells> columns = columns(shapes.get(step), List.of());
            for (int frame = 0; frame < shapes.get(step).frames(); frame++) {
              writeRow(csv.number(step), columns, frame);
            }
          }
        });
  }

  /** Single columns state their unit, and read back exactly. Points have a marker's precision. */
  private static List<Cells> columns(Recording recording, List<CarriedColumn> carried) {
    List<String> names = SignalNames.ofColumns(recording);
    Map<Integer, List<CarriedColumn>> byPlace =
        carried.stream().collect(Collectors.groupingBy(it -> Math.min(it.place(), names.size())));
    boolean alone = names.size() + carried.size() == 1;
    List<Cells> columns = new ArrayList<>(carried(byPlace.getOrDefault(0, List.of())));
    for (int s = 0; s < recording.signals().size(); s++) {
      Signal signal = recording.signals().get(s);
      boolean single = signal.width() == 1;
      for (int c = recording.firstColumn(s); c < recording.firstColumn(s + 1); c++) {
        List<CarriedColumn> after = byPlace.getOrDefault(c + 1, List.of());
        IntToDoubleFunction values = withLost(recording, c, after);
        columns.add(
            new Cells(
                single ? SignalNames.withUnit(names.get(c), signal.unit()) : names.get(c),
                (csv, frame) -> writeValue(csv, values.applyAsDouble(frame), single, alone)));
        columns.addAll(carried(after));
      }
    }
    return columns;
  }

  private static IntToDoubleFunction withLost(
      Recording recording, int column, List<CarriedColumn> after) {
    if (after.isEmpty() || after.get(0).role() != Role.LOST) {
      return frame -> recording.value(frame, column);
    }
    return frame ->
        Double.isNaN(recording.value(frame, column))
            ? after.get(0).number(frame)
            : recording.value(frame, column);
  }

  private static List<Cells> carried(List<CarriedColumn> columns) {
    return columns.stream()
        .filter(column -> column.role() != Role.LOST)
        .map(
            column ->
                new Cells(
                    heading(column, column.place() + columns.indexOf(column) == 0),
                    (csv, frame) -> {
                      if (column.words(frame).isEmpty()) {
                        writeValue(csv, column.number(frame), true, false);
                      } else {
                        csv.text(column.words(frame));
                      }
                    }))
        .toList();
  }

  private static void writeValue(CsvWriter csv, double value, boolean exact, boolean alone) {
    if (Double.isNaN(value)) {
      csv.gap(alone);
    } else if (exact) {
      csv.number(value);
    } else {
      csv.rounded(value);
    }
  }

  private static void writeRow(CsvWriter csv, List<Cells> columns, int frame) {
    for (Cells column : columns) {
      column.writer().accept(csv, frame);
    }
    csv.endRow();
  }

  /** A clock without a name gets one, unless it stands first, as a data frame's index does. */
  private static String heading(CarriedColumn column, boolean first) {
    boolean unnamed = column.role() == Role.CLOCK && column.name().isEmpty();
    return unnamed && !first ? "count" : column.name();
  }
}
