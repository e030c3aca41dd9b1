package io.warpfront.shape.internal.refine;

import java.util.Arrays;

/**
 * A symmetric positive definite matrix with two diagonals on each side of the main one. A dense
 * solver would need memory quadratic in the frames; L·D·Lᵀ in place needs none.
 */
final class BandMatrix {
  private final double[] main;
  private final double[] first;
  private final double[] second;
  private boolean factored;

  BandMatrix(int size) {
    this(new double[size], new double[size], new double[size]);
  }

  private BandMatrix(double[] main, double[] first, double[] second) {
    this.main = main;
    this.first = first;
    this.second = second;
  }

  /** A copy, which must be made before anything is solved. */
  BandMatrix copy() {
    return new BandMatrix(main.clone(), first.clone(), second.clone());
  }

  /** The product with a vector, which must be taken before anything is solved. */
  double[] times(double[] x) {
    double[] product = new double[x.length];
    for (int k = 0; k < x.length; k++) {
      double sum = main[k] * x[k];
      sum += k > 0 ? first[k - 1] * x[k - 1] : 0;
      sum += k > 1 ? second[k - 2] * x[k - 2] : 0;
      sum += k + 1 < x.length ? first[k] * x[k + 1] : 0;
      product[k] = sum + (k + 2 < x.length ? second[k] * x[k + 2] : 0);
    }
    return product;
  }

  /** Adds {@code weight · v·vᵀ}, where v holds x, y and z from index k on. */
  void addSquare(int k, double weight, double x, double y, double z) {
    addBlock(k, k + 1, weight * x * x, weight * x * y, weight * y * y);
    second[k] += weight * x * z;
    first[k + 1] += weight * y * z;
    main[k + 2] += weight * z * z;
  }

  /** Adds {@code weight · v·vᵀ}, where v holds x and y from index k on. */
  void addSquare(int k, double weight, double x, double y) {
    addBlock(k, k + 1, weight * x * x, weight * x * y, weight * y * y);
  }

  /** Adds a 2×2 block at rows k and l, where l is k + 1 or k + 2. */
  void addBlock(int k, int l, double upper, double across, double lower) {
    main[k] += upper;
    (l == k + 1 ? first : second)[k] += across;
    main[l] += lower;
  }

  void addDiagonal(int k, double value) {
    main[k] += value;
  }

  /** Solves with some unknowns at each end held at zero. Nothing may be added afterwards. */
  double[] solveHolding(double[] right, int heldFirst, int heldLast) {
    double[] free = right.clone();
    Arrays.fill(free, 0, heldFirst, 0);
    Arrays.fill(free, free.length - heldLast, free.length, 0);
    for (int k = 0; k < heldFirst; k++) {
      isolate(k);
    }
    for (int k = free.length - heldLast; k < free.length; k++) {
      isolate(k);
    }
    return solve(free);
  }

  /** Cuts an unknown off from the others, so that a zero on the right gives a zero for it. */
  private void isolate(int k) {
    for (int row = Math.max(0, k - 2); row <= k; row++) {
      first[row] = row == k - 2 ? first[row] : 0;
      second[row] = row == k - 1 ? second[row] : 0;
    }
  }

  /** Solves for a right-hand side. Nothing may be added afterwards. */
  double[] solve(double[] right) {
    if (!factored) {
      factor();
    }
    int size = main.length;
    double[] x = right.clone();
    for (int k = 1; k < size; k++) {
      x[k] -= first[k - 1] * x[k - 1] + (k > 1 ? second[k - 2] * x[k - 2] : 0);
    }
    for (int k = size - 1; k >= 0; k--) {
      x[k] /= main[k];
      x[k] -= (k + 1 < size ? first[k] * x[k + 1] : 0) + (k + 2 < size ? second[k] * x[k + 2] : 0);
    }
    return x;
  }

  private void factor() {
    double[] original = main.clone();
    for (int k = 0; k < main.length; k++) {
      // Rounding must not turn a pivot negative where a stiff term ties two unknowns together.
      main[k] = Math.max(main[k], 1e-14 * original[k]);
      double near = first[k];
      double far = second[k];
      first[k] = near / main[k];
      second[k] = far / main[k];
      if (k + 1 < main.length) {
        main[k + 1] -= near * first[k];
        first[k + 1] -= near * second[k];
      }
      if (k + 2 < main.length) {
        main[k + 2] -= far * second[k];
      }
    }
    factored = true;
  }
}
