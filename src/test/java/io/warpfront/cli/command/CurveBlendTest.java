package io.warpfront.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.warpfront.cli.Cli;
import io.warpfront.curve.Curve;
import io.warpfront.format.Curves;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurveBlendTest {
  private static final Path A = Path.of("examples/wave2.csv");
  private static final Path B = Path.of("examples/wave3.csv");

  @TempDir Path folder;

  @Test
  void theWeightChoosesAShapeOfTheGeodesic() throws IOException {
    Path shorter = Files.writeString(folder.resolve("a.csv"), "x,y\n0,0\n0.5,0\n1,0\n");
    Path longer = Files.writeString(folder.resolve("b.csv"), "x,y\n0,0\n12.5,0\n25,0\n");

    Cli.run("blend", shorter, longer, "--weight", 0.25, "-o", out()).succeeded();

    // The square roots of the lengths blend: (0.75·1 + 0.25·5)².
    assertThat(Curves.read(out()).length()).isCloseTo(4, within(1e-6));
  }

  @Test
  void stepsGoIntoOneTable() throws IOException {
    blend("--steps", 3, "-o", out()).succeeded();

    List<String> rows = Files.readAllLines(out());
    assertThat(rows).hasSize(1 + 3 * Curves.read(A).samples()).startsWith("step,x,y");
  }

  @Test
  void allCornersKeepTheWholeOfB() {
    blend("--weight", 1, "--all-corners", "-o", out()).succeeded();

    Curve b = Curves.read(B);
    assertThat(Curves.read(out()).length()).isCloseTo(b.length(), within(1e-5 * b.length()));
  }

  @Test
  void theLengthReportedIsThatOfThePathWritten() {
    JsonNode json = blend("--no-refine", "--all-corners", "--json", "-o", out()).json();

    assertThat(json.get("geodesicLength").asDouble())
        .isCloseTo(json.get("distance").asDouble(), within(1e-9));
  }

  @Test
  void anSvgIsAPictureOfThePath() {
    Path picture = folder.resolve("path.svg");

    assertThat(blend("-o", picture, "--json").json().has("geodesicLength")).isTrue();

    assertThat(picture).content().contains("<svg");
  }

  /** Each segment of A has length 1 or 4, and of B the other: its SRV is 1 or 2, or their mean. */
  @ParameterizedTest
  @CsvSource({"linear, 2.5", "unwarped, 2.25"})
  void theSchemesWithoutAWarpAreAsWorkedOutOnPaper(String scheme, double segment)
      throws IOException {
    Path a = Files.writeString(folder.resolve("a.csv"), "0\n1\n5\n");
    Path b = Files.writeString(folder.resolve("b.csv"), "0\n4\n5\n");
    Cli.run("blend", a, b, "--scheme", scheme, "-o", out()).succeeded();
    assertThat(Curves.read(out()).toArray())
        .containsExactly(new double[] {0, segment, 2 * segment}, within(1e-12));
  }

  @Test
  void refusesWhatBelongsToTheOtherKindAndWritesNothing() {
    blend("-o", folder.resolve("out.bvh")).refused(".csv", ".svg");
    blend("-o", out(), "--scheme", "linear", "--all-corners").refused("--all-corners", "warped");
    blend("-o", out(), "--weight", 2).refused("0 to 1");
    blend("-o", out(), "--steps", 5000).refused("--steps", "1000");
    Cli.run("blend", "examples/walk.bvh", "examples/limp.bvh", "--all-corners", "-o", out())
        .refused("--all-corners", "clips");

    assertThat(folder).isEmptyDirectory();
  }

  private static Cli blend(Object... options) {
    return Cli.run(Stream.concat(Stream.of("blend", A, B), Stream.of(options)).toArray());
  }

  private Path out() {
    return folder.resolve("out.csv");
  }
}
