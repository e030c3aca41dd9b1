package io.warpfront.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.warpfront.curve.Curve;
import io.warpfront.engine.EngineKind;
import io.warpfront.engine.EngineOptions;
import io.warpfront.format.Curves;
import io.warpfront.shape.Match;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CurveReportTest {
  private static final MatchOptions PLAIN = MatchOptions.defaults();

  @TempDir Path folder;

  static Stream<MatchOptions> options() {
    return Stream.of(
        PLAIN,
        PLAIN.withRangeA(20, 150).withRangeB(40, 190).withLandmark(60, 100),
        PLAIN.withRangeA(20, 30),
        PLAIN.withClosed(true).withIgnoreScale(true).withRangeA(60, 120).withRangeB(30, 110));
  }

  @ParameterizedTest
  @MethodSource("options")
  void theEnergyAlongASumsToTheDistanceSquared(MatchOptions options) throws IOException {
    Match match = match(example("hand1"), example("hand2"), options);

    WrittenPage page = page(match);

    double frames = page.number("/a/to") - page.number("/a/from");
    double mean = Arrays.stream(page.doubles("/views/0/energy")).average().orElseThrow();
    assertThat(mean * frames).isCloseTo(Math.pow(match.distance(), 2), withinPercentage(0.01));
  }

  @Test
  void theEnergyIsSpentWhereTheCurvesDiffer() throws IOException {
    Curve flat = curve(101, t -> new double[] {t, 0});
    Curve spiked = curve(101, t -> new double[] {t, Math.max(0, 0.05 - Math.abs(t - 0.8))});

    double[] energy = page(match(flat, spiked, PLAIN.withMaxSlope(1))).doubles("/views/0/energy");

    assertThat(IntStream.range(0, 100).filter(frame -> energy[frame] > 1e-9))
        .containsExactly(75, 76, 77, 78, 79, 80, 81, 82, 83, 84);
  }

  @Test
  void theRidgeOfTheSimilarityMapIsTheKnownWarp() throws IOException {
    Curve arc = curve(61, t -> new double[] {Math.cos(5 * t), Math.sin(5 * t)});
    Curve retimed = curve(81, t -> new double[] {Math.cos(5 * t * t), Math.sin(5 * t * t)});

    ByteBuffer heat = page(match(arc, retimed, PLAIN)).bytes("/views/0/heat");

    for (int a : new int[] {15, 30, 45}) {
      int brightest =
          IntStream.range(0, 80)
              .boxed()
              .max(Comparator.comparing(b -> Byte.toUnsignedInt(heat.get(60 * b + a))))
              .orElseThrow();
      assertThat(brightest + 0.5).isCloseTo(80 * Math.sqrt((a + 0.5) / 60), within(1.5));
    }
  }

  @Test
  void aTiltedPlaneIsDrawnWithoutDistortion() throws IOException {
    Curve wave = curve(50, t -> new double[] {0.6 * t, 7, 0.8 * t, 0.3 * Math.sin(6 * t)});

    WrittenPage page = page(match(wave, wave, PLAIN));

    assertThat(Curve.of(page.doubles("/scene/a/points"), 2).length())
        .isCloseTo(wave.length(), within(1e-9));
    assertThat(page.notes()).contains("All 4 channels");
  }

  @Test
  void aDistantCurveIsBroughtOver() throws IOException {
    Curve near = curve(30, t -> new double[] {t, t * t});
    Curve far = curve(30, t -> new double[] {t + 500, t * t - 90});

    WrittenPage page = page(match(near, far, PLAIN));

    assertThat(page.doubles("/scene/b/points")).containsExactly(near.toArray(), within(1e-9));
    assertThat(page.data().at("/scene/moved").asBoolean()).isTrue();
  }

  @Test
  void longCurvesAreThinnedAndThePageSaysSo() throws IOException {
    Curve a = curve(100_000, t -> new double[] {t, Math.sin(900 * t)});
    Curve b =
        curve(100_000, t -> new double[] {t, Math.sin(900 * t + 0.05 * Math.sin(Math.PI * t))});

    WrittenPage page = page(match(a, b, PLAIN.withBand(10).withMaxSlope(2).withRefine(false)));

    assertThat(page.size()).isLessThan(25_000_000);
    assertThat(page.notes()).contains("1 point in up to 26", "averages up to 250 frames");
    assertThat(page.doubles("/scene/a/frames")).startsWith(0).endsWith(99_999);
  }

  private static Curve example(String name) {
    return Curves.read(Path.of("examples", name + ".csv"));
  }

  private static Curve curve(int samples, DoubleFunction<double[]> point) {
    return Curve.of(
        IntStream.range(0, samples)
            .mapToObj(k -> point.apply(k / (samples - 1.0)))
            .toArray(double[][]::new));
  }

  private static Match match(Curve a, Curve b, MatchOptions options) {
    try (Matcher matcher = Matcher.create(EngineOptions.defaults().withEngine(EngineKind.CPU))) {
      return matcher.match(a, b, options);
    }
  }

  private WrittenPage page(Match match) throws IOException {
    return WrittenPage.of(Report.of(match), folder);
  }
}
