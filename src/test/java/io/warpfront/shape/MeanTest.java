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
import io.warpfront.curve.Warp;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeanTest {
  private static final double[] STRENGTHS = {-0.7, -0.4, 0.4, 0.7};

  private static List<Curve> retimedCopies(DoubleFunction<double[]> shape, int samples) {
    return Arrays.stream(STRENGTHS)
        .mapToObj(strength -> Shapes.retiming(strength, 2))
        .map(timing -> Shapes.sample(samples, t -> shape.apply(timing.applyAsDouble(t))))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void retimedCopiesAverageToTheirShapeWhereThePlainAverageDoesNot(boolean closed) {
    DoubleFunction<double[]> shape = Shapes.wiggle(1, 3, closed);
    List<Curve> copies = retimedCopies(shape, closed ? 70 : 150);
    Curve truth = Shapes.sample(copies.get(0).samples(), shape);
    double[] plain = new double[truth.toArray().length];
    Arrays.setAll(
        plain, k -> copies.stream().mapToDouble(c -> c.get(k / 3, k % 3)).sum() / copies.size());

    Mean mean = MATCHER.mean(copies, DEFAULTS.withClosed(closed));

    assertThat(MATCHER.match(truth, mean.curve()).geodesic().length())
        .isLessThan(MATCHER.match(truth, Curve.of(plain, 3)).geodesic().length() / 4);
    assertThat(mean.curve().length()).isCloseTo(truth.length(), withinPercentage(2));
    int n = truth.samples() - 1;
    for (int k = 0; k < copies.size(); k++) {
      DoubleUnaryOperator timing = Shapes.retiming(STRENGTHS[k], 2);
      Warp warp = mean.matches().get(k).warp();
      double lap = warp.b(0) > n / 2.0 ? n : 0;
      double middle = timing.applyAsDouble((warp.at(n / 2.0) - lap) / n);
      assertThat(middle).isCloseTo(0.5, within(0.01));
    }
  }

  @ParameterizedTest
  @CsvSource({"false,false", "false,true", "true,false", "true,true"})
  void theSummedSquaredDistanceFalls(boolean closed, boolean anyPose) {
    List<Curve> curves =
        IntStream.range(0, 4)
            .mapToObj(k -> Shapes.sample(24 + 3 * k, Shapes.wiggle(k * 1000L, 2, closed)))
            .toList();
    Mean mean =
        MATCHER.mean(
            curves, GRID.withClosed(closed).withIgnoreRotation(anyPose).withIgnoreScale(anyPose));
    List<Double> energies = mean.energies();
    assertThat(energies).doesNotHaveDuplicates().isSortedAccordingTo((x, y) -> y.compareTo(x));
    double last = energies.get(energies.size() - 1);
    assertThat(last).isLessThan(0.8 * energies.get(0));
    assertThat(mean.matches().stream().mapToDouble(it -> Math.pow(it.distance(), 2)).sum())
        .isCloseTo(last, within(1e-9));
    assertThat(Shapes.gap(mean.curve()) < 1e-10).isEqualTo(closed);
  }

  @Test
  void theMeanOfSegmentsHasTheirMeanVelocity() {
    List<Curve> segments =
        List.of(Curve.of(new double[] {0, 1}, 1), Curve.of(new double[] {2, 11}, 1));
    assertThat(MATCHER.mean(segments, DEFAULTS).curve().toArray())
        .containsExactly(new double[] {1, 5}, within(1e-12));
  }

  @Test
  void hasTheHighestRateAndTheMeanDuration() {
    DoubleFunction<double[]> shape = Shapes.wiggle(2, 2, false);
    Mean mean =
        MATCHER.mean(
            List.of(Shapes.sample(31, shape).withRate(30), Shapes.sample(121, shape).withRate(60)),
            DEFAULTS);
    assertThat(mean.curve().rate()).hasValue(60);
    assertThat(mean.curve().samples()).isEqualTo(91);
    assertThat(mean.matches().get(0).warp().at(45)).isCloseTo(15, within(0.2));
  }

  @Test
  void refusesWhatBelongsToAPair() {
    List<Curve> curves = retimedCopies(Shapes.wiggle(1, 2, false), 9);
    for (MatchOptions options : List.of(GRID.withLandmark(1, 1), GRID.withRangeA(0, 4))) {
      assertThatThrownBy(() -> MATCHER.mean(curves, options)).isInstanceOf(InputException.class);
    }
    assertThatThrownBy(() -> MATCHER.mean(List.of(), GRID)).isInstanceOf(InputException.class);
  }
}
