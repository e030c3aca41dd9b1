package io.warpfront.engine.internal.coarse;

import io.warpfront.engine.internal.Problem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;

/**
 * A score for each node in the last row of some tiles. Rows are numbered as those of tiles are, and
 * different tiles may be written at once. It does not keep the problem's curves, which are large.
 */
public final class SampledRows {
  private static final int ABSENT = -1;

  private final int[][] columns;
  private final int width;
  private final int m;

  /** The scores count in this, so that any unit of length fits a float. */
  private final double unit;

  /** Where each row starts in the scores. */
  private final int[] starts;

  private final float[] scores;

  /** Takes the tiles' width, and for each row the rising columns of those that it has. */
  public SampledRows(Problem problem, int width, int[][] columns) {
    this.columns = columns;
    this.width = width;
    m = problem.m();
    unit = problem.totalLength() > 0 ? problem.totalLength() : 1;
    starts = new int[columns.length + 1];
    for (int row = 0; row < columns.length; row++) {
      starts[row + 1] = Math.addExact(starts[row], width * columns[row].length);
    }
    scores = new float[starts[columns.length]];
  }

  /** Takes one tile's scores. */
  public void put(int row, int column, double[] own) {
    int start = starts[row] + width * Arrays.binarySearch(columns[row], column);
    for (int x = 0; x < own.length; x++) {
      scores[start + x] = (float) (own[x] / unit);
    }
  }

  /** A row's scores by column of nodes, with −∞ outside its tiles. */
  public IntToDoubleFunction row(int row) {
    int[] offsets = new int[(m - 1) / width + 1];
    Arrays.fill(offsets, ABSENT);
    for (int k = 0; k < columns[row].length; k++) {
      offsets[columns[row][k]] = starts[row] + k * width;
    }
    return j -> {
      int offset = j == 0 ? ABSENT : offsets[(j - 1) / width];
      return offset == ABSENT ? Double.NEGATIVE_INFINITY : unit * scores[offset + (j - 1) % width];
    };
  }

  /** Adds something to the score of each of a row's nodes that a warp reaches. */
  public void add(int row, IntToDoubleFunction byColumn) {
    int at = starts[row];
    for (int column : columns[row]) {
      for (int j = column * width + 1; j <= (column + 1) * width; j++, at++) {
        if (j <= m && scores[at] > Float.NEGATIVE_INFINITY) {
          scores[at] += (float) (byColumn.applyAsDouble(j) / unit);
        }
      }
    }
  }

  /** The columns of a row's nodes that have at least this score. */
  public BitSet reaching(int row, double least) {
    BitSet good = new BitSet();
    int at = starts[row];
    for (int column : columns[row]) {
      for (int j = column * width + 1; j <= (column + 1) * width; j++, at++) {
        if (j <= m && unit * scores[at] >= least) {
          good.set(j);
        }
      }
    }
    return good;
  }
}
