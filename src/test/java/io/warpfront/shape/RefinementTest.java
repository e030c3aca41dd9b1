package io.warpfront.shape;

import static io.warpfront.shape.OnCpu.DEFAULTS;
import static io.warpfront.shape.OnCpu.MATCHER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.curve.Landmark;
import io.warpfront.curve.LandmarkSpace;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Spline;
import io.warpfront.format.Clips;
import io.warpfront.format.Curves;
import io.warpfront.shape.internal.MatchResult;
import io.warpfront.testing.Needs;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefinementTest {
  private static final DoubleFunction<double[]> SHAPE = Shapes.wiggle(1, 4, false);
  private static final DoubleUnaryOperator TIMING = Shapes.retiming(0.4, 4);

  @ParameterizedTest
  @CsvSource({"PHI,false", "PSI,false", "PHI,true", "PSI,true"})
  void recoversAKnownWarp(Descent descent, boolean uniformStart) {
    Match match =
        MATCHER.match(
            Shapes.sample(151, t -> SHAPE.apply(TIMING.applyAsDouble(t))),
            Shapes.sample(131, SHAPE),
            DEFAULTS.withDescent(descent).withUniformStart(uniformStart));
    DoubleUnaryOperator truth = i -> 130 * TIMING.applyAsDouble(i / 150);
    assertThat(Shapes.error(match.gridWarp(), truth)).isGreaterThan(0.1);
    assertThat(Shapes.error(match.warp(), truth)).isLessThan(0.001);
  }

  @ParameterizedTest
  @ValueSource(strings = {"16_21", "02_01", "09_01"})
  void recoversTheRetimingOfARealClipInEitherOrder(String trial) {
    Curve angles = JointAngles.of(Clips.read(Needs.data("data/cmu/" + trial + ".amc")));
    Curve clip = Curve.of(angles.toArray(), angles.channels());
    int m = clip.samples() - 1;
    int n = m * 11 / 10;
    double[] frames = IntStream.rangeClosed(0, n).asDoubleStream().toArray();
    double[] positions = Arrays.stream(frames).map(i -> m * TIMING.applyAsDouble(i / n)).toArray();
    Warp truth = Warp.of(frames, positions);
    Curve retimed = new Spline(clip, false).sample(positions);
    assertThat(Shapes.error(MATCHER.match(retimed, clip).warp(), truth::at)).isLessThan(0.001);
    assertThat(Shapes.error(MATCHER.match(clip, retimed).warp(), truth.inverse()::at))
        .isLessThan(0.03);
    Warp timed = MATCHER.match(retimed.withRate(120), angles).warp();
    assertThat(Shapes.error(timed, truth::at)).isLessThan(0.03);
  }

  @Test
  void neverRaisesItsEnergyAndKeepsEveryLimit() {
    int matched = 0;
    for (int seed = 0; seed < 160; seed++) {
      Random random = new Random(seed * 7919L);
      boolean closed = seed % 4 == 3;
      Curve a = Shapes.sample(16 + random.nextInt(25), Shapes.wiggle(seed, 2, closed));
      Curve b = Shapes.sample(16 + random.nextInt(25), Shapes.wiggle(-seed - 1, 2, closed));
      Match match;
      try {
        match = MATCHER.match(a, b, randomOptions(random, a, b).withClosed(closed));
      } catch (InputException impossible) {
        assertThat(impossible).hasMessageStartingWith("no warp with");
        continue;
      }
      matched++;
      var refinement = MatchResult.behind(match).refinement().orElseThrow();
      assertThat(refinement.energy()).isBetween(0.0, refinement.start());
      assertWithinWindowAndBand(match);
      match.landmarks().forEach(mark -> assertWithinBound(match, mark));
    }
    assertThat(matched).isGreaterThan(120);
  }

  private static MatchOptions randomOptions(Random random, Curve a, Curve b) {
    boolean onCurve = random.nextBoolean();
    MatchOptions options =
        DEFAULTS
            .withMaxSlope(3 + random.nextInt(5))
            .withBand(random.nextInt(3) == 0 ? 4.5 : Double.POSITIVE_INFINITY)
            .withSymmetric(random.nextBoolean())
            .withLandmarkSpace(onCurve ? LandmarkSpace.CURVE : LandmarkSpace.TIME)
            .withDescent(random.nextBoolean() ? Descent.PHI : Descent.PSI)
            .withUniformStart(random.nextInt(5) == 0)
            .withLambda(random.nextInt(3) * 50);
    for (double share : new double[] {0.1, 0.5, 0.9}) {
      double within = onCurve ? 0.005 + 0.03 * random.nextDouble() : 0.7 * random.nextInt(3);
      Landmark mark =
          Landmark.of(
              share * (a.samples() - 1),
              (share + 0.1 * random.nextDouble() - 0.05) * (b.samples() - 1));
      options = options.withLandmark(random.nextBoolean() ? mark.withBound(within) : mark);
    }
    return options;
  }

  private static void assertWithinWindowAndBand(Match match) {
    Warp warp = match.warp();
    double window = match.options().maxSlope();
    int m = match.b().samples() - 1;
    double uniformSlope = m / (match.a().samples() - 1.0);
    assertThat(warp.b(warp.size() - 1) - warp.b(0)).isCloseTo(m, within(1e-9));
    for (int k = 1; k < warp.size(); k++) {
      assertThat((warp.b(k) - warp.b(k - 1)) / (warp.a(k) - warp.a(k - 1)))
          .isBetween(1 / window - 1e-6, window + 1e-6);
      double stray = warp.b(k) - match.gridWarp().b(0) - warp.a(k) * uniformSlope;
      assertThat(Math.abs(Math.IEEEremainder(stray, m))).isLessThan(match.options().band() + 1e-9);
    }
  }

  private static void assertWithinBound(Match match, Landmark mark) {
    assertThat(miss(match, match.b(), match.reached(mark), mark.b()))
        .isLessThan(mark.within() + 1e-6);
    if (match.options().symmetric()) {
      double b = mark.b() < match.warp().b(0) ? mark.b() + match.b().samples() - 1 : mark.b();
      assertThat(miss(match, match.a(), match.warp().inverse().at(b), mark.a()))
          .isLessThan(mark.within() + 1e-6);
    }
  }

  private static double miss(Match match, Curve curve, double reached, double target) {
    int period = match.options().closed() ? curve.samples() - 1 : Integer.MAX_VALUE;
    return match.options().landmarkSpace() == LandmarkSpace.TIME
        ? Math.abs(Math.IEEEremainder(reached - target, period))
        : Shapes.apart(curve.at(reached % period), curve.at(target)) / curve.length();
  }

  @Test
  void fingersOfRealHandsMeetBetterThanByArcLength() {
    List<ByArcLength> hands =
        IntStream.range(0, 40)
            .mapToObj(k -> Needs.data("data/curves/hands/hand_" + (k < 10 ? "0" : "") + k + ".csv"))
            .map(file -> ByArcLength.of(Curves.read(file), 150))
            .toList();
    double elastic = 0;
    double uniform = 0;
    for (int k = 0; k < hands.size(); k++) {
      ByArcLength a = hands.get(k);
      ByArcLength b = hands.get((k + 13) % hands.size());
      Warp warp = MATCHER.match(a.curve(), b.curve()).warp();
      for (int row = 0; row < a.rows().size(); row++) {
        elastic += Math.abs(warp.at(a.rows().b(row)) - b.rows().b(row));
        uniform += Math.abs(a.rows().b(row) - b.rows().b(row));
      }
    }
    assertThat(elastic / uniform).isLessThan(0.6);
  }

  /** A curve at even steps of arc length, and where its former rows now lie. */
  private record ByArcLength(Curve curve, Warp rows) {
    static ByArcLength of(Curve curve, int segments) {
      double[] along = new double[curve.samples()];
      for (int row = 1; row < along.length; row++) {
        double step = Shapes.apart(curve.at(row), curve.at(row - 1));
        along[row] = along[row - 1] + step / curve.length() * segments;
      }
      Warp rows = Warp.of(IntStream.range(0, along.length).asDoubleStream().toArray(), along);
      return new ByArcLength(
          Shapes.sample(segments + 1, t -> curve.at(rows.inverse().at(t * segments))), rows);
    }
  }
}
