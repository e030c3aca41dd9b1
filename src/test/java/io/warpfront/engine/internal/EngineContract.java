package io.warpfront.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Landmark;
import io.warpfront.curve.LandmarkSpace;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Srv;
import io.warpfront.curve.internal.Subdivision;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.choice.Engines;
import io.warpfront.engine.internal.wavefront.Backend;
import io.warpfront.engine.internal.wavefront.Geometry;
import io.warpfront.engine.internal.wavefront.WavefrontEngine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What every backend must do, in every shape. All randomness is seeded. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class EngineContract {
  /** So few checkpoints that grids of a dozen tiles a side need several levels. */
  public static final Geometry.EdgeBudget TIGHT = new Geometry.EdgeBudget(0, 4, 1 << 20);

  private Backend backend;
  private Engine engine;

  protected abstract Backend backend();

  /** The windows to try besides 3. Each costs an OpenCL backend one compilation. */
  protected IntStream windows() {
    return IntStream.of(7);
  }

  @BeforeEach
  void start() {
    if (backend == null) {
      backend = backend();
      engine = new WavefrontEngine(backend);
    }
  }

  @AfterAll
  void stop() {
    if (engine != null) {
      engine.close();
    }
  }

  @ParameterizedTest
  @EnumSource
  void findsTheBestOfAllPathsOnTinyGrids(Form form) {
    Random random = new Random(form.name().hashCode());
    int solvable = 0;
    for (int trial = 0; trial < 60; trial++) {
      int window = trial % 2 == 0 ? 3 : 7;
      Problem problem = form.random(random, 1 + random.nextInt(9), 1 + random.nextInt(9), window);
      solvable += agrees(problem, new Oracle(problem).byEnumeration()) ? 1 : 0;
    }
    assertThat(solvable).isGreaterThan(15);
  }

  @ParameterizedTest
  @EnumSource
  void agreesWithTheRecursionOnBothSidesOfEachTileEdge(Form form) {
    Random random = new Random(form.name().hashCode() + 1L);
    Geometry geometry = backend.prepare(3).geometry();
    int width = geometry.lanes() * geometry.slots();
    // Two or three tiles a side where they are small; the window must span the two lengths.
    int side = Math.max(Math.max(width, geometry.height()), 64);
    int solvable = 0;
    for (int over = -1; over <= 1; over++) {
      int n = side / geometry.height() * geometry.height() + over;
      int m = side / width * width + (over + random.nextInt(2) + 1) % 3 - 1;
      for (Problem problem :
          List.of(form.random(random, n, m, 3), form.random(random, n, m + 1, 3))) {
        solvable += agrees(problem, new Oracle(problem).byRecursion()) ? 1 : 0;
      }
    }
    assertThat(solvable).isGreaterThan(1);
  }

  @ParameterizedTest
  @MethodSource("windows")
  void agreesWithTheRecursionInOtherWindows(int window) {
    Random random = new Random(window);
    int size = window > 8 ? 40 : 70;
    int solvable = 0;
    for (Form form : Form.values()) {
      int n = size + random.nextInt(10);
      Problem problem = form.random(random, n, window == 1 ? n : size + random.nextInt(10), window);
      solvable += agrees(problem, new Oracle(problem).byRecursion()) ? 1 : 0;
    }
    assertThat(solvable).isGreaterThan(4);
  }

  @ParameterizedTest
  @EnumSource
  void agreesWithTheCpuEngineOverManyTiles(Form form) {
    Random random = new Random(form.name().hashCode() + 2L);
    Problem problem = form.random(random, 700 + random.nextInt(200), 700 + random.nextInt(200), 7);
    agrees(problem, Engines.cpu().energies(List.of(problem), Progress.NONE).value()[0]);
  }

  /** Blocks of rows meet the basis in every phase when the parts do not divide them. */
  @ParameterizedTest
  @EnumSource
  void aSubdividedCurveAgreesWithItsPlainCopy(Form form) {
    Random random = new Random(form.name().hashCode() + 3L);
    int parts = Subdivision.FEWEST_PARTS + List.of(Form.values()).indexOf(form);
    Srv a = Srv.of(new Subdivision(Form.walk(random, 600 / parts, 13).curve(), false, parts));
    Srv b = Form.walk(random, 500, 13);
    Problem problem = form.random(random, a.segments(), b.segments(), 7).withCurves(a, b);
    Problem plain = problem.withCurves(Srv.of(a.curve()), b);
    agrees(problem, Engines.cpu().energies(List.of(plain), Progress.NONE).value()[0]);
  }

  /** At each crest and trough of this wave, the ingredients of a chord all but cancel. */
  @Test
  void aSubdividedCurveMayTurnRoundWithinAChord() {
    double[] values = new double[12 * 41];
    Arrays.setAll(values, k -> Math.cos(Math.PI / 2 * (Math.floorDiv(k, 12) - 0.5)) * (1 + k % 12));
    Srv a = Srv.of(new Subdivision(Curve.of(values, 12), true, 5));
    Srv b = Form.walk(new Random(5), 150, 12);
    double expected = new Oracle(Problem.of(Srv.of(a.curve()), b, 3)).byRecursion();
    Problem problem = Problem.of(a, b, 3);
    assertThat(engine.energies(List.of(problem), Progress.NONE).value()[0])
        .isCloseTo(expected, within(problem.tolerance()));
  }

  /** A single search takes smaller tiles for this, and a batch does not. */
  @Test
  void agreesWithABatchOnALongGridWithANarrowBand() {
    Problem problem = Form.SYMMETRIC.random(new Random(4), 2400, 2500, 7).withBand(70);
    assertThat(agrees(problem, Engines.cpu().energies(List.of(problem), Progress.NONE).value()[0]))
        .isTrue();
  }

  @Test
  void batchesGiveTheEnergiesOfSingleSearches() {
    Random random = new Random(3);
    List<Problem> problems = new ArrayList<>();
    for (Form form : Form.values()) {
      for (int most : new int[] {8, 60, 110}) {
        problems.add(form.random(random, 1 + random.nextInt(most), 1 + random.nextInt(most), 3));
      }
    }
    Srv shared = Form.walk(random, 90, 3);
    problems.add(Problem.of(shared, Form.walk(random, 70, 3), 3));
    problems.add(Problem.of(Form.walk(random, 80, 3), shared, 3));
    problems.add(Problem.of(shared, shared, 3));
    double[] energies = engine.energies(problems, Progress.NONE).value();
    for (int k = 0; k < energies.length; k++) {
      Problem problem = problems.get(k);
      assertThat(energies[k])
          .isCloseTo(new Oracle(problem).byRecursion(), within(problem.tolerance()));
    }
    assertThat(energies[energies.length - 1]).isZero();
  }

  /** The last grid has several tiles each way, and a copy of a part of A in B. */
  @Test
  void aChainIsTheBestOfAllChains() {
    Random random = new Random(11);
    int most = 0;
    for (int trial = 0; trial <= 40; trial++) {
      Srv a = Form.walk(random, trial < 40 ? 1 + random.nextInt(40) : 530, 3);
      Srv b = Form.walk(random, trial < 40 ? 1 + random.nextInt(40) : 650, 3);
      if (trial == 40) {
        double[] points = b.curve().toArray();
        System.arraycopy(a.curve().toArray(), 3 * 200, points, 3 * 420, 3 * 150);
        b = Srv.of(Curve.of(points, 3));
      }
      Chain chain = new Chain(8 * random.nextDouble(), trial % 2 == 1, trial % 4 >= 2);
      Problem problem =
          Problem.of(a, b, 3).withBend(trial % 3 == 2 ? 2 : 1).withEnds(Ends.chain(0.6, chain));
      List<Warp> found =
          engine.stretches(problem, Progress.NONE).value().stream().map(Solution::warp).toList();
      Oracle oracle = new Oracle(problem);
      assertThat(oracle.ofChain(chain, found))
          .as("trial %d", trial)
          .isCloseTo(oracle.ofBestChain(chain), within(problem.tolerance()));
      most = Math.max(most, found.size());
    }
    assertThat(most).isGreaterThan(5);
  }

  @Test
  void stretchesAreTheBestWarpsIntoTheirEnds() {
    Random random = new Random(4);
    Srv capture = Form.walk(random, 1200, 3);
    Srv query = Srv.of(capture.curve().crop(470, 560));
    double[] least =
        new Oracle(Problem.of(query, capture, 3).withEnds(Ends.INSIDE)).table()[query.segments()];
    List<Solution> found =
        engine
            .stretches(Problem.of(query, capture, 3).withEnds(Ends.INSIDE), Progress.NONE)
            .value();
    assertThat(found).hasSizeGreaterThan(10);
    for (Solution stretch : found) {
      int end = (int) stretch.warp().b(stretch.warp().size() - 1);
      assertThat(stretch.energy()).isCloseTo(least[end], within(2e-5 * query.length()));
    }
    Solution best = found.stream().min(Comparator.comparingDouble(Solution::energy)).orElseThrow();
    assertThat(best.warp().at(45)).isEqualTo(515);
    assertThat(best.energy()).isCloseTo(0, within(1e-9));
  }

  @Test
  void freeEndsFindOneCurveInsideTheOtherOrTheirOverlap() {
    Curve whole = Form.walk(new Random(10), 900, 12).curve();
    int[][] cuts = {{0, 900, 600, 700}, {30, 130, 0, 900}, {640, 720, 0, 900}, {0, 560, 290, 900}};
    for (int[] cut : cuts) {
      Srv a = Srv.of(whole.crop(cut[0], cut[1]));
      Srv b = Srv.of(whole.crop(cut[2], cut[3]));
      Problem problem = Problem.of(a, b, 3).withEnds(Ends.free(0.5));
      Solution solution = solve(problem);
      int from = Math.max(cut[0], cut[2]);
      int to = Math.min(cut[1], cut[3]);
      Warp warp = solution.warp();
      assertThat(warp.at(from + 10 - cut[0])).isEqualTo(from + 10 - cut[2]);
      // It may pay to stretch the first or last segment over a like neighbour.
      assertThat(cut[0] + warp.a(0)).isCloseTo(from, within(3.0));
      assertThat(cut[0] + warp.a(warp.size() - 1)).isCloseTo(to, within(3.0));
      double leftOut = a.length() + b.length() - 2 * whole.crop(from, to).length();
      assertThat(solution.energy()).isLessThan(0.5 * leftOut + problem.tolerance());
    }
  }

  @Test
  void freeEndsMatchNothingOfCurvesThatShareNothing() {
    Srv east = Srv.of(Curve.of(IntStream.range(0, 600).mapToDouble(k -> k % 2 * k).toArray(), 2));
    Srv north = Srv.of(Curve.of(IntStream.range(1, 801).mapToDouble(k -> k % 2 * k).toArray(), 2));
    Problem problem = Problem.of(east, north, 3).withEnds(Ends.free(0.7));
    assertThat(solve(problem).isEmpty()).isTrue();
    assertThat(agrees(problem, 0.7 * problem.totalLength())).isTrue();
    assertThat(engine.energies(List.of(problem), Progress.NONE).value()[0])
        .isCloseTo(0.7 * problem.totalLength(), within(problem.tolerance()));
  }

  @Test
  void theFastSearchFindsTheOptimum() {
    Problem problem = new KnownWarp(2600, 3).problem(3).withFast(true);
    Solution exact =
        Engines.cpu().solve(problem.withFast(false).withBand(150), Progress.NONE).value();
    assertThat(agrees(problem, exact.energy())).isTrue();
  }

  @Test
  void aCurveMeetsItselfInTheIdentity() {
    double[][] rows = new double[400][];
    Arrays.setAll(rows, s -> new double[] {Math.tanh((s - 60) / 9.0), Math.tanh((s - 330) / 9.0)});
    Srv curve = Srv.of(Curve.of(rows));
    Solution solution = solve(Problem.of(curve, curve, 7));
    assertThat(solution.energy()).isZero();
    assertThat(solution.warp()).isEqualTo(solution.warp().inverse());
  }

  @Test
  void runsStraightThroughAPoseThatBothHold() {
    Warp warp = solve(Problem.of(arcWithHold(50), arcWithHold(31), 7)).warp();
    for (int held = 0; held <= 50; held++) {
      assertThat(warp.at(30 + held)).isCloseTo(30 + held * 31 / 50.0, within(1e-9));
    }
  }

  @Test
  void theScaleOfTheCoordinatesDoesNotMatter() {
    Problem problem = Form.SYMMETRIC.random(new Random(5), 150, 170, 7);
    double energy = solve(problem).energy();
    for (double scale : new double[] {1e-9, 1e9, 1e-60, 1e60}) {
      Pull pull = problem.pull();
      Problem scaled =
          Problem.of(scaled(problem.a(), scale), scaled(problem.b(), scale), 7)
              .withPull(Pull.of(pull.landmarks(), pull.lambda() * scale, true, pull.space()));
      assertThat(solve(scaled).energy() / scale).isCloseTo(energy, within(problem.tolerance()));
    }
  }

  /**
   * Of six channels, 1 is locked in both curves, 2 and 3 in one each, and 4 up to the last step.
   */
  @ParameterizedTest
  @EnumSource(names = {"PLAIN", "BENT", "ON_CURVE_SYMMETRIC"})
  void lockedChannelsChangeNothing(Form form) {
    Random random = new Random(8);
    Problem problem = form.between(random, locked(random, 40, 2), locked(random, 33, 3), 3);
    assertThat(agrees(problem, new Oracle(problem).byRecursion())).isTrue();
  }

  private static Srv locked(Random random, int segments, int own) {
    double[][] rows = new double[segments + 1][6];
    Curve walk = Form.walk(random, segments, 6).curve();
    for (int s = 0; s <= segments; s++) {
      for (int c = 0; c < 6; c++) {
        rows[s][c] = c == 1 || c == own || (c == 4 && s < segments) ? 5 : walk.get(s, c);
      }
    }
    return Srv.of(Curve.of(rows));
  }

  @Test
  void takesAThousandChannels() {
    Random random = new Random(6);
    Problem problem = Problem.of(Form.walk(random, 20, 1000), Form.walk(random, 27, 1000), 3);
    assertThat(agrees(problem, new Oracle(problem).byRecursion())).isTrue();
  }

  @Test
  void blamesOnlyTheLandmarksThatConflict() {
    List<Landmark> landmarks =
        List.of(
            Landmark.of(10, 10).withBound(1),
            Landmark.of(40, 60).withBound(1),
            Landmark.of(45, 20),
            Landmark.of(50, 40).withBound(1));
    Problem problem =
        Form.PLAIN
            .random(new Random(7), 100, 100, 7)
            .withPull(Pull.of(landmarks, 1, false, LandmarkSpace.TIME));
    assertThatThrownBy(() -> solve(problem))
        .isInstanceOfSatisfying(
            NoPathException.class, e -> assertThat(e.landmarks()).containsExactly(1, 3));
  }

  @Test
  void saysWhenTheWarpTouchesTheBand() {
    Problem problem = Problem.of(arcWithHold(50), arcWithHold(8), 7);
    assertThat(solve(problem.withBand(3)).touchesBand()).isTrue();
    assertThat(solve(problem.withBand(30)).touchesBand()).isFalse();
  }

  @Test
  void stopsWhenInterruptedAndServesAgain() {
    Problem problem = Form.PLAIN.random(new Random(8), 600, 600, 3);
    double energy = solve(problem).energy();
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> solve(problem)).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(solve(problem).energy()).isEqualTo(energy);
  }

  @Test
  void servesSeveralThreadsAtOnce() throws InterruptedException {
    Random random = new Random(9);
    Problem[] problems = new Problem[6];
    Arrays.setAll(problems, k -> Form.SYMMETRIC.random(random, 300, 320, k % 2 == 0 ? 3 : 7));
    double[] together = new double[problems.length];
    Thread[] threads = new Thread[problems.length];
    Arrays.setAll(threads, k -> new Thread(() -> together[k] = solve(problems[k]).energy()));
    Arrays.stream(threads).forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }
    assertThat(together)
        .containsExactly(Arrays.stream(problems).mapToDouble(p -> solve(p).energy()).toArray());
  }

  private Solution solve(Problem problem) {
    return engine.solve(problem, Progress.NONE).value();
  }

  /** Checks the reported energy and the warp's own against the optimum; false if there is none. */
  private boolean agrees(Problem problem, double optimum) {
    if (optimum == Double.POSITIVE_INFINITY) {
      assertThatThrownBy(() -> solve(problem)).isInstanceOf(NoPathException.class);
      return false;
    }
    Solution solution = solve(problem);
    assertThat(solution.energy()).isCloseTo(optimum, within(problem.tolerance()));
    double own =
        solution.isEmpty()
            ? problem.ends().skipCostA() * problem.totalLength()
            : new Oracle(problem).energy(solution.warp());
    assertThat(own).isCloseTo(solution.energy(), within(1e-9 * problem.totalLength()));
    return true;
  }

  /** An arc of 60 segments that pauses halfway. */
  private static Srv arcWithHold(int held) {
    double[][] rows = new double[61 + held][];
    for (int s = 0; s < rows.length; s++) {
      double angle = 0.1 * (s <= 30 ? s : Math.max(30, s - held));
      rows[s] = new double[] {Math.cos(angle), Math.sin(angle)};
    }
    return Srv.of(Curve.of(rows));
  }

  private static Srv scaled(Srv srv, double scale) {
    double[] values = Arrays.stream(srv.curve().toArray()).map(x -> x * scale).toArray();
    return Srv.of(Curve.of(values, srv.channels()));
  }
}
