package io.warpfront.format.internal.gltf;

import static io.warpfront.format.internal.gltf.GltfChecks.assertAt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.curve.InputException;
import io.warpfront.curve.internal.Setting;
import io.warpfront.format.Clips;
import io.warpfront.format.ReadOptions;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Skeleton;
import io.warpfront.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GltfReadingTest {
  private static final ReadOptions WAVE = ReadOptions.defaults().withAnimation("Wave").withRate(4);
  private static final double[] SECOND = {0, 1};

  @TempDir Path folder;

  @Test
  void everyContainerGivesTheArmInTheScenesCoordinates() throws IOException {
    Files.createDirectory(folder.resolve("my data"));
    Files.write(folder.resolve("my data/a+b.bin"), GltfSample.arm().data());
    Path binary = GltfSample.arm().write(folder.resolve("arm.glb"));
    for (Path file :
        List.of(
            binary,
            Files.copy(binary, folder.resolve("arm.dat")),
            GltfSample.arm().write(folder.resolve("inline.gltf")),
            GltfSample.arm().write(folder.resolve("beside.gltf"), "my%20data/a+b.bin"))) {
      Clip clip = Clips.read(file, WAVE);
      assertThat(clip.skeleton().joints())
          .extracting(Joint::name)
          .containsExactly("shoulder", "elbow", "wrist");
      assertThat(clip.frames()).isEqualTo(5);
      assertThat(clip.skeleton().joint(1).channels()).hasSize(3);
      double angle = Math.toRadians(22.5);
      assertAt(clip, 1, "elbow", 0, 0.25, 3);
      assertAt(clip, 1, "wrist", -Math.sin(angle), 0.25, 3 - Math.cos(angle));
    }
  }

  @Test
  void eachTrackHasItsOwnTimesAndInterpolation() throws IOException {
    GltfSample cubes = new GltfSample("{'name': 'step'}", "{'name': 'line'}", "{'name': 'curve'}");
    cubes
        .animation("all")
        .keys(0, "translation", "STEP", new double[] {1.1, 1.3, 1.7}, 1, 0, 0, 2, 0, 0, 3, 0, 0)
        .keys(1, "translation", "LINEAR", new double[] {1.5, 2}, 0, 0, 0, 0, 10, 0)
        // z = t³ from t = 1 to 3, as in-tangent, value and out-tangent.
        .keys(
            2,
            "translation",
            "CUBICSPLINE",
            new double[] {1, 3},
            0,
            0,
            99,
            0,
            0,
            1,
            0,
            0,
            3,
            0,
            0,
            27,
            0,
            0,
            27,
            0,
            0,
            99);
    Clip clip = read(cubes, ReadOptions.defaults().withRate(10));
    assertThat(clip.frames()).isEqualTo(21);
    for (int frame = 0; frame <= 20; frame++) {
      assertAt(clip, frame, "step", frame < 3 ? 1 : frame < 7 ? 2 : 3, 0, 0);
      assertAt(clip, frame, "line", 0, 2 * Math.max(0, Math.min(5, frame - 5)), 0);
      assertAt(clip, frame, "curve", 0, 0, Math.pow(1 + frame / 10.0, 3));
    }
  }

  @Test
  void readsNormalisedStridedAndSparseAccessors() throws IOException {
    GltfSample file = new GltfSample("{'children': [1]}", "{'translation': [1, 0, 0]}");
    // Signed bytes, 8 to an element: no turn, then a half turn about z whose -128 stands for -1.
    int turns =
        file.accessor("VEC4", 5120, 2, new byte[] {0, 0, 0, 127, 9, 9, 9, 9, 0, 0, -128, 0});
    file.entry("accessors", turns).put("normalized", true);
    file.entry("bufferViews", 0).put("byteStride", 8);
    int index = file.view(new byte[] {1, 0});
    file.floats("VEC3", 0, 7, 0);
    int moves =
        file.add(
            "accessors",
            ("{'type': 'VEC3', 'componentType': 5126, 'count': 2, 'sparse': {'count': 1,"
                    + " 'indices': {'bufferView': %d, 'componentType': 5123}, 'values': {'bufferView': %d}}}")
                .formatted(index, index + 1));
    file.animation("")
        .keys(0, "rotation", "STEP", SECOND, turns)
        .keys(0, "translation", "STEP", SECOND, moves);
    Clip clip = read(file, ReadOptions.defaults().withRate(1));
    assertAt(clip, 0, "node1", 1, 0, 0);
    assertAt(clip, 1, "node1", -1, 7, 0);
  }

  @Test
  void aMirrorAboveTheSkeletonLeavesItsBonesRigid() throws IOException {
    GltfSample arm = GltfSample.arm();
    arm.entry("nodes", 0)
        .setAll(GltfSample.json("{'matrix': [-2,0,0,0, 0,0,-2,0, 0,2,0,0, 0,0,5,1]}"));
    Clip clip = read(arm, WAVE);
    assertAt(clip, 4, "wrist", 1, 1, 3);
    assertThat(clip.skeleton().joint(2).channels()).hasSize(3);
  }

  @Test
  void anAnimatedScaleMovesTheJointsBelowIt() throws IOException {
    GltfSample arm =
        GltfSample.arm().animation("Grow").keys(1, "scale", "LINEAR", SECOND, 1, 1, 1, 3, 1, 1);
    assertAt(read(arm, WAVE.withAnimation("grow")), 2, "elbow", 0, 0, 1);
  }

  @Test
  void anIkFootHangsFromItsShin() throws IOException {
    GltfSample rig =
        new GltfSample(
            "{'name': 'root', 'children': [1, 2, 6]}",
            "{'name': 'foot'}",
            "{'name': 'hips', 'translation': [0, 2, 0], 'children': [3]}",
            "{'name': 'thigh', 'children': [4]}",
            "{'name': 'shin', 'translation': [0, -1, 0], 'children': [5]}",
            "{'name': 'shin', 'translation': [0, -1, 0]}",
            "{'name': 'pole', 'translation': [0, 1, 1]}");
    rig.add("skins", "{'joints': [0, 1, 2, 3, 4, 6]}");
    rig.animation("").keys(1, "translation", "LINEAR", SECOND, 0, 0, 0, 0, 0, 0.2);
    Clip clip = read(rig, ReadOptions.defaults());
    Skeleton skeleton = clip.skeleton();
    assertThat(skeleton.joints())
        .extracting(joint -> joint.name() + "<" + joint.parent())
        .containsExactly("root<-1", "hips<0", "thigh<1", "shin<2", "foot<3", "shin_5<3", "pole<0");
    assertAt(clip, 30, "foot", 0, 0, 0.2);
  }

  @ParameterizedTest
  @CsvSource({"24, 1, 24", "29.97002997, 1, 29.97002997", "120, 1, 120", "60, 2, 60", "2, 1, 30"})
  void theRateIsThatOfTheKeys(double rate, int thinning, double expected) throws IOException {
    double[] times =
        IntStream.range(0, 50)
            .filter(k -> k % thinning == 0 || k < 5)
            .mapToDouble(k -> k / rate)
            .toArray();
    GltfSample file =
        new GltfSample("{}")
            .animation("")
            .keys(0, "translation", "LINEAR", times, new double[3 * times.length]);
    assertThat(read(file, ReadOptions.defaults()).rate()).isCloseTo(expected, within(1e-6));
  }

  @Test
  void oneOfSeveralAnimationsIsPickedByNameOrIndex() throws IOException {
    GltfSample arm =
        GltfSample.arm().animation("Rest").keys(1, "scale", "STEP", SECOND, 1, 1, 1, 1, 1, 1);
    Path file = arm.write(folder.resolve("arm.glb"));
    assertThat(Clips.animations(file)).containsExactly("Wave", "Rest", "Rest");
    assertThat(Clips.read(file, WAVE.withAnimation("1")).name()).isEqualTo(file + "#Rest");
    assertRefused(
        file, ReadOptions.defaults(), "3 animations; give " + Setting.ANIMATION, "0 Wave, 1 Rest");
    assertRefused(file, WAVE.withAnimation("Rest"), "several", "one: 1 Rest, 2 Rest");
    assertRefused(file, WAVE.withAnimation("3"), "no animation is called '3'");
  }

  @Test
  void readsNoBufferFromOutsideTheFilesFolder() throws IOException {
    Path outside = Files.write(folder.resolve("outside.bin"), GltfSample.arm().data());
    Path inner = Files.createDirectory(folder.resolve("inner"));
    Files.createSymbolicLink(inner.resolve("link.bin"), outside);
    for (String uri :
        List.of(
            "../outside.bin",
            "%2e%2e%2foutside.bin",
            "link.bin",
            outside.toString(),
            outside.toUri().toString())) {
      assertRefused(GltfSample.arm().write(inner.resolve("arm.gltf"), uri), WAVE, "own folder");
    }
    assertRefused(
        GltfSample.arm().write(inner.resolve("arm.gltf"), "gone.bin"),
        WAVE,
        "'gone.bin' is missing");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          accessors   | 0 | {'count': 2000000000}             | cannot hold
          accessors   | 0 | {'count': 2000000000, 'bufferView': null} | limit of 10,000,000
          accessors   | 0 | {'count': 1}                      | 1 values for 2 key times
          accessors   | 0 | {'count': -1}                     | accessors[0].count
          accessors   | 0 | {'type': 'VEC2'}                  | must have the type VEC3
          accessors   | 0 | {'bufferView': 77}                | no bufferViews[77]
          accessors   | 2 | {'bufferView': null}              | no rotation at key 0
          bufferViews | 0 | {'byteLength': 99999}             | cut short
          bufferViews | 0 | {'extensions': {'EXT_meshopt_compression': {}}} | without compression
          nodes       | 3 | {'children': [0]}                 | their own ancestors
          nodes       | 3 | {'children': [2]}                 | two parents
          nodes       | 2 | {'translation': [1, 2]}           | nodes[2].translation
          nodes       | 2 | {'translation': [1e38, 0, 0]}     | limit of 1e30
          skins       | 0 | {'joints': [1, 50]}               | joint that is missing
          """)
  void aBrokenPartIsNamed(String list, int index, String change, String cause) throws IOException {
    GltfSample arm = GltfSample.arm();
    arm.entry(list, index).setAll(GltfSample.json(change));
    assertRefused(arm.write(folder.resolve("arm.glb")), WAVE, cause);
  }

  @Test
  void aBrokenFileIsRefused() throws IOException {
    Path file = GltfSample.arm().write(folder.resolve("arm.glb"));
    byte[] whole = Files.readAllBytes(file);
    assertRefused(Files.write(file, Arrays.copyOf(whole, whole.length - 9)), WAVE, "cut short");
    assertRefused(Files.writeString(file, "{\n\"asset\": ["), WAVE, "line 2");
    assertRefused(Files.writeString(file, "[".repeat(5000)), WAVE, "nesting than the limit of 256");
    assertRefused(
        Files.writeString(file, "{\"asset\": {\"version\": \"1.0\"}}"), WAVE, "as glTF 2.0");
    assertRefused(new GltfSample("{}").write(file), WAVE, "no animation");
  }

  @Test
  void keysThatMakeNoSenseAreRefused() throws IOException {
    Map.of(
            "fall at key 1",
            new double[] {1, 0},
            "NaN",
            new double[] {0, Double.NaN},
            "more frames",
            new double[] {0, 1e9},
            "poses between keys",
            new double[] {0, 4e5})
        .forEach(
            (cause, times) ->
                assertThatThrownBy(
                        () ->
                            read(
                                GltfSample.arm()
                                    .animation("x")
                                    .keys(1, "scale", "STEP", times, 1, 1, 1, 1, 1, 1),
                                WAVE.withAnimation("x")))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(cause));
  }

  @Test
  void anIndexMayBeWrittenWithAPoint() throws IOException {
    GltfSample arm = GltfSample.arm();
    arm.entry("nodes", 1).setAll(GltfSample.json("{'children': [2.0]}"));
    assertAt(read(arm, WAVE), 0, "wrist", 0, 0, 2);
    arm.entry("nodes", 1).setAll(GltfSample.json("{'children': [2.5]}"));
    assertRefused(arm.write(folder.resolve("arm.glb")), WAVE, "nodes[1].children[0]");
  }

  @Test
  void aFaultyMaterialIsNoObstacle() throws IOException {
    GltfSample arm = GltfSample.arm();
    arm.add("materials", "{'alphaMode': 'SOMETIMES'}");
    arm.add("images", "{'uri': 'gone.png'}");
    assertThat(read(arm, WAVE).notes()).isEmpty();
  }

  @Test
  void realFilesAreWhereThreeJsPutsThem() throws IOException {
    List<String> rows = Files.readAllLines(Needs.data("data/gltf/expected.tsv"));
    assertThat(rows).hasSizeGreaterThan(10);
    for (String row : rows.subList(1, rows.size())) {
      String[] cell = row.split("\t", -1);
      Path file = Needs.data("data/gltf/" + cell[0]);
      Clip clip = Clips.read(file, ReadOptions.defaults().withAnimation(cell[2]).withRate(100));
      assertThat(Clips.animations(file)).hasSize(Integer.parseInt(cell[1]));
      double[] number = Arrays.stream(cell, 8, 12).mapToDouble(Double::parseDouble).toArray();
      String joint = cell[7].isEmpty() ? "node" + cell[6] : cell[7];
      assertAt(clip, (int) Math.round(100 * number[0]), joint, number[1], number[2], number[3]);
    }
  }

  private Clip read(GltfSample sample, ReadOptions options) throws IOException {
    return Clips.read(sample.write(folder.resolve("sample.glb")), options);
  }

  private static void assertRefused(Path file, ReadOptions options, String... words) {
    assertThatThrownBy(() -> Clips.read(file, options))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(file + ": ")
        .hasMessageContainingAll(words);
  }
}
