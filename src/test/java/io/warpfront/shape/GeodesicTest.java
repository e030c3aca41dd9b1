package io.warpfront.shape;

import static io.warpfront.shape.OnCpu.DEFAULTS;
import static io.warpfront.shape.OnCpu.GRID;
import static io.warpfront.shape.OnCpu.MATCHER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeodesicTest {
  private static Match match(boolean closed, int channels, MatchOptions options) {
    return MATCHER.match(
        Shapes.sample(51, Shapes.wiggle(1, channels, closed)),
        Shapes.sample(44, Shapes.wiggle(2, channels, closed)),
        options.withClosed(closed));
  }

  @ParameterizedTest
  @CsvSource({"false,1", "false,2", "false,5", "true,2", "true,3"})
  void runsFromAToWarpedBAtConstantSpeed(boolean closed, int channels) {
    Match match = match(closed, channels, DEFAULTS);
    List<Curve> shapes = steps(match.geodesic(), 17);
    assertThat(shapes.get(0)).isEqualTo(match.a());
    assertThat(match.geodesic().at(1e-12).toArray())
        .containsExactly(match.a().toArray(), within(1e-9));
    for (int i = 0; i < 51; i++) {
      double b = match.warp().at(i);
      assertThat(match.geodesic().at(1 - 1e-12).at(i))
          .containsExactly(match.b().at(closed ? b % 43 : b), within(1e-9));
    }
    for (int step = 1; step < shapes.size(); step++) {
      assertThat(16 * Shapes.chord(shapes.get(step - 1), shapes.get(step)))
          .isCloseTo(match.geodesicLength(), withinPercentage(closed ? 0.01 : 1e-7));
    }
  }

  @Test
  void throughAllCornersItEndsOnBAndIsAsLongAsTheDistance() {
    Match match = match(false, 2, GRID);
    Geodesic geodesic = match.geodesicThroughCorners();
    assertThat(geodesic.length()).isCloseTo(match.distance(), within(1e-9));
    assertThat(geodesic.at(1).length()).isCloseTo(match.b().length(), within(1e-9));
    assertThat(match.geodesic().at(1).length()).isLessThan(match.b().length() - 0.01);
  }

  @ParameterizedTest
  @CsvSource({"false,1", "false,2", "true,1", "true,2"})
  void oppositeTangentsGiveFiniteCurves(boolean closed, int channels) {
    Curve a = Shapes.sample(30, t -> Arrays.copyOf(new double[] {t, 0}, channels));
    MatchOptions options = DEFAULTS.withClosed(closed).withMaxSlope(1);
    Match match = MATCHER.match(a, Shapes.scaled(a, -1), options.withLandmark(0, 0).withWithin(0));
    assertThat(match.geodesicLength()).isCloseTo(2 * Math.sqrt(match.a().length()), within(1e-6));
    assertThat(match.geodesic().at(0.25).length()).isCloseTo(match.a().length() / 4, within(1e-6));
    assertThat(match.geodesic().at(0.5).length()).isLessThan(1e-6);
  }

  @Test
  void everyShapeOfAClosedGeodesicCloses() {
    Match match = match(true, 2, DEFAULTS);
    for (Geodesic geodesic : List.of(match.geodesic(), match.geodesicThroughCorners())) {
      assertThat(steps(geodesic, 23)).allMatch(shape -> Shapes.gap(shape) < 1e-10);
      assertThat(geodesic.length()).isGreaterThan(Shapes.chord(geodesic.at(0), geodesic.at(1)));
    }
  }

  @ParameterizedTest
  @CsvSource({"false", "true"})
  void thePathsForComparisonAreLonger(boolean closed) {
    Match match = match(closed, 2, DEFAULTS);
    assertThat(match.unwarpedGeodesic().length())
        .isGreaterThan(1.01 * match.geodesicLength())
        .isLessThan(match.linearPath().length() / 1.01);
  }

  @Test
  void refusesWeightsAndCountsOffThePath() {
    Geodesic geodesic = match(false, 2, GRID).geodesic();
    assertThatThrownBy(() -> geodesic.at(1.5)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> geodesic.at(Double.NaN)).isInstanceOf(InputException.class);
  }

  static List<Curve> steps(Geodesic path, int count) {
    return IntStream.range(0, count).mapToObj(step -> path.at(step / (count - 1.0))).toList();
  }
}
