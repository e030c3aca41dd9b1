package io.warpfront.format.internal.fbx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.warpfront.format.Clips;
import io.warpfront.format.Samples;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.clip.SkinOutline;
import io.warpfront.motion.internal.math.Vec3Math;
import io.warpfront.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Models, skeletons and takes. */
class FbxSceneTest extends FbxTest {
  private final FbxSample arm = FbxSample.arm();

  @ParameterizedTest
  @EnumSource(FbxSample.Form.class)
  void everyFormGivesTheArmUnderAnyName(FbxSample.Form form) throws IOException {
    Path file = arm.write(folder.resolve("arm.dat"), form);
    assertThat(Clips.animations(file)).containsExactly("Wave", "Rise");
    Clip clip = Clips.read(file, options.withAnimation("wave"));
    assertThat(clip.name()).isEqualTo(file + "#Wave");
    assertThat(clip.rate()).isEqualTo(24);
    assertThat(clip.frames()).isEqualTo(25);
    assertThat(clip.skeleton().joints())
        .extracting(Joint::name)
        .containsExactly("shoulder", "elbow", "wrist");
    assertAt(clip, 8, "wrist", 10 + 2.5 * Math.sqrt(3), 4.5, 0);
    assertAt(Clips.read(file, options.withAnimation("1")), 6, "wrist", 15, 3, 0);
    assertRefused(() -> Clips.read(file), "2 animations", "0 Wave, 1 Rise");
    assertThat(notes).isEmpty();
  }

  @Test
  void aCaptureKeepsItsMotion() throws IOException {
    Clip walk = Clips.read(Path.of("examples/walk.bvh"));
    Path file = folder.resolve("walk.fbx");
    Clip read = Clips.read(FbxSample.of(Map.of("w", walk)).write(file, FbxSample.Form.BINARY));
    assertThat(read.rate()).isEqualTo(walk.rate());
    assertThat(Samples.values(read)).containsExactly(Samples.values(walk), within(1e-6));
  }

  /** The three quarter turns take the bone from X to the axis named. */
  @ParameterizedTest
  @CsvSource({"0, 0,0,-5", "1, 0,5,0", "2, 0,5,0", "3, -5,0,0", "4, 5,0,0", "5, 0,0,5"})
  void eachOrderOfRotationHolds(int order, double x, double y, double z) {
    arm.models.get("elbow").set("Lcl Rotation", 90, 90, 90).set("RotationOrder", order);
    assertAt(read(arm, "Rise"), 0, "wrist", 10 + x, 2 + y, z);
  }

  @Test
  void pivotsOffsetsAndOrientationsCompose() {
    arm.models
        .get("elbow")
        .set("PreRotation", 90, 0, 0)
        .set("PostRotation", 0, 90, 0)
        .set("RotationOffset", 0, 0, 1)
        .set("RotationPivot", 0, 1, 0)
        .set("ScalingOffset", 0, 0, 3)
        .set("ScalingPivot", 1, 0, 0)
        .set("Lcl Scaling", 2, 1, 1);
    // Scaled to (9, 0, 0), offset to (9, -1, 3) from the pivot, and then turned three times:
    // to (-3, -1, 9), (1, -3, 9) and (1, -9, -3).
    assertAt(read(arm, "Wave"), 4, "wrist", 11, -6, -2);
  }

  @Test
  void aTemplateGivesWhatAModelLeavesOut() {
    arm.template.set("RotationActive", 0);
    arm.models.get("shoulder").set("PreRotation", 0, 0, 90);
    assertAt(read(arm, "Wave"), 0, "elbow", 10, 2, 0);
    arm.models.get("shoulder").set("RotationActive", 1);
    assertAt(read(arm, "Wave"), 0, "elbow", 0, 12, 0);
  }

  /** The shoulder is scaled by 2 and 3, and the forearm points along its second axis. */
  @ParameterizedTest
  @CsvSource({"0, 10", "1, 15", "2, 5"})
  void aScaleIsInheritedInThreeWays(int type, double forearm) {
    arm.models.get("shoulder").set("Lcl Scaling", 2, 3, 1);
    arm.models.get("elbow").set("InheritType", type);
    assertAt(read(arm, "Wave"), 4, "wrist", 20, 2 + forearm, 0);
  }

