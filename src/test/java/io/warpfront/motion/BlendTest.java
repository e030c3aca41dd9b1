package io.warpfront.motion;

import static io.warpfront.motion.Twins.LIMP;
import static io.warpfront.motion.Twins.WALK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.curve.Warp;
import io.warpfront.examples.Walks;
import io.warpfront.motion.BlendOptions.Scheme;
import io.warpfront.motion.internal.body.RestPose;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class BlendTest {
  private static final BlendOptions HALFWAY = BlendOptions.defaults();
  private static final BlendOptions PLAIN = HALFWAY.withCleanup(false);

  /** A taller figure's limp, which starts where the walk does and goes the same way. */
  private static final Clip TALL =
      Twins.rerigged(LIMP, Rotation.IDENTITY, 1.2, j -> Rotation.IDENTITY);

  private static final ClipMatch PAIR =
      Twins.match(
          WALK,
          Twins.turned(TALL, Rotation.about(1, Math.PI)),
          ClipOptions.defaults().withAutoLandmarks(3),
          MatchOptions.defaults());

  @ParameterizedTest
  @EnumSource
  void theEndsAreTheClipsInTheirOwnTiming(Scheme scheme) {
    Clip tallFromWalksStart = Twins.startingAt(TALL, WALK);

    for (BlendOptions options : List.of(HALFWAY.withScheme(scheme), PLAIN.withScheme(scheme))) {
      assertThat(Twins.worstMiss(PAIR.blend(options.withWeight(0)), WALK)).isLessThan(1e-6);
      assertThat(Twins.worstMiss(PAIR.blend(options.withWeight(1)), tallFromWalksStart))
          .isLessThan(0.01);
    }
  }

  @Test
  void changesContinuouslyWithTheWeight() {
    for (double weight : new double[] {0, 0.1, 0.25, 0.5, 0.8, 1 - 1e-4}) {
      Clip before = PAIR.blend(HALFWAY.withWeight(weight));
      Clip after = PAIR.blend(HALFWAY.withWeight(weight + 1e-4));

      for (int frame = 0; frame < Math.min(before.frames(), after.frames()); frame++) {
        for (int column = 0; column < before.skeleton().columns(); column++) {
          assertThat(after.value(frame, column))
              .isCloseTo(before.value(frame, column), within(0.3));
        }
      }
    }
  }

  @Test
  void oppositeWalksMixTheirTimeTravelBonesAndPosture() {
    Measures a = Measures.of(WALK);
    Measures b = Measures.of(TALL);
    int spine = Twins.joint(WALK, "Spine");

    Measures blend = Measures.of(PAIR.blend(HALFWAY.withWeight(0.25)));

    assertThat(blend.seconds()).isCloseTo(0.75 * a.seconds() + 0.25 * b.seconds(), within(0.04));
    assertThat(blend.travel()).isCloseTo(0.75 * a.travel() + 0.25 * b.travel(), within(15.0));
    assertThat(blend.root(blend.clip().frames() - 1).z()).isGreaterThan(0.95 * blend.travel());
    assertThat(blend.meanAngle(spine)).isBetween(a.meanAngle(spine), b.meanAngle(spine));
    assertThat(blend.clip().skeleton().joint(Twins.joint(WALK, "LeftLeg")).offset().length())
        .isCloseTo(43 * 1.05, within(1e-9));
  }

  @Test
  void theWarpAndTheCleanupEachCutTheSlide() {
    Measures clean = Measures.of(PAIR.blend(HALFWAY));
    double warped = Measures.of(PAIR.blend(PLAIN)).footSlide();

    assertThat(clean.footSlide()).isLessThan(0.06).isLessThan(warped / 2);
    assertThat(warped)
        .isLessThan(Measures.of(PAIR.blend(PLAIN.withScheme(Scheme.LINEAR))).footSlide() / 2);
    assertThat(clean.lowest()).isGreaterThan(Measures.of(WALK).lowest() - 0.5);
    assertThat(clean.kneeJolt()).isLessThan(Measures.of(WALK).kneeJolt());
  }

  @Test
  void withoutCleanupItIsTheGeodesicOfTheCurves() {
    Clip later = Twins.thinned(LIMP, LIMP.frames() - WALK.frames(), 1);
    ClipOptions all = ClipOptions.defaults().withJoints("*", 1);
    ClipMatch pair = Twins.match(WALK, later, all, MatchOptions.defaults());
    Curve expected;
    try (Matcher matcher = Twins.matcher()) {
      MatchOptions rigid = MatchOptions.defaults().withMaxSlope(1).withRefine(false);
      expected =
          matcher
              .match(pair.space().curve(pair.a()), pair.space().curve(pair.b()), rigid)
              .geodesic()
              .at(0.3);
    }

    Clip blend = pair.blend(PLAIN.withScheme(Scheme.UNWARPED).withWeight(0.3));

    assertThat(pair.space().curve(Body.of(blend)).toArray())
        .containsExactly(expected.toArray(), within(1e-9));
  }

  @Test
  void theLinearSchemeAveragesEulerAngles() {
    Clip later = Twins.thinned(LIMP, LIMP.frames() - WALK.frames(), 1);

    Clip blend = Twins.match(WALK, later).blend(PLAIN.withScheme(Scheme.LINEAR));

    for (int frame = 0; frame < blend.frames(); frame++) {
      for (int c = WALK.skeleton().firstColumn(1); c < WALK.skeleton().columns(); c++) {
        assertThat(blend.value(frame, c))
            .isCloseTo((WALK.value(frame, c) + later.value(frame, c)) / 2, within(1e-6));
      }
    }
  }

  @Test
  void playsBAtTheRateOfA() {
    Clip fast = Walks.limp(120);

    Clip blend = Twins.match(WALK, fast).blend(HALFWAY.withWeight(1));

    assertThat(blend.rate()).isEqualTo(30);
    assertThat(Twins.worstMiss(blend, Twins.startingAt(Twins.thinned(fast, 0, 4), WALK)))
        .isLessThan(0.01);
  }

  @Test
  void blendsOnlyTheRanges() {
    MatchOptions ranges =
        MatchOptions.defaults().withRangeA(40, WALK.frames() - 1).withRangeB(50, 190);
    ClipMatch pair = Twins.match(WALK, LIMP, ClipOptions.defaults(), ranges);

    assertThat(Twins.worstMiss(pair.blend(HALFWAY.withWeight(0)), Twins.thinned(WALK, 40, 1)))
        .isLessThan(1e-6);
    assertThat(pair.blend(HALFWAY.withWeight(1)).frames()).isEqualTo(141);
  }

  @Test
  void givesAJointTheChannelsThatItNeedsToPlayB() {
    List<Joint> joints = new ArrayList<>(WALK.skeleton().joints());
    Joint spine = joints.get(1);
    joints.set(1, Joint.of(spine.name(), 0, spine.offset(), List.of(Channel.X_ROTATION)));
    Clip stiff =
        Twins.build(joints, WALK.frames(), 30, (to, f, j) -> Twins.copy(WALK, f, j, to, f, j));

    assertThat(
            Twins.worstMiss(
                Twins.match(stiff, LIMP).blend(HALFWAY.withWeight(1)),
                Twins.startingAt(LIMP, WALK)))
        .isLessThan(0.01);
    assertThat(Twins.match(stiff, stiff).blend(HALFWAY).skeleton().joint(1).channels()).hasSize(1);
  }

  @Test
  void foldsAJointThatOnlyBHasIntoTheNext() {
    Clip odd = Twins.renamed(LIMP, name -> name.replace("Neck", "Stalk"));
    ClipOptions without = ClipOptions.defaults().withJoints("Neck", 0).withJoints("Stalk", 0);
    int head = Twins.joint(LIMP, "Head");

    Clip blend =
        Twins.match(WALK, odd, without, MatchOptions.defaults()).blend(HALFWAY.withWeight(1));

    assertThat(blend.notes()).hasSize(2).anyMatch(note -> note.contains("no Stalk"));
    Rotation miss =
        blend.pose(100).orientation(head).inverse().times(LIMP.pose(100).orientation(head));
    assertThat(miss.angle()).isLessThan(1e-3);
  }

  @Test
  void saysWhatItConvertedOrCouldNotDo() {
    Clip legless = Twins.without(WALK, ".*(Leg|Foot|ToeBase)");

    assertThat(Twins.match(WALK, Twins.zUp(LIMP, 0.01)).blend(HALFWAY).notes())
        .anyMatch(note -> note.endsWith("lengths scaled by 100"))
        .anyMatch(note -> note.contains("up axes"));
    assertThat(Twins.match(legless, legless).blend(HALFWAY).notes())
        .anyMatch(note -> note.contains("feet were not planted"));
    assertThatThrownBy(() -> HALFWAY.withWeight(1.5)).isInstanceOf(InputException.class);
  }

  @Test
  void blendsHeldPosesAndClipsOfTwoFrames() {
    Clip held =
        Twins.build(
            WALK.skeleton().joints(), 2, 30, (to, f, j) -> Twins.copy(WALK, 50, j, to, f, j));

    assertThat(Twins.worstMiss(Twins.match(held, held).blend(HALFWAY), held)).isLessThan(1e-6);
  }

  @Test
  void theAverageOfRetimedCopiesIsTheClip() {
    List<Clip> copies = List.of(WALK, Walks.walk(60).withRate(50), Walks.walk(60).withRate(75));
    List<Body> bodies = copies.stream().map(Body::of).toList();
    int last = 160;
    List<Warp> warps =
        List.of(
            Warp.uniform(last, last), Warp.uniform(last, 2 * last), Warp.uniform(last, 2 * last));

    Clip mean = JointSpace.of(bodies, ClipOptions.defaults()).average(bodies, warps);

    Clip expected = Twins.head(WALK, last + 1);
    assertThat(Twins.worstMiss(mean, expected)).isLessThan(2);
  }

  @Test
  void givesAJointTheAxisThatOnlyTheMixNeeds() {
    List<Channel> two = List.of(Channel.X_ROTATION, Channel.Z_ROTATION);
    Clip a = arm(two, frame -> Rotation.about(0, 1 + 0.01 * frame));
    Clip b = arm(two, frame -> Rotation.about(2, 1 + 0.01 * frame));

    Clip blend = Twins.match(a, b).blend(PLAIN.withScheme(Scheme.UNWARPED));

    assertThat(blend.rotation(0, 1).vector().minus(new Vec3(0.5, 0, 0.5)).length())
        .isLessThan(1e-9);
  }

  @Test
  void eulerAnglesThatPartAtGimbalLockAreNotAveraged() {
    List<Channel> three = List.of(Channel.X_ROTATION, Channel.Y_ROTATION, Channel.Z_ROTATION);
    // Both swing up to the pole and back, but one goes round it.
    IntFunction<Rotation> swing = f -> Rotation.about(1, 1.56 * Math.sin(Math.PI * f / 60));
    Clip a = arm(three, swing);
    Clip b =
        arm(
            three,
            f ->
                Rotation.about(2, 0.1 * Math.sin(Math.PI * f / 30))
                    .times(Rotation.about(1, 1.7 * Math.sin(Math.PI * f / 60))));

    Clip blend = Twins.match(a, b).blend(PLAIN.withScheme(Scheme.LINEAR));

    for (int frame = 0; frame < blend.frames(); frame++) {
      assertThat(blend.rotation(frame, 1).inverse().times(a.rotation(frame, 1)).angle())
          .isLessThan(0.1);
    }
    assertThat(blend.notes()).anyMatch(note -> note.contains("near gimbal lock at arm"));
  }

  @Test
  void refusesAResultThatCouldNotBeReadAgain() {
    ClipMatch pair = Twins.match(WALK, LIMP.withRate(0.001));

    assertThatThrownBy(() -> pair.blend(HALFWAY))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("limit of 2,000,000", "walk has 30 frames", "limp has 0.001");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRootMotionBoneKeepsItsPart(boolean turning) {
    Clip plain = Twins.match(WALK, LIMP).blend(HALFWAY);
    Clip rigged = Twins.underRootBone(WALK, turning);
    LoopOptions twice = LoopOptions.defaults().withRange(40, 72).withRepeats(2);

    Clip blend = Twins.match(rigged, LIMP).blend(HALFWAY);
    Clip reverse = Twins.match(WALK, Twins.underRootBone(LIMP, turning)).blend(HALFWAY);
    Clip loop = Loop.of(rigged, twice).clip();

    assertThat(Twins.worstMiss(blend, Twins.underRootBone(plain, turning))).isLessThan(0.01);
    assertThat(
            blend
                .rotation(50, 0)
                .inverse()
                .times(Twins.underRootBone(plain, turning).rotation(50, 0))
                .angle())
        .isLessThan(1e-4);
    assertThat(Twins.worstMiss(reverse, plain)).isLessThan(0.01);
    assertThat(reverse.notes()).singleElement().asString().contains("all its travel in Hips");
    assertThat(Twins.worstMiss(loop, Twins.underRootBone(Loop.of(WALK, twice).clip(), turning)))
        .isLessThan(0.01);
  }

  @Test
  void standsUpARigWhoseBonesAllLieAlongX() {
    Clip aligned = Twins.rerigged(LIMP, Rotation.IDENTITY, 1, BlendTest::boneAlongX);

    Clip blend = Twins.match(WALK, aligned).blend(HALFWAY);

    assertThat(Body.of(aligned).notes()).isEmpty();
    assertThat(Twins.worstMiss(blend, Twins.match(WALK, LIMP).blend(HALFWAY))).isLessThan(1);
  }

  @Test
  void refusesArmsThatCannotBeAlignedOnABodyWithoutLegs() {
    Clip bust = Twins.without(LIMP, ".*(Leg|Foot|ToeBase)");
    int arm = Twins.joint(bust, "LeftArm");
    Clip folded =
        Twins.rerigged(bust, Rotation.IDENTITY, 1, j -> Rotation.about(1, j == arm ? 3 : 0));

    assertThatThrownBy(() -> Twins.match(bust, folded).blend(HALFWAY))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("aligned at LeftForeArm", "Retarget both");
  }

  @Test
  void bringsBToTheFloorOfA() {
    Clip sunk = Twins.shifted(LIMP, frame -> new Vec3(0, -90, 0));

    Clip blend = Twins.match(WALK, sunk).blend(HALFWAY);

    assertThat(Twins.worstMiss(blend, Twins.match(WALK, LIMP).blend(HALFWAY))).isLessThan(0.5);
    assertThat(blend.notes()).singleElement().asString().contains("floor elsewhere; raised by");
  }

  private static Rotation boneAlongX(int joint) {
    String name = LIMP.skeleton().joint(joint).name();
    if (name.matches(".*(Foot|ToeBase)")) {
      return Rotation.about(1, Math.PI / 2);
    }
    int quarters = name.endsWith("Leg") ? 1 : name.startsWith("Right") ? 2 : -1;
    return Rotation.about(
        2, joint == 0 || (name.startsWith("Left") && quarters < 0) ? 0 : quarters * Math.PI / 2);
  }

  private static Clip arm(List<Channel> channels, IntFunction<Rotation> rotation) {
    List<Joint> joints =
        List.of(
            Joint.of("base", -1, Vec3.ZERO, List.of(Channel.values())),
            Joint.of("arm", 0, RestPose.UP, channels));
    return Twins.build(
        joints,
        61,
        30,
        (to, f, j) ->
            to.setRotation(f, j, j == 0 ? Rotation.about(1, 0.01 * f) : rotation.apply(f)));
  }
}
