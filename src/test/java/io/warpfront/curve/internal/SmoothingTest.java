package io.warpfront.curve.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.curve.Curve;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The spline and the Gaussian, against functions whose answers are known. */
class SmoothingTest {
  private static double[] table(int last, DoubleUnaryOperator function) {
    return IntStream.rangeClosed(0, last).asDoubleStream().map(function).toArray();
  }

  @Test
  void theOpenSplineReproducesAParabola() {
    Spline spline = new Spline(Curve.of(table(5, x -> x * x + x), 1), false);
    for (double x : new double[] {0, 0.3, 2.5, 4.9, 5}) {
      assertThat(spline.at(x)[0]).isCloseTo(x * x + x, within(1e-12));
    }
  }

  @Test
  void theClosedSplineFollowsASineAcrossItsSeam() {
    double omega = 2 * Math.PI / 40;
    Spline spline = new Spline(Curve.of(table(40, x -> Math.sin(omega * x + 1)), 1), true);
    double[] point = new double[1];
    double[] tangent = new double[1];
    for (double x : new double[] {-0.4, 0.2, 17.5, 39.7, 81.1}) {
      spline.evaluate(x, point, tangent);
      assertThat(point[0]).isCloseTo(Math.sin(omega * x + 1), within(1e-5));
      assertThat(tangent[0]).isCloseTo(omega * Math.cos(omega * x + 1), within(1e-5));
    }
  }

  @Test
  void aLongCurveIsSmoothedInPlaceWithNoSeamsBetweenItsPieces() {
    double[] noise = new Random(1).doubles(5000).toArray();

    double[] smoothed = Gaussian.smoothInPlace(noise.clone(), 1, 3);

    for (int at = 12; at < noise.length - 12; at++) {
      double sum = 0;
      double total = 0;
      for (int k = -12; k <= 12; k++) {
        sum += Math.exp(-k * k / 18.0) * noise[at + k];
        total += Math.exp(-k * k / 18.0);
      }
      assertThat(smoothed[at]).isCloseTo(sum / total, within(1e-12));
    }
  }

  @Test
  void aHeldPoseDoesNotRing() {
    double[] ramps = table(60, x -> 0.1 * Math.max(Math.min(x, 10), x - 40));
    assertThat(new Spline(Curve.of(ramps, 1), false).at(10.5)).containsExactly(1);
    assertThat(Gaussian.smooth(ramps, 1, 2)[30]).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.5, 10, 40})
  void theGaussianDampsASineAsItsTransformSays(double sigma) {
    double omega = 2 * Math.PI * Math.round(100 / sigma) / 1000;
    double kept = Math.exp(-0.5 * Math.pow(sigma * omega, 2));
    assertThat(Gaussian.smoothClosed(table(1000, x -> Math.cos(omega * x)), 1, sigma))
        .containsExactly(table(1000, x -> kept * Math.cos(omega * x)), within(5e-3));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 2, 30, 1e12})
  void theGaussianLeavesALineAlone(double sigma) {
    double[] line = table(20, x -> 3 - 0.5 * x);
    assertThat(Gaussian.smooth(line, 1, sigma)).containsExactly(line, within(1e-9));
  }
}
