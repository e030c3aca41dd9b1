package io.warpfront.shape.internal;

import static io.warpfront.shape.OnCpu.GRID;
import static io.warpfront.shape.OnCpu.MATCHER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.curve.Curve;
import io.warpfront.engine.EngineKind;
import io.warpfront.engine.EngineOptions;
import io.warpfront.shape.EndMode;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import io.warpfront.shape.Shapes;
import io.warpfront.shape.internal.grid.PreparedCurve;
import io.warpfront.shape.internal.search.Searches;
import io.warpfront.testing.OpenCl;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DistancesTest {
  private static final List<Curve> CURVES =
      IntStream.of(30, 41, 5, 36)
          .mapToObj(
              n -> Shapes.sample(n, Shapes.wiggle(n * 999L, 2, true)).withRate(n > 40 ? 60 : 30))
          .toList();

  static Stream<MatchOptions> modes() {
    return Stream.of(
        GRID,
        GRID.withIgnoreScale(true).withSmoothingMillis(25).withBand(6),
        GRID.withBand(6),
        GRID.withEnds(EndMode.FREE),
        GRID.withLandmark(2, 3),
        GRID.withClosed(true).withIgnoreRotation(true).withIgnoreScale(true));
  }

  @ParameterizedTest
  @MethodSource("modes")
  void equalThoseOfSingleMatches(MatchOptions options) {
    double[] distances = distances(options);
    for (int k = 0; k < 16; k++) {
      assertThat(distances[k])
          .isCloseTo(
              MATCHER.match(CURVES.get(k / 4), CURVES.get(k % 4), options).distance(),
              within(1e-7));
    }
  }

  @Test
  void batchesThatADeviceTakesSideBySideKeepTheirPlaces() {
    OpenCl.require();
    List<Double> heard = new ArrayList<>();
    MatchOptions options = GRID.withProgress(heard::add);
    List<Distances.Pair> few = allPairs(options);
    // Batches hold a multiple of 16 pairs, so a period of 13 tells them apart.
    List<Distances.Pair> many = IntStream.range(0, 9000).mapToObj(k -> few.get(k % 13)).toList();
    double[] expected = distances(GRID);
    try (Matcher matcher = Matcher.create(EngineOptions.defaults().withEngine(EngineKind.OPENCL))) {
      Searches searches = new Searches(ElasticMatcher.behind(matcher).engine());
      double[] found = Distances.values(searches, many, options);
      for (int k = 0; k < found.length; k++) {
        assertThat(found[k]).isCloseTo(expected[k % 13], within(1e-4));
      }
    }
    assertThat(heard).isSorted().endsWith(1.0);
  }

  @Test
  void anInterruptCancelsThem() {
    MatchOptions options =
        GRID.withClosed(true).withProgress(share -> Thread.currentThread().interrupt());
    try {
      assertThatThrownBy(() -> distances(options)).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  private static double[] distances(MatchOptions options) {
    Searches searches = new Searches(ElasticMatcher.behind(MATCHER).engine());
    return Distances.values(searches, allPairs(options), options);
  }

  private static List<Distances.Pair> allPairs(MatchOptions options) {
    List<PreparedCurve> prepared =
        CURVES.stream().map(it -> PreparedCurve.of("it", it, Optional.empty(), options)).toList();
    return prepared.stream()
        .flatMap(a -> prepared.stream().map(b -> new Distances.Pair(a, b)))
        .toList();
  }
}
