package io.warpfront.motion.internal.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class ArctangentTest {
  @Test
  void agreesWithJavasOwnAtEveryScale() {
    Random random = new Random(1);
    double worst = 0;
    for (int k = 0; k < 200_000; k++) {
      double y = random.nextGaussian() * Math.pow(10, k % 2 * 8 * random.nextGaussian());
      double x = random.nextGaussian();
      double expected = Math.atan2(y, x);
      worst = Math.max(worst, Math.abs(Arctangent.of(y, x) - expected) / Math.ulp(expected));
    }
    assertThat(worst).isLessThanOrEqualTo(4);
  }

  @Test
  void agreesExactlyOnTheAxesAndDiagonals() {
    double[] special = {0.0, -0.0, 1, -1, Double.POSITIVE_INFINITY, Double.NaN};
    for (double y : special) {
      for (double x : special) {
        assertThat(Double.valueOf(Arctangent.of(y, x))).isEqualTo(Double.valueOf(Math.atan2(y, x)));
      }
    }
  }
}
