package io.warpfront.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.warpfront.cli.Cli;
import io.warpfront.testing.OpenCl;
import io.warpfront.testing.Slow;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

@Slow
class BenchCommandTest {
  @Test
  void measuresChecksAndPlotsEveryEngine(@TempDir Path folder) throws Exception {
    OpenCl.require();
    Path plot = folder.resolve("bench.svg");
    JsonNode results =
        Cli.run("bench", "--seconds", "1e-9", "--json", "-o", plot)
            .succeeded()
            .json()
            .get("results");
    assertThat(results.findValuesAsText("engine")).contains("opencl", "aparapi", "cpu");
    for (JsonNode series : results) {
      JsonNode only = series.get("cases").get(0);
      double rate = 499 * 499 / only.get("seconds").asDouble();
      double peak = series.get("peakMultiplyAddsPerSecond").asDouble();
      assertThat(only.get("correct").asBoolean()).isTrue();
      assertThat(only.get("cellsPerSecond").asDouble()).isCloseTo(rate, withinPercentage(1e-6));
      assertThat(only.get("shareOfPeak").asDouble())
          .isCloseTo(0.75 * rate * (56 + 237) / peak, withinPercentage(1e-6));
    }
    Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(plot.toFile());
    assertThat(svg.getElementsByTagName("circle").getLength()).isEqualTo(results.size());
  }

  @Test
  void printsATableForTheCpuEngineAlone() {
    assertThat(Cli.run("bench", "--engine", "cpu", "--seconds", "1e-9").succeeded().out())
        .startsWith("cpu on Java")
        .containsPattern("500 +56 +7 .*% +ok");
  }

  @Test
  void setsSavedResultsSideBySide(@TempDir Path folder) throws Exception {
    String old =
        """
        {"results": [{"engine": "cpu", "device": "<old>", "peakMultiplyAddsPerSecond": 1e9, "cases": [
          {"frames": 2001, "channels": 56, "window": 7, "seconds": 2, "correct": true}]}]}
        """;
    String workload =
        """
        "workloads": [{"task": "fast-match", "frames": 1001, "pairs": 1, "correct": true,
          "seconds": {"kernels": 0.1, "transfers": 0, "host": 0.1, "refine": 0.05}}], "cases"
        """;
    Path a = Files.writeString(folder.resolve("a.json"), old);
    Path b =
        Files.writeString(
            folder.resolve("b.json"), old.replace(": 2,", ": 0.5,").replace("\"cases\"", workload));
    Path plot = folder.resolve("both.svg");
    assertThat(Cli.run("bench", "--compare", a, b, "-o", plot).succeeded().out())
        .contains("1: cpu on <old> (" + a + ")")
        .containsPattern("2,001 frames, 56 channels, window 7 +2.0 +8.0 +4.00")
        .containsPattern("fast match of 1,001 frames +- +4.0 +-");
    Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(plot.toFile());
    assertThat(svg.getDocumentElement().getTextContent()).contains("<old> (" + b, "0.250 s");

    Path merged =
        Files.writeString(
            folder.resolve("c.json"), Cli.run("bench", "--compare", b, "--json").succeeded().out());
    assertThat(Cli.run("bench", "--compare", b, merged).succeeded().out())
        .containsPattern("4.0 +4.0 +1.00");
    Cli.run("bench", "--compare", a, plot).refused("both.svg, line 1", "bench --json");
    Cli.run("bench", "--compare", Files.writeString(a, old.replace(": 2,", ": 0,")))
        .refused("a.json", "'seconds'");
    Cli.run("bench", "--compare", b, "--tune").refused("--tune");
  }

  @Test
  void refusesOptionsThatWouldDoNothing() {
    Cli.run("bench", "--engine", "cpu", "--tune").refused("--tune", "opencl");
    Cli.run("bench", "-o", "bench.png").refused("svg");
  }
}
