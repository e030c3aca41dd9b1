package io.warpfront.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.warpfront.cli.Cli;
import io.warpfront.examples.Walks;
import io.warpfront.format.Clips;
import io.warpfront.testing.Slow;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code join}, {@code blend --weights} and glTF's animations, as the command line offers them. */
@Slow
class AnimatorCommandsTest {
  private static final String HERO = "examples/mannequin.gltf";
  private static final String WALK = HERO + "#Walk";
  private static final String LIMP = HERO + "#Limp";
  private static final String STEP = "examples/step-low.bvh";

  @TempDir Path folder;

  @Test
  void infoListsTheAnimationsOrShowsOne() {
    assertThat(Cli.run("info", HERO).succeeded().out())
        .containsSubsequence("0", "Walk", "1", "Limp");
    assertThat(Cli.run("info", HERO, "--json").json().get("animations")).hasSize(2);
    assertThat(Cli.run("info", HERO, "--animation", 1, "--json").json().get("frames").asInt())
        .isEqualTo(Walks.limp(30).frames());
  }

  @Test
  void anAnimationIsPickedByAnOptionOrInTheName() {
    JsonNode named = Cli.run("match", WALK, LIMP, "--json").json();
    JsonNode picked =
        Cli.run("match", HERO, HERO, "--animation", "Limp", "--animation-a", 0, "--json").json();
    assertThat(picked.get("warp")).isEqualTo(named.get("warp"));
    assertThat(Cli.run("distances", WALK, LIMP, "--json").json().at("/distances/0/1").asDouble())
        .isCloseTo(named.get("distance").asDouble(), within(1e-3));
    Cli.run("match", HERO, STEP).refused("2 animations; give --animation", "0 Walk, 1 Limp");
    Cli.run("match", WALK, STEP, "--animation-b", 0).refused("--animation-b has no effect");
    Cli.run("info", STEP, "--animation", 0).refused("--animation has no effect");
    Cli.run("convert", WALK, HERO).refused("would replace the input");
  }

  @Test
  void aJoinOntoACharacterKeepsItsMesh() throws IOException {
    Path out = folder.resolve("scene.gltf");
    JsonNode result =
        Cli.run("join", WALK, STEP, LIMP, "--overlap", 0.4, "-o", out, "--json").json();
    assertThat(result.get("passages")).hasSize(2);
    assertThat(
            result.at("/passages/1/frames/1").asInt() - result.at("/passages/1/frames/0").asInt())
        .isCloseTo(12, within(1));
    assertThat(Clips.read(out).frames()).isEqualTo(result.get("frames").asInt());
    assertThat(result.get("footSlide").asDouble()).isLessThan(0.02);
    JsonNode written = new ObjectMapper().readTree(out.toFile());
    JsonNode source = new ObjectMapper().readTree(Path.of(HERO).toFile());
    assertThat(written.get("materials")).isEqualTo(source.get("materials"));
    assertThat(written.get("nodes").findValues("name"))
        .isEqualTo(source.get("nodes").findValues("name"));
    assertThat(written.get("meshes")).hasSize(1);
  }

  @Test
  void aJoinRefusesWhatItCannotUse() {
    Path out = folder.resolve("out.bvh");
    Cli.run("join", WALK, "examples/hand1.csv", "-o", out)
        .refused("with the curve examples/hand1.csv", "Give two of a kind");
    Cli.run("join", WALK, LIMP, "--overlap", 0, "-o", out).refused("above 0");
    Cli.run("join", WALK, LIMP, "--overlap", 60, "-o", out).refused("no room");
    Cli.run("join", WALK, LIMP, "--auto-landmarks", 2, "-o", out).refused("drop --auto-landmarks");
    Cli.run("join", WALK, LIMP, STEP, "--landmark", "60:60", "-o", out)
        .refused("takes 2 landmarks");
    Cli.run("join", WALK, LIMP, STEP, "-o", STEP).refused("would replace the input");
    assertThat(out).doesNotExist();
  }

  @Test
  void twoWeightsAreOneWeight() {
    Cli.run("blend", WALK, LIMP, "--weight", 0.25, "-o", folder.resolve("one.bvh")).succeeded();
    Cli.run("blend", WALK, LIMP, "--weights", "3,1", "-o", folder.resolve("two.bvh")).succeeded();
    assertThat(folder.resolve("two.bvh")).hasSameBinaryContentAs(folder.resolve("one.bvh"));
  }

  @Test
  void threeClipsBlendEquallyUnlessWeighted() {
    Path out = folder.resolve("out.bvh");
    JsonNode equal = Cli.run("blend", WALK, LIMP, STEP, "-o", out, "--json").json();
    assertThat(equal.findValues("weight")).hasSize(3).allMatch(w -> w.asDouble() == 1.0 / 3);
    Cli.run("blend", WALK, LIMP, STEP, "--weights", "0,2,0", "-o", out).succeeded();
    assertThat(Clips.read(out).frames()).isEqualTo(Walks.limp(30).frames());
    Cli.run("blend", WALK, LIMP, STEP, "--weights", "1,1", "-o", out)
        .refused("3 inputs need 3 weights");
    Cli.run("blend", WALK, LIMP, STEP, "--weight", 0.5, "-o", out).refused("--weight", "--weights");
    Cli.run("blend", WALK, LIMP, "--weights", "1,1", "--steps", 3, "-o", out).refused("--steps");
  }
}
