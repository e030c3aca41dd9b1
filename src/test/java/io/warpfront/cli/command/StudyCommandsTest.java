package io.warpfront.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.warpfront.cli.Cli;
import io.warpfront.format.Clips;
import io.warpfront.motion.Clip;
import io.warpfront.testing.Browser;
import io.warpfront.testing.Slow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class StudyCommandsTest {
  @RegisterExtension static final Browser BROWSER = new Browser();
  private static final String STRIKE = "Right Foot Strike";

  @TempDir Path folder;

  @Test
  void cyclesAreWrittenInTheInputsFormatWithTheirOwnFrames() throws IOException {
    Path strides = folder.resolve("new/strides");
    JsonNode cycles =
        Cli.run("cycles", "examples/walk.bvh", "-o", strides, "--json").json().get("cycles");

    assertThat(cycles.size()).isGreaterThan(1);
    Clip walk = Clips.read(Path.of("examples/walk.bvh"));
    Clip second = Clips.read(strides.resolve("walk-02.bvh"));
    int from = (int) cycles.at("/1/from").asDouble();
    assertThat(second.frames())
        .isEqualTo((int) Math.ceil(cycles.at("/1/to").asDouble()) - from + 1);
    assertThat(second.value(5, 2)).isCloseTo(walk.value(from + 5, 2), within(1e-4));

    Files.copy(strides.resolve("walk-02.bvh"), strides.resolve("walk-77.bvh"));
    Cli.run("cycles", "examples/walk.bvh", "-o", strides).refused("walk-77.bvh");
  }

  @Test
  void theTablesAgreeWithEachOtherAndWithTheJson() throws IOException {
    JsonNode json =
        Cli.run(
                "align",
                "examples/trial1.c3d",
                "examples/trial2.c3d",
                "--event",
                STRIKE,
                "--channels",
                "?KNE",
                "--points",
                21,
                "-o",
                folder,
                "--json")
            .json();

    int inputs = json.get("inputs").size();
    List<String[]> aligned = rows("aligned.csv", "file,cycle,percent,channel,value");
    assertThat(aligned).hasSize(inputs * 21 * 6);
    double mean =
        aligned.stream()
            .filter(row -> row[2].equals("35") && row[3].equals("LKNE.z"))
            .mapToDouble(row -> Double.parseDouble(row[4]))
            .average()
            .orElseThrow();
    assertThat(json.at("/channels/2").asText()).isEqualTo("LKNE.z");
    assertThat(json.at("/units/2").asText()).isEqualTo("mm");
    assertThat(json.at("/mean/7/2").asDouble()).isCloseTo(mean, within(1e-9));
    assertThat(Double.parseDouble(rows("mean.csv", "percent,channel,mean,sd").get(7 * 6 + 2)[2]))
        .isCloseTo(mean, within(1e-9));
    List<String[]> warps = rows("warps.csv", "file,cycle,percent,frame");
    assertThat(Double.parseDouble(warps.get(20)[3])).isEqualTo(json.at("/inputs/0/to").asDouble());
    assertThat(rows("inputs.csv", "file,cycle,from,to,shape_distance")).hasSize(inputs);
    assertThat(rows("modes.csv", "mode,share")).hasSize(json.get("modes").size() * 21 * 6);
    assertThat(rows("timing-modes.csv", "mode,share")).hasSize(json.get("timingModes").size() * 21);
    assertThat(rows("events.csv", "file,cycle,event")).hasSize(3 * inputs);
  }

  private List<String[]> rows(String name, String header) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve(name));
    assertThat(lines.get(0)).startsWith(header);
    List<String[]> rows = lines.stream().map(line -> line.split(",", -1)).toList();
    assertThat(rows).allMatch(row -> row.length == rows.get(0).length);
    return rows.subList(1, rows.size());
  }

  @Test
  void theWeightsOfJointsDoNotScaleTheResults() {
    JsonNode plain =
        Cli.run("align", "examples/walk.bvh", "examples/limp.bvh", "--joints", "LeftLeg", "--json")
            .json();
    JsonNode heavy =
        Cli.run(
                "align",
                "examples/walk.bvh",
                "examples/limp.bvh",
                "--joints",
                "LeftLeg=4",
                "--json")
            .json();
    assertThat(plain.at("/units/0").asText()).isEqualTo("deg");
    assertThat(heavy.at("/mean/40/0").asDouble())
        .isCloseTo(plain.at("/mean/40/0").asDouble(), withinPercentage(1));
    assertThat(heavy.at("/inputs/0/shapeDistance").asDouble())
        .isCloseTo(2 * plain.at("/inputs/0/shapeDistance").asDouble(), withinPercentage(1));
  }

  @Test
  void mistakesAreRefusedWithTheirRemedyAndLeaveNothingBehind() throws IOException {
    Path out = folder.resolve("a/b");
    Cli.run("align", "examples/walk.bvh", "-o", out).refused("at least two", "--cycles");
    Cli.run("cycles", "examples/walk.bvh", "--event", STRIKE, "-o", out)
        .refused("no events", "drop --event");
    Cli.run("cycles", "examples/trial1.c3d", "--event", "Jump").refused("'Jump'", STRIKE);
    Cli.run("cycles", "examples/walk.bvh", "--range", "0:99999").refused("range 0:99999");
    Object[] hands = {"align", "examples/hand1.csv", "examples/hand2.csv"};
    Map.of(
            "--points=1",
            "points",
            "--modes=-1",
            "modes",
            "--bend=2",
            "--bend",
            "--ends=free",
            "--cycles",
            "--landmark=1:2",
            "--event-landmarks",
            "--event-landmarks",
            "no events")
        .forEach((option, word) -> Cli.run(hands[0], hands[1], hands[2], option).refused(word));
    assertThat(folder).isEmptyDirectory();

    Files.copy(Path.of("examples/hand1.csv"), folder.resolve("mean.csv"));
    Files.copy(Path.of("examples/hand2.csv"), folder.resolve("other.csv"));
    Cli.run("align", folder, "-o", folder).refused("would replace the input");
  }

  @Test
  @Slow
  void thePagePlaysModesKeepsNamesAsTextAndSavesPlotsOnWhite() throws IOException {
    Path odd = Files.copy(Path.of("examples/limp.bvh"), folder.resolve("<b>{{notes}}&.bvh"));
    Path walk = Files.copy(Path.of("examples/walk.bvh"), folder.resolve("walk.bvh"));
    Path page = folder.resolve("group.html");
    Cli.run("align", walk, odd, "--cycles", "--modes", 2, "--report", page).succeeded();

    BROWSER.open(page, 1440, "dark");
    BROWSER.find("#play").click();
    assertThat(BROWSER.findAll("#played option")).hasSize(2);
    assertThat(
            BROWSER.run(
                "return arguments[0].toDataURL() === arguments[1].toDataURL()",
                BROWSER.find("#view-less"),
                BROWSER.find("#view-more")))
        .isEqualTo(false);
    BROWSER.find("#channels button").click();
    String channel = BROWSER.find("#channels button").getText();
    BROWSER.find("#inputs tr:last-child").click();
    assertThat(BROWSER.find("#inputs .chosen").getText()).startsWith("<b>{{notes}}&.bvh, cycle");

    Path saved =
        BROWSER.download("#curves .chart:last-child button", folder.resolve("aligned.svg"));
    assertThat(Files.readString(saved))
        .contains(
            channel, "Percent of the cycle", "fill=\"#ffffff\"", "&lt;b&gt;{{notes}}&amp;.bvh");
  }
}
