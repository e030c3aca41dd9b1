package io.warpfront.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.warpfront.cli.Cli;
import io.warpfront.examples.Knees;
import io.warpfront.testing.Browser;
import io.warpfront.testing.Needs;
import io.warpfront.testing.Slow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.WebElement;

class ComparisonCommandTest {
  @RegisterExtension static final Browser BROWSER = new Browser();
  private static final Path KNEES = Path.of("examples/knees.csv");

  @TempDir Path folder;

  @ParameterizedTest
  @Slow
  @ValueSource(strings = {"SimulatedA", "SimulatedB", "Besier2009-vastus"})
  void thePublishedEffectsAreFoundAndNoOthers(String study) throws IOException {
    Path table = Needs.data("data/groups/" + study + ".csv");
    JsonNode json = Cli.run("align", table, "--rows", "--label-column", 1, "--json").json();
    List<String[]> published =
        Files.readAllLines(table.resolveSibling("expected.tsv")).stream()
            .map(line -> line.split("\t", -1))
            .filter(row -> row[0].equals(study) && !row[1].equals("unregistered"))
            .toList();

    assertThat(published).hasSize(2);
    for (String[] row : published) {
      JsonNode effects =
          json.at("/comparison/" + row[1].replace("amplitude", "shape") + "/effects");
      assertThat(effects).hasSize(row[3].equals("none") ? 0 : 1);
      for (JsonNode effect : effects) {
        String[] nodes = row[3].split("-", -1);
        assertThat(effect.get("from").asDouble())
            .isCloseTo(Double.parseDouble(nodes[0]), within(3.0));
        assertThat(effect.get("to").asDouble())
            .isCloseTo(Double.parseDouble(nodes[1]), within(3.0));
        assertThat(effect.get("sign").asInt()).isEqualTo(Integer.parseInt(row[4] + "1"));
      }
    }
    assertThat(json.get("notes").toString()).doesNotContain("--cycles");
  }

  @Test
  void theExampleIsWhatTheGeneratorMakes() {
    Knees.write(folder.resolve("knees.csv"));
    assertThat(folder.resolve("knees.csv")).hasSameTextualContentAs(KNEES);
  }

  @Test
  void filesWithAListOfLabelsGiveWhatTheirTableDoes() throws IOException {
    List<String> lines = Files.readAllLines(KNEES).subList(5, 21);
    List<String> labels = new ArrayList<>(List.of("file,label"));
    Path files = Files.createDirectory(folder.resolve("files"));
    for (String line : lines) {
      List<String> cells = Arrays.asList(line.split(",", -1));
      Files.write(files.resolve(cells.get(0) + ".csv"), cells.subList(2, cells.size()));
      labels.add(cells.get(0) + ".csv," + cells.get(1));
    }
    Path list = Files.write(files.resolve("labels.csv"), labels);
    Path table = Files.write(folder.resolve("table.csv"), lines);

    JsonNode ofFiles = Cli.run("align", files, "--labels", list, "--paired", "--json").json();
    JsonNode ofTable =
        Cli.run("align", table, "--rows", "--label-column", 2, "--paired", "-o", folder, "--json")
            .json();
    assertThat(ofFiles.at("/comparison/timing")).isEqualTo(ofTable.at("/comparison/timing"));
    double p = ofTable.at("/comparison/timing/p").asDouble();
    assertThat(256 * p)
        .as("of the 256 ways to flip eight pairs")
        .isIn(2.0, 4.0, 6.0, 8.0, 10.0, 12.0);
    assertThat(ofTable.at("/comparison/groups").toString())
        .isEqualTo("[\"no brace\",\"with brace\"]");
    assertThat(Files.readAllLines(folder.resolve("comparison.csv"))).hasSize(1 + 2 * 101);
    assertThat(Files.readAllLines(folder.resolve("effects.csv")))
        .anyMatch(row -> row.matches("timing,timing,\\d+,\\d+,-1,no brace,with brace," + p));
    assertThat(Files.readAllLines(folder.resolve("inputs.csv")).get(16))
        .startsWith("w20,")
        .endsWith(",with brace");
  }

  @Test
  void oneTableGetsTheAdviceThatFitsItsShape() throws IOException {
    Path wide = Files.writeString(folder.resolve("wide.csv"), "1,3,2,5,4\n2,4,1,5,3\n3,1,2,4,4\n");
    Path tall =
        Files.writeString(folder.resolve("tall.csv"), "1,3,2,5\n2,4,1,5\n3,1,2,4\n".repeat(2));

    assertThat(Cli.run("align", wide).err()).contains("--rows").doesNotContain("--cycles");
    assertThat(Cli.run("align", tall).err()).contains("--columns").doesNotContain("--cycles");
  }

