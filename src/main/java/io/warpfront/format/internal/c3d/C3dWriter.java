package io.warpfront.format.internal.c3d;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.warpfront.curve.InputException;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.internal.Wording;
import io.warpfront.format.internal.InputLimits;
import io.warpfront.format.internal.OutputFiles;
import io.warpfront.format.internal.WritableSignals;
import io.warpfront.format.internal.text.TextFile;
import io.warpfront.recording.Analog;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.marker.PointKinds;
import io.warpfront.recording.internal.signal.UnitSizes;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes a recording as C3D, in Intel's floats. The parameters of the file that it came from are
 * copied, but for those that describe the samples and the events.
 */
final class C3dWriter implements OutputFiles.Content {
  /** With longer names, a full list of them would pass the largest record. */
  private static final int LONGEST_NAME = 120;

  private static final int MOST_PARAMETER_BLOCKS = 255;

  private final Recording recording;
  private final C3dSource origin;
  private final ParameterSection source;
  private final List<Integer> points;
  private final List<Signal> signals;
  private final List<Analog> analog;
  private final AnalogGroup storage;
  private final int perFrame;
  private final int frames;
  private final double rate;
  private final int firstFrame;
  private final String unit;
  private final byte[] parameters;

  C3dWriter(Recording given, Path file, NoteSink notes) {
    this.origin = C3dSource.of(given);
    this.source = origin.section;
    boolean onlyAnalog =
        given.isTable()
            && source.number("POINT:USED").orElse(0) == 0
            && source.number("ANALOG:USED").orElse(0) == given.columns();
    this.recording = onlyAnalog ? given : PointKinds.asTrial(given).orElse(given);
    this.points =
        onlyAnalog ? List.of() : WritableSignals.points(recording, signal -> true, file, notes);
    this.signals = points.stream().map(recording.signals()::get).toList();
    this.analog = onlyAnalog ? columnsAsAnalog() : recording.analog();
    this.storage = new AnalogGroup(source, analog.size());
    this.perFrame = analog.stream().mapToInt(Analog::perFrame).max().orElse(1);
    this.frames = recording.frames() / (onlyAnalog ? perFrame : 1);
    this.rate = WritableSignals.rate(recording, file) / (onlyAnalog ? perFrame : 1);
    this.unit = PointKinds.lengthUnit(recording);
    double first = Math.rint(recording.time(0).orElse(0) * rate) + 1;
    this.firstFrame = first >= 1 && first + frames <= C3dReader.SHORT_LIMIT ? (int) first : 1;
    requireShortNames(file);
    ParameterWriter draft = parameters(0);
    int blocks = draft.blocks().length / C3dReader.BLOCK;
    if (blocks > MOST_PARAMETER_BLOCKS
        || !draft.fits()
        || (long) analog.size() * perFrame > C3dReader.SHORT_LIMIT) {
      throw new InputException(
          "cannot write "
              + file
              + ": C3D has no room for so many names, channels and events; write a part of the"
              + " frames");
    }
    this.parameters = parameters(2 + blocks).blocks();
    if (recording.events().size() > ParameterSection.MOST_ENTRIES) {
      notes.accept(
          file
              + ": events past the first 255 go on in EVENT:LABELS2 and the like, which not every"
              + " program reads");
    }
    if (source.number("ROTATION:USED").orElse(0) > 0) {
      notes.accept(file + ": left out the segments' poses of the group ROTATION");
    }
  }

  /** A table that was a file's analog channels, in that file's frames if it still fills them. */
  private List<Analog> columnsAsAnalog() {
    double ratio = source.number("ANALOG:RATE").orElse(0) / source.number("POINT:RATE").orElse(0);
    int own = ratio >= 1 && recording.frames() % Math.rint(ratio) == 0 ? (int) Math.rint(ratio) : 1;
    return IntStream.range(0, recording.columns())
        .mapToObj(
            c ->
                Analog.of(
                    recording.signals().get(c).name(),
                    recording.signals().get(c).unit(),
                    own,
                    recording.frames(),
                    k -> recording.value(k, c)))
        .toList();
  }

  private void requireShortNames(Path file) {
    Stream.of(
            signals.stream().flatMap(s -> Stream.of(s.name(), s.unit())),
            analog.stream().flatMap(channel -> Stream.of(channel.name(), channel.unit())),
            recording.events().stream().flatMap(event -> Stream.of(event.name(), event.subject())))
        .flatMap(names -> names)
        .filter(name -> name.getBytes(UTF_8).length > LONGEST_NAME)
        .findFirst()
        .ifPresent(
            name -> {
              throw new InputException(
                  Wording.format(
                      "cannot write %s: %s has %s",
                      file, TextFile.quoted(name), InputLimits.exceeded("bytes", LONGEST_NAME)));
            });
  }

  /** As much of a description as a list has room for. */
  static String shortened(String text) {
    String cut = text;
    while (cut.getBytes(UTF_8).length > LONGEST_NAME) {
      cut = cut.substring(0, cut.offsetByCodePoints(cut.length(), -1));
    }
    return cut;
  }

