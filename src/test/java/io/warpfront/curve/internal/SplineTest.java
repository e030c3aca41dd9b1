package io.warpfront.curve.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.curve.Curve;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSubdivisionHasTheVelocitiesOfItsSampledCurve(boolean closed) {
    System.arraycopy(values, 2 * 7, values, 2 * 8, 2);
    System.arraycopy(values, 0, values, values.length - 2, 2);
    Srv subdivided = Srv.of(new Subdivision(Curve.of(values, 2).withRate(30), closed, 5));
    Srv sampled = Srv.of(subdivided.curve());

    assertThat(subdivided.curve().at(5 * 100)).containsExactly(values[200], values[201]);
    assertThat(subdivided.curve().rate()).hasValue(150);
    assertThat(subdivided.length()).isCloseTo(sampled.length(), within(1e-8));
    assertThat(subdivided.toArray()).containsExactly(sampled.toArray(), within(1e-10));
    assertThat(subdivided.reversed().reversed().toArray()).containsExactly(sampled.toArray());
  }

  private static double[] tangent(Spline spline, double position) {
    double[] tangent = new double[2];
    spline.evaluate(position, new double[2], tangent);
    return tangent;
  }
}
