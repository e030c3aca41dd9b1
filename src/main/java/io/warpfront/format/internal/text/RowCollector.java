package io.warpfront.format.internal.text;

import io.warpfront.curve.internal.Pieces;
import io.warpfront.format.internal.InputLimits;
import java.util.ArrayList;
import java.util.List;

/**
 * Collects rows of numbers within the limits. It grows in blocks as rows arrive, so a header that
 * claims more rows than the file can hold takes no memory, and nothing is copied until the end.
 */
public final class RowCollector {
  private static final int FIRST_BLOCK = 1 << 10;
  private static final int USUAL_BLOCK = 1 << 20;

  /** The rows so far are trusted to tell the size of up to this many times as many. */
  private static final int FORESIGHT = 16;

  /** The heap must hold the values twice, while one array is copied to the next, and some more. */
  private static final double HEAP_BYTES_PER_VALUE = 2.25 * Double.BYTES;

  private final TextFile file;
  private final int width;
  private final long start;
  private final List<double[]> blocks = new ArrayList<>();
  private double[] block = {};
  private int used;
  private int count;

  public RowCollector(TextFile file, int width) {
    this.file = file;
    this.width = width;
    this.start = file.position();
  }

  /** Makes room at once for a likely number of rows, if the file is long enough for them. */
  public void expect(int rows) {
    long values = (long) rows * width;
    // A value takes at least a digit and a blank.
    if (rows > 0
        && 2 * values <= file.bytesLeft()
        && values <= InputLimits.VALUES
        && fitsHeap(values)) {
      block = new double[(int) values];
      blocks.add(block);
    }
  }

  public void add(double[] row) {
    if (count == InputLimits.FRAMES) {
      throw file.error(InputLimits.exceeded("frames", InputLimits.FRAMES) + "; split the file");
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
    size = Math.max(size, values < USUAL_BLOCK / 2 ? 0 : foreseen(values));
    block = new double[Math.max(1, (int) size / width) * width];
    blocks.add(block);
    used = 0;
  }

  /** The values that are likely to follow. The collector would copy them if they came in blocks. */
  private long foreseen(long values) {
    double share = (double) file.bytesLeft() / Math.max(1, file.position() - start);
    long more = (long) (values * Math.min(FORESIGHT, share));
    return values + more <= InputLimits.VALUES && fitsHeap(values + more) ? more : 0;
  }

  private static boolean fitsHeap(long values) {
    return values * HEAP_BYTES_PER_VALUE <= Runtime.getRuntime().maxMemory();
  }

  public int count() {
    return count;
  }

  /** All rows, one after the other. Frees the blocks, so it can be called only once. */
  public double[] take() {
    double[] all = blocks.size() == 1 && used == block.length ? block : joined();
    blocks.clear();
    block = new double[0];
    return all;
  }

  private double[] joined() {
    double[] all = new double[count * width];
    int at = 0;
    for (double[] part : blocks) {
      int length = Math.min(part.length, all.length - at);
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
