package io.warpfront.engine.internal.bench;

import io.warpfront.curve.internal.Cores;

/** Measures the double-precision multiply-adds a second that the JIT gets from all cores. */
final class JavaPeak {
  private static final int VALUES = 2048;
  private static final int DEGREE = 6;
  private static final int ROUNDS = 20_000;
  private static final int TRIES = 6;

  private JavaPeak() {}

  static double multiplyAddsPerSecond() {
    int cores = Cores.count();
    double[][] values = new double[cores][VALUES];
    double least = Double.POSITIVE_INFINITY;
    for (int attempt = 0; attempt < TRIES; attempt++) {
      long started = System.nanoTime();
      Cores.forEach(
          cores,
          core -> {
            for (int round = 0; round < ROUNDS; round++) {
              iterate(values[core], 0.3 + 1e-9 * round);
            }
          });
      least = Math.min(least, (System.nanoTime() - started) / 1e9);
    }
    return (double) cores * ROUNDS * VALUES * DEGREE / least;
  }

  private static void iterate(double[] x, double c) {
    for (int k = 0; k < x.length; k++) {
      x[k] = (((((x[k] * c + c) * c + c) * c + c) * c + c) * c + c) * c + c;
    }
  }
}
