package io.warpfront.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.warpfront.bench.InsideAccuracy;
import io.warpfront.cli.Cli;
import io.warpfront.curve.Curve;
import io.warpfront.examples.Walks;
import io.warpfront.format.Clips;
import io.warpfront.format.Curves;
import io.warpfront.library.Items;
import io.warpfront.motion.Clip;
import io.warpfront.shape.Shapes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.NodeList;

class LibraryCommandsTest {
  private static final Clip WALK = Walks.walk(20);
  private static final Clip LIMP = Walks.limp(20);

  @TempDir Path folder;
  private Path clips;

  @BeforeEach
  void writeClips() throws IOException {
    clips = Files.createDirectory(folder.resolve("clips"));
    Clips.write(WALK, clips.resolve("1-walk.bvh"));
    Clips.write(LIMP, clips.resolve("1-limp.bvh"));
    Clips.write(Walks.limp(24), clips.resolve("2-limp.bvh"));
    Clips.write(Walks.walk(24), clips.resolve("2-walk.bvh"));
  }

  @Test
  void searchClassifyAndMeanReportTheirMostTellingPair() throws IOException {
    Path page = folder.resolve("page.html");
    Path query = folder.resolve("query.bvh");
    Clips.write(LIMP, query);
    Cli.run("search", query, clips, "--inside", "--range-a", "40:70", "--report", page).succeeded();
    assertThat(page).content().containsPattern("<title>.*query.bvh and .*1-limp.bvh");

    String rows = "file,label\n1-walk.bvh,a\n2-walk.bvh,a\n1-limp.bvh,a\n2-limp.bvh,b\n";
    Path labels =
        Files.writeString(folder.resolve("labels.csv"), rows.replaceAll("\\d-", "clips/$0"));
    Cli.run("classify", "--labels", labels, "--report", page).succeeded();
    assertThat(page).content().containsPattern("<title>.*1-limp.bvh and .*2-limp.bvh");

    Path[] walks = {clips.resolve("1-walk.bvh"), clips.resolve("2-walk.bvh")};
    Cli.run("mean", walks[0], query, walks[1], "-o", folder.resolve("mean.bvh"), "--report", page)
        .succeeded();
    assertThat(page).content().containsPattern("<title>the mean and .*query.bvh");
  }

  @Test
  void aSkeletonThatNoInputTakesIsRefused() {
    Cli.run("distances", clips, "--skeleton", "a.asf").refused("--skeleton", "no effect");
    Cli.run("search", clips.resolve("1-walk.bvh"), clips, "--skeleton-b", "a.asf")
        .refused("--skeleton-b", "no effect");
  }

  @Test
  void distancesNamesWhatItLeavesOutAndFinishesTheRest() throws IOException {
    Files.writeString(clips.resolve("0-broken.bvh"), "HIERARCHY\nROOT");
    Files.copy(Path.of("src/test/resources/formats/leg.bvh"), clips.resolve("0-leg.bvh"));
    Files.writeString(clips.resolve("notes.txt"), "");
    Path matrix = folder.resolve("matrix.csv");
    Path page = folder.resolve("matrix.html");

    Cli run = Cli.run("distances", clips, "-o", matrix, "--report", page, "--json");

    assertThat(run.json().get("leftOut").findValuesAsText("file"))
        .containsExactly("0-broken.bvh", "0-leg.bvh");
    assertThat(run.err()).contains("0-broken.bvh", "left out 0-leg.bvh", "notes.txt");
    assertThat(page).content().contains("left out 0-leg.bvh", "0-broken.bvh");
    List<String> lines = Files.readAllLines(matrix);
    assertThat(lines).hasSize(5).startsWith("file,1-limp.bvh,1-walk.bvh,2-limp.bvh,2-walk.bvh");
    JsonNode single =
        Cli.run("match", clips.resolve("1-limp.bvh"), clips.resolve("2-walk.bvh"), "--json").json();
    assertThat(Double.parseDouble(lines.get(4).split(",", -1)[1]))
        .isCloseTo(single.get("distance").asDouble(), within(1e-6))
        .isCloseTo(run.json().at("/distances/0/3").asDouble(), within(1e-6));
    assertThat(folder).isDirectoryNotContaining("glob:**.journal");
  }

