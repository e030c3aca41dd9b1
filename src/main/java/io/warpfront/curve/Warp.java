package io.warpfront.curve;

import java.util.Arrays;

/**
 * A piecewise linear map φ from positions of A to positions of B, through nodes that strictly
 * increase in both. Immutable.
 */
public final class Warp {
  private final double[] a;
  private final double[] b;

  private Warp(double[] a, double[] b) {
    this.a = a;
    this.b = b;
  }

  /** The warp through the nodes {@code (a[k], b[k])}. The arrays are copied. */
  public static Warp of(double[] a, double[] b) {
    if (a.length != b.length || a.length < 2) {
      throw new InputException("a warp needs at least 2 nodes, each with a position in A and B");
    }
    for (int k = 1; k < a.length; k++) {
      double area = (a[k] - a[k - 1]) * (b[k] - b[k - 1]);
      if (!(a[k] > a[k - 1] && b[k] > b[k - 1] && Double.isFinite(area))) {
        throw new InputException(
            "a warp must increase, but node " + k + " is (" + a[k] + ", " + b[k] + ")");
      }
    }
    return new Warp(a.clone(), b.clone());
  }

  /** The uniform warp from (0, 0) to (lastA, lastB). */
  public static Warp uniform(double lastA, double lastB) {
    return of(new double[] {0, lastA}, new double[] {0, lastB});
  }

  /** The number of nodes. */
  public int size() {
    return a.length;
  }

  /** A node's position in A. */
  public double a(int node) {
    return a[node];
  }

  /** A node's position in B. */
  public double b(int node) {
    return b[node];
  }

  /** φ at a position of A, which is clamped to the warp's ends. */
  public double at(double position) {
    int found = Arrays.binarySearch(a, position);
    if (found >= 0) {
      return b[found];
    }
    int next = -found - 1;
    if (next == 0 || next == a.length) {
      return b[next == 0 ? 0 : next - 1];
    }
    double slope = (b[next] - b[next - 1]) / (a[next] - a[next - 1]);
    return b[next - 1] + (position - a[next - 1]) * slope;
  }

  /** The warp from B to A. */
  public Warp inverse() {
    return new Warp(b, a);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Warp that && Arrays.equals(a, that.a) && Arrays.equals(b, that.b);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(a) + Arrays.hashCode(b);
  }

  @Override
  public String toString() {
    return "Warp[" + size() + " nodes]";
  }
}
