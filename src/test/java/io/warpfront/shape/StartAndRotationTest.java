package io.warpfront.shape;

import static io.warpfront.shape.OnCpu.DEFAULTS;
import static io.warpfront.shape.OnCpu.GRID;
import static io.warpfront.shape.OnCpu.MATCHER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Landmark;
import io.warpfront.format.Curves;
import io.warpfront.testing.Needs;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StartAndRotationTest {
  private static final MatchOptions CLOSED = DEFAULTS.withClosed(true);
  private static final MatchOptions ANY_POSE =
      CLOSED.withIgnoreRotation(true).withIgnoreScale(true);

  /** Does not repeat its first point. */
  private static Curve outline(long seed, int points) {
    return Shapes.sample(points + 1, Shapes.wiggle(seed, 2, true)).crop(0, points - 1);
  }

  @ParameterizedTest
  @CsvSource({"40,13,3.1", "101,100,-1.7", "300,171,2.2"})
  void findsARestartedTurnedAndScaledCopy(int points, int start, double angle) {
    assertCopyIsFound(outline(points, points), start, angle);
  }

  @Test
  void findsCopiesOfRealOutlines() {
    Random random = new Random(3);
    for (String name :
        List.of("class01_01", "class08_04", "class15_02", "class29_10", "class64_10")) {
      Curve outline = Curves.read(Needs.data("data/curves/mpeg7/" + name + ".csv"));
      assertCopyIsFound(outline, 1 + random.nextInt(99), 7 * random.nextDouble());
    }
  }

  private static void assertCopyIsFound(Curve outline, int start, double angle) {
    Curve copy = Shapes.scaled(Shapes.turned(Shapes.restarted(outline, start), 0, 1, angle), 3.5);
    Match match = MATCHER.match(outline, copy, ANY_POSE);
    assertThat(match.distance()).isLessThan(1e-6);
    assertThat(match.geodesicLength()).isLessThan(1e-6);
    assertThat(match.warp().b(0)).isCloseTo(outline.samples() - start, within(1e-6));
    assertThat(match.scaleA() / match.scaleB()).isCloseTo(3.5, within(1e-9));
    assertThat(match.rotation().orElseThrow()[0])
        .containsExactly(new double[] {Math.cos(angle), Math.sin(angle)}, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void theStartIsTheBestOfAll(int seed) {
    Curve a = outline(seed, 35);
    Curve b = outline(-seed, 30);
    double best = Math.min(bestOverStarts(a, b), bestOverStarts(b, a));
    assertThat(MATCHER.match(a, b, CLOSED).gridEnergy()).isCloseTo(best, within(1e-9));
    assertThat(MATCHER.match(lap(a, 0), lap(b, 7), CLOSED).gridEnergy())
        .isLessThan(bestOverStarts(a, b) + 1e-9)
        .isCloseTo(best, withinPercentage(2));
  }

  private static double bestOverStarts(Curve a, Curve b) {
    return IntStream.range(0, b.samples())
        .mapToDouble(start -> MATCHER.match(lap(a, 0), lap(b, start), GRID).gridEnergy())
        .min()
        .orElseThrow();
  }

  /** Once around from a start, as an open curve that repeats its first point. */
  private static Curve lap(Curve outline, int start) {
    int count = outline.samples();
    return Shapes.pick(outline, IntStream.rangeClosed(start, start + count).map(i -> i % count));
  }

  @Test
  void refinementMovesTheStartBetweenSamples() {
    DoubleFunction<double[]> shape = Shapes.wiggle(6, 2, true);
    DoubleUnaryOperator timing = Shapes.retiming(0.3, 2);
    Curve a = Shapes.sample(61, t -> shape.apply(timing.applyAsDouble(t) + 17.4 / 70));
    Match match = MATCHER.match(a, Shapes.sample(71, shape), CLOSED);
    assertThat(Shapes.error(match.warp(), i -> 17.4 + 70 * timing.applyAsDouble(i / 60)))
        .isLessThan(0.01);
  }

  @Test
  void refinementShortensTheClosedGeodesic() {
    Curve a = outline(1, 80);
    Curve b = outline(2, 80);
    assertThat(MATCHER.match(a, b, CLOSED).geodesicLength())
        .isLessThan(MATCHER.match(a, b, CLOSED.withRefine(false)).geodesicLength());
  }

  @Test
  void landmarksAreMeasuredAroundTheCircle() {
    Curve a = outline(7, 50);
    Curve b = Shapes.restarted(a, 1);
    Landmark acrossTheSeam = Landmark.of(0, 1);
    MatchOptions options = CLOSED.withRefine(false).withLambda(1).withLandmark(acrossTheSeam);
    Match match = MATCHER.match(a, b, options);
    assertThat(match.miss(acrossTheSeam)).isEqualTo(-2);
    assertThat(match.gridEnergy()).isCloseTo(Math.pow(2.0 / 50, 2), within(1e-12));
    assertThat(MATCHER.match(a, b, options.withLandmark(20, 45).withLandmark(30, 48)).notes())
        .isEmpty();
    assertThat(MATCHER.match(a, b, options.withLandmark(20, 45).withLandmark(30, 20)).notes())
        .anyMatch(note -> note.contains("cross"));
  }

  @Test
  void aHardLandmarkFixesTheStartEvenBetweenSeeds() {
    MatchOptions pinned = ANY_POSE.withLandmark(0, 41.25).withWithin(0);
    assertThat(MATCHER.match(outline(1, 90), outline(2, 120), pinned).warp().b(0)).isEqualTo(41.25);
  }

  @ParameterizedTest
  @CsvSource({"2,60", "3,60", "5,40", "2,280"})
  void anOpenCurveIsFoundHoweverFarItIsTurned(int channels, int samples) {
    DoubleFunction<double[]> shape = Shapes.wiggle(8, channels, false);
    DoubleUnaryOperator timing = Shapes.retiming(0.7, 1);
    Curve a = Shapes.sample(samples, t -> shape.apply(timing.applyAsDouble(t)));
    Curve b = Shapes.sample(samples, shape);
    double unturned = MATCHER.match(a, b, GRID).distance();
    for (double angle : new double[] {1.5, Math.PI, 4.4}) {
      Curve turned = Shapes.turned(Shapes.turned(b, 0, 1, angle), 0, channels - 1, 0.6);
      assertThat(MATCHER.match(a, turned, GRID.withIgnoreRotation(true)).distance())
          .isLessThan(unturned * 1.01);
    }
  }

  @Test
  void outlinesThatRunOppositeWaysRoundGetANote() {
    Curve square = Curve.of(new double[][] {{5, 5}, {6, 5}, {6, 6}, {5, 6}});
    Curve reversed = Shapes.pick(square, IntStream.of(3, 2, 1, 0));
    Curve eight = Shapes.pick(square, IntStream.of(0, 2, 1, 3));
    assertThat(MATCHER.match(square, reversed, CLOSED).notes())
        .anyMatch(note -> note.contains("opposite ways round"));
    assertThat(MATCHER.match(reversed, reversed, CLOSED).notes()).isEmpty();
    assertThat(MATCHER.match(square, eight, CLOSED).notes()).isEmpty();
    assertThat(MATCHER.match(square, reversed, DEFAULTS).notes()).isEmpty();
  }

  @Test
  void aMirrorImageIsNotARotation() {
    Curve a = Shapes.sample(40, Shapes.wiggle(9, 2, false));
    Curve mirrored = Shapes.map(a, p -> new double[] {p[0], -p[1]});
    Match match = MATCHER.match(a, mirrored, GRID.withIgnoreRotation(true));
    double[][] r = match.rotation().orElseThrow();
    assertThat(r[0][0] * r[1][1] - r[0][1] * r[1][0]).isCloseTo(1, within(1e-12));
    assertThat(match.distance()).isGreaterThan(0.5);
  }
}
