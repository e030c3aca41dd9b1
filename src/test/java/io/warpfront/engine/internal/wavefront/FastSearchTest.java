package io.warpfront.engine.internal.wavefront;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Landmark;
import io.warpfront.curve.LandmarkSpace;
import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Ends;
import io.warpfront.engine.internal.Form;
import io.warpfront.engine.internal.KnownWarp;
import io.warpfront.engine.internal.NoPathException;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Pull;
import io.warpfront.engine.internal.Region;
import io.warpfront.engine.internal.Solution;
import io.warpfront.engine.internal.choice.Engines;
import io.warpfront.engine.internal.coarse.CoarseCopy;
import io.warpfront.engine.internal.cpu.CpuBackend;
import io.warpfront.testing.LongCaptures;
import io.warpfront.testing.LongPairs;
import io.warpfront.testing.Slow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Slow
class FastSearchTest {
  private static final CpuBackend BACKEND =
      new CpuBackend(
          new Geometry(
              64,
              1,
              64,
              new Geometry.Parallelism(2, 2, false),
              1e9,
              new Geometry.EdgeBudget(100, 4, 1 << 20)));

  private static final Problem RETIMED = new KnownWarp(2000, 4).problem(3);

  private long tiles;

  static Stream<Named<Problem>> forms() {
    Curve a = RETIMED.a().curve();
    Curve b = RETIMED.b().curve();
    List<Landmark> astray = List.of(Landmark.of(700, 1100), Landmark.of(1500.5, 1600));
    List<Landmark> bound = List.of(Landmark.of(200, 150).withBound(1));
    List<Landmark> dense =
        IntStream.range(40, 200).mapToObj(k -> Landmark.of(9 * k, 9 * k + 150 + k % 3)).toList();
    double lambda = 100 * RETIMED.totalLength();
    Problem free = RETIMED.withEnds(Ends.free(0.7));
    return Stream.of(
        Named.of("pinned", RETIMED),
        Named.of("band", RETIMED.withBand(700)),
        Named.of("bent", RETIMED.withBend(2)),
        Named.of("soft", RETIMED.withPull(Pull.of(astray, lambda, true, LandmarkSpace.TIME))),
        Named.of("dense", RETIMED.withPull(Pull.of(dense, lambda, true, LandmarkSpace.TIME))),
        Named.of("hard", RETIMED.withPull(Pull.of(bound, 0, false, LandmarkSpace.TIME))),
        Named.of("on curve", RETIMED.withPull(Pull.of(astray, lambda, false, LandmarkSpace.CURVE))),
        Named.of("A later", free.withCurves(Srv.of(a.crop(600, 2000)), Srv.of(b.crop(0, 1500)))),
        Named.of("B later", free.withCurves(Srv.of(a.crop(0, 1500)), Srv.of(b.crop(600, 2000)))));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void findsTheOptimumInAPartOfTheGrid(Problem problem) {
    assertThat(FastSearch.pays(problem.withFast(true))).isTrue();
    List<Double> progress = new ArrayList<>();
    Solution found = fast(problem, progress::add).best().orElseThrow();
    assertThat(found.energy()).isCloseTo(optimum(problem), within(problem.tolerance()));
    assertThat(tiles).isLessThan(Grid.of(problem, BACKEND.geometry()).live().size());
    assertThat(progress).isSorted().last().matches(share -> share > 0.75 && share <= 1);
  }

  /** Only one of two swapped parts can meet its copy. The jittery one is longer, unless thinned. */
  @Test
  void findsTheCopyThatOnlyTheFullRateShowsToBeLonger() {
    Random random = new Random(3);
    Curve smooth = Form.walk(random, 1000, 12).curve();
    double[] points = Form.walk(random, 1000, 12).curve().toArray();
    Arrays.setAll(points, k -> 0.1 * points[k] + 1.4 * random.nextGaussian());
    Curve jittery = Curve.of(points, 12);
    Problem problem = joined(List.of(smooth, jittery), List.of(jittery, smooth), 7);
    Solution found = fast(problem, Progress.NONE).best().orElseThrow();
    assertThat(found.warp().at(1501)).isEqualTo(500);
    assertThat(found.energy()).isCloseTo(optimum(problem), within(problem.tolerance()));
  }

  @Test
  void findsTheOptimumOfFourReorderedCaptures() {
    List<Curve> pieces =
        List.of(
            LongCaptures.joined(6, 7).crop(3175, 3859),
            LongCaptures.joined(7, 8).crop(3081, 3831),
            LongCaptures.joined(4, 5).crop(2491, 3311),
            LongCaptures.joined(1, 2).crop(1710, 2209));
    Problem problem = joined(pieces, Stream.of(2, 1, 3, 0).map(pieces::get).toList(), 7);
    assertThat(fast(problem, Progress.NONE).best().orElseThrow().energy())
        .isCloseTo(188.700, within(0.001));
  }

  private static Problem joined(List<Curve> a, List<Curve> b, int window) {
    return Problem.of(Srv.of(LongPairs.joined(a)), Srv.of(LongPairs.joined(b)), window);
  }

  @Test
  void aCoarseCopyKeepsItsLandmarksAWindowApartAndTheirWholeWeight() {
    List<Landmark> dense =
        IntStream.range(0, 400).mapToObj(k -> Landmark.of(5 * k, 4 * k)).toList();
    Problem fine = RETIMED.withPull(Pull.of(dense, 1, true, LandmarkSpace.TIME));
    List<Landmark> coarse = new CoarseCopy(fine, 8, 32).ofChords().pull().landmarks();
    assertThat(coarse.stream().mapToDouble(Landmark::weight).sum()).isEqualTo(400);
    assertThat(coarse).hasSizeGreaterThan(20);
    for (int k = 1; k < coarse.size(); k++) {
      assertThat(coarse.get(k).b() - coarse.get(k - 1).b()).isGreaterThan(3);
    }
  }

  /** B has one repeat more than A, so equally good warps lie a whole repeat apart. */
  @Test
  void theRegionKeepsABranchForEachNearTie() {
    Problem problem = Problem.of(repeated(256, 1), repeated(256, 2), 3).withEnds(Ends.free(0.7));
    Regrets regrets = new Regrets(BACKEND, problem, Region.ALL, more -> {}, Progress.NONE);
    Region region = regrets.within(0.01 * problem.a().length());
    Grid grid = new Grid(problem, BACKEND.geometry().withTiles(16, 16), region);
    assertThat(IntStream.of(128, 256, 384).mapToObj(j -> holds(grid, 128, j)))
        .containsExactly(true, false, true);
  }

  @Test
  void widensARegionThatThePathTouches() {
    Region tube =
        new Region(
            IntStream.range(0, 200)
                .mapToObj(k -> Region.Box.around(RETIMED, 10 * k, 10 * k, 10 * k, 10 * k, 10))
                .toList());
    double optimum = optimum(RETIMED);
    try (Search narrow = new Search(BACKEND, RETIMED, tube, Progress.NONE)) {
      assertThat(narrow.best().orElseThrow().energy()).isGreaterThan(2 * optimum);
    }
    Solution found = fast(RETIMED, Progress.NONE).bestNear(widenings -> tube).orElseThrow();
    assertThat(found.energy()).isCloseTo(optimum, within(RETIMED.tolerance()));
  }

  @Test
  void aRegionWithoutAWarpLeadsToTheWholeGrid() {
    Region corner = new Region(List.of(Region.Box.around(RETIMED, 0, 0, 0, 0, 10)));
    Solution found = fast(RETIMED, Progress.NONE).bestNear(widenings -> corner).orElseThrow();
    assertThat(found.energy()).isCloseTo(optimum(RETIMED), within(RETIMED.tolerance()));
  }

  @Test
  void boundsThatCannotHoldAreStillNamed() {
    List<Landmark> crossing =
        List.of(Landmark.of(900, 1100).withBound(1), Landmark.of(1100, 900).withBound(1));
    Problem problem = RETIMED.withPull(Pull.of(crossing, 1, false, LandmarkSpace.TIME));
    assertThatThrownBy(() -> Engines.cpu().solve(problem.withFast(true), Progress.NONE))
        .isInstanceOfSatisfying(
            NoPathException.class, e -> assertThat(e.landmarks()).containsExactly(0, 1));
  }

  @Test
  void aBatchKeepsItsOrderWhenSomeOfItsSearchesAreFast() {
    Problem small = new KnownWarp(200, 4).problem(3).withFast(true);
    double[] energies =
        Engines.cpu()
            .energies(List.of(small, RETIMED.withFast(true), small), Progress.NONE)
            .value();
    assertThat(energies)
        .containsExactly(
            new double[] {optimum(small), optimum(RETIMED), optimum(small)}, within(1e-6));
  }

  private FastSearch fast(Problem problem, Progress progress) {
    return new FastSearch(BACKEND, problem, more -> tiles += more, progress);
  }

  private static double optimum(Problem problem) {
    return Engines.cpu().solve(problem.withFast(false), Progress.NONE).value().energy();
  }

  private static boolean holds(Grid grid, int i, int j) {
    return grid.live().contains(grid.rowOf(i), grid.columnOf(j));
  }

  private static Srv repeated(int period, int times) {
    double[][] rows = new double[period * times + 1][];
    Arrays.setAll(
        rows,
        k -> new double[] {Math.cos(2 * Math.PI * k / period), Math.sin(2 * Math.PI * k / period)});
    return Srv.of(Curve.of(rows));
  }
}
