package io.warpfront.format.internal.opensim;

import io.warpfront.curve.NoteSink;
import io.warpfront.curve.internal.Wording;
import io.warpfront.format.internal.FileContent;
import io.warpfront.format.internal.FileFormat;
import io.warpfront.format.internal.InputLimits;
import io.warpfront.format.internal.OutputFiles;
import io.warpfront.format.internal.ReadRequest;
import io.warpfront.format.internal.WritableSignals;
import io.warpfront.format.internal.text.CellCursor;
import io.warpfront.format.internal.text.NumberScanner;
import io.warpfront.format.internal.text.RowCollector;
import io.warpfront.format.internal.text.SampleRows;
import io.warpfront.format.internal.text.Separators;
import io.warpfront.format.internal.text.TextFile;
import io.warpfront.format.internal.text.TextWriter;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.marker.PointKinds;
import io.warpfront.recording.internal.signal.UnitSizes;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Marker trajectories as text, from Motion Analysis and for OpenSim. */
public final class TrcFormat extends FileFormat {

  public TrcFormat() {
    super("TRC", List.of("trc"), FileContent.RECORDING, FileContent.RECORDING);
  }

  @Override
  public boolean recognises(byte[] opening) {
    return TextFile.openingPasses(
        opening, file -> file.nextLine() && file.text().matches("(?is)\"?PathFileType.*"));
  }

  @Override
  public Recording readRecording(ReadRequest request) {
    return TextFile.read(request, text -> read(text, request.rate()));
  }

  private static Recording read(TextFile file, OptionalDouble givenRate) {
    CellCursor cells = new CellCursor(file, Separators.ofExport(file));
    advanceTo("DataRate", file, cells);
    List<String> keys = filled(cells).stream().map(key -> key.toLowerCase(Locale.ROOT)).toList();
    // An empty cell is a field without a value, unless it only spaces the others out.
    List<String> values =
        !cells.nextRow()
            ? List.of()
            : filled(cells).size() >= keys.size() || cells.count() > keys.size()
                ? filled(cells)
                : cells.texts();
    UnaryOperator<String> field =
        key ->
            keys.contains(key) && keys.indexOf(key) < values.size()
                ? values.get(keys.indexOf(key))
                : "";
    advanceTo("Frame#", file, cells);
    SampleRows rows = new SampleRows(file, cells);
    int markers = followMarkers(file, cells, rows, field.apply("units"));
    double stated = NumberScanner.parse(field.apply("nummarkers"));
    if (stated >= 0 && stated != markers) {
      file.note(
          Wording.format("NumMarkers says %s, but %s are named; using those", stated, markers));
    }
    RowCollector times = new RowCollector(file, 1);
    double[] time = new double[1];
    boolean pastAxes = false;
    double statedFrames = NumberScanner.parse(field.apply("numframes"));
    CutRow end = new CutRow(file, cells, 2, 3, statedFrames);
    while (cells.nextRow()) {
      boolean axes =
          !pastAxes && cells.texts().stream().allMatch(cell -> cell.matches("(?i)([xyz]\\d*)?"));
      pastAxes = true;
      if (!axes && !end.isCut()) {
        rows.countBy(0);
        time[0] = rows.count() == 0 ? rows.number(1, "the time") : rows.sample(1);
        times.add(time);
        // Between blanks an empty cell cannot be seen, and the markers after it would shift.
        cells.requireWidth(
            cells.separator() == ' ' ? 2 + 3 * markers : 0,
            cells.separator() == ' ' ? 2 + 3 * markers : Integer.MAX_VALUE);
        rows.add();
      }
    }
    SampleRows.compareCount(file, "NumFrames", statedFrames, rows.count());
    Recording read = rows.take();
    double[] seconds = times.take();
    double rate = NumberScanner.parse(field.apply("datarate"));
    Optional<Recording> byTimes =
        givenRate.isPresent() ? Optional.empty() : TrcClock.byTimes(read, seconds, rate, file);
    return byTimes.orElseGet(
        () -> read.withRate(SampleRows.rate(file, givenRate, rate, "DataRate"), seconds[0]));
  }

  private static List<String> filled(CellCursor cells) {
    return cells.texts().stream().filter(text -> !text.isEmpty()).toList();
  }

  private static void advanceTo(String word, TextFile file, CellCursor cells) {
    while (cells.nextRow() && file.line() <= InputLimits.HEADING_LINES) {
      if (cells.text(0).replace(" ", "").equalsIgnoreCase(word)) {
        return;
      }
    }
    throw file.error(0, "found no line that starts with " + word + ", as a TRC file's header has");
  }

  /** Names stand above their x, or else one after the other. */
  private static int followMarkers(TextFile file, CellCursor cells, SampleRows rows, String unit) {
    int[] named = IntStream.range(2, cells.count()).filter(cell -> !cells.isEmpty(cell)).toArray();
    boolean aboveX = IntStream.of(named).allMatch(cell -> cell % 3 == 2);
    if (3 * named.length > InputLimits.CHANNELS) {
      throw file.error(InputLimits.exceeded("markers", InputLimits.CHANNELS / 3));
    }
    for (int marker = 0; marker < named.length; marker++) {
      rows.follow(
          Signal.marker(cells.text(named[marker]), unit), aboveX ? named[marker] : 2 + 3 * marker);
    }
    return named.length;
  }

  @Override
  public OutputFiles.Content contentOf(Recording source, Path file, NoteSink notes) {
    Recording trial = PointKinds.asTrial(source).orElse(source);
    List<Integer> markers = WritableSignals.points(trial, Signal::isPosition, file, notes);
    double rate = WritableSignals.rate(trial, file);
    WritableSignals.noteLosses(trial, file, notes);
    return TextWriter.content(
        out -> {
          writeHeader(trial, markers, rate, file, out);
          for (int frame = 0; frame < trial.frames(); frame++) {
            out.exact(frame + 1).put('\t').rounded(trial.time(frame).orElseThrow());
            for (int marker : markers) {
              for (int axis = 0; axis < 3; axis++) {
                // OpenSim takes an empty cell at the end of a row for a missing one.
                out.put('\t')
                    .rounded(
                        trial.isMeasured(frame, marker)
                            ? trial.value(frame, trial.firstColumn(marker) + axis)
                            : Double.NaN);
              }
            }
            out.put('\n');
          }
        });
  }

  private static void writeHeader(
      Recording trial, List<Integer> markers, double rate, Path file, TextWriter out) {
    String unit = PointKinds.lengthUnit(trial);
    out.text(
        "PathFileType\t4\t(X/Y/Z)\t" + TextWriter.cell(String.valueOf(file.getFileName())) + "\n");
    out.text(
        "DataRate\tCameraRate\tNumFrames\tNumMarkers\tUnits\tOrigDataRate\tOrigDataStartFrame"
            + "\tOrigNumFrames\n");
    out.exact(rate)
        .put('\t')
        .exact(rate)
        .text("\t" + trial.frames() + "\t" + markers.size() + "\t");
    out.text(TextWriter.cell(UnitSizes.symbol(unit)) + "\t")
        .exact(rate)
        .text("\t1\t" + trial.frames() + "\nFrame#\tTime");
    markers.forEach(
        marker -> out.text("\t" + TextWriter.cell(trial.signals().get(marker).name()) + "\t\t"));
    out.text("\n\t");
    IntStream.rangeClosed(1, markers.size())
        .forEach(k -> out.text("\tX" + k + "\tY" + k + "\tZ" + k));
    out.text("\n\n");
  }
}
