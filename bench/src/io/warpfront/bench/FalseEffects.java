package io.warpfront.bench;

import io.warpfront.study.Comparison;
import io.warpfront.study.KneeStudy;
import java.util.Arrays;

/** Counts the effects in generated studies with no true difference, and with a pure delay. */
public final class FalseEffects {
  private static final int STUDIES = 200;
  private static final int DELAYED = 40;

  private FalseEffects() {}

  /** Runs the benchmark. */
  public static void main(String[] args) {
    int[] found = new int[4];
    for (int seed = 0; seed < STUDIES; seed++) {
      int[] own = new KneeStudy(seed, 7, 0, 0).effectsUnderRandomLabels(1);
      Arrays.setAll(found, k -> found[k] + own[k]);
    }
    System.out.printf(
        "no difference, of %d: shape %d, timing %d; paired: shape %d, timing %d%n",
        STUDIES, found[0], found[1], found[2], found[3]);
    int shape = 0;
    int timing = 0;
    for (int seed = 0; seed < DELAYED; seed++) {
      Comparison comparison = new KneeStudy(seed, 10, 0, 0.04).compare();
      shape += comparison.shape().effects().isEmpty() ? 0 : 1;
      timing += comparison.timing().effects().isEmpty() ? 0 : 1;
    }
    System.out.printf("a delay of 4%%, of %d: shape %d, timing %d%n", DELAYED, shape, timing);
  }
}
