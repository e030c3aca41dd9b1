package io.warpfront.shape.internal.stretch;

import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.internal.Bend;
import io.warpfront.engine.internal.Problem;
import java.util.Arrays;

/** The inner products of a grid's cells, one row after another, in memory linear in the columns. */
final class ProductRows {
  /** Rows are computed this many at a time, so that B is read from the cache for most of them. */
  private static final int BLOCK = 32;

  private static final int CHUNK = ChunkLoops.CHUNK;

  private final Srv a;

  /** B's square-root velocity by chunk, channel and column. */
  private final double[][][] b;

  private final double bend;
  private final double[] normsA;
  private final double[] normsB;
  private final int margin;
  private final double[][] ring;
  private int computed;

  /**
   * Keeps as many rows as the slope window spans, each with as many zeros before its first column.
   */
  ProductRows(Problem problem) {
    Srv b = problem.b();
    int window = problem.window();
    int channels = b.channels();
    this.a = problem.a();
    this.bend = problem.bend();
    this.normsA = norms(a);
    this.normsB = norms(b);
    this.b = new double[(b.segments() + CHUNK - 1) / CHUNK][channels][CHUNK];
    this.margin = window;
    this.ring = new double[BLOCK + window][margin + this.b.length * CHUNK];
    for (int j = 0; j < b.segments(); j++) {
      for (int c = 0; c < channels; c++) {
        this.b[j / CHUNK][c][j % CHUNK] = b.values()[j * channels + c];
      }
    }
  }

  private static double[] norms(Srv curve) {
    double[] running = curve.runningLength();
    double[] norms = new double[curve.segments()];
    Arrays.setAll(norms, k -> Math.sqrt(running[k + 1] - running[k]));
    return norms;
  }

  /** Makes ready the rows before i, which is at most one more than in the last call. */
  void computeUpTo(int i) {
    if (i > computed) {
      int from = computed;
      computed = Math.min(a.segments(), from + BLOCK);
      ChunkLoops.forEach(b.length, chunk -> compute(chunk, from, computed));
    }
  }

  /** The products of one of A's last segments. */
  double[] row(int i) {
    return ring[i % ring.length];
  }

  private void compute(int chunk, int from, int to) {
    int channels = a.channels();
    double[] sum = new double[CHUNK];
    for (int i = from; i < to; i++) {
      ChunkLoops.combine(sum, a.values(), i * channels, b[chunk]);
      for (int k = 0, j = chunk * CHUNK;
          bend != Bend.NONE && k < CHUNK && j < normsB.length;
          k++, j++) {
        sum[k] = Bend.product(sum[k], normsA[i] * normsB[j], bend);
      }
      System.arraycopy(sum, 0, ring[i % ring.length], margin + chunk * CHUNK, CHUNK);
    }
  }
}
