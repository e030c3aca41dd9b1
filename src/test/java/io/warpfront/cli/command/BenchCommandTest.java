package io.warpfront.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.warpfront.cli.Cli;
import io.warpfront.testing.OpenCl;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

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
  void refusesOptionsThatWouldDoNothing() {
    Cli.run("bench", "--engine", "cpu", "--tune").refused("--tune", "opencl");
    Cli.run("bench", "-o", "bench.png").refused("svg");
  }
}
