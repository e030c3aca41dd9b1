package io.warpfront.library;

import static io.warpfront.shape.OnCpu.GRID;
import static io.warpfront.shape.OnCpu.MATCHER;
import static java.util.Comparator.comparingDouble;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.curve.internal.Gaussian;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Shapes;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SearchTest {
  private static final int CHANNELS = 6;

  /** Smoothed noise, which never repeats itself. Each channel has a σ of about 0.15. */
  private static Curve capture(int seed, int frames) {
    Random random = new Random(seed);
    double[] noise = new double[frames * CHANNELS];
    Arrays.setAll(noise, k -> random.nextGaussian());
    return Curve.of(Gaussian.smooth(noise, CHANNELS, 12), CHANNELS).withRate(120);
  }

  private static Curve retimed(Curve capture, int from, int to, int frames, double noise) {
    DoubleUnaryOperator timing = Shapes.retiming(0.5, 3);
    Random random = new Random(frames);
    Curve clean =
        Shapes.sample(frames, t -> capture.at(from + (to - from) * timing.applyAsDouble(t)));
    return Shapes.map(
            clean,
            point -> Arrays.stream(point).map(x -> x + noise * random.nextGaussian()).toArray())
        .withRate(120);
  }

  private static List<Hit> inside(Curve query, MatchOptions options, int top, Curve... captures) {
    List<Item> items =
        IntStream.range(0, captures.length).mapToObj(k -> Item.of("" + k, captures[k])).toList();
    return Library.of(items)
        .withMatchOptions(options)
        .inside(MATCHER, Item.of("query", query), top)
        .hits();
  }

  private static void assertAt(Hit hit, String name, int from, int to) {
    assertThat(hit.name()).isEqualTo(name);
    assertThat(hit.frames().from()).isCloseTo(from, within(5));
    assertThat(hit.frames().to()).isCloseTo(to, within(5));
  }

  @Test
  void theNearestAreThoseOfSingleMatchesWithTheRangesApplied() {
    List<Item> items = Items.curves(9);
    Curve query = Items.curve(4, 60);
    MatchOptions options = GRID.withRangeA(5, 50).withRangeB(2, 28);
    List<Double> distances =
        items.stream()
            .map(
                item ->
                    MATCHER
                        .match(query, item.recording().orElseThrow().toCurve(), options)
                        .distance())
            .toList();

    List<Hit> hits =
        Library.of(items).withMatchOptions(options).nearest(MATCHER, Item.of("q", query), 3).hits();

    assertThat(hits.stream().mapToDouble(Hit::distance).toArray())
        .containsExactly(
            distances.stream().mapToDouble(it -> it).sorted().limit(3).toArray(), within(1e-7));
    assertThat(hits.get(0).name()).isEqualTo("4");
    assertThat(hits.get(0).frames()).isEqualTo(new FrameRange(2, 28));
  }

  @Test
  void whatDoesNotFitTheQueryIsNamedEvenIfItIsTheMajority() {
    List<Item> items =
        List.of(
            Items.segment("a", 1),
            Items.segment("b", 2),
            Items.segment("c", 3),
            Item.of("fits", Items.curve(1, 30)),
            Item.of("no warp", Items.curve(2, 200)));

    Hits found =
        Library.of(items)
            .withMatchOptions(GRID.withLandmark(20, 20).withWithin(1).withMaxSlope(4))
            .nearest(MATCHER, Item.of("query", Items.curve(3, 30)), 9);

    assertThat(found.hits()).extracting(Hit::name).containsExactly("fits");
    assertThat(found.leftOut()).containsOnlyKeys("a", "b", "c", "no warp");
  }

  @ParameterizedTest
  @CsvSource({"0,1", "0.02,1", "0.02,3"})
  void findsARetimedStretchAmongLongCaptures(double noise, double size) {
    Curve source = capture(1, 5000);
    Curve query = Shapes.scaled(retimed(source, 3100, 3499, 330, noise), size).withRate(120);
    MatchOptions options = GRID.withSmoothingMillis(25).withIgnoreScale(size != 1);

    List<Hit> hits = inside(query, options, 2, capture(2, 4000), source, capture(3, 4000));

    assertAt(hits.get(0), "1", 3100, 3499);
    assertThat(hits.get(0).score()).isLessThan(hits.get(1).score() / 2);
  }

  @Test
  void countsInTheCapturesOwnFramesAtAnotherRateAndInARange() {
    Curve source = capture(4, 1200);
    Curve query = retimed(source, 700, 1000, 61, 0).withRate(24);

    assertAt(inside(query, GRID.withRangeB(500, 1150), 1, source).get(0), "0", 700, 1000);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aStillStretchLosesEvenToAMotionWhoseEnergyIsHigher(boolean ignoreScale) {
    Curve motion = capture(5, 200);
    Curve query = retimed(motion, 0, 199, 150, 0);
    Curve still = Shapes.pick(motion, IntStream.range(0, 300).map(k -> 0));
    Curve larger = Shapes.scaled(motion, 6);
    assertThat(Math.pow(MATCHER.match(query, larger, GRID).distance(), 2))
        .isGreaterThan(query.length());

    List<Hit> hits = inside(query, GRID.withIgnoreScale(ignoreScale), 5, still, larger);

    assertThat(hits).isNotEmpty().extracting(Hit::name).containsOnly("1");
    assertThat(hits.get(0).frames().to() - hits.get(0).frames().from()).isGreaterThan(150);
  }

  @Test
  void theBestStretchIsThatOfBruteForce() {
    MatchOptions options = GRID.withMaxSlope(3);
    for (int seed = 0; seed < 6; seed++) {
      // A query this short keeps the ends that the search gave it.
      Curve query = Items.curve(seed, 6);
      Curve capture = Items.curve(seed + 10, 40);
      double least = 1;
      for (int from = 0; from < 40; from++) {
        for (int to = from + 2; to < Math.min(40, from + 16); to++) {
          Curve stretch = capture.crop(from, to);
          double energy = Math.pow(MATCHER.match(query, stretch, options).distance(), 2);
          least = Math.min(least, energy / (query.length() + stretch.length()));
        }
      }

      Hit hit = inside(query, options, 1, capture).get(0);

      Curve found = capture.crop(hit.frames().from(), hit.frames().to());
      assertThat(hit.score()).isCloseTo(least, within(1e-5));
      assertThat(hit.distance())
          .isCloseTo(MATCHER.match(query, found, options).distance(), within(1e-6));
    }
  }

  @Test
  void repeatsAreAllFoundAndNoHitsOverlap() {
    Curve source = capture(6, 900);
    IntStream thrice = IntStream.range(0, 900).map(k -> k % 300 < 120 ? k % 300 : k);
    Curve query = retimed(source, 10, 110, 90, 0);

    List<Hit> hits = inside(query, GRID, 8, Shapes.pick(source, thrice));

    assertThat(hits).hasSize(8).isSortedAccordingTo(comparingDouble(Hit::score));
    List<Hit> best =
        hits.stream().limit(3).sorted(comparingDouble(it -> it.frames().to())).toList();
    for (int k = 0; k < 3; k++) {
      assertAt(best.get(k), "0", 300 * k + 10, 300 * k + 110);
    }
    assertThat(
            hits.stream()
                .flatMapToInt(hit -> IntStream.rangeClosed(hit.frames().from(), hit.frames().to())))
        .doesNotHaveDuplicates();
  }

  @Test
  void aCaptureTooShortForTheQueryIsNamed() {
    Library library =
        Library.of(List.of(Item.of("long", capture(7, 300)), Item.of("short", capture(8, 9))));

    Hits found = library.inside(MATCHER, Item.of("query", capture(9, 100)), 1);

    assertThat(found.hits()).extracting(Hit::name).containsExactly("long");
    assertThat(found.leftOut().get("short")).contains("too short");
  }

  @Test
  void refusesWhatFreeEndsCannotHonour() {
    Curve curve = Items.curve(1, 30);
    for (MatchOptions options :
        List.of(
            GRID.withClosed(true),
            GRID.withIgnoreRotation(true),
            GRID.withBand(5),
            GRID.withLandmark(3, 3))) {
      assertThatThrownBy(() -> inside(curve, options, 1, curve))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("both ends of a hit are free");
    }
    assertThatThrownBy(() -> inside(Curve.of(new double[8], 2), GRID, 1, curve))
        .hasMessageContaining("query never moves");
    assertThatThrownBy(() -> inside(curve, GRID.withRangeA(0, 30), 1, curve))
        .hasMessageContainingAll("cannot search for query", "runs past the end");
  }
}
