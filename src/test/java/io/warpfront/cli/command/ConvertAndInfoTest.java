package io.warpfront.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.warpfront.cli.Cli;
import io.warpfront.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertAndInfoTest {
  private static final Path SAMPLES = Path.of("src/test/resources/formats");
  private static final Path LEG = SAMPLES.resolve("leg.bvh");

  @TempDir Path folder;

  @Test
  void aClipGoesThroughEveryFormat() throws IOException {
    Path amc = folder.resolve("a.amc");
    Path table = folder.resolve("a.csv");
    Path bvh = folder.resolve("a.bvh");
    Path positions = folder.resolve("positions.csv");
    assertThat(Cli.run("convert", LEG, amc).succeeded().err()).contains("note:", "Hips to root");
    assertThat(Cli.run("convert", amc, table, "--json").json().get("frames").asInt()).isEqualTo(5);
    Cli.run("convert", table, bvh).refused("a.csv", "--skeleton");
    Cli.run("convert", table, bvh, "--skeleton", folder.resolve("a.asf")).succeeded();
    Cli.run("convert", bvh, positions, "--positions").succeeded();
    assertThat(Files.readAllLines(positions).get(0)).contains("Shin.end.x");
    assertThat(Cli.run("info", bvh, "--json").json().get("rate").asDouble()).isEqualTo(120);
  }

  @Test
  void aCurveIsTidied() {
    Path tidy = folder.resolve("tidy.csv");
    Cli.run("convert", SAMPLES.resolve("curve-spreadsheet.csv"), tidy).succeeded();
    assertThat(tidy)
        .hasContent(
            """
            Time (s),x,y,note
            0,0.5,1.25,start
            0.1,-1.5,2,
            0.2,3,-0.125,
            0.3,1234.5,4.75,"a ""quoted""; remark"
            """);
    assertThat(Cli.run("info", tidy).succeeded().out()).containsPattern("Samples +4\\R");
    assertThat(Cli.run("info", tidy, "--json").json().get("rate").asDouble())
        .isCloseTo(10, within(1e-9));
    assertThat(Cli.run("info", SAMPLES.resolve("curve.csv"), "--json").json().get("rate").isNull())
        .isTrue();
  }

  @Test
  void noInputAndNoOldOutputIsHarmed() throws IOException {
    Path amc = Files.copy(SAMPLES.resolve("leg.amc"), folder.resolve("7_1.amc"));
    Path asf = Files.copy(SAMPLES.resolve("leg.asf"), folder.resolve("7.asf"));
    Path old = Files.writeString(folder.resolve("old.bvh"), "old");
    Path broken = Files.writeString(folder.resolve("broken.bvh"), Files.readString(LEG) + "1 2");
    Cli.run("convert", amc, folder.resolve("./7_1.amc")).refused("would replace the input");
    Cli.run("convert", amc, folder.resolve("7.amc")).refused("7.asf", "would replace the input");
    Cli.run("convert", broken, old).refused("broken.bvh, line 38", "cut short");
    Cli.run("convert", folder.resolve("gone.bvh"), old).refused("gone.bvh", "no such file");
    Cli.run("convert", amc, old, "--positions").refused("--positions", "CSV");
    Cli.run("convert", amc, folder.resolve("a.fbx"))
        .refused(".bvh, .glb, .gltf, .vrm, .vrma, .amc or .csv");
    assertThat(old).hasContent("old");
    assertThat(asf).hasSameBinaryContentAs(SAMPLES.resolve("leg.asf"));
    assertThat(folder.toFile().list()).hasSize(4);
  }

  @Test
  void infoShowsTheJointsAndTheGait() {
    assertThat(Cli.run("info", LEG).succeeded().out())
        .containsPattern("Shin +Thigh +Zrotation Xrotation Yrotation")
        .contains("4, with 15 channels", "--knees");
    JsonNode walk = Cli.run("info", "examples/walk.bvh", "--json").json();
    assertThat(walk.get("up").asText()).isEqualTo("+Y");
    assertThat(walk.get("kneePasses").size()).isGreaterThan(1);
    assertThat(walk.get("suspectFrames")).isEmpty();
    assertThat(walk.at("/joints/1/parent")).isEqualTo(walk.get("root"));
  }

  @Test
  void infoListsTheSuspectFramesOfRealCaptures() {
    assertThat(firstSuspect("cmu/09_10.amc")).contains("\"dropout\",\"from\":0,\"to\":3", "root");
    assertThat(firstSuspect("cmu/16_15.amc")).contains("\"from\":0,\"to\":1", "lhumerus");
    assertThat(firstSuspect("cmu-bvh/02_01.bvh")).contains("\"t-pose\",\"from\":0,\"to\":0");
  }

  private static String firstSuspect(String name) {
    return Cli.run("info", Needs.data("data/" + name), "--json")
        .json()
        .at("/suspectFrames/0")
        .toString();
  }
}
