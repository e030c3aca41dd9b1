package io.warpfront.engine.internal.wavefront;

import io.warpfront.engine.internal.Problem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;

/**
 * A score for each node in the last row of each live tile. Rows are numbered as those of tiles are,
 * and different ones may be written at once. It does not keep the grid's curves, which are large.
 */
final class SampledRows {
  private final TileSet live;
  private final int width;
  private final int m;

  /** The scores count in this, so that any unit of length fits a float. */
  private final double unit;

  /** Where each row starts in the scores. */
  private final int[] starts;

  private final float[] scores;

  SampledRows(Grid grid) {
    Problem problem = grid.problem();
    live = grid.live();
    width = grid.tileWidth();
    m = problem.m();
    unit = problem.totalLength() > 0 ? problem.totalLength() : 1;
    starts = new int[grid.rows() + 1];
    for (int row = 0; row < grid.rows(); row++) {
      starts[row + 1] = Math.addExact(starts[row], width * live.count(row, 0, grid.columns(), 1));
    }
    scores = new float[starts[grid.rows()]];
  }

  /** Takes the last row of an edge below a tile. */
  void put(Tile tile, Edge.Scores edge) {
    int start = starts[tile.row()] + width * live.count(tile.row(), 0, tile.column(), 1);
    double[] own = edge.lastRow(tile);
    for (int x = 0; x < own.length; x++) {
      scores[start + x] = (float) (own[x] / unit);
    }
  }

  /** A row's scores by column of nodes, with −∞ outside the live tiles. */
  IntToDoubleFunction row(int row) {
    int[] offsets = new int[Geometry.ceilDiv(m, width)];
    Arrays.fill(offsets, Tile.NONE);
    int[] columns = live.columns(row).toArray();
    for (int k = 0; k < columns.length; k++) {
      offsets[columns[k]] = starts[row] + k * width;
    }
    return j -> {
      int offset = j == 0 ? Tile.NONE : offsets[(j - 1) / width];
      return offset == Tile.NONE
          ? Double.NEGATIVE_INFINITY
          : unit * scores[offset + (j - 1) % width];
    };
  }

  /** Adds something to the score of each of a row's nodes that a warp reaches. */
  void add(int row, IntToDoubleFunction byColumn) {
    int at = starts[row];
    for (int column : live.columns(row).toArray()) {
      for (int j = column * width + 1; j <= (column + 1) * width; j++, at++) {
        if (j <= m && scores[at] > Float.NEGATIVE_INFINITY) {
          scores[at] += (float) (byColumn.applyAsDouble(j) / unit);
        }
      }
    }
  }

  /** The columns of a row's nodes that have at least this score. */
  BitSet reaching(int row, double least) {
    BitSet good = new BitSet();
    int at = starts[row];
    for (int column : live.columns(row).toArray()) {
      for (int j = column * width + 1; j <= (column + 1) * width; j++, at++) {
        if (j <= m && unit * scores[at] >= least) {
          good.set(j);
        }
      }
    }
    return good;
  }
}
