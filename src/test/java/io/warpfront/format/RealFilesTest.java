package io.warpfront.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.warpfront.engine.EngineKind;
import io.warpfront.engine.EngineOptions;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipMatch;
import io.warpfront.motion.ClipOptions;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Pose;
import io.warpfront.shape.Match;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import io.warpfront.testing.Needs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RealFilesTest {
  @TempDir Path folder;

  @Test
  void everyCurveOpensWithoutANote() throws IOException {
    ReadOptions strict = ReadOptions.defaults().withNotes(note -> assertThat(note).isNull());
    for (Path file : Samples.real("data/curves", ".csv")) {
      assertThat(Curves.read(file, strict).channels()).isEqualTo(2);
    }
  }

  /** The band keeps the long captures quick; a wrong warp would still have room in it. */
  @ParameterizedTest
  @ValueSource(strings = {".bvh", ".amc"})
  void everyClipOpensAndMatchesItselfWithTheIdentity(String extension) throws IOException {
    MatchOptions banded = MatchOptions.defaults().withBand(30);
    try (Matcher matcher = Matcher.create(EngineOptions.defaults().withEngine(EngineKind.CPU))) {
      for (Path file : Samples.real("data", extension)) {
        Clip clip = Clips.read(file);
        Match match = ClipMatch.of(matcher, clip, clip, ClipOptions.defaults(), banded).match();
        assertThat(match.distance()).as("%s", file).isZero();
        for (int node = 0; node < match.warp().size(); node++) {
          assertThat(match.warp().b(node)).isEqualTo(match.warp().a(node));
        }
      }
    }
  }

  @Test
  void everyBvhSurvivesARoundTrip() throws IOException {
    for (Path file : Samples.real("data", ".bvh")) {
      Clip clip = Clips.read(file);
      Clip back = written(clip, "back.bvh");
      assertThat(layout(back)).isEqualTo(layout(clip));
      assertThat(back.rate()).isEqualTo(clip.rate()).isEqualTo(Math.rint(clip.rate()));
      assertThat(Samples.greatestGap(clip, back)).as("%s", file).isLessThan(1e-5);
    }
  }

  @Test
  void everyRigidBvhKeepsItsJointsAsAmc() throws IOException {
    for (Path file : Samples.real("data/bvh", ".bvh")) {
      Clip clip = Clips.read(file);
      if (file.endsWith("brekel-kinect.bvh")) {
        assertThatThrownBy(() -> written(clip, "back.amc")).hasMessageContaining("slides by");
        continue;
      }
      Clip back = written(clip, "back.amc");
      if (file.endsWith("blender-mblab-mixed-channels.bvh")) {
        // Its fixed root is left out, so the pelvis is the root, and the rest keep their names.
        assertThat(Samples.gapOf(clip, "pelvis", back, "root")).isLessThan(1e-5);
        assertThat(Samples.gapOf(clip, "toes_L", back, "toes_L")).isLessThan(1e-5);
        continue;
      }
      String root = clip.skeleton().joint(0).name();
      assertThat(Samples.greatestGap(clip, back, name -> name.equals(root) ? "root" : name))
          .as("%s", file)
          .isLessThan(1e-4);
      assertThat(back.rate()).isEqualTo(clip.rate());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"02_01", "05_01", "05_06", "05_20"})
  void amcAsBvhKeepsEveryJointAndAgreesWithAnotherConverter(String trial) {
    Clip amc = Clips.read(Needs.data("data/cmu/" + trial + ".amc"));
    Clip ours = written(amc, "ours.bvh");
    assertThat(Samples.greatestGap(amc, ours)).isLessThan(1e-5);
    assertThat(Samples.greatestGap(amc, written(amc, "ours.amc"))).isLessThan(1e-5);

    Clip theirs = Clips.read(Needs.data("data/cmu-bvh/" + trial + ".bvh"));
    Map<String, String> legs =
        Map.of(
            "root",
            "Hips",
            "lfemur",
            "LeftUpLeg",
            "ltibia",
            "LeftLeg",
            "lfoot",
            "LeftFoot",
            "ltoes",
            "LeftToeBase",
            "rfemur",
            "RightUpLeg",
            "rtibia",
            "RightLeg",
            "rfoot",
            "RightFoot",
            "rtoes",
            "RightToeBase");
    for (int frame = 0; frame < ours.frames(); frame++) {
      Pose our = ours.pose(frame);
      Pose their = theirs.pose(frame + 1);
      legs.forEach(
          (ourName, theirName) -> {
            int a = ours.skeleton().indexOf(ourName).orElseThrow();
            int b = theirs.skeleton().indexOf(theirName).orElseThrow();
            assertThat(our.position(a).minus(their.position(b)).length()).isLessThan(1e-3);
          });
    }
  }

  private Clip written(Clip clip, String name) {
    Clips.write(clip, folder.resolve(name));
    return Clips.read(folder.resolve(name));
  }

  private static List<String> layout(Clip clip) {
    return clip.skeleton().joints().stream().map(RealFilesTest::layout).toList();
  }

  private static String layout(Joint joint) {
    return joint.name() + joint.parent() + joint.channels() + joint.endSite().isPresent();
  }
}
