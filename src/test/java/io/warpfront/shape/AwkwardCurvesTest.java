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
import io.warpfront.curve.LandmarkSpace;
import io.warpfront.curve.Warp;
import io.warpfront.shape.internal.MatchResult;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The cases in which users of elastic matchers most often meet faults. */
class AwkwardCurvesTest {
  private static final Curve A = Shapes.sample(61, Shapes.wiggle(1, 3, false));
  private static final Curve B = Shapes.sample(47, Shapes.wiggle(2, 3, false));

  static Stream<MatchOptions> modes() {
    return Stream.of(
        DEFAULTS,
        GRID,
        DEFAULTS.withDescent(Descent.PSI).withUniformStart(true),
        DEFAULTS.withIgnoreRotation(true).withIgnoreScale(true),
        DEFAULTS.withClosed(true).withIgnoreRotation(true).withIgnoreScale(true),
        DEFAULTS.withLandmark(0.5, 0.4).withLandmarkSpace(LandmarkSpace.CURVE).withSymmetric(true));
  }

  @ParameterizedTest
  @MethodSource("modes")
  void degenerateCurvesGiveFiniteResults(MatchOptions options) {
    List<Curve> curves =
        List.of(
            Shapes.pick(A, IntStream.range(0, 16).map(i -> i / 2 * 8)),
            Shapes.pick(A, IntStream.of(0, 60)),
            Shapes.pick(A, IntStream.of(5, 5)),
            Shapes.pick(B, IntStream.generate(() -> 3).limit(9)));
    for (Curve a : curves) {
      for (Curve b : curves) {
        Match match = MATCHER.match(a, b, options);
        assertThat(match.distance()).isFinite();
        assertThat(match.geodesicLength()).isFinite();
        assertThat(match.geodesicThroughCorners().at(0.5).length()).isFinite();
        MatchResult.behind(match)
            .refinement()
            .ifPresent(it -> assertThat(it.energy()).isBetween(0.0, it.start()));
      }
    }
  }

