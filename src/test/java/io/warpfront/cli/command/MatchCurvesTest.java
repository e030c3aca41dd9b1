package io.warpfront.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.warpfront.cli.Cli;
import io.warpfront.cli.print.Text;
import io.warpfront.curve.Curve;
import io.warpfront.curve.Landmark;
import io.warpfront.curve.LandmarkSpace;
import io.warpfront.format.Curves;
import io.warpfront.shape.Descent;
import io.warpfront.shape.Match;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import io.warpfront.shape.internal.MatchResult;
import io.warpfront.testing.Needs;
import io.warpfront.testing.OpenCl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** B runs along A's spiral in another timing: frame a of A is frame {@link #truth} of B. */
class MatchCurvesTest {
  @TempDir Path folder;
  private Path a;
  private Path b;

  private static double truth(double a) {
    return 80 * (Math.sqrt(1 + 8 * a / 60) - 1) / 2;
  }

  @BeforeEach
  void writeCurves() {
    a = spiral("a.csv", 60, t -> t);
    b = spiral("b.csv", 80, t -> (t + t * t) / 2);
  }

  private Path spiral(String name, int last, DoubleUnaryOperator timing) {
    double[][] rows =
        IntStream.rangeClosed(0, last)
            .mapToDouble(k -> 5 * timing.applyAsDouble((double) k / last))
            .mapToObj(s -> new double[] {(2 + s) * Math.cos(s), (2 + s) * Math.sin(s)})
            .toArray(double[][]::new);
    Curves.write(Curve.of(rows), folder.resolve(name));
    return folder.resolve(name);
  }

  private static Cli match(Path a, Path b, String options) {
    Stream<String> words = Stream.of(options.split(" ")).filter(word -> !word.isEmpty());
    return Cli.run(Stream.concat(Stream.of("match", a, b), words).toArray());
  }

  @Test
  void jsonHoldsTheKnownWarpAndEveryPromisedField() {
    JsonNode json = match(a, b, "--json --landmark 30:49.5").json();
    assertThat(json.fieldNames())
        .toIterable()
        .contains("gridEnergy", "lambda", "distance", "geodesicLength", "device")
        .doesNotContain("launch", "rotation", "scales", "verifiedEnergy");
    assertThat(json.get("frames")).hasToString("[61,81]");
    assertThat(json.get("channels").asInt()).isEqualTo(2);
    assertThat(json.get("engine").asText()).isEqualTo("cpu");
    assertThat(json.get("seconds").fieldNames())
        .toIterable()
        .containsExactly("read", "setup", "search", "refine");
    assertThat(json.at("/landmarks/0/reached").asDouble()).isCloseTo(truth(30), within(0.5));
    assertThat(json.get("warp").size()).isGreaterThan(10);
    for (JsonNode node : json.get("warp")) {
      assertThat(node.get(1).asDouble()).isCloseTo(truth(node.get(0).asDouble()), within(1.0));
    }
  }

  @Test
  void theSummaryShowsDistanceEngineTimeAndLandmarks() {
    double distance =
        match(a, b, "--json --landmark 30:40 --within 0").json().get("distance").asDouble();
    assertThat(match(a, b, "--landmark 30:40 --within 0 --verify").succeeded().out())
        .containsSubsequence("frames 0 to 60", "frames 0 to 80", Text.number(distance), "cpu on")
        .contains("Verified", "search")
        .containsPattern("30:40 +40.00 +0.00");
  }

  @Test
  void writesTheWarpAndTheAlignedCurve() throws IOException {
    Path warp = folder.resolve("warp.csv");
    Path aligned = folder.resolve("aligned.csv");
    JsonNode nodes =
        Cli.run("match", a, b, "-o", warp, "--aligned", aligned, "--json").json().get("warp");
    assertThat(Files.readAllLines(warp)).startsWith("a,b").hasSize(nodes.size() + 1);
    assertThat(Curves.read(warp).get(5, 1)).isEqualTo(nodes.at("/5/1").asDouble());
    assertThat(Curves.read(aligned).toArray())
        .containsExactly(Curves.read(a).toArray(), within(0.4));
  }

  static Stream<Arguments> options() {
    MatchOptions plain = MatchOptions.defaults();
    MatchOptions pulled = plain.withLandmark(30, 40);
    return Stream.of(
        Arguments.of(
            "--landmark 30:40:0.01", plain.withLandmark(Landmark.of(30, 40).withWeight(0.01))),
        Arguments.of("--landmark 30:40 --lambda 3", pulled.withLambda(3)),
        Arguments.of("--landmark 30:40 --symmetric", pulled.withSymmetric(true)),
        Arguments.of("--landmark 30:40 --lambda 0 --within 1", pulled.withLambda(0).withWithin(1)),
        Arguments.of(
            "--landmark 30:40 --landmark-space curve",
            pulled.withLandmarkSpace(LandmarkSpace.CURVE)),
        Arguments.of("--max-slope 2", plain.withMaxSlope(2)),
        Arguments.of("--band 3", plain.withBand(3)),
        Arguments.of("--no-refine", plain.withRefine(false)),
        Arguments.of(
            "--descent psi --uniform-start", plain.withDescent(Descent.PSI).withUniformStart(true)),
        Arguments.of("--closed", plain.withClosed(true)),
        Arguments.of(
            "--ignore-rotation --range-a 9:60", plain.withIgnoreRotation(true).withRangeA(9, 60)),
        Arguments.of(
            "--ignore-scale --range-b 9:70", plain.withIgnoreScale(true).withRangeB(9, 70)));
  }

