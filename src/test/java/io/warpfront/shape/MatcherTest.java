package io.warpfront.shape;

import static io.warpfront.shape.OnCpu.DEFAULTS;
import static io.warpfront.shape.OnCpu.GRID;
import static io.warpfront.shape.OnCpu.MATCHER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.curve.Landmark;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Positions in the user's own frames, and what the user is told. */
class MatcherTest {
  private static final DoubleFunction<double[]> SHAPE = Shapes.wiggle(1, 3, false);
  private static final Curve A = Shapes.sample(121, SHAPE);
  private static final Curve B = Shapes.sample(91, Shapes.wiggle(2, 3, false));

  @Test
  void croppingKeepsTheFrameNumbers() {
    Match ranged =
        MATCHER.match(A, B, DEFAULTS.withRangeA(10, 100).withRangeB(25, 90).withLandmark(50, 60));
    Match cropped = MATCHER.match(A.crop(10, 100), B.crop(25, 90), DEFAULTS.withLandmark(40, 35));
    assertThat(ranged.gridEnergy()).isEqualTo(cropped.gridEnergy());
    assertThat(Shapes.error(ranged.warp(), i -> cropped.warp().at(i - 10) + 25)).isLessThan(1e-9);
    assertThat(ranged.aligned().samples()).isEqualTo(91);
    assertThat(ranged.aligned().at(40)).containsExactly(B.at(ranged.warp().at(50)), within(1e-12));
    assertThat(ranged.geodesic().positions()).startsWith(10, 11).endsWith(100);
  }

  @Test
  void differingRatesAreResampledAndMappedBack() {
    DoubleUnaryOperator timing = Shapes.retiming(0.5, 2);
    Curve slow = Shapes.sample(41, t -> SHAPE.apply(timing.applyAsDouble(t))).withRate(24);
    Match match = MATCHER.match(slow, Shapes.sample(201, SHAPE).withRate(120));
    assertThat(match.notes()).singleElement().asString().contains("A was resampled from 24 to 120");
    assertThat(Shapes.error(match.warp(), i -> 200 * timing.applyAsDouble(i / 40))).isLessThan(0.1);
    assertThat(match.aligned().rate()).hasValue(24);
  }

  @Test
  void boundsAndTheBandCountTheFramesOfAResampledCurve() {
    Curve a = A.withRate(120);
    Curve b = Shapes.pick(B, IntStream.rangeClosed(0, 30).map(i -> 3 * i)).withRate(30);
    double free = MATCHER.match(a, b).warp().at(60);
    Landmark away = Landmark.of(60, free + (free < 15 ? 8 : -8)).withBound(2);
    Match bound = MATCHER.match(a, b, DEFAULTS.withLambda(0).withLandmark(away));
    Landmark onGrid = Landmark.of(60, 4 * away.b()).withBound(8);
    assertThat(Math.abs(bound.miss(away))).isLessThan(2 + 1e-9);
    assertThat(bound.gridEnergy())
        .isCloseTo(
            MATCHER.match(a, bound.b(), GRID.withLambda(0).withLandmark(onGrid)).gridEnergy(),
            within(1e-13));

    Match banded = MATCHER.match(a, b, DEFAULTS.withBand(1));
    assertThat(
            IntStream.range(0, 120).mapToDouble(i -> Math.abs(banded.warp().at(i) - i / 4.0)).max())
        .hasValueCloseTo(1.0, within(1e-9));
    assertThat(banded.notes()).anyMatch(note -> note.contains("touches the band of 1 frames"));
  }

  @Test
  void theDefaultLambdaGrowsWithLengthAndDuration() {
    double total = A.length() + B.length();
    assertThat(MATCHER.match(A, B, GRID).lambda()).isCloseTo(2 * total * 4, within(1e-9));
    assertThat(MATCHER.match(A.withRate(10), B.withRate(10), GRID).lambda())
        .isCloseTo(2 * total * 10.5, within(1e-9));
  }

  @Test
  void smoothingRecoversAWarpFromNoise() {
    Random random = new Random(5);
    DoubleUnaryOperator timing = Shapes.retiming(0.5, 2);
    Curve clean = Shapes.sample(301, t -> SHAPE.apply(timing.applyAsDouble(t)));
    List<Curve> noisy =
        Stream.of(clean, Shapes.sample(301, SHAPE))
            .map(
                it ->
                    Shapes.map(
                        it,
                        p -> Arrays.stream(p).map(x -> x + 0.02 * random.nextGaussian()).toArray()))
            .map(it -> it.withRate(120))
            .toList();
    DoubleUnaryOperator truth = i -> 300 * timing.applyAsDouble(i / 300);
    Match raw = MATCHER.match(noisy.get(0), noisy.get(1));
    Match smoothed = MATCHER.match(noisy.get(0), noisy.get(1), DEFAULTS.withSmoothingMillis(25));
    assertThat(Shapes.error(smoothed.warp(), truth))
        .isLessThan(Shapes.error(raw.warp(), truth) / 2);
  }

  @Test
  void crossingLandmarksGetANote() {
    assertThat(MATCHER.match(A, B, DEFAULTS.withLandmark(30, 60).withLandmark(80, 20)).notes())
        .singleElement()
        .asString()
        .contains("30:60, 80:20 cross");
    assertThat(MATCHER.match(A, B, DEFAULTS.withLandmark(80, 60).withLandmark(30, 20)).notes())
        .isEmpty();
  }

  @Test
  void aWidenedBoundGetsANoteWithoutRefinement() {
    MatchOptions exact = GRID.withLandmark(60, 44.4321).withWithin(0);
    assertThat(MATCHER.match(A, B, exact).notes()).anyMatch(note -> note.contains("60:44.4321"));
  }

  @Test
  void errorsNameTheUsersFrames() {
    MatchOptions cropped = DEFAULTS.withRangeA(10, 100);
    refused(cropped.withLandmark(5, 20).withLandmark(50, 40), "landmark 5:20 lies", "10 to 100");
    refused(cropped.withLandmark(30, 60).withLandmark(80, 20).withWithin(2), "30:60", "80:20");
    refused(cropped.withLandmark(12, 70).withWithin(1), "12:70 (within 1)", "withMaxSlope");
    refused(DEFAULTS.withLandmark(50, 40).withLandmark(50, 40.4).withWithin(0), "50:40.4");
    refused(DEFAULTS.withRangeB(0, 91), "0:91", "end of B", "0:90");
    refused(DEFAULTS.withSmoothingMillis(25), "A has no frame rate");
    refused(DEFAULTS.withRangeA(0, 119).withBand(0), "withBand");
    assertThatThrownBy(() -> MATCHER.match(A, Curve.of(new double[] {0, 1}, 1)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("A has 3 channels and B has 1");
  }

  private static void refused(MatchOptions options, String... words) {
    assertThatThrownBy(() -> MATCHER.match(A, B, options))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void progressRisesToOne(boolean closed) {
    List<Double> shares = new CopyOnWriteArrayList<>();
    Match match =
        MATCHER.match(A, B, GRID.withClosed(closed).withVerify(true).withProgress(shares::add));
    assertThat(shares).isSorted().endsWith(1.0);
    assertThat(match.verifiedEnergy()).hasValueCloseTo(match.gridEnergy(), within(1e-9));
  }
}
