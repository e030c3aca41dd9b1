package io.warpfront.format.internal.text;

import io.warpfront.curve.internal.Pieces;
import io.warpfront.format.internal.InputLimits;
import java.util.ArrayList;
import java.util.List;

/**
 * Collects rows of numbers within the limits. A header that claims more rows than the file can hold
 * takes no memory. Unless their number can be foreseen, they come in blocks that are joined at the
 * end.
 */
public final class RowCollector {
  private static final int FIRST_BLOCK = 1 << 10;
  private static final int USUAL_BLOCK = 1 << 20;

  /** After so many values, counting the file's lines costs less than joining blocks would. */
  private static final int WORTH_COUNTING = 1 << 17;

  /** The heap must hold the values twice, while one array is copied to the next, and some more. */
  private static final double HEAP_BYTES_PER_VALUE = 2.25 * Double.BYTES;

  private final TextFile file;
  private final int width;
  private final List<double[]> blocks = new ArrayList<>();
  private double[] block = {};
  private int used;
  private int count;
  private int firstLine;
  private boolean counted;

  public RowCollector(TextFile file, int width) {
    this.file = file;
    this.width = width;
  }

  /** Makes room at once for a likely number of rows in all, if the file is long enough for them. */
  public void expect(long rows) {
    long values = rows * width;
    // A value takes at least a digit and a blank.
    if (rows > count
        && 2 * (rows - count - 1) * width <= file.bytesLeft()
        && values <= InputLimits.VALUES
        && fitsHeap(values)) {
      block = joined((int) values);
      blocks.clear();
      blocks.add(block);
      used = count * width;
    }
  }

  public void add(double[] row) {
    if (count == InputLimits.FRAMES) {
      throw file.error(InputLimits.exceeded("frames", InputLimits.FRAMES) + "; split the file");
    }
    if (count == 0) {
      firstLine = file.line();
    }
    if (used + width > block.length && count * width >= WORTH_COUNTING && !counted) {
      counted = true;
      double linesInARow = Math.max(1, (double) (file.line() - firstLine) / count);
      expect(count + 1 + (long) Math.ceil(file.linesLeft() / linesInARow));
    }
    if (used + width > block.length) {
      grow();
    }
    System.arraycopy(row, 0, block, used, width);
    used += width;
    count++;
  }

  private void grow() {
    long values = (long) count * width;
    if (values > InputLimits.VALUES) {
      throw file.error(InputLimits.exceeded("values", InputLimits.VALUES) + "; split the file");
    }
    if (!fitsHeap(values)) {
      throw file.error(InputLimits.heapExceeded());
    }
    // Just under a power of two, so that a block and its header fill whole heap regions.
    long size = Math.min(USUAL_BLOCK, Math.max(FIRST_BLOCK, Long.highestOneBit(values))) - 4;
    block = new double[Math.max(1, (int) size / width) * width];
    blocks.add(block);
    used = 0;
  }

  private static boolean fitsHeap(long values) {
    return values * HEAP_BYTES_PER_VALUE <= Runtime.getRuntime().maxMemory();
  }

  public int count() {
    return count;
  }

  /** All rows, one after the other. Frees the blocks, so it can be called only once. */
  public double[] take() {
    double[] all = blocks.size() == 1 && used == block.length ? block : joined(count * width);
    blocks.clear();
    block = new double[0];
    return all;
  }

  /** The rows so far, at the start of an array. */
  private double[] joined(int size) {
    double[] all = new double[size];
    int at = 0;
    for (double[] part : blocks) {
      int length = Math.min(part.length, count * width - at);
      int first = at;
      Pieces.forEach(
          length / width,
          (from, to) ->
              System.arraycopy(part, from * width, all, first + from * width, (to - from) * width));
      at += length;
    }
    return all;
  }
}