  @Test
  void aConstantCurveIsAsFarAsTheOtherIsLong() {
    Match match = MATCHER.match(A, Shapes.pick(B, IntStream.generate(() -> 3).limit(40)));
    assertThat(match.distance()).isCloseTo(Math.sqrt(A.length()), within(1e-12));
    assertThat(match.notes()).anyMatch(note -> note.contains("B never moves"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theWarpRunsStraightThroughAPoseThatBothHold(boolean refine) {
    Match match = MATCHER.match(holding(20), holding(50), DEFAULTS.withRefine(refine));
    for (int i = 0; i <= 20; i++) {
      assertThat(match.warp().at(30 + i)).isCloseTo(30 + 2.5 * i, within(1e-6));
    }
  }

  @Test
  void aHeldPoseStaysStraightWhileTheRestIsRefined() {
    Curve other = Shapes.map(holding(50), p -> new double[] {p[0], p[1] + 0.3 * p[0], p[2]});
    Match match = MATCHER.match(holding(20), other);
    Warp warp = match.warp();
    assertThat(MatchResult.behind(match).refinement().orElseThrow().iterations()).isPositive();
    assertThat(warp.at(40)).isCloseTo((warp.at(32) + warp.at(48)) / 2, within(1e-9));
    assertThat(warp.at(40)).isCloseTo(55, within(1.0));
  }

  private static Curve holding(int frames) {
    return Shapes.pick(
        A, IntStream.rangeClosed(0, 60 + frames).map(i -> Math.max(Math.min(i, 30), i - frames)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aCurveMatchesItselfExactly(boolean closed) {
    for (Curve curve : List.of(A, holding(20))) {
      Match match = MATCHER.match(curve, curve, DEFAULTS.withClosed(closed));
      assertThat(match.distance()).isZero();
      for (int node = 0; node < match.warp().size(); node++) {
        assertThat(match.warp().b(node)).isEqualTo(match.warp().a(node));
      }
    }
  }

  @Test
  void swappingTheCurvesKeepsTheEnergy() {
    assertThat(MATCHER.match(B, A, GRID).gridEnergy())
        .isCloseTo(MATCHER.match(A, B, GRID).gridEnergy(), within(1e-9));
    MatchOptions symmetric = GRID.withSymmetric(true);
    assertThat(MATCHER.match(B, A, symmetric.withLandmark(30, 20.5)).gridEnergy())
        .isCloseTo(
            MATCHER.match(A, B, symmetric.withLandmark(20.5, 30)).gridEnergy(), within(1e-9));
  }

  @Test
  void aSymmetricShapeMatchesItselfExactlyInAnyPose() {
    Curve square = Curve.of(new double[][] {{0.1, 0.3}, {1.1, 0.3}, {1.1, 1.3}, {0.1, 1.3}});
    Match match = MATCHER.match(square, square, DEFAULTS.withClosed(true).withIgnoreRotation(true));
    assertThat(match.distance()).isZero();
    assertThat(match.warp().b(0)).isZero();
  }

  @Test
  void aThousandChannelsCloseButAreNotTurned() {
    Curve a = Shapes.sample(12, Shapes.wiggle(1, 1000, true));
    Curve b = Shapes.sample(15, Shapes.wiggle(2, 1000, true));
    assertThat(Shapes.gap(MATCHER.match(a, b, DEFAULTS.withClosed(true)).geodesic().at(0.5)))
        .isLessThan(1e-10);
    assertThatThrownBy(() -> MATCHER.match(a, b, DEFAULTS.withIgnoreRotation(true)))
        .hasMessageContaining("limit of 200");
  }

  @Test
  void aPullThatWouldOverflowIsBadInput() {
    Curve a = Shapes.sample(12, Shapes.wiggle(1, 2, false));
    assertThatThrownBy(() -> MATCHER.match(a, a, DEFAULTS.withLandmark(3, 5).withLambda(1e308)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("3:5");
  }

  @Test
  void twoSegmentsHaveTheDistanceOfTheirVelocities() {
    Match match =
        MATCHER.match(Curve.of(new double[] {0, 4}, 1), Curve.of(new double[] {1, 10}, 1));
    assertThat(match.distance()).isCloseTo(3 - 2, within(1e-12));
    assertThat(match.geodesic().at(0.5).toArray())
        .containsExactly(new double[] {0.5, 0.5 + 2.5 * 2.5}, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 1000})
  void anyNumberOfChannelsWorks(int channels) {
    DoubleFunction<double[]> shape = Shapes.wiggle(3, channels, false);
    DoubleUnaryOperator timing = Shapes.retiming(0.4, 2);
    Match match =
        MATCHER.match(
            Shapes.sample(81, t -> shape.apply(timing.applyAsDouble(t))), Shapes.sample(81, shape));
    assertThat(Shapes.error(match.warp(), i -> 80 * timing.applyAsDouble(i / 80))).isLessThan(0.03);
  }

  @Test
  void lengthsThatTheWindowCannotSpanAreResampled() {
    DoubleFunction<double[]> shape = Shapes.wiggle(4, 2, false);
    DoubleUnaryOperator timing = Shapes.retiming(0.4, 2);
    Curve coarse = Shapes.sample(56, t -> shape.apply(timing.applyAsDouble(t)));
    Curve fine = Shapes.sample(537, shape);
    Match match = MATCHER.match(coarse, fine);
    assertThat(match.notes()).singleElement().asString().contains("A was resampled from 56");
    assertThat(match.a().length()).isCloseTo(coarse.length(), within(1e-9));
    assertThat(Shapes.error(match.warp(), i -> 536 * timing.applyAsDouble(i / 55))).isLessThan(2);
    assertThat(match.warp().at(55)).isEqualTo(536);
    assertThat(MATCHER.match(fine, coarse).gridEnergy())
        .isCloseTo(match.gridEnergy(), within(1e-9));
    assertThat(MATCHER.match(A, B, DEFAULTS.withMaxSlope(1)).warp().at(30))
        .isCloseTo(23, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1e9})
  void theUnitDoesNotChangeTheWarp(double unit) {
    MatchOptions options = DEFAULTS.withLandmark(20, 25);
    Match plain = MATCHER.match(A, B, options);
    Match scaled = MATCHER.match(Shapes.scaled(A, unit), Shapes.scaled(B, unit), options);
    assertThat(scaled.gridWarp()).isEqualTo(plain.gridWarp());
    assertThat(Shapes.error(scaled.warp(), plain.warp()::at)).isLessThan(1e-6);
    assertThat(scaled.gridEnergy() / unit).isCloseTo(plain.gridEnergy(), withinPercentage(1e-7));
  }
}
