package io.warpfront.format.internal.opensim;

import io.warpfront.curve.NoteSink;
import io.warpfront.format.internal.FileContent;
import io.warpfront.format.internal.FileFormat;
import io.warpfront.format.internal.FrameRates;
import io.warpfront.format.internal.InputLimits;
import io.warpfront.format.internal.OutputFiles;
import io.warpfront.format.internal.ReadRequest;
import io.warpfront.format.internal.text.CellCursor;
import io.warpfront.format.internal.text.NumberScanner;
import io.warpfront.format.internal.text.RowCollector;
import io.warpfront.format.internal.text.SampleRows;
import io.warpfront.format.internal.text.Separators;
import io.warpfront.format.internal.text.TextFile;
import io.warpfront.format.internal.text.TextWriter;
import io.warpfront.recording.CarriedColumn;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.signal.SignalNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** OpenSim's storage files: a header, then a column of time and named columns. */
public final class MotFormat extends FileFormat {
  private static final Pattern SPACED_NUMBERS = Pattern.compile("\\S ++\\S");

  public MotFormat() {
    super("MOT", List.of("mot", "sto"), FileContent.RECORDING, FileContent.RECORDING);
  }

  @Override
  public boolean recognises(byte[] opening) {
    return TextFile.openingPasses(opening, MotFormat::hasEndOfHeader);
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
    String type = field(header, "datatype");
    VectorColumns vectors =
        VectorColumns.size(type) > 1
            ? new VectorColumns(file, cells, names, time, type, field(header, "units"))
            : null;
    double stated = NumberScanner.parse(field(header, MotWriter.CARRIED));
    int carried = stated > 0 && stated < names.size() - 1 ? (int) stated : 0;
    SampleRows rows = new SampleRows(file, cells);
    IntStream.range(0, names.size() - carried)
        .filter(c -> c != time)
        .forEach(c -> rows.follow(Signal.column(names.get(c)), c));
    double statedRows = NumberScanner.parse(field(header, "nrows"));
    CutRow end = new CutRow(file, cells, 0, names.size(), statedRows);
    // Each row of these has the time, and then the carried columns.
    RowCollector others = new RowCollector(file, 1 + carried);
    double[] other = new double[1 + carried];
    other[0] = Double.NEGATIVE_INFINITY;
    while (cells.nextRow() && !end.isCut()) {
      cells.requireWidth(names.size(), names.size());
      double now = rows.number(time, "the time");
      if (now < other[0]) {
        throw file.error("the time runs backwards here; put each trial in its own file");
      }
      Arrays.setAll(other, k -> k == 0 ? now : rows.sample(names.size() - carried + k - 1));
      others.add(other);
      if (vectors == null) {
        rows.add();
      } else {
        vectors.add();
      }
    }
    SampleRows.compareCount(file, "nRows", statedRows, rows.count());
    Recording table = vectors == null ? described(rows.take(), header, file) : vectors.take();
    List<CarriedColumn> columns = new ArrayList<>();
    double[] values = others.take();
    for (int k = 1; k <= carried; k++) {
      int column = k;
      columns.add(
          CarriedColumn.ofNumbers(
              names.get(names.size() - carried + k - 1),
              CarriedColumn.Role.OTHER,
              table.columns(),
              table.frames(),
              frame -> values[frame * other.length + column]));
    }
    double[] times = new double[table.frames()];
    Arrays.setAll(times, frame -> values[frame * other.length]);
    return FrameRates.timed(table.withCarried(columns), times, givenRate);
  }

  /** The value of a line such as {@code nRows=51}; empty if there is none. */
  private static String field(List<String> header, String key) {
    String start = key.toLowerCase(Locale.ROOT) + "=";
    return header.stream()
        .filter(line -> line.startsWith(start))
        .map(line -> line.substring(start.length()))
        .findFirst()
        .orElse("");
  }

  private static Recording described(Recording table, List<String> header, TextFile file) {
    return !VectorColumns.quaternionStems(SignalNames.ofColumns(table)).isEmpty()
        ? table
        : table.withSignals(ModelColumns.signals(table, angleUnit(header, table, file)));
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
    return TextWriter.content(new MotWriter(recording, file, notes)::write);
  }
}
