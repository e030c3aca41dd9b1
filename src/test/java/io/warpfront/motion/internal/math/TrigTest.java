package io.warpfront.motion.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class TrigTest {
  @Test
  void agreesWithJavaUpToRounding() {
    SplittableRandom random = new SplittableRandom(1);
    for (int k = 0; k < 20_000; k++) {
      double x = Math.scalb(random.nextDouble(-8, 8), k % 2 * -random.nextInt(60));
      double y = random.nextDouble(-8, 8);
      assertThat(Trig.sin(x)).isCloseTo(Math.sin(x), within(3 * Math.ulp(Math.sin(x))));
      assertThat(Trig.cos(x)).isCloseTo(Math.cos(x), within(4e-16));
      for (double[] at : new double[][] {{y, x}, {x, y}}) {
        double angle = Math.atan2(at[0], at[1]);
        assertThat(Trig.atan2(at[0], at[1])).isCloseTo(angle, within(3 * Math.ulp(angle)));
      }
    }
  }

  @Test
  void givesJavasAnglesOnAxesAndDiagonals() {
    double[] values = {
      0.0, -0.0, 1, -1, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NaN
    };
    for (double y : values) {
      for (double x : values) {
        assertThat((Double) Trig.atan2(y, x)).isEqualTo((Double) Math.atan2(y, x));
      }
    }
  }
}