  @Test
  void nodesAboveTheSkeletonCountAndMeshesDoNot() {
    FbxSample.Entry group = arm.model("group", "Null", "").set("Lcl Scaling", -2, 2, 2);
    arm.connect(arm.models.get("shoulder"), group);
    arm.model("sleeve", "Mesh", "elbow");
    arm.model("lens", "Camera", "");
    arm.line("lens", "Lcl Translation", "X", 0, 1);
    Clip clip = read(arm, "Wave");
    assertThat(clip.skeleton().size()).isEqualTo(3);
    assertAt(clip, 4, "wrist", -20, 14, 0);
  }

  @Test
  void theRestPoseIsTheBindPoseAndNotTheFrameThatWasShown() {
    arm.models.get("elbow").set("Lcl Rotation", 0, 0, 40);
    FbxSample.Entry cluster = arm.object("Deformer", "", "Cluster");
    cluster.add("TransformLink", new double[] {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 10, 2, 0, 1});
    arm.connect(arm.models.get("elbow"), cluster);
    arm.connect(cluster, arm.object("Deformer", "", "Skin"));
    assertAt(Clips.readCharacter(text(arm)), 1, "wrist", 15, 2, 0);
    Clip wave = read(arm, "Wave");
    assertThat(wave.rotation(0, 1).angle()).isCloseTo(0, within(1e-9));
    assertAt(wave, 4, "wrist", 10, 7, 0);
  }

  @Test
  void aJointKnowsHowFarItsSkinReaches() {
    FbxSample.Entry geometry = arm.object("Geometry", "", "Mesh");
    geometry.add("Vertices", new double[] {0, 0, 0, 12, 0, 0, 14, 0, 0});
    FbxSample.Entry skin = arm.object("Deformer", "", "Skin");
    FbxSample.Entry cluster = arm.object("Deformer", "", "Cluster");
    cluster.add("Transform", new double[] {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, -10, -2, 0, 1});
    cluster.add("Indexes", new int[] {0, 1, 2, 99});
    cluster.add("Weights", new double[] {0.1, 0.5, 1, 1});
    arm.connect(geometry, arm.model("sleeve", "Mesh", "").set("GeometricTranslation", 0, 0, 3));
    arm.connect(skin, geometry);
    arm.connect(cluster, skin);
    arm.connect(arm.models.get("elbow"), cluster);
    assertThat(SkinOutline.of(read(arm, "Wave").skeleton().joint(1)))
        .containsExactlyInAnyOrder(new Vec3(2, -2, 3), new Vec3(4, -2, 3));
  }

  @Test
  void aCharacterNeedsNoTake() {
    FbxSample still = new FbxSample();
    still.bone("mixamorig:Hips", "").set("Lcl Translation", 0, 90, 0);
    still.bone("\"Knie\" ä", "mixamorig:Hips").set("Lcl Translation", 0, -40, 0);
    assertAt(Clips.readCharacter(text(still)), 0, "\"Knie\" ä", 0, 50, 0);
    assertRefused(() -> Clips.read(text(still)), "holds no animation");
    assertAt(read(still.take("Take 001", 0, 1), "0"), 4, "\"Knie\" ä", 0, 50, 0);
  }

  @Test
  void anEmptyTakeBesideAnotherIsNoChoice() {
    FbxSample download = new FbxSample().take("Take 001", 0, 3);
    download.bone("hips", "");
    download.take("mixamo.com", 0, 1).line("hips", "Lcl Translation", "Z", 0, 24);
    assertAt(Clips.read(text(download)), 6, "hips", 0, 0, 6);
  }

