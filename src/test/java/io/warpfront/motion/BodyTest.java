package io.warpfront.motion;

import static io.warpfront.motion.Twins.LIMP;
import static io.warpfront.motion.Twins.WALK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.curve.InputException;
import io.warpfront.curve.internal.Setting;
import io.warpfront.examples.Walks;
import io.warpfront.format.Clips;
import io.warpfront.motion.internal.body.RestPose;
import io.warpfront.motion.internal.math.RotationMath;
import io.warpfront.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.util.DoubleComparator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BodyTest {
  private static final Clip MID_STRIDE = Twins.thinned(Walks.walk(120), 150, 1);

  @Test
  void findsTheTravellingJointAndTheUpAxis() {
    assertThat(Body.of(WALK).root()).isZero();
    assertThat(Body.of(Twins.underDummy(WALK)).root()).isOne();
    assertThat(Body.of(WALK).up()).isEqualTo(new Vec3(0, 1, 0));
    assertThat(Body.of(Twins.zUp(WALK, 1)).up()).isEqualTo(new Vec3(0, 0, 1));
  }

  @Test
  void doesNotTakeALyingBodyForZUp() {
    Clip lying =
        Twins.build(
            WALK.skeleton().joints(),
            10,
            30,
            (to, frame, joint) -> {
              to.setRotation(frame, 0, Rotation.about(0, Math.PI / 2));
              to.setOffset(frame, 0, new Vec3(0, 12, frame));
            });

    assertThat(Body.of(lying).up()).isEqualTo(new Vec3(0, 1, 0));
  }

  @Test
  void takesACrawlForYUpButSaysSoAndObeysTheUser() {
    Clip crawl =
        Twins.build(
            WALK.skeleton().joints(),
            WALK.frames(),
            30,
            (to, frame, joint) -> {
              String name = WALK.skeleton().joint(joint).name();
              double pitch = joint == 0 ? 1.4 : name.endsWith("UpLeg") ? -1.3 : 0;
              to.setRotation(
                  frame, joint, Rotation.about(0, pitch).times(WALK.rotation(frame, joint)));
              to.setOffset(frame, 0, new Vec3(0, 50, frame));
            });
    Body told = Body.of(crawl, ClipOptions.defaults().withUp(RestPose.FORWARD, RestPose.UP));

    assertThat(Body.of(crawl).up()).isEqualTo(RestPose.UP);
    assertThat(Body.of(crawl).notes())
        .singleElement()
        .asString()
        .contains("be +Y", Setting.UP.toString());
    assertThat(told.up()).isEqualTo(RestPose.FORWARD);
    assertThat(told.notes()).isEmpty();
  }

  @Test
  void saysWhenItOverrulesTheRestPose() {
    Body body = Body.of(Twins.turned(WALK, Rotation.about(0, Math.PI / 2)));

    assertThat(body.up()).isEqualTo(RestPose.FORWARD);
    assertThat(body.notes()).singleElement().asString().contains("be +Z", Setting.UP.toString());
  }

  @Test
  void findsHeldRestPosesAtBothEnds() {
    int last = MID_STRIDE.frames() / 2;
    Clip framed =
        Twins.build(
            WALK.skeleton().joints(),
            last + 4,
            120,
            (to, frame, joint) -> {
              if (frame >= 2 && frame <= last) {
                Twins.copy(MID_STRIDE, frame, joint, to, frame, joint);
              } else {
                to.setOffset(frame, 0, new Vec3(0, 90, 0));
              }
            });

    Body body = Body.of(framed);

    assertThat(body.notes()).hasSize(2).allMatch(note -> note.endsWith("rest pose; left out"));
    assertThat(
            Twins.worstMiss(
                Twins.match(framed, WALK).blend(BlendOptions.defaults().withWeight(0)),
                Twins.thinned(Twins.head(MID_STRIDE, last + 1), 2, 1)))
        .isLessThan(1e-6);
  }

  @Test
  void findsARestPoseThatTheLimbsEaseOutOf() {
    Clip turned = Twins.turned(MID_STRIDE, Rotation.about(1, 2));
    Clip eased =
        Twins.build(
            WALK.skeleton().joints(),
            50,
            120,
            (to, frame, joint) -> {
              double share = Math.min(1, joint == 0 ? frame : frame / 3.0);
              to.setRotation(
                  frame,
                  joint,
                  RotationMath.towards(Rotation.IDENTITY, turned.rotation(frame, joint), share));
              to.setOffset(frame, joint, turned.offset(frame, joint));
            });

    assertThat(Body.of(eased).firstFrame()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 5})
  void findsARestPoseThatTheLimbsRushOutOfWhileTheRootStays(int frames) {
    Clip rushed =
        Twins.build(
            WALK.skeleton().joints(),
            80,
            120,
            (to, frame, joint) -> {
              double share = joint == 0 ? 1 : Math.min(1, frame / (double) frames);
              to.setRotation(
                  frame,
                  joint,
                  RotationMath.towards(
                      Rotation.IDENTITY, MID_STRIDE.rotation(frame, joint), share));
              to.setOffset(frame, joint, MID_STRIDE.offset(frame, joint));
            });

    assertThat(Body.of(rushed).firstFrame()).isEqualTo(frames);
  }

  @Test
  void takesNoQuickFirstStepOfASparseClipForATPose() {
    // The second and the third frame straddle the far end of a swing, so they are nearly alike.
    Clip flapping =
        Twins.build(
            WALK.skeleton().joints(),
            30,
            10,
            (to, frame, joint) ->
                to.setRotation(
                    frame, joint, Rotation.about(2, 0.8 + 0.5 * Math.cos(1.1 * (frame - 1.52)))));

    assertThat(Body.of(flapping).suspectFrames()).isEmpty();
  }

  @Test
  void suspectsNothingInCleanClips() {
    for (Clip clip : List.of(WALK, LIMP, MID_STRIDE, Twins.reordered(WALK))) {
      assertThat(Body.of(clip).suspectFrames()).isEmpty();
    }
  }

  @Test
  void findsALoneTPose() {
    Body body = Body.of(Twins.afterTPose(MID_STRIDE));

    assertThat(body.firstFrame()).isOne();
    assertThat(body.notes()).containsExactly("twin: frame 0 is a lone T-pose; left out");
  }

  @ParameterizedTest
  @CsvSource({
    ".*, 0, 3, 12",
    "Left(Arm|ForeArm|Hand), 0, 0, 1",
    "RightArm, 100, 110, 1",
    "Hips, 40, 44, 1"
  })
  void bridgesDropouts(String joints, int from, int to, double centimetres) {
    Body body = Body.of(Twins.dropped(MID_STRIDE, joints, from, to));

    assertThat(body.suspectFrames()).hasSize(1);
    SuspectFrames found = body.suspectFrames().get(0);
    assertThat(found.kind()).isEqualTo(SuspectFrames.Kind.DROPOUT);
    assertThat(List.of(found.from(), found.to())).containsExactly(from, to);
    assertThat(Twins.worstMiss(body.clip(), MID_STRIDE)).isLessThan(centimetres);
  }

  @Test
  void bridgesADropoutAtTheEnd() {
    int last = LIMP.frames() - 1;

    Body body = Body.of(Twins.dropped(LIMP, ".*", last - 2, last));

    assertThat(Twins.worstMiss(body.clip(), LIMP)).isLessThan(1);
  }

  @Test
  void findsTheDropoutsOfRealCaptures() {
    assertThat(Body.of(Twins.cmu("09_10")).suspectFrames().get(0).toString())
        .startsWith("frames 0:3 have all zeros for root");
    assertThat(Body.of(Twins.cmu("16_15")).suspectFrames().get(0).joints()).contains("lhumerus");
    assertThat(Body.of(Twins.cmu("05_06")).suspectFrames()).isEmpty();
  }

  @Test
  void readsTheRigsOfRealExporters() throws IOException {
    try (Stream<Path> files = Files.list(Needs.data("data/bvh"))) {
      for (Path file : files.toList()) {
        Body body = Body.of(Clips.read(file));
        String name = file.getFileName().toString();

        assertThat(body.hasLegs()).as(name).isEqualTo(!name.contains("rotation-first"));
        assertThat(body.up().z()).as(name).isEqualTo(name.matches(".*(zup|mblab).*") ? 1 : 0);
        int first = name.contains("pirouette") ? 4 : name.contains("mblab") ? 2 : 0;
        assertThat(body.firstFrame()).as(name).isEqualTo(first);
        assertThat(body.notes()).as(name).hasSize(first > 0 ? 1 : 0);
      }
    }
  }

  @Test
  void findsEachPassOfTheLeftKneeHoweverTheBodyIsTurned() {
    List<Double> passes = Gait.of(Body.of(WALK)).kneePasses();

    assertThat(passes).hasSize(4);
    for (double pass : passes) {
      assertThat(leftKneeLead((int) pass - 1)).isNegative();
      assertThat(leftKneeLead((int) pass + 2)).isPositive();
    }
    for (Clip twin : List.of(Twins.turned(WALK, Rotation.about(1, 2.5)), Twins.zUp(WALK, 0.01))) {
      assertThat(Gait.of(Body.of(twin)).kneePasses())
          .zipSatisfy(passes, (found, pass) -> assertThat(found).isCloseTo(pass, within(1e-9)));
    }
  }

  @Test
  void findsNoPassInTremblingKnees() {
    int knee = Twins.joint(WALK, "LeftUpLeg");
    Clip trembling =
        Twins.build(
            WALK.skeleton().joints(),
            60,
            30,
            (to, frame, joint) ->
                to.setRotation(frame, knee, Rotation.about(0, 0.03 * Math.sin(frame))));

    assertThat(Gait.of(Body.of(trembling)).kneePasses()).isEmpty();
  }

  @Test
  void takesKneesByNameWhereItCannotTell() {
    Clip german =
        Twins.renamed(
            Twins.without(WALK, ".*(Shoulder|Arm|Hand)"),
            name -> name.replace("Leg", "Bein").replace("Foot", "Fuss"));
    ClipOptions named = ClipOptions.defaults().withKnees("LeftBein", "rightbein");

    assertThatThrownBy(() -> Gait.of(Body.of(german)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(Setting.KNEES.toString());
    // The twin's angles were worked out anew, and so differ by rounding.
    assertThat(Gait.of(Body.of(german, named)).kneePasses())
        .usingElementComparator(new DoubleComparator(1e-12))
        .containsExactlyElementsOf(Gait.of(Body.of(WALK)).kneePasses());
    assertThatThrownBy(() -> Body.of(WALK, named)).hasMessageContaining("no joint 'LeftBein'");
  }

  @Test
  void footSlideIsNearZeroWhenPlantedAndOneWhenGliding() {
    Clip gliding =
        Twins.build(
            WALK.skeleton().joints(),
            30,
            30,
            (to, frame, joint) -> to.setOffset(frame, 0, new Vec3(frame, 90, 0)));

    assertThat(Gait.of(Body.of(MID_STRIDE)).footSlide()).isLessThan(0.01);
    assertThat(Gait.of(Body.of(gliding)).footSlide()).isCloseTo(1, within(1e-9));
  }

  private static double leftKneeLead(int frame) {
    Pose pose = WALK.pose(frame);
    return pose.position(Twins.joint(WALK, "LeftLeg")).z()
        - pose.position(Twins.joint(WALK, "RightLeg")).z();
  }
}
