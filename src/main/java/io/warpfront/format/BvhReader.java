package io.warpfront.format;

import io.warpfront.motion.Clip;
import io.warpfront.motion.Skeleton;
import java.util.OptionalDouble;

/** Reads a BVH file: its skeleton, then one frame from each line. */
final class BvhReader {
  private BvhReader() {}

  /** A given rate replaces the file's. */
  static Clip read(TextFile file, OptionalDouble givenRate) {
    Words words = new Words(file);
    Skeleton skeleton = BvhHierarchy.read(file, words);
    double claimed = field(file, words, "Frames");
    if (claimed > Limits.FRAMES) {
      throw file.error("the header claims " + Limits.exceeded("frames", Limits.FRAMES));
    }
    if (claimed < 0 || claimed != Math.rint(claimed)) {
      throw file.error("'Frames:' needs a whole number of 0 or more");
    }
    double frameTime = field(file, words, "Frame Time");
    if (givenRate.isEmpty() && !Rates.isFrameTime(frameTime)) {
      throw file.error("'Frame Time:' needs the seconds of one frame; mend it, or give --fps");
    }
    if (givenRate.isEmpty() && frameTime > 1) {
      file.note("'Frame Time:' makes a frame last over a second; if it is a rate, give --fps");
    }
    Rows rows = frames(file, words, skeleton.columns());
    if (rows.count() != claimed) {
      file.note(
          "'Frames:' says " + (int) claimed + ", but there are " + rows.count() + "; using those");
    }
    return Clip.wrap(
        skeleton, rows.take(), givenRate.orElseGet(() -> Rates.ofFrameTime(frameTime)));
  }

  /** The number after a label, whose colon is optional and whose words may be run together. */
  private static double field(TextFile file, Words words, String label) {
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

  private static Rows frames(TextFile file, Words words, int columns) {
    Rows rows = new Rows(file, columns);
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
