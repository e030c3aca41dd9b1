package io.warpfront.format.internal.bvh;

import io.warpfront.curve.Note;
import io.warpfront.curve.internal.Setting;
import io.warpfront.format.internal.FrameRates;
import io.warpfront.format.internal.InputLimits;
import io.warpfront.format.internal.text.RowCollector;
import io.warpfront.format.internal.text.TextFile;
import io.warpfront.format.internal.text.WordCursor;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Skeleton;
import java.util.OptionalDouble;

/** Reads a BVH file: its skeleton, then one frame from each line. */
public final class BvhReader {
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
    double[] row = new double[columns];
    while (words.hasNext() || words.nextLine()) {
      int count = words.numbers(row);
      if (count != columns) {
        int line = file.line();
        boolean cut = count < columns && rows.count() > 0 && !words.nextLine();
        throw file.error(
            line,
            "this row has "
                + count
                + " values, but the skeleton has "
                + columns
                + " channels"
                + (cut ? "; the file is cut short, so remove the row or export again" : ""));
      }
      rows.add(row);
    }
    if (rows.count() == 0) {
      throw file.error("there is a skeleton, but no frame of motion");
    }
    return rows;
  }
}