  @Test
  void framesCountFromTheTakesStartOrElseFromItsFirstKey() {
    arm.take("Late", 0.5, 2).line("shoulder", "Lcl Translation", "Y", 2, 6);
    assertThat(read(arm, "Late").frames()).isEqualTo(7);
    assertAt(read(arm, "Late"), 0, "shoulder", 0, 4, 0);
    arm.take("Untimed", 0, 0).line("shoulder", "Lcl Translation", "Y", 2, 6);
    assertThat(read(arm, "Untimed").frames()).isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource({"6, 30, 30", "9, 29.97003, 29.97003", "14, 90, 90", "6, 120, 120", "3, 30, 60"})
  void theRateIsTheScenesUnlessTheKeysAreDenser(int mode, double keyRate, double expected) {
    arm.settings.set("TimeMode", mode).set("CustomFrameRate", 90);
    double[] times = IntStream.range(0, 40).mapToDouble(key -> key / keyRate).toArray();
    arm.take("Baked", 0, 1);
    arm.curve(
        arm.vector(arm.models.get("elbow"), "Lcl Rotation"), "X", times, times, FbxSample.LINEAR);
    assertThat(Clips.read(text(arm), options.withAnimation("Baked")).rate())
        .isCloseTo(expected, within(1e-4));
  }

  @Test
  void aTakeThatMovesOnlyControlsMustBeBaked() {
    arm.model("handle", "Null", "");
    arm.take("Rigged", 0, 1).line("handle", "Lcl Translation", "X", 0, 1);
    assertAt(read(arm, "Rigged"), 4, "handle", 1, 0, 0);
    assertThat(notes).isNotEmpty().allMatch(note -> note.contains("moves no bone"));
    arm.object("Constraint", "", "Single Chain IK");
    assertRefused(() -> read(arm, "Rigged"), "baked onto the joints");
  }

  @Test
  void asGltfItIsInMetresWithYUpAndKeepsItsBonesAxes() throws IOException {
    arm.settings.set("UpAxis", 2).set("FrontAxis", 1).set("FrontAxisSign", -1);
    arm.settings.set("UnitScaleFactor", 10);
    arm.models.get("elbow").set("PreRotation", 90, 0, 0);
    Path out = folder.resolve("out.gltf");
    assertThat(Clips.write(read(arm, "Wave"), out)).isEmpty();
    assertAt(Clips.read(out, options.withRate(4)), 4, "wrist", 1, 0.5, -0.2);
    JsonNode elbow = new ObjectMapper().readTree(out.toFile()).at("/nodes/1");
    assertThat(elbow.at("/rotation/0").asDouble()).isCloseTo(Math.sqrt(0.5), within(1e-9));
    assertThat(elbow.at("/translation/0").asDouble()).isCloseTo(1, within(1e-9));
  }

  @Test
  void realFilesAreWhereUfbxPutsThem() throws IOException {
    Map<String, List<String>> takes = new LinkedHashMap<>();
    Map<String, Clip> clips = new HashMap<>();
    Map<String, Double> metres = new HashMap<>();
    for (String[] cell : rows("takes.tsv")) {
      takes.computeIfAbsent(cell[0], unused -> new ArrayList<>()).add(cell[6]);
      metres.put(cell[0], Double.valueOf(cell[3]));
      Clip clip = Clips.read(Needs.data("data/fbx/" + cell[0]), options.withAnimation(cell[5]));
      double seconds = Double.parseDouble(cell[8]) - Double.parseDouble(cell[7]);
      assertThat(clip.rate()).isEqualTo(Double.parseDouble(cell[4]));
      assertThat(clip.frames() - 1L).isEqualTo(Math.round(seconds * clip.rate()));
      clips.put(cell[0] + cell[5], clip);
    }
    takes.forEach(
        (name, names) ->
            assertThat(Clips.animations(Needs.data("data/fbx/" + name))).isEqualTo(names));
    for (String[] cell : rows("expected.tsv")) {
      double[] expected = Arrays.stream(cell, 4, 7).mapToDouble(Double::parseDouble).toArray();
      Vec3 found = place(clips.get(cell[0] + cell[1]), Integer.parseInt(cell[2]), cell[3]);
      assertThat(found.minus(Vec3Math.read(expected, 0)).length() * metres.get(cell[0]))
          .as(String.join(" ", cell))
          .isLessThan(1e-4);
    }
    assertThat(notes).isEmpty();
  }

  private static List<String[]> rows(String table) throws IOException {
    List<String> lines = Files.readAllLines(Needs.data("data/fbx/" + table));
    assertThat(lines).hasSizeGreaterThan(20);
    return lines.stream().skip(1).map(line -> line.split("\t", -1)).toList();
  }
}
