package io.warpfront.format.internal.csv;

import io.warpfront.curve.Note;
import io.warpfront.curve.internal.Setting;
import io.warpfront.format.internal.FrameRates;
import io.warpfront.format.internal.skeleton.ChannelNames;
import io.warpfront.format.internal.table.ClockNames;
import io.warpfront.format.internal.text.RowCollector;
import io.warpfront.format.internal.text.TextFile;
import io.warpfront.motion.Channel;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Pose;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.Vec3;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** A clip as CSV: a row for each frame, with its time and then its channels or joint positions. */
public final class ClipTable {
  private ClipTable() {}

  public static void writeChannels(Clip clip, Path file) {
    write(
        clip,
        file,
        channelNames(clip.skeleton()),
        (csv, frame) -> {
          for (int column = 0; column < clip.skeleton().columns(); column++) {
            csv.rounded(clip.value(frame, column));
          }
        });
  }

  public static void writePositions(Clip clip, Path file) {
    List<String> names = new ArrayList<>();
    for (Joint joint : clip.skeleton().joints()) {
      for (String suffix : joint.endSite().isPresent() ? List.of("", ".end") : List.of("")) {
        List.of(".x", ".y", ".z").forEach(axis -> names.add(joint.name() + suffix + axis));
      }
    }
    write(
        clip,
        file,
        names,
        (csv, frame) -> {
          Pose pose = clip.pose(frame);
          for (int joint = 0; joint < clip.skeleton().size(); joint++) {
            writePoint(csv, pose.position(joint));
            pose.endSite(joint).ifPresent(tip -> writePoint(csv, tip));
          }
        });
  }

  private static void writePoint(CsvWriter csv, Vec3 point) {
    csv.rounded(point.x()).rounded(point.y()).rounded(point.z());
  }

  private static void write(
      Clip clip, Path file, List<String> names, ObjIntConsumer<CsvWriter> cells) {
    List<String> header = new ArrayList<>(names);
    header.add(0, "time");
    CsvWriter.write(
        file,
        header,
        csv -> {
          for (int frame = 0; frame < clip.frames(); frame++) {
            cells.accept(csv.rounded(frame / clip.rate()), frame);
            csv.endRow();
          }
        });
  }

  /** The headings of a clip's channels. */
  public static List<String> channelNames(Skeleton skeleton) {
    List<String> names = new ArrayList<>();
    for (Joint joint : skeleton.joints()) {
      for (Channel channel : joint.channels()) {
        names.add(joint.name() + "." + ChannelNames.BVH.of(channel));
      }
    }
    return names;
  }

  /** Reads the channels of a skeleton. The rate comes from the time column unless it is given. */
  public static Clip read(TextFile file, Skeleton skeleton, OptionalDouble givenRate) {
    NumberTable table = new NumberTable(file, Preamble.Rows.WITH_GAPS);
    HeaderRow header = table.header();
    if (header == null) {
      throw file.error(0, "a clip needs a header that names its channels, such as Hips.Xrotation");
    }
    int[] columns = columns(file, table, header, skeleton);
    noteOtherOrder(file, skeleton, columns);
    int time = givenRate.isPresent() ? -1 : header.keys.indexOf("time");
    if (time < 0 && givenRate.isEmpty()) {
      throw file.error(
          header.line(),
          Note.of("there is no 'time' column; give the frame rate with ", Setting.FPS));
    }
    RowCollector rows = new RowCollector(file, columns.length);
    RowCollector times = new RowCollector(file, 1);
    double[] row = new double[columns.length];
    while (table.nextRow()) {
      table.requireCells(table.width(), table.width());
      table.numbers(columns, row);
      rows.add(row);
      if (time >= 0) {
        times.add(new double[] {table.number(time)});
      }
    }
    double unit = time >= 0 ? ClockNames.secondsPerUnit(header.cells.get(time), "") : 0;
    return Clip.wrap(
        skeleton,
        rows.take(),
        givenRate.orElseGet(() -> rate(file, times.take(), unit > 0 ? unit : 1)));
  }

  /** Where each channel stands. Joints of one name take their columns from left to right. */
  private static int[] columns(
      TextFile file, NumberTable table, HeaderRow header, Skeleton skeleton) {
    List<String> unused = new ArrayList<>(header.cells);
    unused.replaceAll(CsvWriter::unguarded);
    List<String> names = channelNames(skeleton);
    int[] columns = new int[names.size()];
    for (int c = 0; c < columns.length; c++) {
      columns[c] = indexOf(unused, names.get(c));
      if (columns[c] < 0) {
        throw file.error(
            header.line(),
            "there is no column "
                + TextFile.quoted(names.get(c))
                + "; only a table of this skeleton's channels can become a clip");
      }
      unused.set(columns[c], "");
    }
    for (int column = 0; column < unused.size(); column++) {
      if (unused.get(column).isEmpty() || header.isAxis(column)) {
        continue;
      }
      if (table.isRemark(column)) {
        file.note("not a channel, so left out: column " + TextFile.quoted(unused.get(column)));
      } else {
        throw file.error(
            header.line(),
            "the skeleton has no channel "
                + TextFile.quoted(unused.get(column))
                + "; name the file that this table was made from");
      }
    }
    return columns;
  }

  /** Angles mean another rotation in another order, and a table lists them in its skeleton's. */
  private static void noteOtherOrder(TextFile file, Skeleton skeleton, int[] columns) {
    for (int j = 0; j < skeleton.size(); j++) {
      List<Channel> channels = skeleton.joint(j).channels();
      int first = skeleton.firstColumn(j);
      List<Integer> places =
          IntStream.range(0, channels.size())
              .filter(c -> channels.get(c).isRotation())
              .mapToObj(c -> columns[first + c])
              .toList();
      if (!places.equals(places.stream().sorted().toList())) {
        file.note(
            "the rotations of "
                + TextFile.quoted(skeleton.joint(j).name())
                + " stand in another order than the skeleton's; if the table was made from another"
                + " skeleton, the poses are wrong");
        return;
      }
    }
  }

  /** The first name that is the same, or failing that the same but for its case; else −1. */
  private static int indexOf(List<String> names, String name) {
    return names.contains(name)
        ? names.indexOf(name)
        : IntStream.range(0, names.size())
            .filter(k -> names.get(k).equalsIgnoreCase(name))
            .findFirst()
            .orElse(-1);
  }

  private static double rate(TextFile file, double[] times, double unit) {
    double step =
        FrameRates.evenStep(times, FrameRates.JITTER)
            .orElseThrow(
                () ->
                    file.error(
                        0,
                        Note.of(
                            "the 'time' column does not rise evenly; give the frame rate with ",
                            Setting.FPS)));
    if (step * unit > 1) {
      file.note(
          Note.of(
              "the 'time' column makes a frame last over a second; if that is wrong, give ",
              Setting.FPS));
    }
    return FrameRates.ofFrameTime(step * unit);
  }
}
