package io.warpfront.engine.internal;

import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Srv;

/**
 * The elastic energy of a warp between two polygons, in double precision. It is summed from squared
 * differences, |sqrt(dx)·pA − sqrt(dy)·pB|² for each piece of the warp in one cell, since length(A)
 * + length(B) − 2·Σ scores cancels and can come out below zero.
 */
public final class Energy {
  private Energy() {}

  /** The energy over the stretches of A and B that the warp covers. Its nodes may be fractional. */
  public static double elastic(Srv a, Srv b, double bend, Warp warp) {
    double sum = 0;
    for (int k = 1; k < warp.size(); k++) {
      sum += along(a, b, bend, warp.a(k - 1), warp.b(k - 1), warp.a(k), warp.b(k));
    }
    return sum;
  }

  /** The energy of the straight line from (x0, y0) to (x1, y1). */
  static double along(Srv a, Srv b, double bend, double x0, double y0, double x1, double y1) {
    double width = x1 - x0;
    double height = y1 - y0;
    double scaleA = Math.sqrt(width);
    double scaleB = Math.sqrt(height);
    int i = Math.min((int) x0, a.segments() - 1);
    int j = Math.min((int) y0, b.segments() - 1);
    double sum = 0;
    for (double done = 0; done < 1; ) {
      double leavesRow = i == a.segments() - 1 ? 1 : (i + 1 - x0) / width;
      double leavesColumn = j == b.segments() - 1 ? 1 : (j + 1 - y0) / height;
      double next = Math.min(1, Math.min(leavesRow, leavesColumn));
      double gap =
          bend == Bend.NONE
              ? gap(a, i, scaleA, b, j, scaleB)
              : Bend.gap(scaleA * a.norm(i), scaleB * b.norm(j), angle(a, i, b, j), bend);
      sum += (next - done) * gap;
      i += leavesRow == next ? 1 : 0;
      j += leavesColumn == next ? 1 : 0;
      done = next;
    }
    return sum;
  }

  /** From the diagonals of the rhombus on the two vectors, which keeps its digits near 0 and π. */
  private static double angle(Srv a, int i, Srv b, int j) {
    double normA = a.norm(i);
    double normB = b.norm(j);
    double across = gap(a, i, normB, b, j, normA);
    double along = gap(a, i, normB, b, j, -normA);
    return 2 * Math.atan2(Math.sqrt(across), Math.sqrt(along));
  }

  private static double gap(Srv a, int i, double scaleA, Srv b, int j, double scaleB) {
    int channels = a.channels();

    double squared = 0;
    for (int c = 0; c < channels; c++) {
      double difference = scaleA * a.at(i, c) - scaleB * b.at(j, c);
      squared += difference * difference;
    }
    return squared;
  }
}
