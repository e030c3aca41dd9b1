package io.warpfront.shape.internal.stretch;

import io.warpfront.curve.internal.Cores;
import io.warpfront.shape.internal.math.Vectors;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * The inner loops of a chain's sweep. The JIT vectorises only short loops that index all their
 * arrays alike, so rows are worked on in chunks that are copied out.
 */
final class ChunkLoops {
  /** Columns to a chunk. */
  static final int CHUNK = 256;

  /** Fewer chunks than this are not worth waking other cores for. */
  private static final int WORTH_SHARING = 16;

  private ChunkLoops() {}

  static void forEach(int chunks, IntConsumer work) {
    Cores.forEachIf(chunks >= WORTH_SHARING, chunks, work);
  }

  /** sum = Σ x[first + c] · rows[c]. */
  static void combine(double[] sum, double[] x, int first, double[][] rows) {
    Arrays.fill(sum, 0);
    int c = 0;
    for (; c + 4 <= rows.length; c += 4) {
      int k = first + c;
      addFour(
          sum, x[k], rows[c], x[k + 1], rows[c + 1], x[k + 2], rows[c + 2], x[k + 3], rows[c + 3]);
    }
    for (; c < rows.length; c++) {
      Vectors.add(sum, x[first + c], rows[c]);
    }
  }

  private static void addFour(
      double[] sum,
      double w,
      double[] p,
      double x,
      double[] q,
      double y,
      double[] r,
      double z,
      double[] s) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += (w * p[k] + x * q[k]) + (y * r[k] + z * s[k]);
    }
  }

  static void raise(double[] best, double[] candidate) {
    for (int k = 0; k < best.length; k++) {
      best[k] = Math.max(best[k], candidate[k]);
    }
  }
}
