package io.warpfront.format.internal.gltf;

import static io.warpfront.format.internal.gltf.GltfChecks.assertPlaces;
import static io.warpfront.format.internal.gltf.GltfChecks.assertSamePlaces;
import static io.warpfront.format.internal.gltf.GltfChecks.inspect;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.warpfront.format.Clips;
import io.warpfront.format.ReadOptions;
import io.warpfront.format.Samples;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipBuilder;
import io.warpfront.motion.Pose;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.testing.Needs;
import io.warpfront.testing.Slow;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GltfWritingTest {
  private static final ReadOptions WAVE = ReadOptions.defaults().withAnimation("Wave").withRate(24);

  @TempDir Path folder;

  @Test
  void aCaptureBecomesAnAnimatedSkeleton() {
    for (String source : List.of("examples/walk.bvh", Samples.FOLDER + "/leg.amc")) {
      Clip clip = Clips.read(Path.of(source));
      for (String name : List.of("out.glb", "out.gltf")) {
        Clip back = Clips.read(write(clip, name));
        assertThat(back.rate()).isEqualTo(clip.rate());
        assertThat(back.skeleton().joints().stream().map(joint -> joint.endSite().isPresent()))
            .isEqualTo(
                clip.skeleton().joints().stream().map(j -> j.endSite().isPresent()).toList());
        assertPlaces(back, clip, place -> place.times(source.endsWith("bvh") ? 0.01 : 1), 1e-3);
      }
    }
  }

  @Test
  void aCharacterKeepsItsMeshAndGetsOnlyTheNewAnimation() throws IOException {
    GltfSample arm = GltfSample.arm();
    byte[] texture = {(byte) 0x89, 'P', 'N', 'G', 1, 2, 3};
    Files.write(folder.resolve("cloth.png"), texture);
    arm.add("images", "{'uri': 'cloth.png'}");
    Clip clip = bent(Clips.read(arm.write(folder.resolve("arm.gltf")), WAVE));
    GltfFile out = GltfFile.read(write(clip, "bent.glb"));
    for (String list : List.of("nodes", "materials", "skins", "extensionsUsed")) {
      assertThat(out.tree.get(list)).isEqualTo(arm.tree.get(list));
    }
    int corners = out.tree.at("/meshes/0/primitives/0/attributes/POSITION").asInt();
    assertThat(new AccessorReader(out).read(corners, 3)).containsExactly(0, 0, 0, 1, 0, 0, 0, 1, 0);
    assertThat(out.view(out.tree.at("/images/0/bufferView").asInt()))
        .isEqualTo(ByteBuffer.wrap(texture));
    assertThat(Clips.animations(out.path)).containsExactly("bent");
    assertSamePlaces(Clips.read(out.path), clip, 1e-5);
  }

  @Test
  void aMirroredCharacterWithAMatrixOnAJointPlaysTheClip() throws IOException {
    GltfSample arm = GltfSample.arm();
    arm.entry("nodes", 0)
        .setAll(GltfSample.json("{'matrix': [0,2,0,0, 2,0,0,0, 0,0,2,0, 0,0,5,1]}"));
    arm.entry("nodes", 3).without("translation");
    arm.entry("nodes", 3)
        .setAll(GltfSample.json("{'matrix': [0,1,0,0, -1,0,0,0, 0,0,1,0, 0.5,0,0,1]}"));
    Clip clip = bent(Clips.read(arm.write(folder.resolve("arm.glb")), WAVE));
    Path out = write(clip, "out.glb");
    assertSamePlaces(Clips.read(out), clip, 1e-5);
    assertThat(GltfFile.read(out).tree.at("/nodes/3").has("matrix")).isFalse();
    assertThat(GltfFile.read(out).tree.findValuesAsText("path")).containsOnlyOnce("translation");
  }

  @Test
  void aTextureOutsideTheFolderIsNotCopied() throws IOException {
    Files.writeString(folder.resolve("private.png"), "PNG of no concern");
    GltfSample arm = GltfSample.arm();
    arm.add("images", "{'uri': '../private.png'}");
    Clip clip =
        Clips.read(arm.write(Files.createDirectory(folder.resolve("in")).resolve("arm.glb")), WAVE);
    assertThat(Clips.write(clip, folder.resolve("out.glb")))
        .singleElement()
        .asString()
        .contains("not copied");
    assertThat(Files.readString(folder.resolve("out.glb"), ISO_8859_1))
        .doesNotContain("no concern");
  }

  @Test
  void aCharacterIsWrittenTheSameWhateverBecomesOfItsFile() throws IOException {
    Path source = GltfSample.arm().write(folder.resolve("arm.glb"));
    Clip clip = Clips.read(source, WAVE);
    Path out = folder.resolve("out.glb");
    Clips.write(clip, out);
    byte[] before = Files.readAllBytes(out);
    assertThat(GltfFile.read(out).count("meshes")).isPositive();

    new GltfSample("{}").write(source);
    Clips.write(clip, out);
    assertThat(out).hasBinaryContent(before);
    Files.delete(source);
    Clips.write(clip, out);
    assertThat(out).hasBinaryContent(before);
  }

  @Test
  void clipsOfOneCharacterShareItsData() {
    Path file = Path.of("examples/mannequin.gltf");
    GltfFile[] sources =
        Stream.of("Walk", "Limp")
            .map(name -> Clips.read(file, ReadOptions.defaults().withAnimation(name)).skeleton())
            .map(skeleton -> SourceCharacter.of(skeleton).orElseThrow().file())
            .toArray(GltfFile[]::new);
    assertThat(sources[0].view(0).array()).isSameAs(sources[1].view(0).array());
  }

  @Test
  @Slow
  void theValidatorAndThreeJsAgree() throws IOException, InterruptedException {
    Clip arm = bent(Clips.read(GltfSample.arm().write(folder.resolve("arm.glb")), WAVE));
    Clip walk = Clips.read(Path.of("examples/walk.bvh")).withRate(24);
    JsonNode seen = inspect(write(arm, "a.glb"), write(arm, "a.gltf"), write(walk, "walk.glb"));
    for (int k = 0; k < 3; k++) {
      assertThat(seen.get(k).get("errors")).isEmpty();
      assertThat(seen.get(k).get("skinned").asInt()).isEqualTo(k < 2 ? 1 : 0);
      assertSeenAs(seen.get(k), k < 2 ? arm : walk, k < 2 ? 1 : 0.01);
    }
  }

  @Test
  void realCharactersGainNoError() throws IOException, InterruptedException {
    List<Clip> clips = new ArrayList<>();
    List<Path> files = new ArrayList<>();
    List<String> names =
        List.of(
            "cesium_man.gltf",
            "RiggedFigure.glb",
            "RobotExpressive.glb",
            "AnimationLibrary_Godot_Standard.gltf");
    for (String name : names) {
      Path source = Needs.data("data/gltf/" + name);
      String last = String.valueOf(Clips.animations(source).size() - 1);
      clips.add(bent(Clips.read(source, WAVE.withAnimation(last))));
      files.add(write(clips.get(files.size()), files.size() + ".glb"));
    }
    JsonNode seen = inspect(files.toArray(Path[]::new));
    for (int k = 0; k < names.size(); k++) {
      // The sources' own skin weights do not sum to 1.
      assertThat(seen.get(k).get("errors"))
          .allMatch(e -> e.asText().equals("ACCESSOR_WEIGHTS_NON_NORMALIZED"));
      assertThat(seen.get(k).get("skinned").asInt()).isPositive();
      assertSeenAs(seen.get(k), clips.get(k), 1);
    }
  }

  /** A clip in which every joint turns further and further from the original. */
  private static Clip bent(Clip clip) {
    ClipBuilder builder = new ClipBuilder(clip.skeleton(), clip.frames());
    for (int frame = 0; frame < clip.frames(); frame++) {
      for (int j = 0; j < clip.skeleton().size(); j++) {
        Rotation more = Rotation.of(new Vec3(0.01, 0.02, -0.015).times(frame));
        builder.setRotation(frame, j, clip.rotation(frame, j).times(more));
        builder.setOffset(frame, j, clip.offset(frame, j));
      }
    }
    return builder.build(clip.rate());
  }

  private Path write(Clip clip, String name) {
    Clips.write(clip, folder.resolve(name));
    return folder.resolve(name);
  }

  private static void assertSeenAs(JsonNode seen, Clip clip, double metres) {
    List<String> names = seen.get("names").valueStream().map(JsonNode::asText).toList();
    assertThat(seen.get("frames")).hasSize(clip.frames());
    for (int frame = 0; frame < clip.frames(); frame++) {
      Pose pose = clip.pose(frame);
      for (int j = 0; j < clip.skeleton().size(); j++) {
        String name = clip.skeleton().joint(j).name();
        Vec3 ours = pose.position(j).times(metres);
        // A mesh's node may share a joint's name.
        JsonNode places = seen.get("frames").get(frame);
        double miss =
            IntStream.range(0, names.size())
                .filter(node -> names.get(node).equals(name))
                .mapToObj(places::get)
                .map(
                    at ->
                        new Vec3(at.get(0).asDouble(), at.get(1).asDouble(), at.get(2).asDouble()))
                .mapToDouble(theirs -> theirs.minus(ours).length())
                .min()
                .orElseThrow();
        assertThat(miss).as("%s in frame %d", name, frame).isLessThan(1e-3);
      }
    }
  }
}
