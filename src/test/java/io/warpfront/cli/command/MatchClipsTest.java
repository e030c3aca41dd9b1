package io.warpfront.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.warpfront.cli.Cli;
import io.warpfront.format.Clips;
import io.warpfront.testing.Needs;
import io.warpfront.testing.OpenCl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MatchClipsTest {
  private static final Path WALK = Path.of("examples/walk.bvh");
  private static final Path LIMP = Path.of("examples/limp.bvh");

  @TempDir Path folder;

  private static JsonNode match(Object... arguments) {
    return Cli.run(Stream.concat(Stream.of("match", "--json"), Stream.of(arguments)).toArray())
        .json();
  }

  private static double distance(Object... arguments) {
    return match(arguments).get("distance").asDouble();
  }

  @Test
  void theAlignedClipHasTheTimingOfA() {
    Path aligned = folder.resolve("aligned.bvh");
    JsonNode first = match(WALK, LIMP, "--auto-landmarks", 2, "--aligned", aligned);
    JsonNode second = match(WALK, aligned, "--auto-landmarks", 2);
    assertThat(second.at("/frames/1")).isEqualTo(first.at("/frames/0"));
    assertThat(first.at("/landmarks/1/b").asDouble())
        .isNotCloseTo(first.at("/landmarks/1/a").asDouble(), within(5.0));
    assertThat(second.at("/landmarks/1/b").asDouble())
        .isCloseTo(first.at("/landmarks/1/a").asDouble(), within(3.0));
  }

  @Test
  void theOptionsOfJointSpaceTakeEffect() {
    double plain = distance(WALK, LIMP);
    assertThat(distance(WALK, LIMP, "--smooth", 25)).isEqualTo(plain);
    assertThat(distance(WALK, LIMP, "--smooth", 0)).isNotEqualTo(plain);
    assertThat(distance(WALK, LIMP, "--joint-space", "euler")).isNotEqualTo(plain);
    JsonNode all = match(WALK, LIMP, "--joints", "*");
    JsonNode fewer = match(WALK, LIMP, "--joints", "*,left*=0");
    assertThat(fewer.get("channels").asInt()).isLessThan(all.get("channels").asInt());
    Cli.run("match", WALK, LIMP, "--joints", "tail").refused("tail");
    Cli.run("match", WALK, LIMP, "--joints", "*=heavy").refused("--joints", "heavy");
  }

  @Test
  void anotherRigMatchesByLimbsOrByThePastedRemedy() throws IOException {
    Path game = Path.of("examples/limp-game-rig.bvh");
    Path map =
        Files.writeString(folder.resolve("map.csv"), "a,b\nSpine,spine_01\nSpine1,spine_03\n");

    assertThat(match(WALK, game, "--no-refine").get("channels").asInt()).isEqualTo(36);
    assertThat(Cli.run("info", game, "--json").json().at("/limbs/left knee").asText())
        .isEqualTo("calf_l");
    Cli.run("match", WALK, game, "--joint-space", "rotation", "--map", map)
        .refused("--joint-space limbs", "--joints 'spine_02=0'");
    assertThat(
            match(
                    WALK,
                    game,
                    "--no-refine",
                    "--joint-space",
                    "rotation",
                    "--map",
                    map,
                    "--joints",
                    "spine_02=0")
                .get("channels")
                .asInt())
        .isEqualTo(48);
    Cli.run("match", WALK, game, "--map", map, "-o", map).refused("map.csv");
  }

  @Test
  void aSkeletonAndARateReachTheInputThatNeedsThem() throws IOException {
    Path amc = folder.resolve("take.amc");
    Path csv = folder.resolve("take.csv");
    Clips.write(Clips.read(WALK), amc);
    Clips.write(Clips.read(WALK), csv);
    Path asf = Files.move(folder.resolve("take.asf"), folder.resolve("rig.asf"));
    double rate = Clips.read(WALK).rate();
    Cli.run("match", WALK, amc).refused("take.asf");
    assertThat(distance(WALK, amc, "--skeleton", asf, "--fps-b", rate)).isLessThan(0.01);
    assertThat(distance(csv, amc, "--skeleton-a", WALK, "--skeleton", asf, "--fps", rate))
        .isLessThan(0.01);
    Cli.run("match", WALK, amc, "--skeleton", asf, "--aligned", folder.resolve("rig.amc"))
        .refused("rig.asf");
    Cli.run("match", WALK, LIMP, "--skeleton", asf).refused("--skeleton has no effect");
    Cli.run("match", WALK, amc, "--skeleton-a", asf).refused("--skeleton-a has no effect");
  }

  @Test
  void aClipDoesNotMatchACurve() throws IOException {
    Path curve = Files.writeString(folder.resolve("line.csv"), "0,0\n1,1\n");
    Cli.run("match", curve, WALK)
        .refused("motion capture " + WALK, "curve " + curve, "--skeleton-a");
    Cli.run("match", WALK, folder.resolve("limp")).refused("limp", "no such file");
  }

  @Test
  void realCapturesMatchOnOpenClAndPassVerification() {
    Path data = Needs.data("data");
    OpenCl.require();
    JsonNode walks =
        match(
            data.resolve("cmu/16_21.amc"),
            data.resolve("cmu/16_22.amc"),
            "--landmark=121:22",
            "--landmark=236:135",
            "--engine=opencl",
            "--verify");
    assertThat(walks.at("/landmarks/0/reached").asDouble()).isCloseTo(22, within(3.0));
    assertThat(walks.at("/landmarks/1/reached").asDouble()).isCloseTo(135, within(3.0));
    JsonNode hop =
        match(
            data.resolve("bvh/walking-sfu.bvh"),
            data.resolve("bvh/hop-over-obstacle.bvh"),
            "--engine=opencl",
            "--verify");
    assertThat(hop.get("engine").asText()).isEqualTo("opencl");
    assertThat(hop.has("verifiedEnergy")).isTrue();
  }
}