  @Test
  void distancesReplacesItsOwnMatrixButNoInputAndKeepsNamesAsText() throws IOException {
    Path curves = curves("=1+1.csv", "b,c.csv");
    Path matrix = curves.resolve("matrix.csv");

    Cli.run("distances", curves, "-o", matrix).succeeded();
    Cli again = Cli.run("distances", curves, "-o", matrix).succeeded();

    assertThat(again.err()).doesNotContain("left out");
    assertThat(Files.readAllLines(matrix)).hasSize(3).startsWith("file,'=1+1.csv,\"b,c.csv\"");
    Cli.run("distances", curves, "-o", curves.resolve("b,c.csv")).refused("replace the input");
  }

  @Test
  void foldersWithinFoldersAreReadOnRequestAndEachFileOnce() throws IOException {
    Path curves = curves("a.csv", "b.csv");
    Path inner = Files.createDirectory(curves.resolve("inner"));
    Curves.write(Items.curve(9, 20), inner.resolve("a.csv"));

    Cli flat = Cli.run("distances", curves, curves.resolve("a.csv"), "--json");
    JsonNode deep = Cli.run("distances", curves, "-r", "--json").json();

    assertThat(flat.json().get("files")).map(JsonNode::asText).containsExactly("a.csv", "b.csv");
    assertThat(flat.err()).contains("counts once", "--recursive");
    assertThat(deep.at("/files/2").asText()).isEqualTo(inner.resolve("a.csv").toString());
  }

  @Test
  void searchFindsClipsAndStretches() {
    Path query = folder.resolve("query.bvh");
    Clips.write(InsideAccuracy.retimed(LIMP, 50, t -> 30 + 30 * t * (1 + t), 0), query);

    JsonNode inside = Cli.run("search", query, clips, "--inside", "--top", 3, "--json").json();
    JsonNode whole = Cli.run("search", clips.resolve("2-walk.bvh"), clips, "--json").json();

    JsonNode original =
        inside.get("hits").findParents("file").stream()
            .filter(hit -> hit.get("file").asText().endsWith("1-limp.bvh"))
            .findFirst()
            .orElseThrow();
    assertThat(inside.get("hits")).hasSize(3);
    assertThat(original.get("from").asInt()).isCloseTo(30, within(2));
    assertThat(original.get("to").asInt()).isCloseTo(90, within(2));
    assertThat(whole.at("/hits/0/distance").asDouble()).isZero();
    assertThat(whole.at("/hits/1/file").asText()).endsWith("1-walk.bvh");
    assertThat(whole.at("/hits/1/to").asInt()).isEqualTo(WALK.frames() - 1);
  }

  @Test
  void classifyTestsItsLabelsAndGivesThem() throws IOException {
    Path labels =
        Files.writeString(
            clips.resolve("labels.csv"),
            "file,label\n1-walk.bvh,walk\n1-limp.bvh,limp\n2-walk.bvh,walk\n2-limp.bvh,walk\n");
    Path unknown = folder.resolve("unknown.bvh");
    Clips.write(Walks.walk(30), unknown);

    JsonNode tested = Cli.run("classify", "--labels", labels, "--group", "^\\d", "--json").json();
    JsonNode given = Cli.run("classify", "--labels", labels, unknown, "--json").json();

    assertThat(tested.get("accuracy").asDouble()).isEqualTo(0.5);
    assertThat(tested.get("confusion"))
        .hasToString("{\"limp\":{\"limp\":0,\"walk\":1},\"walk\":{\"limp\":1,\"walk\":2}}");
    assertThat(given.at("/predictions/0/label").asText()).isEqualTo("walk");
    assertThat(given.has("accuracy")).isFalse();
    assertThat(Cli.run("classify", "--labels", labels).succeeded().out())
        .contains("50.0%: 2 of 4 right", "Mistaken");
    Cli.run("classify", "--labels", labels, "--group", "(").refused("no regular expression");
    Cli.run("classify", "--labels", labels, "--group", "x").refused("matches no file");
  }

