package io.warpfront.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.warpfront.curve.Curve;
import io.warpfront.shape.internal.math.Polygons;
import io.warpfront.shape.internal.math.Warps;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A distance depends on two shapes, not on how densely they are sampled or on which comes first.
 */
class SamplingAndOrderTest {
  private static final Matcher MATCHER = OnCpu.MATCHER;
  private static final MatchOptions CLOSED = MatchOptions.defaults().withClosed(true);

  @Test
  void theDistanceDoesNotGrowAsTheLengthsNearTheWindow() {
    Curve coarse = angles(29, t -> t);
    DoubleUnaryOperator timing = t -> t + 0.08 * Math.sin(2 * Math.PI * t);
    double wellPast = MATCHER.match(coarse, angles(240, timing)).distance();
    for (int segments : new int[] {90, 105, 130, 160, 199, 204}) {
      assertThat(MATCHER.match(coarse, angles(segments, timing)).distance())
          .as("against %d segments", segments)
          .isCloseTo(wellPast, withinPercentage(15));
    }
  }

  @ParameterizedTest
  @CsvSource({"14,45,false", "14,45,true", "70,83,false", "70,70,true"})
  void aClosedDistanceIsTheSameInEitherOrder(int cornersA, int cornersB, boolean turn) {
    MatchOptions options = CLOSED.withIgnoreRotation(turn).withVerify(true);
    Curve a = outline(cornersA, 3, 0);
    Curve b = outline(cornersB, 4, 1.234);
    Match forth = MATCHER.match(a, b, options);
    Match back = MATCHER.match(b, a, options);

    assertThat(back.distance()).isCloseTo(forth.distance(), within(1e-9));
    assertThat(back.geodesicLength()).isCloseTo(forth.geodesicLength(), withinPercentage(3));
    for (Match match : List.of(forth, back)) {
      assertThat(match.geodesicLength() / match.distance()).isBetween(0.95, 1.1);
      assertThat(energyAlongGridWarp(match)).isCloseTo(match.gridEnergy(), withinPercentage(1e-6));
    }
  }

  /** Measured on the polygons themselves, whichever of the two searches found the warp. */
  private static double energyAlongGridWarp(Match match) {
    double[] positions = Warps.crossings(match.gridWarp());
    return Math.pow(
        Shapes.chord(
            Polygons.sample(match.a(), positions, false),
            Polygons.sample(match.b(), Warps.at(match.gridWarp(), positions), true)),
        2);
  }

  private static Curve angles(int segments, DoubleUnaryOperator timing) {
    double[][] rows = new double[segments + 1][];
    for (int k = 0; k <= segments; k++) {
      double turn = 2 * Math.PI * timing.applyAsDouble((double) k / segments);
      rows[k] = new double[] {30 * Math.cos(turn), 25 * Math.sin(2 * turn), 10 * Math.sin(turn)};
    }
    return Curve.of(rows);
  }

  private static Curve outline(int corners, int lobes, double start) {
    Random random = new Random(corners + lobes);
    double[][] rows = new double[corners][];
    for (int k = 0; k < corners; k++) {
      double angle = start + 2 * Math.PI * k / corners;
      double radius = 1 + 0.2 * Math.sin(lobes * angle) + 0.02 * random.nextGaussian();
      rows[k] = new double[] {radius * Math.cos(angle), radius * Math.sin(angle)};
    }
    return Curve.of(rows);
  }
}
