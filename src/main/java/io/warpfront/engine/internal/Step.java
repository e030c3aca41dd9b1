package io.warpfront.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A straight move of the warp from node (i − u, j − v) to node (i, j). Its score is a fixed
 * weighted sum of the inner products of the cells that it crosses.
 *
 * @param pieces from the end backwards; pieces k and size − 1 − k have the same weight
 */
public record Step(int u, int v, List<Piece> pieces) {
  /**
   * The part of a step inside one cell. Cell (0, 0) is the one that ends at the step's end.
   *
   * @param ticks its share of the step, in parts of u·v
   * @param weight sqrt(dx · dy) of the part
   */
  public record Piece(int rowsBack, int columnsBack, int ticks, double weight) {}

  /** The steps of a slope window, shortest first. */
  public static List<Step> within(int window) {
    List<Step> steps = new ArrayList<>();
    for (int sum = 2; sum <= 2 * window; sum++) {
      for (int u = Math.max(1, sum - window); u <= Math.min(window, sum - 1); u++) {
        if (gcd(u, sum - u) == 1) {
          steps.add(cut(u, sum - u));
        }
      }
    }
    return List.copyOf(steps);
  }

  private static final int[] PIECE_COUNTS =
      IntStream.rangeClosed(0, Problem.MAX_WINDOW).map(Step::countPieces).toArray();

  /** The multiply-adds that one cell costs: its inner product, then all pieces of all steps. */
  public static int multiplyAdds(int window, int channels) {
    return channels + PIECE_COUNTS[window];
  }

  static int gcd(int x, int y) {
    return y == 0 ? x : gcd(y, x % y);
  }

  private static int countPieces(int window) {
    int pieces = 0;
    for (int u = 1; u <= window; u++) {
      for (int v = 1; v <= window; v++) {
        pieces += gcd(u, v) == 1 ? u + v - 1 : 0;
      }
    }
    return pieces;
  }

  /** In ticks of 1/(u·v) of the step, a row lasts v ticks and a column u. */
  public static Step cut(int u, int v) {
    List<Piece> pieces = new ArrayList<>();
    for (int tick = 0; tick < u * v; ) {
      int row = tick / v;
      int column = tick / u;
      int next = Math.min((row + 1) * v, (column + 1) * u);
      pieces.add(new Piece(row, column, next - tick, (next - tick) / Math.sqrt(u * v)));
      tick = next;
    }
    return new Step(u, v, List.copyOf(pieces));
  }
}
