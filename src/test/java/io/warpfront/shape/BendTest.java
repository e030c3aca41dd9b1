package io.warpfront.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.curve.internal.Setting;
import io.warpfront.shape.internal.math.Vectors;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The general elastic metric, against the paper's integral and against cases known on paper. */
class BendTest {
  private static final Matcher MATCHER = OnCpu.MATCHER;
  private static final MatchOptions GRID = MatchOptions.defaults().withRefine(false);

  @ParameterizedTest
  @CsvSource({"0.5,2", "2,2", "0.5,3", "2,3", "0.2,5"})
  void theDistanceIsTheLengthOfTheGeodesicInThePapersMetric(double bend, int channels) {
    Curve a = Shapes.sample(60, Shapes.wiggle(1, channels, false));
    Curve b = Shapes.sample(50, Shapes.wiggle(2, channels, false));
    Match match = MATCHER.match(a, b, GRID.withBend(bend));
    Geodesic geodesic = match.geodesicThroughCorners();

    assertThat(length(GeodesicTest.steps(geodesic, 401), bend))
        .isCloseTo(match.distance(), withinPercentage(1));
    assertThat(geodesic.length()).isCloseTo(match.distance(), within(1e-7));
    assertThat(geodesic.at(1 - 1e-10).toArray())
        .containsExactly(geodesic.at(1).toArray(), within(1e-7));
    Geodesic plain = MATCHER.match(a, b, GRID).geodesicThroughCorners();
    assertThat(length(GeodesicTest.steps(plain, 401), bend)).isGreaterThan(1.02 * match.distance());
  }

  /**
   * ∫ sqrt(∫ a²·|D_s h⊥|² + b²·|D_s h∥|² ds) dt by the midpoint rule, with b = 1/2 and a = bend.
   */
  private static double length(List<Curve> shapes, double bend) {
    double length = 0;
    for (int step = 1; step < shapes.size(); step++) {
      double squared = 0;
      for (int k = 1; k < shapes.get(0).samples(); k++) {
        double[] before =
            Vectors.plus(shapes.get(step - 1).at(k), -1, shapes.get(step - 1).at(k - 1));
        double[] after = Vectors.plus(shapes.get(step).at(k), -1, shapes.get(step).at(k - 1));
        double[] side = Vectors.between(before, after, 0.5);
        double[] change = Vectors.plus(after, -1, before);
        double ds = Math.sqrt(Vectors.dot(side, side));
        double stretch = Math.pow(Vectors.dot(change, side) / ds, 2);
        squared += (bend * bend * (Vectors.dot(change, change) - stretch) + stretch / 4) / ds;
      }
      length += Math.sqrt(squared);
    }
    return length;
  }

  @Test
  void underALowBendOppositeLinesTurnIntoEachOtherWithoutVanishing() {
    Curve a = Curve.of(new double[][] {{0, 0}, {1, 0}});
    Match match = MATCHER.match(a, Shapes.scaled(a, -1), GRID.withBend(0.5));
    assertThat(match.distance()).isCloseTo(Math.sqrt(2), within(1e-12));
    assertThat(match.geodesic().at(0.5).at(1))
        .containsExactly(new double[] {0, 0.5}, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 2})
  void refinementRecoversAKnownWarp(double bend) {
    DoubleFunction<double[]> shape = Shapes.wiggle(3, 3, false);
    DoubleUnaryOperator timing = Shapes.retiming(0.5, 2);
    Curve a = Shapes.sample(151, t -> shape.apply(timing.applyAsDouble(t)));
    Match match =
        MATCHER.match(a, Shapes.sample(141, shape), MatchOptions.defaults().withBend(bend));
    assertThat(Shapes.error(match.warp(), i -> 140 * timing.applyAsDouble(i / 150)))
        .isLessThan(0.02);
  }

  @Test
  void whatNeedsThePlainMetricIsRefusedByName() {
    Curve a = Shapes.sample(20, Shapes.wiggle(1, 2, true));
    MatchOptions bent = GRID.withBend(2);
    assertThatThrownBy(() -> MATCHER.match(a, a, bent.withClosed(true)))
        .hasMessageContainingAll(Setting.BEND.toString(), Setting.CLOSED.toString());
    assertThatThrownBy(() -> MATCHER.match(a, a, bent.withIgnoreRotation(true)))
        .hasMessageContainingAll(Setting.BEND.toString(), Setting.IGNORE_ROTATION.toString());
    assertThatThrownBy(() -> MATCHER.mean(List.of(a, a), bent))
        .hasMessageContainingAll("mean", Setting.BEND.toString());
    assertThatThrownBy(() -> GRID.withBend(0)).isInstanceOf(InputException.class);
  }
}