  private ParameterWriter parameters(int dataBlock) {
    int lastFrame = firstFrame + frames - 1;
    ParameterWriter out = new ParameterWriter();
    out.group("POINT")
        .integers("USED", points.size())
        .integers("FRAMES", Math.min(frames, C3dReader.SHORT_LIMIT))
        .real("LONG_FRAMES", frames)
        .integers("DATA_START", dataBlock)
        .real("SCALE", origin.floatScale())
        .real("RATE", rate)
        .text("UNITS", UnitSizes.isKnown(unit) ? UnitSizes.symbol(unit) : unit)
        .texts("LABELS", signals.stream().map(Signal::name).toList())
        .texts("DESCRIPTIONS", descriptions());
    putPointGroups(out);
    // Readers divide the two rates and round down, so the quotient must not fall short.
    float analogRate = (float) rate * perFrame;
    boolean fallsShort = analogRate < (double) (float) rate * perFrame;
    out.group("ANALOG")
        .integers("USED", analog.size())
        .real("RATE", fallsShort ? Math.nextUp(analogRate) : analogRate);
    out.group("TRIAL")
        .integers("ACTUAL_START_FIELD", firstFrame, 0)
        .integers("ACTUAL_END_FIELD", lastFrame, lastFrame >>> 16)
        .real("CAMERA_RATE", rate);
    String outdated = keepsStorage() ? "EVENT|ROTATION" : "EVENT|ROTATION|ANALOG|FORCE_PLATFORM";
    source.copyTo(out, name -> !name.matches("(?s)(" + outdated + "):.*"));
    AnalogGroup.putDefaults(analog, out);
    if (source.texts("MANUFACTURER:COMPANY").isEmpty()) {
      out.group("MANUFACTURER").text("SOFTWARE", "Warpfront");
    }
    if (!recording.events().isEmpty()) {
      EventGroup.put(
          recording, (firstFrame - 1) / rate, rate * recording.frames() / frames, source, out);
    }
    return out;
  }

  /** Whether the analog channels are the source's, so that its scales and force plates hold. */
  private boolean keepsStorage() {
    return !analog.isEmpty()
        && source.number("ANALOG:USED").orElse(analog.size()) == analog.size()
        && storage.describes(analog);
  }

  private List<String> descriptions() {
    List<String> labels = source.texts("POINT:LABELS");
    List<String> texts = source.texts("POINT:DESCRIPTIONS", labels.size());
    Map<String, String> byLabel = new HashMap<>();
    IntStream.range(0, labels.size())
        .forEach(k -> byLabel.putIfAbsent(labels.get(k), texts.get(k)));
    return signals.stream()
        .map(signal -> shortened(byLabel.getOrDefault(signal.name(), "")))
        .toList();
  }

  private void putPointGroups(ParameterWriter out) {
    for (PointGroup group : PointGroup.values()) {
      List<Signal> members =
          signals.stream().filter(signal -> signal.kind() == group.kind).toList();
      if (!members.isEmpty()) {
        out.texts(group.listName(), members.stream().map(Signal::name).toList());
        out.text(group.unitName(), members.get(0).unit());
      }
    }
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    ByteBuffer header = ByteBuffer.allocate(C3dReader.BLOCK);
    header.order(NumberLayout.INTEL.order);
    header.put((byte) 2).put((byte) C3dReader.SIGNATURE);
    header.putShort(C3dReader.POINTS, (short) points.size());
    header.putShort(C3dReader.ANALOG_SAMPLES, (short) (analog.size() * perFrame));
    header.putShort(C3dReader.ANALOG_PER_FRAME, (short) (analog.isEmpty() ? 0 : perFrame));
    header.putShort(C3dReader.FIRST_FRAME, (short) firstFrame);
    header.putShort(
        C3dReader.LAST_FRAME, (short) Math.min(firstFrame + frames - 1, C3dReader.SHORT_LIMIT));
    header.putFloat(C3dReader.SCALE, origin.floatScale());
    header.putShort(C3dReader.DATA_BLOCK, (short) (2 + parameters.length / C3dReader.BLOCK));
    header.putFloat(C3dReader.RATE, (float) rate);
    out.write(header.array());
    out.write(parameters);
    ByteBuffer row =
        ByteBuffer.allocate(Float.BYTES * (4 * points.size() + analog.size() * perFrame));
    boolean scaled = keepsStorage();
    row.order(NumberLayout.INTEL.order);
    for (int frame = 0; frame < frames; frame++) {
      row.clear();
      for (int point : points) {
        boolean measured = recording.isMeasured(frame, point);
        for (int axis = 0; axis < 3; axis++) {
          row.putFloat(
              measured ? (float) recording.value(frame, recording.firstColumn(point) + axis) : 0);
        }
        row.putFloat(measured ? origin.word(frame, point, points.size()) : -1);
      }
      for (int k = frame * perFrame; k < (frame + 1) * perFrame; k++) {
        for (int c = 0; c < analog.size(); c++) {
          Analog channel = analog.get(c);
          double sample =
              channel.perFrame() == perFrame ? channel.value(k) : channel.at((double) k / perFrame);
          row.putFloat(scaled ? storage.stored(c, sample) : (float) sample);
        }
      }
      out.write(row.array());
    }
    // Some readers take a long file's frames up to its end, and would take padding for more.
    if (frames < C3dReader.SHORT_LIMIT) {
      out.write(new byte[Math.floorMod(-(long) frames * row.capacity(), C3dReader.BLOCK)]);
    }
  }
}
