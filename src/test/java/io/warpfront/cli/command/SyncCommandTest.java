package io.warpfront.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.warpfront.cli.Cli;
import io.warpfront.examples.Shank;
import io.warpfront.format.Recordings;
import io.warpfront.recording.Recording;
import io.warpfront.testing.Browser;
import io.warpfront.testing.Slow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class SyncCommandTest {
  @RegisterExtension static final Browser BROWSER = new Browser();
  private static final String CAMERAS = "examples/cameras.csv";
  private static final String SENSOR = "examples/sensor.csv";

  @TempDir Path folder;

  @Test
  void bIsWrittenOnTheClockOfA() throws IOException {
    Path aligned = folder.resolve("aligned.csv");
    Path warp = folder.resolve("warp.csv");
    JsonNode json =
        Cli.run("sync", CAMERAS, SENSOR, "--aligned", aligned, "-o", warp, "--json").json();

    assertThat(json.get("offset").asDouble()).isCloseTo(3.217, within(0.001));
    assertThat(json.get("drift").asDouble()).isZero();
    assertThat(json.get("overlap").asDouble()).isCloseTo(14 - 3.217, within(0.01));
    assertThat(json.get("certain").asBoolean()).isTrue();
    assertThat(json.at("/runnerUp/correlation").asDouble())
        .isLessThan(json.get("correlation").asDouble());
    Recording written = Recordings.read(aligned);
    Shank walk = new Shank(1, 30);
    assertThat(written.frames()).isEqualTo(841 - 194);
    for (int frame = 0; frame < written.frames(); frame++) {
      assertThat(Math.toDegrees(written.value(frame, 0)))
          .isCloseTo(walk.at(written.time(frame).orElseThrow()), within(20.0));
    }
    String[] pair = Files.readAllLines(warp).get(1).split(",", -1);
    assertThat(pair[0]).isEqualTo("194");
    assertThat(Double.parseDouble(pair[1])).isCloseTo((194 / 60.0 - 3.217) * 125, within(0.1));
  }

  @Test
  void aDoubtfulOffsetIsReportedButWrittenOnlyByForce() {
    Path aligned = folder.resolve("aligned.csv");
    String early = CAMERAS + "@0:180";

    assertThat(Cli.run("sync", early, SENSOR).succeeded().err()).contains("not certain");
    Cli refused = Cli.run("sync", early, SENSOR, "--aligned", aligned);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("--force");
    assertThat(aligned).doesNotExist();
    Cli.run("sync", early, SENSOR, "--aligned", aligned, "--force").succeeded();
    assertThat(aligned).isNotEmptyFile();
  }

  @Test
  @Slow
  void thePageLaysBOverAAndCanShowTheRunnerUp() throws IOException {
    Shank walk = new Shank(1, 70);
    Path a = folder.resolve("<b>{{notes}}.csv");
    Path b = folder.resolve("b.csv");
    Shank.write("turn", 50, walk.record(0, 60, 50, 0), a);
    Shank.write(
        "turn", 50, Arrays.stream(walk.record(4, 60, 49.98, 0)).map(v -> -v / 57).toArray(), b);
    Path page = folder.resolve("page.html");
    Cli.run("sync", a, b, "--report", page).succeeded();
    String distance =
        """
        const [a, b] = [...document.querySelectorAll('#close .signal path')].map(path =>
          path.getAttribute('d').slice(1).split('L').map(point => point.split(' ').map(Number)));
        const misses = b.slice(2, -2).map(([x, y]) => {
          const k = a.findIndex(point => point[0] > x);
          const [p, q] = [a[k - 1], a[k]];
          return Math.abs(p[1] + (q[1] - p[1]) * (x - p[0]) / (q[0] - p[0]) - y);
        });
        return misses.reduce((sum, miss) => sum + miss) / misses.length;
        """;

    BROWSER.open(page, 1440, "dark");
    assertThat(BROWSER.find("h1").getText()).isEqualTo("b.csv on the clock of <b>{{notes}}.csv");
    assertThat(Files.readString(page)).doesNotContain(folder.toString());
    assertThat(BROWSER.findAll("#evidence .chart")).hasSize(2);
    double best = (Double) BROWSER.run(distance);
    assertThat(best).as("pixels between the curves").isLessThan(1.0);
    BROWSER.find("#offset").sendKeys("R");
    assertThat((Double) BROWSER.run(distance)).isGreaterThan(2 * best);
    Path saved = BROWSER.download("#close button", folder.resolve("close-up.svg"));
    assertThat(Files.readString(saved)).contains("Time in A (s)", "fill=\"#ffffff\"");
  }
}
