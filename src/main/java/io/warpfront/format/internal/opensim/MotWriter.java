package io.warpfront.format.internal.opensim;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.internal.Setting;
import io.warpfront.curve.internal.Wording;
import io.warpfront.format.internal.FileNames;
import io.warpfront.format.internal.WritableSignals;
import io.warpfront.format.internal.text.TextWriter;
import io.warpfront.recording.CarriedColumn;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.signal.SignalNames;
import io.warpfront.recording.internal.signal.UnitSizes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Writes a MOT or STO file of version 3. OpenSim reads older versions with another parser, which
 * stops at the first gap and splits names at their spaces.
 */
final class MotWriter {
  /** The key under which the header counts the last columns, which are not motion. */
  static final String CARRIED = "carriedColumns";

  /** The file has its own clock, and a lost point is a gap in it. */
  private static final Set<CarriedColumn.Role> NO_COLUMN =
      Set.of(CarriedColumn.Role.CLOCK, CarriedColumn.Role.EMPTY, CarriedColumn.Role.LOST);

  private static final double TICKS = 1e9;

  private final Recording recording;
  private final String angleUnit;
  private final List<String> names = new ArrayList<>();
  private final double[] factors;
  private final List<CarriedColumn> carried;
  private final boolean quaternions;

  MotWriter(Recording recording, Path file, NoteSink notes) {
    if (recording.time(0).isEmpty()) {
      throw new InputException(
          Note.of("cannot write " + file + ": this format needs times; give ", Setting.FPS));
    }
    this.recording = recording;
    this.factors = new double[recording.columns()];
    List<String> headings = SignalNames.ofColumns(recording);
    List<String> segments = VectorColumns.quaternionStems(headings);
    // OpenSim takes every MOT file to hold plain numbers.
    this.quaternions = !segments.isEmpty() && FileNames.extension(file).equals("sto");
    this.angleUnit = !segments.isEmpty() ? "rad" : angleUnit(recording, file, notes);
    for (Signal signal : recording.signals()) {
      for (int axis = 0; axis < signal.width(); axis++) {
        String unit = UnitSizes.wrapsRound(signal.unit()) ? angleUnit : angleUnit + "/s";
        boolean converted = UnitSizes.isAngle(signal.unit());
        factors[names.size()] = converted ? UnitSizes.factor(signal.unit(), unit) : 1;
        String name = headings.get(names.size());
        names.add(signal.width() > 1 ? name : heading(name, converted ? unit : signal.unit()));
      }
    }
    List<CarriedColumn> others =
        recording.carried().stream().filter(it -> !NO_COLUMN.contains(it.role())).toList();
    this.carried =
        others.stream()
            .filter(it -> !quaternions && it.role() != CarriedColumn.Role.WORDS)
            .toList();
    if (quaternions) {
      names.clear();
      names.addAll(segments);
    }
    carried.forEach(column -> names.add(column.name()));
    WritableSignals.noteLosses(recording, file, notes);
    if (carried.size() < others.size()) {
      List<String> lost =
          others.stream().filter(it -> !carried.contains(it)).map(CarriedColumn::name).toList();
      notes.accept(
          file + ": this format has no place for " + Wording.list(lost) + "; CSV keeps them");
    }
  }

  /** The file has one unit for all its angles: the first that is stated. */
  private static String angleUnit(Recording recording, Path file, NoteSink notes) {
    return recording.signals().stream()
        .map(Signal::unit)
        .filter(UnitSizes::isAngle)
        .findFirst()
        .map(unit -> UnitSizes.size(unit) == 1 ? "rad" : "deg")
        .orElseGet(
            () -> ModelColumns.guessAngleUnit(recording, note -> notes.accept(file + ": " + note)));
  }

  /** OpenSim knows a coordinate by its bare name, so a unit is named only if the file needs it. */
  private String heading(String name, String unit) {
    if (!UnitSizes.isUnit(unit)) {
      return name;
    }
    String bare = SignalNames.unit(name).isEmpty() ? name : SignalNames.withoutBrackets(name);
    boolean implied = ModelColumns.signal(bare, angleUnit).unit().equals(UnitSizes.symbol(unit));
    return bare.isEmpty() ? name : implied ? bare : bare + " (" + unit + ")";
  }

  void write(TextWriter out) {
    out.text(quaternions ? "Orientations" : "Coordinates")
        .text("\nversion=3\nDataType=" + (quaternions ? "Quaternion" : "double"))
        .text("\nnRows=" + recording.frames() + "\nnColumns=" + (names.size() + 1))
        .text("\ninDegrees=" + (angleUnit.equals("deg") ? "yes" : "no"));
    if (quaternions && recording.rate().isPresent()) {
      out.text("\nDataRate=").exact(recording.rate().getAsDouble());
    }
    out.text(carried.isEmpty() ? "" : "\n" + CARRIED + "=" + carried.size());
    out.text("\nendheader\ntime");
    names.forEach(name -> out.put('\t').text(TextWriter.cell(name)));
    double before = Double.NEGATIVE_INFINITY;
    for (int frame : IntStream.range(0, recording.frames()).toArray()) {
      // OpenSim refuses a time that repeats.
      double time = Math.rint(recording.time(frame).orElseThrow() * TICKS) / TICKS;
      before = time > before ? time : Math.max(before + 1 / TICKS, Math.nextUp(before));
      out.put('\n').exact(before);
      for (int c = 0; c < factors.length; c++) {
        out.put(quaternions && c % 4 > 0 ? ',' : '\t')
            .exact(factors[c] * recording.value(frame, c));
      }
      carried.forEach(column -> out.put('\t').exact(column.number(frame)));
    }
    out.put('\n');
  }
}
