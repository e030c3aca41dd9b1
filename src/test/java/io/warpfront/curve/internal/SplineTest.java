package io.warpfront.curve.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.curve.Curve;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Splines that are long enough to be solved in pieces. */
class SplineTest {
  private final double[] values = new Random(1).doubles(2 * 5000).toArray();

  @Test
  void theTangentIsContinuousAtEverySample() {
    Spline spline = new Spline(Curve.of(values, 2), false);

    for (int sample = 1; sample < 4999; sample++) {
      assertThat(tangent(spline, Math.nextDown((double) sample)))
          .containsExactly(tangent(spline, sample), within(1e-10));
    }
  }

  @Test
  void aPoseThatIsHeldFromOnePieceIntoTheNextStaysStill() {
    System.arraycopy(values, 2 * 2047, values, 2 * 2048, 2);

    assertThat(tangent(new Spline(Curve.of(values, 2), false), 2047.3))
        .containsExactly(new double[2], within(0.0));
  }

  private static double[] tangent(Spline spline, double position) {
    double[] tangent = new double[2];
    spline.evaluate(position, new double[2], tangent);
    return tangent;
  }
}
