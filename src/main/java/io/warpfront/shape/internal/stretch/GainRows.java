package io.warpfront.shape.internal.stretch;

import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Step;
import io.warpfront.engine.internal.StepTable;
import io.warpfront.shape.internal.math.Vectors;
import java.util.Arrays;
import java.util.concurrent.CancellationException;

/**
 * The recursion within a stretch, one row of nodes after another.
 *
 * <p>A stretch's gain is the energy that matching it saves over leaving it out: 2 · Σ scores − (1 −
 * κ) · its two lengths. Rows hold the gain plus (1 − κ) times the running lengths, so that a step
 * adds just twice its score.
 */
final class GainRows {
  private static final int CHUNK = ChunkLoops.CHUNK;

  /** Hears of the best way into each node of a row. */
  interface Visitor {
    /** Returns the gain that the node keeps, given that of the best step into it. */
    double visit(int j, double gain);
  }

  private final ProductRows products;
  private final StepTable steps;
  private final int window;

  private final double[] chargeA;
  private final double[] chargeB;
  private final double[][] ring;
  private final Chunk[] chunks;

  GainRows(Problem problem, double skipCost) {
    this.window = problem.window();
    int m = problem.m();
    this.products = new ProductRows(problem);
    this.steps = new StepTable(window);
    this.chargeA = charges(problem.a(), skipCost);
    this.chargeB = charges(problem.b(), skipCost);
    this.ring = new double[window + 1][window + m + 1];
    this.chunks = new Chunk[(m + CHUNK - 1) / CHUNK];
    Arrays.setAll(chunks, k -> new Chunk(1 + k * CHUNK, Math.min(CHUNK, m - k * CHUNK)));
    for (double[] row : ring) {
      Arrays.fill(row, Double.NEGATIVE_INFINITY);
    }
  }

  private static double[] charges(Srv curve, double skipCost) {
    return Arrays.stream(curve.runningLength()).map(length -> (1 - skipCost) * length).toArray();
  }

  /** Visits the nodes of row i from left to right. Rows must come in order, from 0. */
  void sweep(int i, Visitor visitor) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the search was interrupted");
    }
    products.computeUpTo(i);
    ChunkLoops.forEach(chunks.length, chunk -> chunks[chunk].takeSteps(i));
    double[] row = ring[i % ring.length];
    row[window] = visitor.visit(0, Double.NEGATIVE_INFINITY) + chargeA[i];
    for (Chunk chunk : chunks) {
      for (int k = 0, j = chunk.first; k < chunk.count; k++, j++) {
        double charge = chargeA[i] + chargeB[j];
        row[window + j] = visitor.visit(j, chunk.best[k] - charge) + charge;
      }
    }
  }

  /** Lets no later step jump over row i, which has just been swept. */
  void bar(int i) {
    for (int back = 1; back <= window; back++) {
      Arrays.fill(ring[(i + back) % ring.length], Double.NEGATIVE_INFINITY);
    }
  }

  /** The best step into the node that is being visited, if any step reaches it. */
  Step stepInto(int j) {
    Chunk chunk = chunks[(j - 1) / CHUNK];
    int k = j - chunk.first;
    int step = 0;
    while (chunk.byStep[step][k] != chunk.best[k]) {
      step++;
    }
    return steps.get(step);
  }

  /**
   * Some nodes of the current row. Every step comes from an earlier row, so chunks are independent.
   */
  private final class Chunk {
    final int first;
    final int count;
    final double[][] byStep = new double[steps.size()][CHUNK];
    final double[] best = new double[CHUNK];

    Chunk(int first, int count) {
      this.first = first;
      this.count = count;
    }

    void takeSteps(int i) {
      double[] shifted = new double[CHUNK];
      Arrays.fill(best, Double.NEGATIVE_INFINITY);
      for (int step = 0; step < steps.size(); step++) {
        double[] sum = byStep[step];
        if (steps.u[step] > i) {
          Arrays.fill(sum, Double.NEGATIVE_INFINITY);
          continue;
        }
        double[] from = ring[(i - steps.u[step]) % ring.length];
        System.arraycopy(from, window + first - steps.v[step], sum, 0, count);
        for (int piece = steps.firstPiece[step]; piece < steps.firstPiece[step + 1]; piece++) {
          double[] cells = products.row(i - 1 - steps.rowsBack[piece]);
          System.arraycopy(cells, window + first - 1 - steps.columnsBack[piece], shifted, 0, count);
          Vectors.add(sum, 2 * steps.weights[piece], shifted);
        }
        ChunkLoops.raise(best, sum);
      }
    }
  }
}
