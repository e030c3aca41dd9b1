package io.warpfront.engine.internal.wavefront;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Any set of tiles, as runs of columns in each row. */
final class TileSet {
  /** For each row, the first column of each run and the one after its last. */
  private final int[][] runs;

  /** The latest anti-diagonal of any row up to this one, and the earliest of any from it on. */
  private final int[] latestDiagonal;

  private final int[] earliestDiagonal;

  TileSet(int rows, IntFunction<BitSet> columnsOfRow) {
    runs = new int[rows][];
    Arrays.setAll(runs, row -> runsOf(columnsOfRow.apply(row)));
    latestDiagonal = new int[rows];
    earliestDiagonal = new int[rows];
    for (int row = 0, latest = -1; row < rows; row++) {
      int[] own = runs[row];
      latest = own.length == 0 ? latest : Math.max(latest, row + own[own.length - 1] - 1);
      latestDiagonal[row] = latest;
    }
    for (int row = rows - 1, earliest = Integer.MAX_VALUE; row >= 0; row--) {
      earliest = runs[row].length == 0 ? earliest : Math.min(earliest, row + runs[row][0]);
      earliestDiagonal[row] = earliest;
    }
  }

  boolean contains(int row, int column) {
    if (row < 0 || row >= runs.length) {
      return false;
    }
    int found = Arrays.binarySearch(runs[row], column);
    return found >= 0 ? found % 2 == 0 : (-found - 1) % 2 == 1;
  }

  IntStream columns(int row) {
    int[] own = runs[row];
    return IntStream.range(0, own.length / 2)
        .flatMap(k -> IntStream.range(own[2 * k], own[2 * k + 1]));
  }

  /** How many of every {@code stride}-th column from {@code from} up to {@code end} a row holds. */
  int count(int row, int from, int end, int stride) {
    int count = 0;
    for (int k = 0; k < runs[row].length; k += 2) {
      int first = Math.max(from, runs[row][k]) - from;
      int after = Math.min(end, runs[row][k + 1]) - from;
      count += first < after ? after / stride - first / stride : 0;
    }
    return count;
  }

  long size() {
    return IntStream.range(0, runs.length)
        .mapToLong(row -> count(row, 0, Integer.MAX_VALUE, 1))
        .sum();
  }

  /** No row before this one has a tile on the anti-diagonal row + column. */
  int firstRowOn(int diagonal) {
    return firstAbove(runs.length, row -> latestDiagonal[row], diagonal - 1);
  }

  /** No row after this one has a tile on the anti-diagonal. */
  int lastRowOn(int diagonal) {
    return firstAbove(runs.length, row -> earliestDiagonal[row], diagonal) - 1;
  }

  /** The first index at which values that never fall pass a value, or else their count. */
  static int firstAbove(int count, IntUnaryOperator rising, int value) {
    if (count == 0 || rising.applyAsInt(0) > value) {
      return 0;
    }
    int low = rising.applyAsInt(count - 1) > value ? 0 : count;
    for (int high = count; low < high; ) {
      int middle = (low + high) >>> 1;
      if (rising.applyAsInt(middle) > value) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private static int[] runsOf(BitSet columns) {
    IntStream.Builder ends = IntStream.builder();
    for (int first = columns.nextSetBit(0); first >= 0; ) {
      int after = columns.nextClearBit(first);
      ends.add(first).add(after);
      first = columns.nextSetBit(after);
    }
    return ends.build().toArray();
  }
}
