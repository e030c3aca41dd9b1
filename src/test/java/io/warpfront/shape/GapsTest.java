package io.warpfront.shape;

import static io.warpfront.shape.OnCpu.DEFAULTS;
import static io.warpfront.shape.OnCpu.GRID;
import static io.warpfront.shape.OnCpu.MATCHER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.bench.GapAccuracy;
import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.curve.Landmark;
import io.warpfront.format.Clips;
import io.warpfront.motion.ClipMatch;
import io.warpfront.motion.ClipOptions;
import io.warpfront.testing.Needs;
import io.warpfront.testing.Slow;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GapsTest {
  private static final MatchOptions GAPS = DEFAULTS.withGaps(true);

  /** Every box of a tiny grid is matched with pinned ends, and every chain of boxes is tried. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void aShortChainIsTheBestOfAllChains(long seed) {
    Random random = new Random(seed);
    Curve a = Curve.of(random.doubles(2 * 9).toArray(), 2);
    Curve b = Curve.of(random.doubles(2 * 8).toArray(), 2);
    MatchOptions options = GRID.withMaxSlope(2).withSkipCost(0.6).withGapCost(0.1);
    double total = a.length() + b.length();
    // Curves without a rate count as lasting four seconds.
    double cost = 0.1 * total / 8;
    double[][] best = new double[a.samples() + 1][b.samples() + 1];
    for (int i = a.samples() - 1; i >= 0; i--) {
      for (int j = b.samples() - 1; j >= 0; j--) {
        best[i][j] = Math.max(best[i + 1][j], best[i][j + 1]);
        for (int k = i + 1; k < a.samples(); k++) {
          for (int l = j + (k - i + 1) / 2; l < b.samples() && l <= j + 2 * (k - i); l++) {
            Match box = MATCHER.match(a.crop(i, k), b.crop(j, l), options);
            double gain = 0.6 * (box.a().length() + box.b().length()) - box.gridEnergy() - cost;
            best[i][j] = Math.max(best[i][j], gain + best[k + 1][l + 1]);
          }
        }
      }
    }

    Match chain = MATCHER.match(a, b, options.withGaps(true).withVerify(true));

    assertThat(chain.stretches()).isNotEmpty();
    assertThat(chain.gridEnergy()).isCloseTo(0.6 * total - best[0][0], within(1e-9));
    assertThat(chain.verifiedEnergy().orElseThrow()).isCloseTo(chain.gridEnergy(), within(1e-9));
    assertThat(Math.pow(chain.distance(), 2))
        .isCloseTo(chain.gridEnergy() - cost * chain.stretches().size(), within(1e-9));
  }

  /** Long enough for coarse copies. B lacks A's frames 700 to 1000, and has 400 of its own. */
  @ParameterizedTest
  @ValueSource(ints = {120, 60})
  void findsACutAndAnInsert(int rateB) {
    DoubleFunction<double[]> motion = Shapes.wander(1, 24);
    DoubleFunction<double[]> other = Shapes.wander(2, 24);
    DoubleUnaryOperator source =
        t -> t < 700 ? t + 20 * Math.sin(Math.PI * t / 350) : t < 1400 ? t + 300 : t - 100;
    Curve a = Shapes.take(2400, 120, motion);
    Curve b =
        Shapes.take(
            2500,
            rateB,
            t -> t >= 1400 && t < 1800 ? other.apply(t) : motion.apply(source.applyAsDouble(t)));
    double step = 120.0 / rateB;

    Match match = MATCHER.match(a, b, GAPS);

    assertThat(
            match.stretches().stream()
                .flatMapToDouble(it -> DoubleStream.of(it.rangeB().from(), it.rangeB().to()))
                .map(frame -> frame * step)
                .toArray())
        .containsExactly(new double[] {0, 699, 700, 1399, 1800, 2500}, within(6.0));
    assertThat(match.leftOutB())
        .anySatisfy(
            range ->
                assertThat(new double[] {range.from() * step, range.to() * step})
                    .containsExactly(new double[] {1400, 1799}, within(6.0)));
    for (Stretch stretch : match.stretches()) {
      assertThat(stretch.score()).isLessThan(0.05);
      // B leaps at each edit, and the warp bends towards the leap for a few frames.
      for (int j = stretch.rangeB().from() + 30; j <= stretch.rangeB().to() - 30; j++) {
        assertThat(stretch.warp().inverse().at(j))
            .isCloseTo(source.applyAsDouble(j * step), within(0.5));
      }
    }
  }

  /** B shows A's two parts in the other order, so a chain can hold only one of them. */
  @ParameterizedTest
  @ValueSource(ints = {900, 2400})
  void aLandmarkChoosesAmongChains(int frames) {
    DoubleFunction<double[]> motion = Shapes.wander(3, 24);
    double third = frames / 3.0;
    Curve a = Shapes.take(frames, 120, motion);
    Curve b = Shapes.take(frames, 120, t -> motion.apply((t + third) % (frames + 1)));

    Match free = MATCHER.match(a, b, GAPS);
    Match guided = MATCHER.match(a, b, GAPS.withLandmark(101, 2 * third + 102));

    assertThat(free.stretches()).hasSize(1);
    assertThat(free.warp().at(2 * third)).isCloseTo(third, within(0.5));
    assertThat(guided.stretches()).hasSize(1);
    assertThat(guided.rangeA().from()).isLessThan(5);
    assertThat(guided.warp().at(250)).isCloseTo(2 * third + 251, within(0.5));
    assertThat(guided.gridEnergy()).isGreaterThan(free.gridEnergy());
  }

  @Property(tries = 30, seed = "5")
  void anyLandmarksInOrderLieInStretches(@ForAll long seed, @ForAll boolean coarse) {
    Random random = new Random(seed);
    int frames = coarse ? 1100 : 100;
    int[] inA = random.ints(0, 11).distinct().limit(3).sorted().toArray();
    int[] inB = random.ints(1, 10).distinct().limit(3).sorted().toArray();
    MatchOptions options = GAPS.withRefine(false).withMaxSlope(3);
    for (int k = 0; k < 3; k++) {
      options =
          options.withLandmark(
              inA[k] * frames / 10.0, (inB[k] + random.nextDouble(0.3)) * frames / 10);
    }

    Match match =
        MATCHER.match(
            Shapes.take(frames, 120, Shapes.wander(seed, 3)),
            Shapes.take(frames, 120, Shapes.wander(seed + 1, 3)),
            options);

    for (Landmark mark : match.landmarks()) {
      assertThat(match.stretches())
          .anySatisfy(
              it -> {
                assertThat(mark.a())
                    .isBetween((double) it.rangeA().from(), (double) it.rangeA().to());
                assertThat(mark.b())
                    .isBetween((double) it.rangeB().from(), (double) it.rangeB().to());
              });
    }
  }

  @Test
  void curvesThatShareNothingHaveNoStretchesAndNoWarp() {
    Curve out = Shapes.sample(50, t -> new double[] {t, 0});
    Curve back = Shapes.sample(40, t -> new double[] {-t, 0});

    Match match = MATCHER.match(out, back, GAPS.withVerify(true));

    assertThat(match.stretches()).isEmpty();
    assertThat(match.leftOutA()).containsExactly(new FrameRange(0, 49));
    assertThat(match.distance()).isCloseTo(Math.sqrt(0.7 * 2), within(1e-12));
    assertThatThrownBy(match::warp)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("share nothing");
  }

  @Test
  void refusesWhatAChainCannotHonour() {
    Curve curve = Shapes.sample(50, Shapes.wiggle(1, 2, false));
    for (MatchOptions options :
        List.of(
            GAPS.withClosed(true),
            GAPS.withBand(5),
            GAPS.withIgnoreRotation(true),
            GAPS.withLandmark(5, 5).withSymmetric(true),
            GAPS.withLandmark(5, 30).withLandmark(30, 5))) {
      assertThatThrownBy(() -> MATCHER.match(curve, curve, options))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("withGaps");
    }
    assertThatThrownBy(() -> MATCHER.mean(List.of(curve), GAPS))
        .hasMessageContaining("only single matches");
  }

  @Test
  @Slow
  void recoversAnEditedCaptureAndTwoTakesOfOneRoutine() {
    Path cmu = Needs.data("data/cmu");
    GapAccuracy.Recovery edited = new GapAccuracy(cmu).edited(MATCHER, "14_06", "14_02");
    Match takes =
        ClipMatch.of(
                MATCHER,
                Clips.read(cmu.resolve("14_06.amc")),
                Clips.read(cmu.resolve("14_14.amc")),
                ClipOptions.defaults(),
                GAPS.withRefine(false))
            .match();

    assertThat(edited.stretches()).isEqualTo(3);
    assertThat(edited.near()).isGreaterThan(0.95);
    assertThat(edited.insert()).isLessThan(0.05);
    assertThat(
            takes.stretches().stream()
                .flatMap(it -> Stream.of(it.rangeA(), it.rangeB()))
                .flatMapToDouble(it -> DoubleStream.of(it.from(), it.to()))
                .toArray())
        .containsExactly(new double[] {24, 3124, 24, 2708, 3680, 4512, 3468, 4372}, within(60.0));
  }
}
