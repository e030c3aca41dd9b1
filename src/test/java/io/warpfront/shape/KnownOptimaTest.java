package io.warpfront.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Landmark;
import io.warpfront.curve.LandmarkSpace;
import io.warpfront.engine.EngineKind;
import io.warpfront.engine.EngineOptions;
import io.warpfront.format.Curves;
import io.warpfront.testing.Needs;
import io.warpfront.testing.OpenCl;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Optimal energies that other programs found, through the public API. */
class KnownOptimaTest {
  @ParameterizedTest
  @EnumSource(names = {"CPU", "OPENCL"})
  void everyKnownOptimumIsFound(EngineKind engine) throws IOException {
    List<String> rows = Files.readAllLines(Needs.data("cases/expected.tsv"));
    if (engine == EngineKind.OPENCL) {
      OpenCl.require();
    }
    assertThat(rows).hasSizeGreaterThan(1);
    try (Matcher matcher = Matcher.create(EngineOptions.defaults().withEngine(engine))) {
      for (String row : rows.subList(1, rows.size())) {
        String[] cells = row.split("\t", -1);
        Curve a = Curves.read(Needs.data("cases/" + cells[0]));
        Curve b = Curves.read(Needs.data("cases/" + cells[1]));
        Match match = matcher.match(a, b, options(cells[2]));
        assertThat(match.execution().engine()).isEqualTo(engine);
        assertThat(match.gridEnergy())
            .as(row)
            .isCloseTo(Double.parseDouble(cells[3]), within(1e-5 * (a.length() + b.length())));
      }
    }
  }

  private static MatchOptions options(String flags) {
    MatchOptions options = MatchOptions.defaults().withRefine(false);
    for (Iterator<String> words = List.of(flags.split(" ", -1)).iterator(); words.hasNext(); ) {
      options =
          switch (words.next()) {
            case "--max-slope" -> options.withMaxSlope(Integer.parseInt(words.next()));
            case "--lambda" -> options.withLambda(Double.parseDouble(words.next()));
            case "--within" -> options.withWithin(Double.parseDouble(words.next()));
            case "--band" -> options.withBand(Double.parseDouble(words.next()));
            case "--symmetric" -> options.withSymmetric(true);
            case "--landmark" -> options.withLandmark(landmark(words.next()));
            case "--landmark-space" ->
                options.withLandmarkSpace(
                    LandmarkSpace.valueOf(words.next().toUpperCase(Locale.ROOT)));
            default -> throw new AssertionError("unknown option in " + flags);
          };
    }
    return options;
  }

  private static Landmark landmark(String text) {
    double[] parts = Arrays.stream(text.split(":", -1)).mapToDouble(Double::parseDouble).toArray();
    return Landmark.of(parts[0], parts[1]).withWeight(parts.length > 2 ? parts[2] : 1);
  }
}
