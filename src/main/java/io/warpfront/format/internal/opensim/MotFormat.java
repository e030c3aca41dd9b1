package io.warpfront.format.internal.opensim;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.internal.Setting;
import io.warpfront.format.internal.FileContent;
import io.warpfront.format.internal.FileFormat;
import io.warpfront.format.internal.FrameRates;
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
import io.warpfront.recording.internal.signal.SignalNames;
import io.warpfront.recording.internal.signal.UnitSizes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** OpenSim's storage files: a header, then a column of time and named columns. */
public final class MotFormat implements FileFormat {
  private static final Pattern SPACED_NUMBERS = Pattern.compile("\\S ++\\S");

  @Override
  public String name() {
    return "MOT";
  }

  @Override
  public List<String> extensions() {
    return List.of("mot", "sto");
  }

  @Override
  public boolean recognises(byte[] opening) {
    return TextFile.openingPasses(opening, MotFormat::hasEndOfHeader);
  }

  @Override
  public FileContent holds() {
    return FileContent.RECORDING;
  }

  @Override
  public Set<FileContent> writes() {
    return Set.of(FileContent.RECORDING);
  }

  @Override
  public Recording readRecording(ReadRequest request) {
    return TextFile.read(request, text -> read(text, request.rate()));
  }

  private static boolean hasEndOfHeader(TextFile file) {
    return header(file).isPresent();
  }

  /** The lines above {@code endheader}, in lower case and without blanks or separators. */
  private static Optional<List<String>> header(TextFile file) {
    List<String> lines = new ArrayList<>();
    while (file.nextLine() && lines.size() < InputLimits.HEADING_LINES) {
      // Every CSV file is asked this, so its long rows of numbers must pass quickly.
      String text = file.text();
      boolean isRow = text.startsWith("-") || Character.isDigit(text.charAt(0));
      String line = isRow ? "" : text.replaceAll("[\\s,;\"]", "").toLowerCase(Locale.ROOT);
      if (line.equals("endheader")) {
        return Optional.of(lines);
      }
      lines.add(line);
    }
    return Optional.empty();
  }

  /** A tab if the first row of numbers has one, since the names above may hold spaces. */
  private static char separator(TextFile file) {
    TextFile opening = file.opening();
    boolean tabs =
        header(opening).isPresent()
            && opening.nextLine()
            && opening.nextLine()
            && opening.text().contains("\t")
            && !SPACED_NUMBERS.matcher(opening.text()).find();
    return tabs ? '\t' : Separators.ofNumbers(file);
  }

  private static Recording read(TextFile file, OptionalDouble givenRate) {
    CellCursor cells = new CellCursor(file, separator(file));
    List<String> header =
        header(file)
            .orElseThrow(
                () ->
                    file.error(
                        0,
                        "found no line 'endheader', which ends the header of a MOT or STO file"));
    if (!cells.nextRow()) {
      throw file.error("the file ends after its header; it may be cut short");
    }
    List<String> names =
        cells.count() == 1 ? List.of(cells.text(0).split("\\s+", -1)) : cells.texts();
    int time = names.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList().indexOf("time");
    if (time < 0 || names.size() > InputLimits.CHANNELS + 1) {
      throw file.error(
          time < 0
              ? "the row of names needs a column 'time'"
              : InputLimits.exceeded("channels", InputLimits.CHANNELS));
    }
    SampleRows rows = new SampleRows(file, cells);
    IntStream.range(0, names.size())
        .filter(c -> c != time)
        .forEach(c -> rows.follow(Signal.column(names.get(c)), c));
    RowCollector times = new RowCollector(file, 1);
    double previous = Double.NEGATIVE_INFINITY;
    while (cells.nextRow()) {
      rows.requireWidth(names.size(), names.size());
      double now = rows.number(time, "the time");
      if (now < previous) {
        throw file.error("the time runs backwards here; put each trial in its own file");
      }
      previous = now;
      times.add(new double[] {now});
      rows.add();
    }
    header.stream()
        .filter(line -> line.startsWith("nrows="))
        .findFirst()
        .ifPresent(
            line ->
                rows.compareCount("nRows", NumberScanner.parse(line.substring("nrows=".length()))));
    Recording table = rows.take();
    Recording timed = FrameRates.timed(table, times.take(), givenRate);
    return timed.withSignals(ModelColumns.signals(table, angleUnit(header, table, file)));
  }

  private static String angleUnit(List<String> header, Recording table, TextFile file) {
    if (header.contains("indegrees=no") || header.contains("anglesareinradians.")) {
      return "rad";
    }
    if (header.contains("indegrees=yes") || header.contains("anglesareindegrees.")) {
      return "deg";
    }
    return ModelColumns.guessAngleUnit(
        table, note -> file.note("there is no line inDegrees; " + note));
  }

  @Override
  public OutputFiles.Content contentOf(Recording recording, Path file, NoteSink notes) {
    if (recording.time(0).isEmpty()) {
      throw new InputException(
          Note.of("cannot write " + file + ": this format needs times; give ", Setting.FPS));
    }
    WritableSignals.noteLostEvents(recording, file, notes);
    String unit =
        recording.signals().stream()
            .map(Signal::unit)
            .filter(UnitSizes::isAngle)
            .findFirst()
            .orElseGet(
                () ->
                    ModelColumns.guessAngleUnit(
                        recording, note -> notes.accept(file + ": " + note)));
    return TextWriter.content(
        out -> {
          out.text(
              "Coordinates\nversion=1\nnRows="
                  + recording.frames()
                  + "\nnColumns="
                  + (recording.columns() + 1));
          out.text(
              "\ninDegrees=" + (UnitSizes.size(unit) == 1 ? "no" : "yes") + "\nendheader\ntime");
          SignalNames.ofColumns(recording)
              .forEach(name -> out.put('\t').text(TextWriter.cell(name)));
          for (int frame = 0; frame < recording.frames(); frame++) {
            out.put('\n').exact(Math.rint(recording.time(frame).orElseThrow() * 1e9) / 1e9);
            for (int column = 0; column < recording.columns(); column++) {
              out.put('\t').exact(recording.value(frame, column));
            }
          }
          out.put('\n');
        });
  }
}
