package io.warpfront.engine.internal.bench;

/**
 * One timed search.
 *
 * @param seconds the best of a few: transfers, kernels and backtracking
 * @param correct whether every run found the known warp, at the energy that the cpu engine finds
 */
public record Measurement(Case measured, double seconds, boolean correct) {
  public double cellsPerSecond() {
    return measured.cells() / seconds;
  }

  public double multiplyAddsPerSecond() {
    return measured.multiplyAdds() / seconds;
  }
}