  @ParameterizedTest
  @MethodSource("options")
  void eachOptionMeansWhatItMeansInTheApi(String words, MatchOptions options) {
    JsonNode json = match(a, b, "--json " + words).json();
    try (Matcher matcher = Matcher.create()) {
      Match expected = matcher.match(Curves.read(a), Curves.read(b), options);
      assertThat(json.get("gridEnergy").asDouble()).isEqualTo(expected.gridEnergy());
      assertThat(json.at("/warp/5/1").asDouble()).isEqualTo(expected.warp().b(5));
      assertThat(json.has("refinement"))
          .isEqualTo(MatchResult.behind(expected).refinement().isPresent());
      assertThat(json.has("rotation")).isEqualTo(options.ignoreRotation());
      assertThat(json.has("scales")).isEqualTo(options.ignoreScale());
    }
  }

  @Test
  void landmarksFromAFileJoinThoseOfTheCommandLineAndTheFileIsGuarded() throws IOException {
    Path file = Files.writeString(folder.resolve("marks.csv"), "a,b\n40,60\n");
    JsonNode json =
        Cli.run(
                "match",
                a,
                b,
                "--landmark",
                "10:20",
                "--landmarks",
                file,
                "--landmark",
                "20:36",
                "--json")
            .json();
    assertThat(json.get("landmarks").findValues("a"))
        .extracting(JsonNode::asInt)
        .containsExactlyInAnyOrder(10, 20, 40);
    Cli.run("match", a, b, "--landmarks", file, "-o", file).refused("replace the input");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--joints *                     | --joints is for motion captures",
        "--joint-space euler            | --joint-space is for motion captures",
        "--auto-landmarks 2             | --auto-landmarks is for motion captures",
        "--lambda 3                     | --lambda has no effect without",
        "--within 3                     | --within has no effect without",
        "--no-refine --descent psi      | --descent has no effect",
        "--engine cpu --device 0        | --device has no effect",
        "--engine cpu --profile gpu     | --profile has no effect",
        "--device 0 --device 1          | one device",
        "--fps 1 --fps-a 2 --fps-b 3    | --fps has no effect",
        "--smooth 10                    | --fps",
        "--band 3 --closed --band 4     | only once",
        "--engine cuda                  | not one of auto, opencl, cpu, aparapi",
        "--landmark 5                   | A:B",
        "--landmark 5:5:-1              | weight",
        "--landmark 5:500               | 5:500",
        "--landmark 2:70 --within 1     | 2:70",
        "--range-a 9:3                  | 9:3",
        "--range-b 9:300                | 9:300",
        "--max-slope 17                 | 16",
        "-o warp.bvh                    | must end in .csv",
        "--aligned b.bvh                | .sto or .csv"
      })
  void anOptionThatCannotApplyIsRefused(String words, String message) {
    match(a, b, words).refused(message);
  }

  @Test
  void badInputIsNamedAndSparesTheOldOutput() throws IOException {
    Path old = Files.writeString(folder.resolve("warp.csv"), "old");
    Path missing = folder.resolve("missing.csv");
    Path malformed = Files.writeString(folder.resolve("bad.csv"), "x,y\n0,0\n1,one\n2,2\n");
    Path spatial = Files.writeString(folder.resolve("3d.csv"), "0,0,0\n1,1,1\n");
    Cli.run("match", a, missing, "-o", old).refused("missing.csv");
    Cli.run("match", malformed, b, "-o", old).refused("bad.csv", "line 3", "one");
    Cli.run("match", a, spatial, "-o", old).refused("a.csv has 2 channels", "3d.csv has 3");
    Cli.run("match", a, b, "--aligned", b).refused("replace the input");
    Cli.run("match", a).refused("missing required parameter", "B");
    assertThat(old).hasContent("old");
  }

  @Test
  void aDeviceFromTheListCanBeNamedAndIsReported() {
    OpenCl.require();
    JsonNode device = Cli.run("devices", "--json").json().at("/devices/0");
    assertThat(Cli.run("devices").succeeded().out())
        .contains(device.get("name").asText(), "(default)");
    JsonNode json = match(a, b, "--engine opencl --device 0 --profile cpu --verify --json").json();
    assertThat(json.get("device").asText()).contains(device.get("name").asText());
    assertThat(json.at("/launch/profile").asText()).isEqualTo("cpu");
    assertThat(json.at("/launch/tiles").asInt()).isPositive();
    assertThat(json.get("verifiedEnergy").asDouble())
        .isCloseTo(json.get("gridEnergy").asDouble(), within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cpu", "opencl"})
  void theKnownOptimaHoldFromTheCommandLine(String engine) throws IOException {
    Path table = Needs.data("cases/expected.tsv");
    if (engine.equals("opencl")) {
      OpenCl.require();
    }
    List<String> rows = Files.readAllLines(table);
    assertThat(rows).hasSizeGreaterThan(1);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t", -1);
      Path first = table.resolveSibling(cells[0]);
      Path second = table.resolveSibling(cells[1]);
      JsonNode json =
          match(first, second, cells[2] + " --no-refine --json --engine " + engine).json();
      double tolerance = 1e-5 * (Curves.read(first).length() + Curves.read(second).length());
      assertThat(json.get("gridEnergy").asDouble())
          .as(row)
          .isCloseTo(Double.parseDouble(cells[3]), within(tolerance));
    }
  }
}
