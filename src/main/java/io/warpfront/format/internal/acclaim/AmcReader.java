package io.warpfront.format.internal.acclaim;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.warpfront.curve.Note;
import io.warpfront.curve.internal.Setting;
import io.warpfront.format.internal.FrameRates;
import io.warpfront.format.internal.InputLimits;
import io.warpfront.format.internal.text.RowCollector;
import io.warpfront.format.internal.text.TextFile;
import io.warpfront.format.internal.text.WordCursor;
import io.warpfront.motion.Channel;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Skeleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;

/** Reads Acclaim motion: a frame's number, then a line for each bone. */
public final class AmcReader {
  private final TextFile file;
  private final WordCursor words;
  private final Asf asf;
  private final Skeleton skeleton;
  private final Map<String, Integer> indices = new HashMap<>();

  /** For each bone, the last frame that held it, counted from 1. */
  private final int[] lastSeen;

  /** The bones as the last frame listed them, which spares looking up the next frame's. */
  private final int[] order;

  private final byte[][] spellings;
  private final double[] row;
  private final double[] numbers = new double[Channel.values().length];
  private final RowCollector rows;
  private boolean radians;
  private double rate = FrameRates.AMC_DEFAULT;
  private int bonesInFrame;
  private int bonesInFirstFrame;
  private double frameNumber = Double.NaN;
  private int frameLine;
  private boolean notedGap;

  private AmcReader(TextFile file, Asf asf) {
    this.file = file;
    this.words = new WordCursor(file);
    this.asf = asf;
    this.skeleton = asf.skeleton();
    this.radians = asf.radians();
    this.lastSeen = new int[skeleton.size()];
    this.order = new int[skeleton.size()];
    this.spellings = new byte[skeleton.size()][];
    this.row = new double[skeleton.columns()];
    this.rows = new RowCollector(file, row.length);
    for (int j = 0; j < skeleton.size(); j++) {
      String name = skeleton.joint(j).name();
      indices.put(name, j);
      indices.putIfAbsent(name.toLowerCase(Locale.ROOT), j);
    }
  }

  /** A given rate replaces the file's. */
  public static Clip read(TextFile file, Asf asf, OptionalDouble givenRate) {
    AmcReader reader = new AmcReader(file, asf);
    while (reader.words.nextLine()) {
      reader.readLine();
    }
    if (reader.frameLine == 0) {
      throw file.error(0, "the file holds no frame of motion");
    }
    reader.endFrame();
    return Clip.wrap(asf.skeleton(), reader.rows.take(), givenRate.orElse(reader.rate));
  }

  private void readLine() {
    if (bonesInFrame < bonesInFirstFrame && words.skip(spellings[bonesInFrame])) {
      readBone(order[bonesInFrame]);
    } else if (words.peek() == ':') {
      readKeyword(words.next().toUpperCase(Locale.ROOT));
    } else if (words.isWholeNumberAlone()) {
      startFrame(words.nextNumber());
    } else {
      String name = words.next();
      int bone = lookUp(name);
      readBone(bone);
      order[bonesInFrame - 1] = bone;
      spellings[bonesInFrame - 1] = name.getBytes(UTF_8);
    }
  }

  private void readKeyword(String keyword) {
    if (frameLine > 0) {
      throw file.error("a header stands among the frames; put each capture in its own file");
    }
    if (file.line() > InputLimits.IDLE_LINES) {
      throw file.error(InputLimits.exceeded("lines above the frames", InputLimits.IDLE_LINES));
    }
    switch (keyword) {
      case ":DEGREES" -> radians = false;
      case ":RADIANS" -> radians = true;
      case ":SAMPLES-PER-SECOND" -> {
        rate = words.nextNumber();
        if (!FrameRates.isFrameTime(1 / rate)) {
          throw file.error(":SAMPLES-PER-SECOND needs a positive number");
        }
      }
      default -> {}
    }
  }

  private int lookUp(String name) {
    Integer index = indices.get(indices.containsKey(name) ? name : name.toLowerCase(Locale.ROOT));
    if (index == null) {
      throw file.error(
          frameLine == 0
              ? Note.of("expected a frame's number, but found ", TextFile.quoted(name))
              : Note.of(
                  "there is no bone "
                      + TextFile.quoted(name)
                      + " in "
                      + asf.name()
                      + "; name the right skeleton with ",
                  Setting.SKELETON));
    }
    return index;
  }

  private void startFrame(double number) {
    if (frameLine > 0) {
      endFrame();
      if (number != frameNumber + 1 && !notedGap) {
        notedGap = true;
        file.note(
            "frame number "
                + (long) number
                + " follows "
                + (long) frameNumber
                + " on line "
                + file.line()
                + "; frames are taken in the file's order, evenly spaced");
      }
    }
    frameNumber = number;
    frameLine = file.line();
    bonesInFrame = 0;
  }

  private void readBone(int bone) {
    Joint joint = skeleton.joint(bone);
    int frame = rows.count() + 1;
    int width = skeleton.firstColumn(bone + 1) - skeleton.firstColumn(bone);
    int count = words.numbers(numbers);
    if (frameLine == 0 || lastSeen[bone] != frame - 1 || count != width) {
      throw file.error(fault(bone, count));
    }
    lastSeen[bone] = frame;
    bonesInFrame++;
    int first = skeleton.firstColumn(bone);
    for (int c = 0; c < count; c++) {
      row[first + c] =
          radians || bone == 0 ? converted(joint.channels().get(c), numbers[c]) : numbers[c];
    }
  }

  private double converted(Channel channel, double value) {
    if (channel.isRotation()) {
      return radians ? Math.toDegrees(value) : value;
    }
    return value + asf.origin().get(channel.axis());
  }

  private String fault(int bone, int count) {
    Joint joint = skeleton.joint(bone);
    if (frameLine == 0) {
      return "expected a frame's number before the first bone";
    }
    if (count != joint.channels().size()) {
      return joint.name()
          + " has "
          + count
          + " values, but "
          + asf.name()
          + " gives it "
          + joint.channels().size()
          + " channels";
    }
    return joint.name()
        + (lastSeen[bone] > rows.count()
            ? " appears twice in one frame"
            : " appears here, but not in the first frame; every frame needs the same bones");
  }

  private void endFrame() {
    if (bonesInFrame == 0) {
      throw file.error(frameLine, "this frame has no bones; the file may be cut short");
    }
    if (rows.count() == 0) {
      bonesInFirstFrame = bonesInFrame;
      List<String> still = lastSeenIn(0, true);
      if (!still.isEmpty()) {
        file.note(
            "no motion is given for "
                + TextFile.listed(still)
                + " of "
                + asf.name()
                + ", so they stay at rest");
      }
    } else if (bonesInFrame != bonesInFirstFrame) {
      throw file.error(
          frameLine,
          "this frame lacks "
              + TextFile.listed(lastSeenIn(rows.count(), false))
              + "; the file may be cut short");
    }
    rows.add(row);
  }

  private List<String> lastSeenIn(int frame, boolean movingOnly) {
    List<String> found = new ArrayList<>();
    for (int j = 0; j < lastSeen.length; j++) {
      if (lastSeen[j] == frame && !(movingOnly && skeleton.joint(j).channels().isEmpty())) {
        found.add(skeleton.joint(j).name());
      }
    }
    return found;
  }
}
