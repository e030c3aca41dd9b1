package io.warpfront.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.warpfront.cli.Cli;
import io.warpfront.format.Clips;
import io.warpfront.motion.Body;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Gait;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BlendCommandTest {
  private static final Path WALK = Path.of("examples/walk.bvh");
  private static final Path LIMP = Path.of("examples/limp.bvh");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"blend.bvh", "blend.amc"})
  void writesAWalkWithPlantedFeet(String name) {
    Path file = folder.resolve(name);

    Cli run = blend("--auto-landmarks", 3, "--ends", "pinned", "-o", file).succeeded();

    Clip blend = Clips.read(file).withRate(60);
    assertThat(blend.frames()).isEqualTo((frames(WALK) + frames(LIMP)) / 2);
    assertThat(Gait.of(Body.of(blend)).footSlide()).isLessThan(0.05);
    assertThat(run.out()).contains("Foot slide", name);
  }

  @Test
  void theSchemeAndTheCleanupReachTheBlend() {
    double clean = slide(blend("-o", out(), "--json"));
    double plain = slide(blend("-o", out(), "--json", "--no-cleanup"));
    double linear = slide(blend("-o", out(), "--json", "--no-cleanup", "--scheme", "linear"));

    assertThat(plain).isBetween(2 * clean, linear / 2);
  }

  @Test
  void stepsGoToNumberedFilesFromAToB() {
    JsonNode blends = blend("--steps", 3, "-o", out(), "--json").json().get("blends");

    assertThat(blends.findValuesAsText("weight"))
        .map(Double::valueOf)
        .containsExactly(0.0, 0.5, 1.0);
    assertThat(frames(folder.resolve("out-0.bvh"))).isEqualTo(frames(WALK));
    assertThat(frames(folder.resolve("out-2.bvh"))).isEqualTo(frames(LIMP));
  }

  @Test
  void refusesWhatMakesNoSenseAndWritesNothing() {
    blend("-o", out(), "--weight", 1.5).refused("weight", "0 to 1");
    blend("-o", out(), "--weight", 0.2, "--steps", 3).refused("--steps", "--weight");
    blend("-o", out(), "--steps", 1).refused("--steps");
    blend("-o", out(), "--auto-landmarks", 9).refused("walk.bvh", "4 times");
    blend("-o", out(), "--scheme", "linear", "--landmark", "9:9").refused("no effect");
    blend("-o", folder.resolve("out.svg")).refused(".bvh");
    blend("-o", LIMP).refused("input");
    blend().refused("--output");

    assertThat(folder).isEmptyDirectory();
  }

  private static Cli blend(Object... options) {
    return Cli.run(
        Stream.concat(Stream.of("blend", WALK, LIMP, "--engine", "cpu"), Stream.of(options))
            .toArray());
  }

  private static double slide(Cli run) {
    return run.json().at("/blends/0/footSlide").asDouble();
  }

  private static int frames(Path file) {
    return Clips.read(file).frames();
  }

  private Path out() {
    return folder.resolve("out.bvh");
  }
}
