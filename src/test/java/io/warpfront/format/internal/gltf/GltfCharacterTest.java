package io.warpfront.format.internal.gltf;

import static io.warpfront.format.internal.gltf.GltfChecks.assertAt;
import static io.warpfront.format.internal.gltf.GltfChecks.assertSamePlaces;
import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.format.Clips;
import io.warpfront.format.FileTest;
import io.warpfront.format.ReadOptions;
import io.warpfront.format.Samples;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipBuilder;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.clip.SkinOutline;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** Characters without their animations, and sets of new ones. */
class GltfCharacterTest extends FileTest {
  private final GltfSample arm = GltfSample.arm();

  @Test
  void aCharactersAnimationsMakeNoDifference() throws IOException {
    arm.entry("nodes", 0).remove("matrix");
    arm.animation("Carry").keys(0, "translation", "STEP", new double[] {0}, 7, 7, 7);
    Clip animated = character();
    arm.tree.remove("animations");
    Clip bare = character();
    assertThat(Samples.values(animated)).containsExactly(Samples.values(bare));
    assertThat(bare.skeleton().joints())
        .extracting(Joint::name)
        .containsExactly("shoulder", "elbow", "wrist");
    assertAt(bare, 1, "wrist", 0, 1.5, 0);
  }

  @Test
  void aPosedCharacterIsReadInItsBindPoseAndWrittenInIt() throws IOException {
    arm.entry("nodes", 0).remove("matrix");
    arm.entry("nodes", 1).setAll(GltfSample.json("{'rotation': [0, 0, 0.1, 1]}"));
    arm.entry("nodes", 2).setAll(GltfSample.json("{'rotation': [0, 1, 0, 1]}"));
    bind(0, 1, 1.5);
    Clip bound = character();
    assertAt(bound, 0, "wrist", 1.5, 0, 0);
    Path out = folder.resolve("out.glb");
    Clips.write(bound, out);
    assertSamePlaces(Clips.read(out), bound, 1e-6);
  }

  @Test
  void matricesThatAreNoPoseOfTheSkeletonArePassedOver() throws IOException {
    bind(0, 0, 0);
    assertAt(character(), 0, "wrist", 0, 0, 2);
  }

  @Test
  void eachJointKnowsHowFarItsMeshReaches() throws IOException {
    arm.entry("nodes", 0)
        .setAll(GltfSample.json("{'matrix': [2,0,0,0, 0,2,0,0, 0,0,2,0, 0,0,0,1]}"));
    arm.entry("nodes", 1).remove("rotation");
    bind(0, 1, 1.5);
    int glove = arm.add("nodes", "{'mesh': 0, 'translation': [0, -3, 0]}");
    arm.entry("nodes", 3).putArray("children").add(glove);
    Clip posed = Clips.read(arm.write(folder.resolve("arm.glb")), options.withAnimation("Wave"));
    for (Clip clip : List.of(character(), posed)) {
      assertThat(SkinOutline.of(clip.skeleton().joint(1))).containsExactly(Vec3.ZERO);
      assertThat(SkinOutline.of(clip.skeleton().joint(2)))
          .contains(new Vec3(-3, 2, 0), new Vec3(0, -6, 0), new Vec3(2, -6, 0));
    }
  }

  @Test
  void manyClipsBecomeNamedAnimations() throws IOException {
    Clip still = character();
    ClipBuilder bent = new ClipBuilder(still.skeleton(), 3);
    bent.setRotation(2, 1, Rotation.about(0, 1));
    Map<String, Clip> set = new LinkedHashMap<>();
    set.put("Wave", bent.build(24));
    set.put("Idle", still);
    Path out = folder.resolve("set.glb");
    Clips.writeAnimations(set, out);
    assertThat(Clips.animations(out)).containsExactly("Wave", "Idle");
    Clips.addAnimations(set, out);
    assertThat(Clips.animations(out)).containsExactly("Rest", "Wave", "Idle");
    assertSamePlaces(Clips.read(out, options.withAnimation("Wave")), set.get("Wave"), 1e-6);
    ReadOptions own = options.withAnimation("Rest");
    assertSamePlaces(Clips.read(out, own), Clips.read(folder.resolve("arm.glb"), own), 1e-9);
  }

  @Test
  void aSetNeedsOneSkeletonAndGltf() throws IOException {
    Clip walk = Clips.readCharacter(Path.of("examples/walk.bvh"));
    Map<String, Clip> mixed = Map.of("a", character(), "b", walk);
    Path out = folder.resolve("set.glb");
    assertRefused(() -> Clips.writeAnimations(mixed, out), "another skeleton");
    assertRefused(() -> Clips.writeAnimations(Map.of(), out), "no clip");
    assertRefused(() -> Clips.addAnimations(Map.of("a", walk), out), "glTF character");
    assertRefused(() -> Clips.writeAnimations(Map.of("a", walk), folder.resolve("a.bvh")), ".glb");
    assertThat(out).doesNotExist();
  }

  private Clip character() throws IOException {
    return Clips.readCharacter(arm.write(folder.resolve("arm.glb")));
  }

  /** Binds the joints, unturned, at these places along X. */
  private void bind(double... places) {
    double[] matrices =
        Arrays.stream(places)
            .flatMap(x -> DoubleStream.of(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, -x, 0, 0, 1))
            .toArray();
    arm.entry("skins", 0).put("inverseBindMatrices", arm.floats("MAT4", matrices));
  }
}
