package io.warpfront.format.internal.csv;

import io.warpfront.format.internal.OutputFiles;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.signal.SignalNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A recording as CSV: a column for each of its own, and empty cells in its gaps. */
public final class RecordingTable {
  private RecordingTable() {}

  /** A trial gets a first column of time. A plain table keeps just its columns. */
  static OutputFiles.Content content(Recording recording) {
    boolean timed = !recording.isTable() && recording.time(0).isPresent();
    List<String> header = new ArrayList<>(SignalNames.ofColumns(recording));
    if (timed) {
      header.add(0, "time");
    }
    return CsvWriter.content(
        header,
        csv -> {
          for (int frame = 0; frame < recording.frames(); frame++) {
            if (timed) {
              csv.number(Math.rint(recording.time(frame).orElseThrow() * 1e9) / 1e9);
            }
            writeRow(csv, recording, frame);
          }
        });
  }

  /** Writes a file whose name must end in csv. */
  public static void write(Recording recording, Path file) {
    CsvWriter.write(file, content(recording));
  }

  /** Writes several tables with the same columns, below each other, after a column {@code step}. */
  public static void writeSteps(List<Recording> shapes, Path file) {
    List<String> header = new ArrayList<>(SignalNames.ofColumns(shapes.get(0)));
    header.add(0, "step");
    CsvWriter.write(
        file,
        header,
        csv -> {
          for (int step = 0; step < shapes.size(); step++) {
            for (int frame = 0; frame < shapes.get(step).frames(); frame++) {
              writeRow(csv.number(step), shapes.get(step), frame);
            }
          }
        });
  }

  /** Single columns read back exactly; points have the precision of the formats of motion. */
  private static void writeRow(CsvWriter csv, Recording recording, int frame) {
    int column = 0;
    for (Signal signal : recording.signals()) {
      for (int axis = 0; axis < signal.width(); axis++) {
        double value = recording.value(frame, column++);
        if (Double.isNaN(value)) {
          csv.gap(recording.columns() == 1);
        } else if (signal.width() == 1) {
          csv.number(value);
        } else {
          csv.rounded(value);
        }
      }
    }
    csv.endRow();
  }
}
