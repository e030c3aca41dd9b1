package io.warpfront.shape;

import static io.warpfront.shape.OnCpu.DEFAULTS;
import static io.warpfront.shape.OnCpu.MATCHER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.warpfront.bench.FreeEnds;
import io.warpfront.curve.Curve;
import io.warpfront.curve.LandmarkSpace;
import io.warpfront.library.Average;
import io.warpfront.library.Hit;
import io.warpfront.library.Item;
import io.warpfront.library.Library;
import io.warpfront.shape.internal.math.Vectors;
import io.warpfront.testing.Needs;
import io.warpfront.testing.Slow;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FreeEndsTest {
  private static final MatchOptions FREE = DEFAULTS.withEnds(EndMode.FREE);

  /** A higher cost makes it pay to stretch the warp over a few frames beyond the shared ones. */
  private static final MatchOptions TIGHT = FREE.withSkipCost(0.03);

  private static final DoubleFunction<double[]> MOTION = Shapes.wander(1, 12);

  private static final Curve A = Shapes.take(300, 120, MOTION);
  private static final Curve B = later(120);

  /** B starts at A's frame 100, plays unevenly, and runs on after A has ended at its frame 200. */
  private static double source(double t) {
    return 100 + t + 12 * Math.sin(Math.PI * t / 100);
  }

  private static Curve later(int rate) {
    return Shapes.take(360, rate, t -> MOTION.apply(source(t)));
  }

  @ParameterizedTest
  @CsvSource({"120, PHI", "120, PSI", "30, PHI"})
  void recoversAKnownWarpOverTheSharedStretch(int rate, Descent descent) {
    double step = 120.0 / rate;

    Match match = MATCHER.match(A, later(rate), TIGHT.withDescent(descent).withVerify(true));

    assertThat(match.rangeA()).isEqualTo(new FrameRange(100, 300));
    assertThat(match.rangeB()).isEqualTo(new FrameRange(0, (int) (200 / step)));
    assertThat(match.leftOutA()).containsExactly(new FrameRange(0, 99));
    assertThat(match.leftOutB())
        .containsExactly(new FrameRange((int) (200 / step) + 1, (int) (360 / step)));
    assertThat(Shapes.error(match.warp().inverse(), j -> source(j * step))).isLessThan(0.05);
    assertThat(match.notes()).noneMatch(note -> note.contains("times as fast"));
  }

  @Test
  void theDefaultCostEndsAStretchWithinATenthOfASecond() {
    Match match = MATCHER.match(A, B, FREE);

    assertThat(match.rangeA().from()).isBetween(88, 100);
    assertThat(match.rangeB().to()).isBetween(200, 212);
    assertThat(match.warp().at(200)).isCloseTo(100, within(0.1));
  }

  @Test
  void theDistanceChargesForWhatIsLeftOut() {
    Match match = MATCHER.match(A, B, TIGHT);
    Match cropped = MATCHER.match(A.crop(100, 300), B.crop(0, 200), DEFAULTS);
    double leftOut = A.crop(0, 100).length() + B.crop(200, 360).length();
    Library both = Library.of(List.of(Item.of("a", A), Item.of("b", B))).withMatchOptions(TIGHT);

    assertThat(match.gridEnergy()).isCloseTo(cropped.gridEnergy() + 0.03 * leftOut, within(1e-9));
    assertThat(match.distance()).isCloseTo(Math.sqrt(match.gridEnergy()), within(1e-9));
    assertThat(match.stretches().get(0).score())
        .isCloseTo(cropped.stretches().get(0).score(), within(1e-12));
    assertThat(both.distances(MATCHER).get(0, 1)).isCloseTo(match.distance(), within(1e-4));
  }

  @Test
  void aShortOverlapDoesNotWinASearch() {
    Curve similar =
        Shapes.take(
            300, 120, t -> Vectors.plus(MOTION.apply(t + 20), 0.3, Shapes.wander(2, 12).apply(t)));
    Library library =
        Library.of(List.of(Item.of("scrap", A.crop(270, 300)), Item.of("similar", similar)));

    List<Hit> hits = library.withMatchOptions(FREE).nearest(MATCHER, Item.of("query", A), 2).hits();

    assertThat(hits).extracting(Hit::name).containsExactly("similar", "scrap");
  }

  @Test
  void alignedCurvesAndGeodesicsCoverTheStretch() {
    Match match = MATCHER.match(A, B, TIGHT);
    Curve shared = A.crop(100, 300);

    assertThat(match.a()).isEqualTo(shared);
    assertThat(match.aligned().toArray()).containsExactly(shared.toArray(), within(0.01));
    assertThat(match.geodesic().at(0.5).toArray()).containsExactly(shared.toArray(), within(0.01));
    assertThat(match.geodesicThroughCorners().positions()).startsWith(100).endsWith(300);
    assertThat(match.unwarpedGeodesic().length()).isGreaterThan(20 * match.geodesicLength());
  }

  @Test
  void aCurveThatIsTooShortToStretchIsFoundInsideTheOther() {
    Curve capture = Shapes.take(1000, 120, MOTION);

    Match match = MATCHER.match(capture.crop(400, 460), capture, TIGHT.withRangeB(50, 900));

    assertThat(match.rangeB()).isEqualTo(new FrameRange(400, 460));
    assertThat(match.searchedB()).isEqualTo(new FrameRange(50, 900));
    assertThat(match.notes()).isEmpty();
  }

  /** The landmark asks for 8 frames more than the true warp gives. */
  @ParameterizedTest
  @CsvSource({"TIME, false, 0.2", "TIME, true, 0.2", "CURVE, false, 0.002", "CURVE, true, 0.002"})
  void refinementHoldsHardLandmarksOfEveryForm(
      LandmarkSpace space, boolean symmetric, double bound) {
    MatchOptions options =
        TIGHT
            .withLandmark(200, 108.4)
            .withLandmarkSpace(space)
            .withSymmetric(symmetric)
            .withWithin(bound)
            .withLambda(0);

    Match match = MATCHER.match(A, B, options.withVerify(true));

    assertThat(match.rangeA()).isEqualTo(new FrameRange(100, 300));
    double reached = match.warp().at(200);
    double miss =
        space == LandmarkSpace.TIME
            ? Math.abs(reached - 108.4)
            : Shapes.apart(B.at(reached), B.at(108.4)) / B.length();
    assertThat(miss).isLessThanOrEqualTo(bound + 1e-6);
    assertThat(match.warp().at(140))
        .isCloseTo(MATCHER.match(A, B, TIGHT).warp().at(140), within(0.3));
  }

  @Test
  void aTurnedCopyOfAPartIsFound() {
    Curve whole = Shapes.sample(161, Shapes.wiggle(4, 2, false));

    Match match =
        MATCHER.match(
            whole, Shapes.turned(whole.crop(50, 160), 0, 1, 1.1), TIGHT.withIgnoreRotation(true));

    assertThat(match.rangeA()).isEqualTo(new FrameRange(50, 160));
    assertThat(match.rotation().orElseThrow()[0][1]).isCloseTo(Math.sin(1.1), within(1e-3));
  }

  @Test
  void curvesThatShareNothingHaveNoStretch() {
    Curve out = Shapes.sample(50, t -> new double[] {t, 0});
    Curve back = Shapes.sample(40, t -> new double[] {-t, 0});

    Match match = MATCHER.match(out, back, FREE.withVerify(true));

    assertThat(match.stretches()).isEmpty();
    assertThat(match.verifiedEnergy().orElseThrow()).isCloseTo(0.7 * 2, within(1e-9));
    assertThatThrownBy(match::geodesic).hasMessageContaining("share nothing");
    assertThatThrownBy(() -> MATCHER.mean(List.of(out, back), FREE))
        .hasMessageContaining("no stretch in common");
  }

  @Test
  void pinnedEndsThatBendTheWarpGetANote() {
    assertThat(MATCHER.match(A, B, DEFAULTS).notes())
        .singleElement()
        .asString()
        .containsPattern("in \\d\\d% of the warp")
        .contains("withEnds(FREE)");
    assertThat(MATCHER.match(A.crop(100, 300), B.crop(0, 200), DEFAULTS).notes()).isEmpty();
  }

  @Test
  void theMeanIsThatOfTheStretchThatAllShareAndLeavesOutAStray() {
    List<Item> items =
        List.of(
            Item.of("early", A),
            Item.of("stray", Shapes.take(300, 120, Shapes.wander(2, 12))),
            Item.of("late", B),
            Item.of("middle", Shapes.take(330, 120, t -> MOTION.apply(t + 40))));

    Average mean = Library.of(items).withMatchOptions(TIGHT).mean(MATCHER);

    assertThat(mean.leftOut()).containsOnlyKeys("stray");
    assertThat(mean.matches().values())
        .extracting(Match::rangeB)
        .containsExactly(new FrameRange(100, 300), new FrameRange(0, 200), new FrameRange(60, 260));
    assertThat(mean.curve().length()).isCloseTo(A.crop(100, 300).length(), withinPercentage(2));
  }

  @Test
  @Slow
  void realWalksAndRunsAreSeldomSteepAndTheirBlendsDoNotSlide() {
    Path cmu = Needs.data("data/cmu");
    List<FreeEnds.Figures> all =
        FreeEnds.PAIRS.stream()
            .map(pair -> FreeEnds.measure(MATCHER, cmu, pair, EndMode.FREE))
            .toList();

    assertThat(all.stream().mapToDouble(FreeEnds.Figures::steep).average().orElseThrow())
        .isLessThan(0.05);
    assertThat(all)
        .allSatisfy(
            pair -> {
              assertThat(pair.covered()).isGreaterThanOrEqualTo(0.9);
              assertThat(pair.blendSlide()).isLessThanOrEqualTo(pair.inputSlide());
            });
  }
}
