package io.warpfront.format.internal.gltf;

import static io.warpfront.format.internal.gltf.GltfChecks.assertAt;
import static io.warpfront.format.internal.gltf.GltfChecks.assertSamePlaces;
import static io.warpfront.format.internal.gltf.GltfChecks.keys;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.warpfront.format.Clips;
import io.warpfront.format.FileTest;
import io.warpfront.format.Items;
import io.warpfront.format.internal.fbx.FbxSample;
import io.warpfront.library.Item;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Vec3;
import io.warpfront.testing.Slow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What was in a file is still in the result. */
class GltfRoundTripTest extends FileTest {
  private static final double[] SECOND = {0, 1};
  private static final String POINTER = "KHR_animation_pointer";

  private final GltfSample arm = GltfSample.arm();

  @Test
  void aTipIsInItsPlaceUnderAnUnevenScale() throws IOException {
    GltfSample stick =
        new GltfSample(
            "{'scale': [2, 0.5, 1], 'children': [1]}",
            "{'name': 'bone', 'children': [2]}",
            "{'name': 'bone.end', 'translation': [1, 0, 0]}");
    stick.animation("Wave").keys(1, "rotation", "LINEAR", SECOND, 0, 0, 0, 1, 0, 0, 1, 0);
    Clip clip = read(stick, "in.glb");
    assertAt(clip, 1, "bone.end", 0, 0.5, 0);
    assertSamePlaces(Clips.read(write(clip, "out.glb"), options.withRate(2)), clip, 1e-6);
    stick.entry("nodes", 0).setAll(GltfSample.json("{'scale': [2, 2, 2]}"));
    assertThat(read(stick, "in.glb").skeleton().joint(0).endSite()).contains(new Vec3(2, 0, 0));
  }

  @Test
  void aFileWithoutAMeshKeepsItsNodes() throws IOException {
    arm.tree.remove(List.of("meshes", "materials"));
    arm.entry("nodes", 4).remove(List.of("mesh", "skin"));
    JsonNode out = GltfFile.read(write(read(arm, "in.gltf"), "out.gltf")).tree;
    assertThat(out.get("nodes")).isEqualTo(arm.tree.get("nodes"));
  }

  @Test
  void aVrmAnimationStaysOne() throws IOException {
    GltfSample vrm =
        new GltfSample(
            "{'name': 'hips', 'children': [1]}", "{'name': 'spine'}", "{'name': 'smile'}");
    vrm.animation("Wave")
        .keys(0, "translation", "LINEAR", SECOND, 0, 1, 0, 0, 1, 2)
        .keys(2, "translation", "LINEAR", SECOND, 0, 0, 0, 1, 0, 0);
    vrm.tree.setAll(
        GltfSample.json(
            "{'extensionsUsed': ['VRMC_vrm_animation'], 'extensions': {'VRMC_vrm_animation':"
                + " {'humanoid': {'humanBones': {'hips': {'node': 0}, 'spine': {'node': 1}}}}}}"));
    Path in = Files.move(vrm.write(folder.resolve("in.glb")), folder.resolve("in.vrma"));
    Clip clip = Clips.read(in, options.withRate(2));
    assertThat(clip.skeleton().joints()).extracting(Joint::name).containsExactly("hips", "spine");
    Path out = write(clip, "out.vrma");
    assertThat(GlbContainer.isOne(Files.readAllBytes(out))).isTrue();
    assertThat(GltfFile.read(out).tree.get("extensions")).isEqualTo(vrm.tree.get("extensions"));
    assertThat(keys(out, "'node':2")).containsExactly(0, 0, 0, 0.5f, 0, 0, 1, 0, 0);
    assertRefused(() -> write(read(arm, "in.glb"), "arm.vrma"), "not from a .vrma file");
  }

  @Test
  void propsMorphsMaterialsAndScalesStayInStep() throws IOException {
    Clip clip = read(busy(), "in.glb");
    assertThat(clip.skeleton().size()).isEqualTo(3);
    Path out = write(clip.withRate(50), "out.glb");
    assertThat(keys(out, "'node':5")).containsExactly(0, 0, 0, 2, 0, 0, 4, 0, 0);
    assertThat(keys(out, "weights")).containsExactly(0, 1, 0.5f, 0.5f, 1, 0);
    assertThat(keys(out, "baseColorFactor")).containsExactly(1, 1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 1);
    assertThat(keys(out, "'node':1,'path':'scale'")).containsExactly(1, 1, 1, 2, 1, 1, 3, 1, 1);
    assertSamePlaces(Clips.read(out), clip, 1e-5);
  }

  @Test
  void aRangeTakesItsPartOfAProp() throws IOException {
    Path out = folder.resolve("out.glb");
    Items.write(Item.of("part", read(busy(), "in.glb")).withRange(1, 2), out);
    assertThat(keys(out, "'node':5")).containsExactly(2, 0, 0, 4, 0, 0);
  }

