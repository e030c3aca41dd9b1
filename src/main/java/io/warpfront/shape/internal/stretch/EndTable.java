package io.warpfront.shape.internal.stretch;

import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.internal.Problem;
import io.warpfront.shape.internal.math.Polygons;
import java.util.Arrays;
import java.util.List;

/** The gain of ending a stretch at each node near its rough end, or of starting it there. */
final class EndTable {
  private final GridNode anchor;
  private final int direction;

  /** By the distance from the anchor in A and in B; −∞ where no warp leads. */
  private final double[][] gains;

  /**
   * @param anchor a node within the stretch, through which its warp is taken to pass
   * @param limit the furthest node to try: after the anchor for an end, and before it for a start
   */
  EndTable(Problem whole, double skipCost, GridNode anchor, GridNode limit) {
    this.anchor = anchor;
    this.direction = limit.a() + limit.b() > anchor.a() + anchor.b() ? 1 : -1;
    this.gains =
        new double[Math.abs(limit.a() - anchor.a()) + 1][Math.abs(limit.b() - anchor.b()) + 1];
    if (gains.length == 1 || gains[0].length == 1) {
      Arrays.stream(gains).forEach(row -> Arrays.fill(row, Double.NEGATIVE_INFINITY));
      gains[0][0] = 0;
      return;
    }
    // Running both curves backwards changes no score.
    Srv a = walk(whole.a(), anchor.a(), gains.length);
    Srv b = walk(whole.b(), anchor.b(), gains[0].length);
    GainRows rows = new GainRows(whole.withCurves(a, b), skipCost);
    for (int i = 0; i < gains.length; i++) {
      double[] row = gains[i];
      double atBorder = i == 0 ? 0 : Double.NEGATIVE_INFINITY;
      rows.sweep(i, (j, gain) -> row[j] = j == 0 ? atBorder : gain);
    }
  }

  private Srv walk(Srv curve, int from, int samples) {
    double[] positions = new double[samples];
    Arrays.setAll(positions, k -> from + direction * k);
    return Srv.of(Polygons.sample(curve.curve(), positions, false));
  }

  /** The node of the greatest gain. */
  GridNode best() {
    int[] index = bestIndices()[gains.length - 1];
    return node(index[index.length - 1]);
  }

  /** This table's end and the next stretch's start, of the greatest sum with the end first. */
  List<GridNode> bestBefore(EndTable next) {
    int[][] bestUpTo = bestIndices();
    List<GridNode> pair = List.of(anchor, next.anchor);
    double most = Double.NEGATIVE_INFINITY;
    for (int index = 0; index < next.gains.length * next.gains[0].length; index++) {
      GridNode start = next.node(index);
      int i = Math.min(gains.length - 1, start.a() - 1 - anchor.a());
      int j = Math.min(gains[0].length - 1, start.b() - 1 - anchor.b());
      if (i >= 0 && j >= 0 && gain(bestUpTo[i][j]) + next.gain(index) > most) {
        most = gain(bestUpTo[i][j]) + next.gain(index);
        pair = List.of(node(bestUpTo[i][j]), start);
      }
    }
    return pair;
  }

  /** For each node, the index of the best that lies no further from the anchor in either curve. */
  private int[][] bestIndices() {
    int columns = gains[0].length;
    int[][] best = new int[gains.length][columns];
    for (int i = 0; i < gains.length; i++) {
      for (int j = 0; j < columns; j++) {
        int nearer = better(i > 0 ? best[i - 1][j] : 0, j > 0 ? best[i][j - 1] : 0);
        best[i][j] = better(nearer, i * columns + j);
      }
    }
    return best;
  }

  private int better(int index, int other) {
    return gain(other) > gain(index) ? other : index;
  }

  private double gain(int index) {
    return gains[index / gains[0].length][index % gains[0].length];
  }

  private GridNode node(int index) {
    int columns = gains[0].length;
    return new GridNode(
        anchor.a() + direction * (index / columns), anchor.b() + direction * (index % columns));
  }
}
