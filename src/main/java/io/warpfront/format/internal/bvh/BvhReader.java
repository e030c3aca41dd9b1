package io.warpfront.format.internal.bvh;

import io.warpfront.curve.Note;
import io.warpfront.curve.internal.Cores;
import io.warpfront.curve.internal.Setting;
import io.warpfront.format.internal.FrameRates;
import io.warpfront.format.internal.InputLimits;
import io.warpfront.format.internal.text.RowCollector;
import io.warpfront.format.internal.text.TextFile;
import io.warpfront.format.internal.text.WordCursor;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Skeleton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/** Reads a BVH file: its skeleton, then one frame from each line. */
public final class BvhReader {
  /** Lines are split off for so many values, and then read on all cores. */
  private static final int VALUES_AT_ONCE = 1 << 16;

  private BvhReader() {}

  /** A given rate replaces the file's. */
  public static Clip read(TextFile file, OptionalDouble givenRate) {
    WordCursor words = new WordCursor(file);
    Skeleton skeleton = BvhHierarchy.read(file, words);
    double claimed = field(file, words, "Frames");
    if (claimed > InputLimits.FRAMES) {
      throw file.error("the header claims " + InputLimits.exceeded("frames", InputLimits.FRAMES));
    }
    if (claimed < 0 || claimed != Math.rint(claimed)) {
      throw file.error("'Frames:' needs a whole number of 0 or more");
    }
    double frameTime = field(file, words, "Frame Time");
    if (givenRate.isEmpty() && !FrameRates.isFrameTime(frameTime)) {
      throw file.error(
          Note.of("'Frame Time:' needs the seconds of one frame; mend it, or give ", Setting.FPS));
    }
    if (givenRate.isEmpty() && frameTime > 1) {
      file.note(
          Note.of(
              "'Frame Time:' makes a frame last over a second; if it is a rate, give ",
              Setting.FPS));
    }
    RowCollector rows = frames(file, words, skeleton.columns(), (int) claimed);
    if (rows.count() != claimed) {
      file.note(
          "'Frames:' says " + (int) claimed + ", but there are " + rows.count() + "; using those");
    }
    return Clip.wrap(
        skeleton, rows.take(), givenRate.orElseGet(() -> FrameRates.ofFrameTime(frameTime)));
  }

  /** The number after a label, whose colon is optional and whose words may be run together. */
  private static double field(TextFile file, WordCursor words, String label) {
    if (!words.hasNext() && !words.nextLine()) {
      throw file.error("the file ends before '" + label + ":'; it may be cut short");
    }
    String found = words.upTo("0123456789.,+-");
    if (!found.replaceAll("[\\s:_]", "").equalsIgnoreCase(label.replace(" ", ""))) {
      throw file.error(
          "expected '" + label + ":' and a number, but found " + TextFile.quoted(file.text()));
    }
    return words.nextNumber();
  }

  private static RowCollector frames(TextFile file, WordCursor words, int columns, int claimed) {
    RowCollector rows = new RowCollector(file, columns);
    rows.expect(claimed);
    List<WordCursor> lines = new ArrayList<>();
    int atOnce = Math.max(1, VALUES_AT_ONCE / Math.max(1, columns));
    for (boolean more = words.hasNext() || words.nextLine(); more; lines.clear()) {
      for (; more && lines.size() < atOnce; more = words.nextLine()) {
        lines.add(words.detachLine());
      }
      boolean isEnd = !more;
      double[][] values = new double[lines.size()][columns];
      Cores.forEachIf(
          claimed > atOnce,
          lines.size(),
          k -> {
            boolean isLast = isEnd && k == lines.size() - 1 && rows.count() + k > 0;
            readRow(file, lines.get(k), values[k], isLast);
          });
      Arrays.stream(values).forEach(rows::add);
    }
    if (rows.count() == 0) {
      throw file.error("there is a skeleton, but no frame of motion");
    }
    return rows;
  }

  private static void readRow(TextFile file, WordCursor line, double[] row, boolean isLast) {
    int count = line.numbers(row);
    if (count != row.length) {
      boolean cut = count < row.length && isLast;
      throw file.error(
          line.line(),
          "this row has "
              + count
              + " values, but the skeleton has "
              + row.length
              + " channels"
              + (cut ? "; the file is cut short, so remove the row or export again" : ""));
    }
  }
}
