package io.warpfront.format.internal.gltf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Pose;
import io.warpfront.motion.Vec3;
import io.warpfront.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** Checks of glTF results, by our reader and by other people's code. */
final class GltfChecks {
  private GltfChecks() {}

  /** What Khronos's validator and three.js make of files, at 24 frames a second. */
  static JsonNode inspect(Path... files) throws IOException, InterruptedException {
    Needs.installed(
        Files.isDirectory(Path.of("node_modules/gltf-validator")), "npm's gltf-validator");
    List<String> command =
        new ArrayList<>(
            List.of(Needs.program("node").toString(), "src/test/resources/gltf/inspect.js", "24"));
    Arrays.stream(files).map(Path::toString).forEach(command::add);
    Process node = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(node.getInputStream().readAllBytes(), UTF_8);
    assertThat(node.waitFor()).as(output).isZero();
    return new ObjectMapper().readTree(output.substring(output.indexOf("[{")));
  }

  static void assertSamePlaces(Clip read, Clip clip, double tolerance) {
    assertPlaces(read, clip, place -> place, tolerance);
  }

  /** Checks that each joint of a clip is found where some change of coordinates takes it. */
  static void assertPlaces(Clip read, Clip clip, UnaryOperator<Vec3> change, double tolerance) {
    assertThat(read.frames()).isEqualTo(clip.frames());
    for (int frame = 0; frame < clip.frames(); frame++) {
      Pose expected = clip.pose(frame);
      Pose actual = read.pose(frame);
      for (int j = 0; j < clip.skeleton().size(); j++) {
        int same = read.skeleton().indexOf(clip.skeleton().joint(j).name()).orElseThrow();
        assertThat(actual.position(same).minus(change.apply(expected.position(j))).length())
            .isLessThan(tolerance);
      }
    }
  }

  static void assertAt(Clip clip, int frame, String joint, double x, double y, double z) {
    Vec3 place = clip.pose(frame).position(clip.skeleton().indexOf(joint).orElseThrow());
    assertThat(place.minus(new Vec3(x, y, z)).length())
        .as("%s in frame %d of %s is at %s", joint, frame, clip.name(), place)
        .isLessThan(1e-4);
  }

  /** The values of the first animation's channel whose target has these words in it. */
  static float[] keys(Path file, String target) {
    GltfFile gltf = GltfFile.read(file);
    JsonNode animation = gltf.entry("animations", 0);
    JsonNode channel =
        animation
            .path("channels")
            .valueStream()
            .filter(one -> one.path("target").toString().contains(target.replace('\'', '"')))
            .findFirst()
            .orElseThrow();
    int output =
        animation.path("samplers").path(channel.path("sampler").asInt()).path("output").asInt();
    AccessorReader accessors = new AccessorReader(gltf);
    return accessors.read(output, accessors.width(output));
  }
}
