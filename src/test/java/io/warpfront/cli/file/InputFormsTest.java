package io.warpfront.cli.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.warpfront.cli.Cli;
import io.warpfront.curve.Warp;
import io.warpfront.format.Clips;
import io.warpfront.motion.Channel;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipBuilder;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.Vec3;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One walk, saved as different programs would save it, from the file to the match. */
class InputFormsTest {
  private static final Path WALK = Path.of("examples/walk.bvh");
  private static final Path LIMP = Path.of("examples/limp.bvh");
  private static final Clip CLEAN = Clips.read(WALK);

  /** Angles are written to a millionth of a degree; the walk and the limp are over 1 apart. */
  private static final double ROUNDING = 1e-4;

  @TempDir Path folder;

  @Test
  void aMereSpellingIsAtDistanceZero() throws IOException {
    Path twin =
        edited(
            text ->
                text.toLowerCase(Locale.ROOT)
                    .replace('.', ',')
                    .replaceAll("(\\d) -", "$1-")
                    .replace("\n", "\r"));
    assertThat(match(WALK, twin).get("distance").asDouble()).isZero();
  }

  @Test
  void anotherPrefixPairsByName() throws IOException {
    assertIsTheWalk(edited(text -> text.replaceAll("(ROOT|JOINT) ", "$0mixamorig:")));
  }

  @Test
  void aFixedDummyRootIsPassedOver() throws IOException {
    Path twin =
        edited(
            text ->
                text.replace(
                        "ROOT",
                        "ROOT Reference { OFFSET 0 0 0 CHANNELS 3 Zrotation Xrotation Yrotation\nJOINT")
                    .replace("MOTION", "}\nMOTION")
                    .replaceAll("(?m)^[-\\d]", "0 0 0 $0"));
    assertIsTheWalk(twin);
    assertThat(info(twin).get("root").asText()).isEqualTo(CLEAN.skeleton().joint(0).name());
  }

  @Test
  void otherOrdersOfJointsAndRotationsWithSixChannelsDifferByRounding() {
    assertIsTheWalk(rerigged(Rotation.IDENTITY, 1));
  }

  @Test
  void zUpInMetresDiffersByRounding() {
    Path twin = rerigged(Rotation.about(0, Math.PI / 2), 0.01);
    assertThat(info(twin).get("up").asText()).isEqualTo("+Z");
    assertIsTheWalk(twin);
  }

  @Test
  void aConversionIsTheSameCurve() {
    Path amc = folder.resolve("walk.amc");
    Path back = folder.resolve("back.bvh");
    Cli.run("convert", WALK, amc).succeeded();
    Cli.run("convert", amc, back).succeeded();
    assertIsTheWalk(amc);
    assertThat(match(amc, back).get("distance").asDouble()).isLessThan(ROUNDING);
  }

  @Test
  void aLoneTPoseIsLeftOutWithANote() throws IOException {
    String rest = "0 ".repeat(CLEAN.skeleton().columns());
    Path twin = edited(text -> text.replaceFirst("Frame Time.*\n", "$0 " + rest + "\n"));
    Cli run = Cli.run("match", WALK, twin, "--json");
    assertThat(run.err()).contains("T-pose");
    assertThat(run.json().get("distance").asDouble()).isLessThan(ROUNDING);
    assertThat(run.json().get("warp"))
        .allSatisfy(
            node ->
                assertThat(node.get(1).asDouble())
                    .isCloseTo(node.get(0).asDouble() + 1, within(1e-6)));
  }

  @Test
  void halfTheRateMeetsTheSameMoments() throws IOException {
    List<String> lines = Files.readAllLines(WALK);
    int first = lines.size() - CLEAN.frames();
    String text =
        IntStream.range(0, lines.size())
            .filter(line -> line < first || (line - first) % 2 == 0)
            .mapToObj(lines::get)
            .collect(Collectors.joining("\n"))
            .replaceFirst("Frame Time.*", "Frame Time: " + 2 / CLEAN.rate());
    JsonNode whole = match(LIMP, WALK);
    JsonNode half = match(LIMP, edited(ignored -> text));
    assertThat(half.get("distance").asDouble())
        .isCloseTo(whole.get("distance").asDouble(), within(0.1));
    for (int frame = 0; frame < Clips.read(LIMP).frames(); frame += 10) {
      assertThat(2 * warp(half).at(frame)).isCloseTo(warp(whole).at(frame), within(2.0));
    }
  }

  @Test
  void filesThatCannotBePairedAreRefused() {
    Cli.run("match", WALK, "src/test/resources/formats/leg.amc")
        .refused("walk.bvh has Spine", "leg.amc has thigh, shin");
  }

  private static Warp warp(JsonNode match) {
    JsonNode nodes = match.get("warp");
    return Warp.of(
        nodes.valueStream().mapToDouble(node -> node.get(0).asDouble()).toArray(),
        nodes.valueStream().mapToDouble(node -> node.get(1).asDouble()).toArray());
  }

  /** It is at no distance from the walk, and as far from the limp as the walk is. */
  private static void assertIsTheWalk(Path twin) {
    assertThat(match(WALK, twin).get("distance").asDouble()).isLessThan(ROUNDING);
    assertThat(match(twin, LIMP).get("distance").asDouble())
        .isCloseTo(match(WALK, LIMP).get("distance").asDouble(), within(ROUNDING));
  }

  private static JsonNode match(Path a, Path b) {
    return Cli.run("match", a, b, "--json", "--engine", "cpu", "--no-refine").json();
  }

  private static JsonNode info(Path file) {
    return Cli.run("info", file, "--json").json();
  }

  private Path edited(UnaryOperator<String> edit) throws IOException {
    String text = Files.readString(WALK);
    assertThat(edit.apply(text)).isNotEqualTo(text);
    return Files.writeString(folder.resolve("twin.bvh"), edit.apply(text));
  }

  /** Turned and scaled, with siblings reversed, offsets zero and six shuffled channels each. */
  private Path rerigged(Rotation turn, double scale) {
    Skeleton old = CLEAN.skeleton();
    List<Integer> order = new ArrayList<>();
    addReversed(0, order);
    Random random = new Random(1);
    List<Joint> joints = new ArrayList<>();
    for (int j : order) {
      List<Channel> channels = new ArrayList<>(List.of(Channel.values()));
      Collections.shuffle(channels, random);
      Joint joint =
          Joint.of(old.joint(j).name(), order.indexOf(old.joint(j).parent()), Vec3.ZERO, channels);
      joints.add(
          old.joint(j)
              .endSite()
              .map(tip -> joint.withEndSite(turn.apply(tip).times(scale)))
              .orElse(joint));
    }
    ClipBuilder builder = new ClipBuilder(Skeleton.of(joints), CLEAN.frames());
    for (int frame = 0; frame < CLEAN.frames(); frame++) {
      for (int j = 0; j < order.size(); j++) {
        builder.setOffset(frame, j, turn.apply(CLEAN.offset(frame, order.get(j))).times(scale));
        builder.setRotation(
            frame, j, turn.times(CLEAN.rotation(frame, order.get(j))).times(turn.inverse()));
      }
    }
    Path file = folder.resolve("twin.bvh");
    Clips.write(builder.build(CLEAN.rate()), file);
    return file;
  }

  private static void addReversed(int joint, List<Integer> order) {
    order.add(joint);
    List<Integer> children = CLEAN.skeleton().children(joint);
    for (int k = children.size() - 1; k >= 0; k--) {
      addReversed(children.get(k), order);
    }
  }
}
