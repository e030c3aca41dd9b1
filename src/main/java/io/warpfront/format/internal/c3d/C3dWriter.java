package io.warpfront.format.internal.c3d;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.warpfront.curve.InputException;
import io.warpfront.curve.NoteSink;
import io.warpfront.format.internal.InputLimits;
import io.warpfront.format.internal.OutputFiles;
import io.warpfront.format.internal.WritableSignals;
import io.warpfront.format.internal.text.TextFile;
import io.warpfront.recording.Event;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.marker.PointKinds;
import io.warpfront.recording.internal.signal.UnitSizes;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes a recording's points and events as C3D, in Intel's floats and without analog channels. */
final class C3dWriter implements OutputFiles.Content {
  /** With longer names, a full list of them would pass the largest record. */
  private static final int LONGEST_NAME = 120;

  private static final int MOST_PARAMETER_BLOCKS = 255;
  private static final Pattern SIDED = Pattern.compile("(Left|Right) (.+)");

  private final Recording recording;
  private final List<Integer> points;
  private final List<Signal> signals;
  private final double rate;
  private final int firstFrame;
  private final String unit;
  private final byte[] parameters;

  C3dWriter(Recording source, Path file, NoteSink notes) {
    this.recording = PointKinds.asTrial(source).orElse(source);
    this.points = WritableSignals.points(recording, signal -> true, file, notes);
    this.signals = points.stream().map(recording.signals()::get).toList();
    this.rate = WritableSignals.rate(recording, file);
    this.unit = PointKinds.lengthUnit(recording);
    double first = Math.rint(recording.time(0).orElse(0) * rate) + 1;
    this.firstFrame =
        first >= 1 && first + recording.frames() <= C3dReader.SHORT_LIMIT ? (int) first : 1;
    Stream.concat(
            signals.stream().flatMap(s -> Stream.of(s.name(), s.unit())),
            recording.events().stream().map(Event::name))
        .filter(name -> name.getBytes(UTF_8).length > LONGEST_NAME)
        .findFirst()
        .ifPresent(
            name -> {
              throw new InputException(
                  "cannot write "
                      + file
                      + ": "
                      + TextFile.quoted(name)
                      + " has "
                      + InputLimits.exceeded("bytes", LONGEST_NAME));
            });
    int blocks = parameters(0).length / C3dReader.BLOCK;
    if (blocks > MOST_PARAMETER_BLOCKS) {
      throw new InputException(
          "cannot write "
              + file
              + ": C3D has no room for so many names and events; write a part of the frames");
    }
    this.parameters = parameters(2 + blocks);
    if (recording.events().size() > ParameterSection.MOST_ENTRIES) {
      notes.accept(
          file
              + ": events past the first 255 go on in EVENT:LABELS2 and the like, which not every program reads");
    }
  }

  private byte[] parameters(int dataBlock) {
    int lastFrame = firstFrame + recording.frames() - 1;
    ParameterWriter out = new ParameterWriter();
    out.group("POINT")
        .integers("USED", points.size())
        .integers("FRAMES", Math.min(recording.frames(), C3dReader.SHORT_LIMIT))
        .real("LONG_FRAMES", recording.frames())
        .integers("DATA_START", dataBlock)
        .real("SCALE", -1)
        .real("RATE", rate)
        .text("UNITS", UnitSizes.isKnown(unit) ? UnitSizes.symbol(unit) : unit)
        .texts("LABELS", signals.stream().map(Signal::name).toList())
        .texts("DESCRIPTIONS", Collections.nCopies(points.size(), ""));
    putPointGroups(out);
    out.group("ANALOG").integers("USED", 0).real("RATE", rate).real("GEN_SCALE", 1);
    out.group("FORCE_PLATFORM").integers("USED", 0);
    out.group("TRIAL")
        .integers("ACTUAL_START_FIELD", firstFrame, 0)
        .integers("ACTUAL_END_FIELD", lastFrame, lastFrame >>> 16)
        .real("CAMERA_RATE", rate);
    out.group("MANUFACTURER").text("SOFTWARE", "Warpfront");
    if (!recording.events().isEmpty()) {
      putEvents(out);
    }
    return out.blocks();
  }

  private void putPointGroups(ParameterWriter out) {
    for (PointGroup group : PointGroup.values()) {
      List<Signal> members =
          signals.stream().filter(signal -> signal.kind() == group.kind()).toList();
      if (!members.isEmpty()) {
        out.texts(group.listName(), members.stream().map(Signal::name).toList());
        out.text(group.unitName(), members.get(0).unit());
      }
    }
  }

  /** The side that starts an event's name is its context. */
  private void putEvents(ParameterWriter out) {
    List<String> contexts = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    for (Event event : recording.events()) {
      Matcher sided = SIDED.matcher(event.name());
      contexts.add(sided.matches() ? sided.group(1) : "General");
      labels.add(sided.matches() ? sided.group(2) : event.name());
    }
    out.group("EVENT_CONTEXT")
        .integers("USED", 3)
        .texts("LABELS", List.of("Left", "Right", "General"));
    out.group("EVENT")
        .integers("USED", labels.size())
        .texts("CONTEXTS", contexts)
        .texts("LABELS", labels)
        .texts("DESCRIPTIONS", Collections.nCopies(labels.size(), ""))
        .texts("SUBJECTS", Collections.nCopies(labels.size(), ""))
        .times(
            "TIMES",
            recording.events().stream().map(e -> (firstFrame - 1 + e.frame()) / rate).toList());
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    ByteBuffer header = ByteBuffer.allocate(C3dReader.BLOCK);
    header.order(NumberLayout.INTEL.order());
    header.put((byte) 2).put((byte) C3dReader.SIGNATURE);
    header.putShort(C3dReader.POINTS, (short) points.size());
    header.putShort(C3dReader.FIRST_FRAME, (short) firstFrame);
    header.putShort(
        C3dReader.LAST_FRAME,
        (short) Math.min(firstFrame + recording.frames() - 1, C3dReader.SHORT_LIMIT));
    header.putFloat(C3dReader.SCALE, -1);
    header.putShort(C3dReader.DATA_BLOCK, (short) (2 + parameters.length / C3dReader.BLOCK));
    header.putFloat(C3dReader.RATE, (float) rate);
    out.write(header.array());
    out.write(parameters);
    ByteBuffer row = ByteBuffer.allocate(4 * Float.BYTES * points.size());
    row.order(NumberLayout.INTEL.order());
    for (int frame = 0; frame < recording.frames(); frame++) {
      row.clear();
      for (int point : points) {
        boolean measured = recording.isMeasured(frame, point);
        for (int axis = 0; axis < 3; axis++) {
          row.putFloat(
              measured ? (float) recording.value(frame, recording.firstColumn(point) + axis) : 0);
        }
        row.putFloat(measured ? 0 : -1);
      }
      out.write(row.array());
    }
    // Some readers take a long file's frames up to its end, and would take padding for more.
    if (recording.frames() < C3dReader.SHORT_LIMIT) {
      out.write(
          new byte[Math.floorMod(-(long) recording.frames() * row.capacity(), C3dReader.BLOCK)]);
    }
  }
}
