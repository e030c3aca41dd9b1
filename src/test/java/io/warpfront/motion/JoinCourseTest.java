package io.warpfront.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.warpfront.format.Clips;
import io.warpfront.shape.OnCpu;
import io.warpfront.testing.Slow;
import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A join holds its course and its floor. Lengths are in centimetres. */
class JoinCourseTest {
  private static final Clip WALK = LoopMeasures.cycle(Twins.WALK, 0);
  private static final Clip LIMP = LoopMeasures.cycle(Twins.LIMP, 0.4);
  private static final Clip STRIDES = Twins.head(Twins.thinned(Twins.WALK, 25, 1), 105);

  @TempDir Path folder;

  @Test
  void cyclesWhoseHipsSwingAndLeanAsideGoStraightOn() {
    Clip swinging =
        Rerigs.turning(
            WALK, f -> Rotation.about(1, 0.25 * Math.sin(2 * Math.PI * f / (WALK.frames() - 1))));
    Clip askew =
        Twins.turned(Rerigs.turning(LIMP, f -> Rotation.about(1, 0.3)), Rotation.about(1, 2));
    Clip joined = join(swinging, askew, WALK, LIMP);
    assertThat(lastCourse(joined, 20)).isCloseTo(lastCourse(LIMP, 20), within(0.5));
    assertThat(LoopMeasures.of(joined).course()).isCloseTo(0, within(2.0));
  }

  @Test
  void takesWhoseHipsLeanAsideGoStraightOn() {
    Clip askew = Rerigs.turning(Twins.thinned(Twins.LIMP, 60, 1), f -> Rotation.about(1, 0.2));
    assertThat(lastCourse(join(STRIDES, askew), 85)).isCloseTo(lastCourse(askew, 85), within(1.5));
  }

  @Test
  void aWalkAfterAnIdleInAStanceGoesAlongItsAxis() {
    Clip idle =
        Twins.build(
            WALK.skeleton().joints(),
            61,
            30,
            (to, frame, joint) -> {
              Twins.copy(Twins.WALK, 0, joint, to, frame, joint);
              to.setRotation(frame, 0, Rotation.about(1, 0.6));
              to.setRotation(frame, 1, Rotation.about(0, 0.03 * Math.sin(Math.PI * frame / 30)));
            });
    Clip walk =
        ExportOptions.defaults()
            .withOrigin(true)
            .apply(Loop.of(Twins.WALK, LoopOptions.defaults().withRepeats(3)).clip());
    assertThat(lastCourse(join(idle, walk), WALK.frames() - 1)).isCloseTo(0, within(0.5));
  }

  @Test
  void tiltedFloorsDoNotAddUpButStairsDo() {
    Clip tilted = rising(6);
    Clip level = join(tilted, tilted, tilted, tilted, tilted);
    assertThat(floorAtEnd(level) - floorAtEnd(STRIDES)).isBetween(0.0, 5.0);
    Clip stairs = rising(120);
    Clip climbed = join(STRIDES, stairs, stairs, STRIDES);
    assertThat(floorAtEnd(climbed) - floorAtEnd(STRIDES)).isBetween(130.0, 240.0);
  }

  @Test
  void anotherRestPoseOfOneRigChangesNothing() {
    Clip posed =
        Twins.rerigged(
            LIMP,
            Rotation.IDENTITY,
            1,
            j ->
                Rotation.about(
                    0, LIMP.skeleton().joint(j).name().matches(".*(Foot|Toe|Head).*") ? 0.4 : 0));
    assertThat(Twins.worstMiss(join(WALK, posed), join(WALK, LIMP))).isLessThan(1e-6);
  }

  @Test
  void anotherDefaultPoseOfTheNodesChangesNothing() throws IOException {
    Path plain = folder.resolve("plain.gltf");
    Clips.write(LIMP, plain);
    Clip first = Clips.read(plain);
    assertThat(Twins.worstMiss(join(first, reposed(plain)), join(first, first)))
        .as("metres")
        .isLessThan(1e-4);
  }

  /** A glTF file's animation, once its nodes have been given a lopsided default pose. */
  static Clip reposed(Path plain) throws IOException {
    Path posed = plain.resolveSibling("posed.gltf");
    ObjectMapper json = new ObjectMapper();
    JsonNode tree = json.readTree(plain.toFile());
    for (JsonNode node : tree.get("nodes")) {
      if (node.path("name").asText().matches("Spine1?|Head|.*(Leg|Foot|Arm|Hand)")) {
        ((ObjectNode) node).putArray("rotation").add(0.1).add(0.1).add(0.1).add(Math.sqrt(0.97));
      }
    }
    json.writeValue(posed.toFile(), tree);
    return Clips.read(posed);
  }

  @Slow
  @Test
  void sixPeoplesWalksKeepTheirFloorAndCourse() {
    Clip joined =
        join(
            Stream.of("02_01", "02_02", "35_01", "05_01", "07_05", "49_01")
                .map(Twins::cmu)
                .toArray(Clip[]::new));
    DoubleSummaryStatistics floors =
        IntStream.range(0, joined.frames() / 90)
            .mapToDouble(
                k ->
                    5.6444 * Measures.of(Twins.head(Twins.thinned(joined, 90 * k, 10), 9)).lowest())
            .summaryStatistics();
    assertThat(floors.getMax() - floors.getMin()).isLessThan(5);
    assertThat(LoopMeasures.of(joined).course()).isCloseTo(0, within(3.0));
  }

  private static Clip rising(double height) {
    return Twins.shifted(STRIDES, f -> new Vec3(0, height * f / STRIDES.frames(), 0));
  }

  private static double floorAtEnd(Clip clip) {
    return Measures.of(Twins.thinned(clip, clip.frames() - 20, 1)).lowest();
  }

  /** In degrees, over the last so many frames. */
  private static double lastCourse(Clip clip, int frames) {
    return LoopMeasures.of(Twins.thinned(clip, clip.frames() - 1 - frames, 1)).course();
  }

  private static Clip join(Clip... clips) {
    return Join.of(OnCpu.MATCHER, List.of(clips)).clip();
  }
}