  @Test
  void classifyIgnoresSizeUnlessToldToKeepIt() throws IOException {
    Path curves = curves("a.csv", "b.csv");
    Curves.write(Shapes.scaled(Items.curve(0, 30), 100), curves.resolve("a.csv"));
    Path labels = Files.writeString(curves.resolve("labels.csv"), "a.csv,shape\nb.csv,size\n");
    Path query = folder.resolve("query.csv");
    Curves.write(Items.curve(0, 30), query);

    JsonNode usual = Cli.run("classify", "--labels", labels, query, "--json").json();
    JsonNode kept = Cli.run("classify", "--labels", labels, query, "--json", "--keep-scale").json();

    assertThat(usual.findValuesAsText("label")).containsExactly("shape");
    assertThat(kept.findValuesAsText("label")).containsExactly("size");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mean.bvh", "mean.amc"})
  void theMeanOfClipsIsAClipBetweenThem(String name) {
    Path output = folder.resolve(name);

    JsonNode json =
        Cli.run(
                "mean",
                clips.resolve("1-walk.bvh"),
                clips.resolve("1-limp.bvh"),
                "--ends",
                "pinned",
                "-o",
                output,
                "--json")
            .json();

    assertThat(Clips.read(output).frames())
        .isEqualTo(json.get("frames").asInt())
        .isCloseTo((WALK.frames() + LIMP.frames()) / 2, within(1));
    double squares =
        json.findValues("distance").stream().mapToDouble(it -> Math.pow(it.asDouble(), 2)).sum();
    assertThat(json.get("energies").get(json.get("iterations").asInt()).asDouble())
        .isCloseTo(squares, within(1e-6));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theMeanOfOutlinesIsClosedAndItsPictureKeepsNamesAsText() throws Exception {
    Path curves = curves("<b>&.csv", "b.csv");
    Path table = folder.resolve("mean.csv");
    Path picture = folder.resolve("mean.svg");

    Cli.run("mean", curves, "--closed", "-o", table).succeeded();
    Cli.run("mean", curves, "--closed", "-o", picture).succeeded();

    Curve mean = Curves.read(table);
    assertThat(Shapes.gap(mean)).isLessThan(1e-6);
    NodeList lines =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(picture.toFile())
            .getElementsByTagName("polyline");
    assertThat(lines.getLength()).isEqualTo(3);
    assertThat(lines.item(0).getTextContent()).endsWith("<b>&.csv");
    assertThat(lines.item(2).getAttributes().getNamedItem("points").getNodeValue().split(" ", -1))
        .hasSize(mean.samples());
  }

  @Test
  void badUsageIsRefusedInALineOrTwo() throws IOException {
    Path curves = curves("a.csv", "b.csv");
    Path empty = Files.createDirectory(folder.resolve("empty"));
    Cli.run("distances", empty).refused("found no .bvh, .glb");
    Cli.run("distances", folder.resolve("absent")).refused("absent");
    Cli.run("distances", curves.resolve("a.csv")).refused("at least two");
    Cli.run("distances", curves, "--joints", "*").refused("--joints");
    Cli.run("distances", curves, "--uniform-start").refused("no effect");
    Cli.run("search", curves.resolve("a.csv"), curves, "--top", 0).refused("--top");
    Cli.run("search", curves.resolve("a.csv"), clips).refused("no usable input", "a curve");
    Cli.run("mean", curves, "-o", folder.resolve("mean.bvh")).refused("only motion capture");
    Cli.run("mean", clips, "-o", folder.resolve("mean.svg")).refused("only planar curves");
  }

  private Path curves(String... names) throws IOException {
    Path curves = Files.createDirectory(folder.resolve("curves"));
    for (int k = 0; k < names.length; k++) {
      Curves.write(Items.curve(k, 30), curves.resolve(names[k]));
    }
    return curves;
  }
}
