package io.warpfront.engine.internal.cpu;

/**
 * A ring of a tile's last rows. Index {@code window + x} of a row is the tile's column x, so the
 * columns before the tile come first. Each row is also kept moved right by 1 to {@code window}.
 */
final class ShiftedRows {
  private final double[][][] rows;
  private final int window;

  ShiftedRows(int window, int width) {
    this.window = window;
    rows = new double[window + 1][window + 1][window + width];
  }

  /** Row y of the tile, from −window on, such that index x holds what lies {@code back} before. */
  double[] row(int y, int back) {
    return rows[(y + window) % rows.length][back];
  }

  /** Brings the moved copies of a row up to date, for indices below {@code length}. */
  void shift(int y, int mostBack, int length) {
    double[][] copies = rows[(y + window) % rows.length];
    for (int back = 1; back <= mostBack; back++) {
      System.arraycopy(copies[0], 0, copies[back], back, length - back);
    }
  }
}
