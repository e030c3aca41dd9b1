package io.warpfront.shape.internal.stretch;

import io.warpfront.curve.internal.Srv;
import java.util.stream.IntStream;

/** The inner products of a grid's cells, one row after another, in memory linear in the columns. */
final class ProductRows {
  /** Rows are computed this many at a time, so that B is read from the cache for most of them. */
  private static final int BLOCK = 32;

  private static final int CHUNK = ChunkLoops.CHUNK;

  private final Srv a;

  /** B's square-root velocity by chunk, channel and column. */
  private final double[][][] b;

  private final int margin;
  private final double[][] ring;
  private int computed;

  /** Keeps the last {@code window} rows, each with as many zeros before its first column. */
  ProductRows(Srv a, Srv b, int window) {
    int channels = b.channels();
    this.a = a;
    this.b = new double[(b.segments() + CHUNK - 1) / CHUNK][channels][CHUNK];
    this.margin = window;
    this.ring = new double[BLOCK + window][margin + this.b.length * CHUNK];
    for (int j = 0; j < b.segments(); j++) {
      for (int c = 0; c < channels; c++) {
        this.b[j / CHUNK][c][j % CHUNK] = b.values()[j * channels + c];
      }
    }
  }

  /** The products of A's segment i, which is at most one past any asked for before. */
  double[] row(int i) {
    if (i == computed) {
      computed = Math.min(a.segments(), i + BLOCK);
      IntStream chunks = IntStream.range(0, b.length);
      (b.length > 8 ? chunks.parallel() : chunks).forEach(chunk -> compute(chunk, i, computed));
    }
    return ring[i % ring.length];
  }

  private void compute(int chunk, int from, int to) {
    int channels = a.channels();
    double[] sum = new double[CHUNK];
    for (int i = from; i < to; i++) {
      ChunkLoops.combine(sum, a.values(), i * channels, b[chunk]);
      System.arraycopy(sum, 0, ring[i % ring.length], margin + chunk * CHUNK, CHUNK);
    }
  }
}