  @Test
  @Slow
  void thePageShadesTheEffectsAndSavesAFigureWithTheUsersWords() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("knees.csv"), Files.readString(KNEES).replace("with brace", "z<b>&"));
    Path page = folder.resolve("page.html");
    Cli run =
        Cli.run("align", table, "--rows", "--label-column", "group", "--report", page).succeeded();

    BROWSER.open(page, 1440, "dark");
    List<String> findings =
        BROWSER.findAll("#findings li").stream().map(WebElement::getText).toList();
    assertThat(findings).hasSize(2).allMatch(run.out()::contains);
    assertThat(findings.get(0)).contains("group 'z<b>&' is lower from 6");
    assertThat(BROWSER.findAll("#comparison .shade")).hasSize(4);
    BROWSER.find("#axis-name").sendKeys(", flexion");
    Path saved = BROWSER.download("#save-figure", folder.resolve("comparison.svg"));
    assertThat(Files.readString(saved))
        .contains(
            "knee (deg), flexion",
            "z&lt;b&gt;&amp; (n = 12)",
            "Threshold",
            ">d<",
            "fill=\"#ffffff\"");
  }

  @Test
  @Slow
  void thePageOfMarkersShowsWholeNamesAndSaysWhatIsCentred() {
    Path page = folder.resolve("page.html");
    Cli.run(
            "align",
            "examples/trial1.c3d",
            "examples/trial2.c3d",
            "--event",
            "Right Foot Strike",
            "--carry",
            "LTOE.z",
            "--report",
            page)
        .succeeded();

    BROWSER.open(page);
    assertThat(BROWSER.find("#comparison-card").isDisplayed()).isFalse();
    assertThat(BROWSER.run("return arguments[0].scrollTop", BROWSER.find("#channels")))
        .isEqualTo(0L);
    assertThat(
            BROWSER.run(
                "return [...document.querySelectorAll('#channels span')].some(it => it.scrollWidth"
                    + " > it.clientWidth)"))
        .isEqualTo(false);
    assertThat(BROWSER.find("#curves").getText()).contains("about the body's centre");
    BROWSER.find("#channels button:last-child").click();
    assertThat(BROWSER.find("#curves").getText()).contains("LTOE.z (mm)").doesNotContain("centre");
    assertThat(BROWSER.find("#modes").getText()).contains("takes no part");
  }

  @ParameterizedTest
  @ValueSource(strings = {"knee_", ""})
  void samplesStandInTheOrderOfTheirHeadingsAlsoAboveARowOfUnits(String stem) throws IOException {
    List<Integer> rising = IntStream.range(0, 14).boxed().toList();
    List<Integer> asText = rising.stream().sorted(Comparator.comparing(String::valueOf)).toList();
    JsonNode expected = compared(study(stem, rising, false), "--label-column", "group");
    assertThat(expected.at("/shape/effects")).isNotEmpty();
    assertThat(compared(study(stem, asText, true), "--label-column", "group")).isEqualTo(expected);
    List<Integer> falling = rising.stream().sorted(Comparator.reverseOrder()).toList();
    assertThat(
            compared(study("k", falling, false), "--label-column", "group")
                .at("/shape/effects/0/from"))
        .isEqualTo(expected.at("/shape/effects/0/from"));
  }

  @Test
  void labelsAreFoundAmongOtherColumnsAndInAnySpelling() throws IOException {
    Path table = study("k", IntStream.range(0, 14).boxed().toList(), false);
    JsonNode expected = compared(table, "--label-column", "group");
    for (String layout : List.of("%2$s,%1$s", "%3$s,%1$s,%2$s")) {
      List<String> rows = new ArrayList<>(List.of(layout.formatted("id", "Group", "age")));
      for (int s = 0; s < 8; s++) {
        String label = s % 2 == 0 ? "no brace" : "l\u00E9sion";
        String typed = s < 2 ? label.replace(' ', '\u00A0').replace("\u00E9", "e\u0301") : label;
        rows.add(layout.formatted("S" + s, typed, 20 + s));
      }
      assertThat(compared(table, "--labels", Files.write(folder.resolve("labels.csv"), rows)))
          .isEqualTo(expected);
    }
  }

  private static JsonNode compared(Path table, String option, Object labels) {
    return Cli.run("align", table, "--rows", option, labels, "--json").json().get("comparison");
  }

  /** Eight arches, of which every other one is higher. */
  private Path study(String stem, List<Integer> samples, boolean units) throws IOException {
    StringBuilder text = new StringBuilder("subject,group");
    samples.forEach(k -> text.append(",").append(stem).append(k));
    text.append(units ? "\n," + ",deg".repeat(samples.size()) : "");
    for (int s = 0; s < 8; s++) {
      text.append("\nS").append(s).append(s % 2 == 0 ? ",no brace" : ",l\u00E9sion");
      for (int k : samples) {
        text.append(",").append((10 + s + 20 * (s % 2)) * Math.sin(0.1 + k / 4.5 + s / 50.0));
      }
    }
    return Files.writeString(folder.resolve("study.csv"), text);
  }
}
