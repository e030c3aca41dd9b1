package io.warpfront.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.warpfront.cli.Cli;
import io.warpfront.examples.Walks;
import io.warpfront.format.Clips;
import io.warpfront.format.Items;
import io.warpfront.format.ReadOptions;
import io.warpfront.format.internal.fbx.FbxSample;
import io.warpfront.motion.Clip;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files with several animations among many inputs, and hits that become files. */
class HarvestTest {
  private static final Clip WALK = Walks.walk(20);
  private static final Clip LIMP = Walks.limp(20);

  @TempDir Path folder;
  private Path takes;
  private Path query;

  @BeforeEach
  void writeTakes() throws IOException {
    Map<String, Clip> named = new LinkedHashMap<>();
    named.put("walk", WALK);
    named.put("Rig|limp/2", LIMP);
    takes = FbxSample.of(named).write(folder.resolve("takes.fbx"), FbxSample.Form.TEXT);
    query = folder.resolve("query.bvh");
    Clips.write(LIMP, query);
  }

  @Test
  void aFileStandsForAllItsAnimationsUnlessOneIsPicked() {
    JsonNode all = Cli.run("distances", takes, takes + "#walk", query, "--json").succeeded().json();
    assertThat(all.get("files"))
        .map(JsonNode::asText)
        .containsExactly("takes.fbx#walk", "takes.fbx#Rig|limp/2", "query.bvh");
    assertThat(all.at("/distances/1/2").asDouble())
        .isLessThan(0.01 * all.at("/distances/0/2").asDouble());
    assertThat(hits(query, takes, "--animation", "walk")).hasSize(1);
    assertThat(hits(query, takes + "@10:40").findValuesAsText("file"))
        .containsExactlyInAnyOrder(takes + "#Rig|limp/2@10:40", takes + "#walk@10:40");
  }

  @Test
  void aBrokenAnimationIsLeftOutAndTwinsAreToldApart() throws IOException {
    Path set = folder.resolve("set.gltf");
    Clips.writeAnimations(new TreeMap<>(Map.of("a", WALK, "b", LIMP, "c", WALK)), set);
    ObjectNode tree = (ObjectNode) new ObjectMapper().readTree(set.toFile());
    tree.withObject("/animations/1").put("name", "a");
    tree.withObject("/animations/2").remove("samplers");
    Files.writeString(set, tree.toString());
    JsonNode result = Cli.run("distances", set, "--json").succeeded().json();
    assertThat(result.get("files"))
        .map(JsonNode::asText)
        .containsExactly("set.gltf#0", "set.gltf#1");
    assertThat(result.at("/leftOut/0/file").asText()).isEqualTo("set.gltf#c");
    assertThatThrownBy(() -> Items.readAll(set, ReadOptions.defaults()))
        .hasMessageContaining("sampler");
  }

  @Test
  void anAnimationHasItsOwnLabelOrElseItsFiles() throws IOException {
    Path labels = folder.resolve("labels.csv");
    Files.writeString(labels, "takes.fbx,halting\ntakes.fbx#walk,steady\n");
    assertThat(
            Cli.run("classify", "--labels", labels, takes, "--json")
                .succeeded()
                .json()
                .findValuesAsText("label"))
        .containsExactly("steady", "halting");
  }

  @Test
  void everyHitWithinTheScoreIsKeptAndWritten() throws IOException {
    Path out = folder.resolve("hits");
    JsonNode all = hits(query + "@20:40", takes, "--inside", "--top", 99);
    double bound = all.at("/2/score").asDouble() + 1e-9;
    JsonNode kept = hits(query + "@20:40", takes, "--inside", "--max-score", bound, "-o", out);
    assertThat(kept.size()).isGreaterThanOrEqualTo(3).isLessThan(all.size());
    assertThat(kept.findValuesAsText("from"))
        .isEqualTo(
            all.valueStream()
                .filter(hit -> hit.get("score").asDouble() <= bound)
                .map(hit -> hit.get("from").asText())
                .toList());
    Path first = out.resolve("hit-01-takes-Rig_limp_2.glb");
    assertThat(kept.at("/0/output").asText()).isEqualTo(first.toString());
    Clip written = Clips.read(first);
    int from = kept.at("/0/from").asInt();
    assertThat(written.frames()).isEqualTo(kept.at("/0/to").asInt() - from + 1);
    assertThat(written.offset(0, 0).times(100).minus(LIMP.offset(from, 0)).length())
        .isLessThan(1e-3);
  }

  @Test
  void aScoreLiftsTheLimitOfTenAndEarlierHitsAreNoInputs() throws IOException {
    Path tables = Files.createDirectory(folder.resolve("tables"));
    for (int k = 0; k < 13; k++) {
      Files.writeString(
          tables.resolve(k + ".csv"), k < 12 ? "a\n0\n1\n" + (3 + 0.1 * k) : "a\n3\n1\n0");
    }
    Path wanted = Files.copy(tables.resolve("0.csv"), folder.resolve("wanted.csv"));
    for (int run = 0; run < 2; run++) {
      assertThat(hits(wanted, tables, "--max-score", 0.5, "-o", tables)).hasSize(12);
    }
    assertThat(tables.resolve("hit-12-11.csv")).content().contains("4.1");
    assertThat(
            hits(
                wanted,
                tables.resolve("1.csv"),
                tables.resolve("2.csv"),
                "--max-score",
                1,
                "--top",
                1))
        .hasSize(1);
    assertThat(
            hits(
                wanted, tables.resolve("12.csv"), "--max-score", 0.5, "-o", folder.resolve("none")))
        .isEmpty();
    assertThat(folder.resolve("none")).doesNotExist();
    Cli.run("search", wanted, tables, "--max-score", -1).refused("--max-score", "0 or more");
  }

  private static JsonNode hits(Object... arguments) {
    Stream<Object> words = Stream.concat(Stream.of("search", "--json"), Stream.of(arguments));
    return Cli.run(words.toArray()).succeeded().json().get("hits");
  }

  @Test
  void theHitsOfAnEarlierSearchGoOnlyByForce() throws IOException {
    Path out = folder.resolve("hits");
    Path capture = folder.resolve("capture.amc");
    Clips.write(LIMP, capture);
    String part = query + "@20:40";
    hits(part, capture, "--inside", "--top", 2, "-o", out);
    Files.writeString(out.resolve("notes.txt"), "mine");
    Cli.run("search", part, takes, "--inside", "--top", 1, "-o", out)
        .refused("hit-01-capture.amc", "hit-02-capture.amc", "--force");
    assertThat(out.toFile().list()).hasSize(5);

    hits(part, capture, "--inside", "--top", 1, "-o", out, "--force");
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder("hit-01-capture.amc", "hit-01-capture.asf", "notes.txt");
    Cli.run("search", part, takes + "#walk", "--max-score", 0, "-o", out)
        .refused("hit-01-capture.amc");
    Cli.run("search", part, capture, "--force").refused("--force", "no effect");
  }
}
