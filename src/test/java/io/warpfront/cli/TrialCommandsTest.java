package io.warpfront.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.warpfront.examples.Trials;
import io.warpfront.examples.Walker;
import io.warpfront.format.Clips;
import io.warpfront.format.Recordings;
import io.warpfront.recording.Recording;
import io.warpfront.recording.TrialTwins;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Marker trials through every command. */
class TrialCommandsTest {
  private static final Path ONE = Path.of("examples/trial1.c3d");
  private static final Path TWO = Path.of("examples/trial2.c3d");

  @TempDir Path folder;

  private static Cli run(Object... arguments) {
    return Cli.run(Stream.concat(Stream.of(arguments), Stream.of("--engine", "cpu")).toArray());
  }

  @Test
  void infoListsEventsAndGaps() {
    JsonNode info = Cli.run("info", TWO, "--json").json();
    assertThat(info.get("kind").asText()).isEqualTo("markers");
    assertThat(info.get("missing").asInt()).isEqualTo(35);
    assertThat(info.at("/events/2/name").asText()).isEqualTo("Right Foot Strike");
    assertThat(info.at("/events/2/frame").asDouble()).isCloseTo(82, within(0.1));
  }

  @Test
  void convertLeavesGapsEmpty() throws IOException {
    Path table = folder.resolve("a.csv");
    assertThat(Cli.run("convert", TWO, table).succeeded().err()).contains("no place for events");
    List<String> lines = Files.readAllLines(table);
    assertThat(lines.get(0)).startsWith("time,LASI.x,LASI.y,LASI.z,");
    assertThat(lines.get(1 + 100)).startsWith("1,").containsOnlyOnce(",,,,");
  }

  @Test
  void matchCarriesEventsAndAlignsIntoAnotherFormat() {
    Path aligned = folder.resolve("a.trc");
    Path labelled = folder.resolve("b.c3d");
    Path page = folder.resolve("c.html");
    JsonNode match =
        run(
                "match",
                ONE,
                TWO,
                "--aligned",
                aligned,
                "--carry-events",
                labelled,
                "--report",
                page,
                "--json")
            .json();
    assertThat(match.at("/events/2/b").asDouble()).isCloseTo(82, within(1.0));
    assertThat(Recordings.read(labelled).events()).isEqualTo(Recordings.read(TWO).events());
    assertThat(Recordings.read(aligned).frames()).isEqualTo(Recordings.read(ONE).frames());
    assertThat(page).content().contains("Right Foot Strike", "\"gaps\":[[96,104],[180,205]]");
  }

  @Test
  void blendsMeansLoopsAndJoinsAreTrials() {
    Path out = folder.resolve("a.c3d");
    run("blend", ONE, TWO, "--weight", 0.25, "-o", out).succeeded();
    Recording two = Recordings.read(out);
    assertThat(two.frames()).isEqualTo(269 + (313 - 269) / 4);
    run("blend", ONE, TWO, ONE, "--weights", "1,1,2", "-o", out).succeeded();
    TrialTwins.assertSameValues(Recordings.read(out), two, 0.01);
    assertThat(run("mean", ONE, TWO, "-o", out, "--json").json().get("frames").asInt())
        .isEqualTo((269 + 313) / 2);
    assertThat(
            Cli.run("loop", ONE, "--repeat", 2, "-o", out, "--json").json().get("frames").asInt())
        .isEqualTo(2 * 114 + 1);
    assertThat(run("join", ONE, TWO, "-o", out, "--json").json().get("frames").asInt())
        .isGreaterThan(313);
    assertThat(Recordings.read(out).signals()).isEqualTo(two.signals());
  }

  @Test
  void aLibraryGivesTheDistanceOfASingleMatch() {
    for (String option : List.of("--event-landmarks", "--channels=*HEE", "--joint-space=limbs")) {
      double single = run("match", ONE, TWO, option, "--json").json().get("distance").asDouble();
      assertThat(run("search", ONE, TWO, option, "--json").json().at("/hits/0/distance").asDouble())
          .as(option)
          .isCloseTo(single, within(1e-9));
    }
  }

  @Test
  void aTrialMatchesAClipByItsLimbs() {
    Path clip = folder.resolve("worn.bvh");
    Clips.write(Walker.walk(Trials.plan(0.5, 0.62, 54), 50, 0), clip);
    JsonNode events = run("match", ONE, clip, "--ends", "free", "--json").json().get("events");
    for (int k = 4; k < events.size(); k++) {
      double stride = events.get(k).get("b").asDouble() - events.get(k - 4).get("b").asDouble();
      assertThat(stride).as("the clip's stride of 1.36 s").isCloseTo(68, within(1.5));
    }
    assertThat(events).hasSize(10);
  }

  @Test
  void optionsOfTheOtherKindAreRefused() {
    run("match", ONE, TWO, "--joints", "*").refused("--joints", "--channels");
    run("match", "examples/walk.bvh", "examples/limp.bvh", "--channels", "*")
        .refused("--channels", "--joints");
    run("match", "examples/wave2.csv", "examples/wave3.csv", "--event-landmarks")
        .refused("--event-landmarks", "has none");
  }
}
