package io.warpfront.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.warpfront.cli.Cli;
import io.warpfront.format.Clips;
import io.warpfront.motion.Clip;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoopCommandTest {
  private static final Path WALK = Path.of("examples/walk.bvh");

  @TempDir Path folder;

  @Test
  void writesOneStrideThatEndsInItsFirstPoseFurtherOn() {
    Path file = folder.resolve("loop.bvh");

    JsonNode result = Cli.run("loop", WALK, "-o", file, "--json").json();

    Clip loop = Clips.read(file);
    int last = loop.frames() - 1;
    assertThat(result.get("seconds").asDouble()).isCloseTo(1.08, within(0.02));
    assertThat(result.get("to").asInt() - result.get("from").asInt()).isEqualTo(last);
    assertThat(loop.value(last, 2) - loop.value(0, 2)).isCloseTo(128, within(2.0));
    for (int column = 3; column < loop.skeleton().columns(); column++) {
      assertThat(loop.value(last, column)).isCloseTo(loop.value(0, column), within(0.01));
    }
  }

  @Test
  void repeatsAGivenRange() {
    Path file = folder.resolve("loop.bvh");

    Cli run = Cli.run("loop", WALK, "--range", "124:189", "--repeat", 3, "-o", file).succeeded();

    assertThat(run.out()).contains("frames 124 to 189");
    assertThat(Clips.read(file).frames()).isEqualTo(3 * 65 + 1);
  }

  @Test
  void refusesBadRequests() throws IOException {
    Path file = folder.resolve("loop.bvh");
    Path curve = Files.writeString(folder.resolve("curve.csv"), "0,0\n1,1\n");

    Cli.run("loop", WALK, "--range", "300:900", "-o", file).refused("walk.bvh", "900");
    Cli.run("loop", WALK, "--repeat", 0, "-o", file).refused("at least once");
    Cli.run("loop", WALK, "--knees", "a,b", "-o", file).refused("no joint 'a'");
    Cli.run("loop", WALK, "-o", WALK).refused("input");
    Cli.run("loop", curve, "-o", file).refused("curve.csv", "capture");
    assertThat(file).doesNotExist();
  }

  @Test
  void takesTheUpAxisFromTheUser() {
    Path file = folder.resolve("out.bvh");

    assertThat(Cli.run("info", WALK, "--up", "-Z", "--json").json().get("up").asText())
        .isEqualTo("-Z");
    assertThat(
            Cli.run("loop", WALK, "--up", "z", "--range", "124:189", "-o", file).succeeded().err())
        .contains("climbs");
    assertThat(
            Cli.run("blend", WALK, WALK, "--up", "y,z", "--engine", "cpu", "-o", file)
                .succeeded()
                .err())
        .contains("different up axes");
    Cli.run("loop", WALK, "--up", "y,z", "-o", file).refused("--up takes one axis");
    Cli.run("info", WALK, "--up", "w").refused("--up", "'w'");
  }
}
