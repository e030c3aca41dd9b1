package io.warpfront.format.internal.gltf;

import static io.warpfront.format.internal.gltf.GltfChecks.assertPlaces;
import static io.warpfront.format.internal.gltf.GltfChecks.assertSamePlaces;
import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.format.Clips;
import io.warpfront.format.FileTest;
import io.warpfront.format.Samples;
import io.warpfront.motion.Anatomy;
import io.warpfront.motion.Body;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipBuilder;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Pose;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Skeleton;
import io.warpfront.testing.Needs;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A capture becomes a glTF figure of a person's size that stands upright. */
class GltfUnitsTest extends FileTest {
  private static final Clip WALK = Clips.read(Path.of("examples/walk.bvh"));
  private static final Rotation Z_UP = Rotation.about(0, Math.PI / 2);

  @ParameterizedTest
  @CsvSource({
    "1, ''",
    "0.1, decimetres",
    "0.0564444, CMU",
    "0.0254, inches",
    "0.01, centimetres",
    "0.001, millimetres"
  })
  void everyUnitBecomesMetres(double metres, String unit) {
    for (Rotation axes : List.of(Rotation.IDENTITY, Z_UP)) {
      Path out = folder.resolve("out.glb");
      assertThat(String.join("", Clips.write(restated(0.01 / metres, axes, axes), out)))
          .contains(unit);
      assertPlaces(Clips.read(out), WALK, place -> place.times(0.01), 1e-4);
    }
  }

  @Test
  void aTurnThatWasLeftToTheRootIsTakenOut() {
    Path out = folder.resolve("out.glb");
    Clips.write(restated(1, Rotation.IDENTITY, Z_UP), out);
    Clip read = Clips.read(out);
    assertPlaces(read, WALK, place -> place.times(0.01), 1e-4);
    assertThat(Body.of(Clips.readCharacter(out)).up().y()).isEqualTo(1);
  }

  @Test
  void whatIsNoPersonKeepsItsUnit() {
    Clip leg = Clips.read(Samples.FOLDER.resolve("leg.amc"));
    Path out = folder.resolve("out.glb");
    Clips.write(leg, out);
    assertSamePlaces(Clips.read(out), leg, 1e-3);
  }

  @ParameterizedTest
  @CsvSource({"bvh/makehuman-zombie-zup.bvh", "cmu/02_01.amc"})
  void realCapturesStandAtAPersonsHeight(String name) {
    Path out = folder.resolve("out.glb");
    Clips.write(Clips.read(Needs.data("data/" + name)), out);
    Clip read = Clips.read(out);
    Anatomy parts = Anatomy.of(Body.of(read));
    Pose pose = read.pose(5);
    assertThat(
            pose.position(parts.head().orElseThrow()).y()
                - pose.position(parts.ankles().get(0)).y())
        .isBetween(1.1, 1.8);
  }

  /** The walk in another unit, with its rest pose and its world each turned. */
  private static Clip restated(double scale, Rotation rest, Rotation world) {
    List<Joint> joints =
        WALK.skeleton().joints().stream()
            .map(
                j ->
                    Joint.of(
                        j.name(), j.parent(), rest.apply(j.offset()).times(scale), j.channels()))
            .toList();
    ClipBuilder builder = new ClipBuilder(Skeleton.of(joints), WALK.frames());
    for (int frame = 0; frame < WALK.frames(); frame++) {
      builder.setOffset(frame, 0, world.apply(WALK.offset(frame, 0)).times(scale));
      for (int j = 0; j < joints.size(); j++) {
        Rotation outer = j == 0 ? world : rest;
        builder.setRotation(frame, j, outer.times(WALK.rotation(frame, j)).times(rest.inverse()));
      }
    }
    return builder.build(WALK.rate());
  }
}