  @Test
  void aScaleHeldAboveTheSkeletonIsKept() throws IOException {
    arm.entry("nodes", 0).remove("matrix");
    arm.animation("Big").keys(0, "scale", "STEP", SECOND, 3, 3, 3, 3, 3, 3);
    Clip clip = Clips.read(arm.write(folder.resolve("in.glb")), options.withAnimation("Big"));
    Path out = write(clip, "out.glb");
    assertThat(keys(out, "'node':0")).containsOnly(3);
    assertSamePlaces(Clips.read(out), clip, 1e-5);
  }

  @Test
  void aPointerMovesAJointAsAPlainChannelDoes() throws IOException {
    Clip plain = read(arm, "plain.glb");
    point(arm, 0, 1, "/nodes/2/rotation");
    assertSamePlaces(read(arm, "pointer.glb"), plain, 1e-9);
  }

  @Test
  void whatPlayersOverlookIsNoObstacle() throws IOException {
    arm.entry("nodes", 3)
        .setAll(GltfSample.json("{'rotation': [0, 0, 0, 1.0000001], 'children': []}"));
    assertAt(read(arm, "in.glb"), 0, "wrist", 0, 0, 2);
  }

  @Test
  void aFaultyChannelBesideTheJointsIsLeftOutWithANote() throws IOException {
    arm.animation("Odd")
        .keys(1, "scale", "STEP", SECOND, 1, 1, 1, 1, 1, 1)
        .keys(4, "weights", "STEP", SECOND, 999);
    Clip clip = Clips.read(arm.write(folder.resolve("in.glb")), options.withAnimation("Odd"));
    assertThat(Clips.write(clip, folder.resolve("out.glb")))
        .singleElement()
        .asString()
        .contains("accessors[999]");
  }

  @Test
  @Slow
  void theValidatorFindsNoErrorInWhatIsCarriedAlong() throws IOException, InterruptedException {
    Clip walk = Clips.read(Path.of("examples/walk.bvh"));
    Path set = folder.resolve("set.glb");
    Clips.addAnimations(
        Map.of("Still", Clips.readCharacter(busy().write(folder.resolve("b.glb")))), set);
    Path fbx = FbxSample.of(Map.of("w", walk)).write(folder.resolve("w.fbx"), FbxSample.Form.TEXT);
    assertThat(
            GltfChecks.inspect(
                write(read(busy(), "in.glb"), "out.glb"), set, write(Clips.read(fbx), "w.glb")))
        .hasSize(3)
        .allSatisfy(seen -> assertThat(seen.get("errors")).isEmpty());
  }

  /** The arm with one take, in which a ball flies, and its sleeve morphs, blushes and swells. */
  static GltfSample busy() {
    GltfSample arm = GltfSample.arm();
    arm.tree.remove("animations");
    arm.entry("scenes", 0).withArrayProperty("nodes").add(arm.add("nodes", "{'name': 'ball'}"));
    ObjectNode sleeve = (ObjectNode) arm.tree.at("/meshes/0/primitives/0");
    ObjectNode target = GltfSample.json("{'POSITION': " + sleeve.at("/attributes/POSITION") + "}");
    sleeve.putArray("targets").add(target).add(target);
    arm.entry("materials", 0).putObject("pbrMetallicRoughness");
    arm.animation("Wave")
        .keys(5, "translation", "LINEAR", SECOND, 0, 0, 0, 4, 0, 0)
        .keys(4, "weights", "LINEAR", SECOND, arm.floats("SCALAR", 0, 1, 1, 0))
        .keys(0, "colour", "STEP", SECOND, arm.floats("VEC4", 1, 1, 1, 1, 1, 0, 0, 1))
        .keys(1, "scale", "LINEAR", SECOND, 1, 1, 1, 3, 1, 1)
        .keys(2, "rotation", "LINEAR", SECOND, 0, 0, 0, 1, 0, 0, 0.6, 0.8);
    point(arm, 0, 2, "/materials/0/pbrMetallicRoughness/baseColorFactor");
    return arm;
  }

  private static void point(GltfSample sample, int animation, int channel, String pointer) {
    ObjectNode target =
        sample.entry("animations", animation).withObject("/channels/" + channel + "/target");
    target
        .removeAll()
        .put("path", "pointer")
        .withObject("/extensions/" + POINTER)
        .put("pointer", pointer);
    sample.tree.withArrayProperty("extensionsUsed").add(POINTER);
  }

  private Clip read(GltfSample sample, String name) throws IOException {
    return Clips.read(
        sample.write(folder.resolve(name)), options.withAnimation("Wave").withRate(2));
  }

  private Path write(Clip clip, String name) {
    assertThat(Clips.write(clip, folder.resolve(name))).allMatch(note -> note.contains("metres"));
    return folder.resolve(name);
  }
}
