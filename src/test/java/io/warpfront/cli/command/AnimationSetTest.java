package io.warpfront.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.cli.Cli;
import io.warpfront.format.Clips;
import io.warpfront.format.ReadOptions;
import io.warpfront.motion.Anatomy;
import io.warpfront.motion.Body;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Gait;
import io.warpfront.motion.LoopMeasures;
import io.warpfront.testing.Needs;
import io.warpfront.testing.Slow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From captures to a character's animations, on the command line. */
class AnimationSetTest {
  private static final String MANNEQUIN = "examples/mannequin.gltf";
  private static final String WALK = "examples/walk.bvh";
  private static final String LIMP = "examples/limp.bvh";

  @TempDir Path folder;

  @Test
  void fourCommandsMakeASetOfLoopsInPhase() {
    assertMakesASet(
        Path.of(MANNEQUIN),
        Path.of(WALK),
        Path.of("examples/limp-game-rig.bvh"),
        Path.of("examples/step-high.bvh"));
  }

  @Slow
  @Test
  void soTheyDoOfARealWalkJogAndRun() {
    assertMakesASet(
        Needs.data("data/gltf/AnimationLibrary_Godot_Standard.gltf"),
        Stream.of("16_15", "16_35", "09_01")
            .map(name -> Needs.data("data/cmu/" + name + ".amc"))
            .toArray(Path[]::new));
  }

  private void assertMakesASet(Path character, Path... takes) {
    List<String> names = List.of("walk", "jog", "run");
    List<Path> loops = names.stream().map(name -> folder.resolve(name + ".bvh")).toList();
    for (int k = 0; k < takes.length; k++) {
      Cli.run("loop", takes[k], "--start", "knee", "-o", loops.get(k)).succeeded();
    }
    Path set = folder.resolve("set.glb");
    Cli.run(
            "retarget",
            character,
            loops.get(0),
            loops.get(1),
            loops.get(2),
            "--origin",
            "--out-fps",
            30,
            "-o",
            set)
        .succeeded();
    assertThat(Clips.animations(set)).isEqualTo(names);
    for (String name : names) {
      Clip clip = Clips.read(set, ReadOptions.defaults().withAnimation(name));
      Body body = Body.of(clip);
      LoopMeasures loop = LoopMeasures.of(clip);
      assertThat(clip.rate()).isEqualTo(30);
      assertThat(loop.opening() / Anatomy.of(body).legLength(clip.pose(0)).orElseThrow())
          .isLessThan(1e-4);
      assertThat(loop.course()).isCloseTo(0, within(0.01));
      assertThat(Gait.of(body).kneePasses().get(0)).isLessThan(0.25);
    }
  }

  @Test
  void animationsAreNamedAfterTheirFilesOrThemselves() {
    Path set = folder.resolve("set.glb");
    Cli.run(
            "retarget",
            MANNEQUIN,
            WALK + "@0:20",
            WALK + "@30:50",
            MANNEQUIN + "#Limp@0:9",
            "--keep-animations",
            "-o",
            set)
        .succeeded();
    assertThat(Clips.animations(set)).containsExactlyInAnyOrder("Walk", "Limp", "walk", "walk-2");
    Path each = folder.resolve("each");
    Cli.run("retarget", WALK, MANNEQUIN + "@0:9", "-o", each).succeeded();
    assertThat(each.toFile().list()).containsExactlyInAnyOrder("Walk.bvh", "Limp.bvh");
    assertThat(Clips.read(each.resolve("Limp.bvh")).frames()).isEqualTo(10);
  }

  @Test
  void refusesWhatWouldLoseAClipOrAnInput() throws IOException {
    Path one = folder.resolve("one.bvh");
    Cli.run("retarget", MANNEQUIN, WALK, LIMP, "-o", one).refused("holds one clip", "folder");
    Cli.run("retarget", MANNEQUIN, WALK, "--keep-animations", "-o", one)
        .refused("--keep-animations");
    Cli.run("retarget", MANNEQUIN, WALK, "examples/trial1.c3d", "-o", folder.resolve("new"))
        .refused("trial1.c3d", "no skeletal clip");
    Cli.run("retarget", MANNEQUIN, WALK, "-o", folder.resolve("set.fbx")).refused("-o", ".glb");
    assertThat(folder).isEmptyDirectory();
    Path hero = Files.copy(Path.of(MANNEQUIN), folder.resolve("hero.gltf"));
    Cli.run("retarget", hero, WALK, "-o", hero).refused("would replace the input");
  }

  @Test
  void theMeanOfLoopsIsALoopThatStartsAsTheFirst() {
    Path first = folder.resolve("first.bvh");
    Path second = folder.resolve("second.bvh");
    Path mean = folder.resolve("mean.bvh");
    Cli.run("loop", WALK, "--range", "124:189", "--out-fps", 30, "-o", first).succeeded();
    Cli.run("loop", LIMP, "--range", "165:250", "--out-fps", 30, "-o", second).succeeded();
    for (String command : List.of("mean", "blend")) {
      Cli.run(command, first, second, "-o", mean, "--report", folder.resolve("page.html"))
          .succeeded();
      LoopMeasures.of(Clips.read(mean)).assertSeamless(0.01);
      List<Double> passes = Gait.of(Body.of(Clips.read(mean))).kneePasses();
      assertThat(passes).hasSize(1);
      assertThat(Math.IEEEremainder(passes.get(0), Clips.read(mean).frames() - 1))
          .isCloseTo(0, within(2.0));
    }
    Cli.run("blend", first, second, first, "-o", mean, "--report", folder.resolve("page.html"))
        .succeeded();
  }

  @Test
  void aRateForTheInputTellsOfTheOneForTheResult() {
    Path out = folder.resolve("out.bvh");
    assertThat(Cli.run("convert", WALK, out, "--fps", 30).succeeded().err()).contains("--out-fps");
    assertThat(Clips.read(out).frames()).isEqualTo(327);
    assertThat(Cli.run("convert", WALK, out, "--out-fps", 30).succeeded().err()).isEmpty();
    assertThat(Clips.read(out).frames()).isEqualTo(164);
    assertThat(Cli.run("convert", MANNEQUIN + "#Walk", out, "--fps", 10).succeeded().err())
        .doesNotContain("--out-fps");
  }
}
