package io.warpfront.motion;

import static io.warpfront.motion.Twins.LIMP;
import static io.warpfront.motion.Twins.WALK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.bench.CrossRig;
import io.warpfront.curve.InputException;
import io.warpfront.curve.internal.Flags;
import io.warpfront.examples.GameRig;
import io.warpfront.examples.Walks;
import io.warpfront.format.Clips;
import io.warpfront.library.Average;
import io.warpfront.library.Hits;
import io.warpfront.library.Item;
import io.warpfront.library.Library;
import io.warpfront.motion.ClipOptions.Coordinates;
import io.warpfront.motion.internal.body.RestPose;
import io.warpfront.motion.internal.clip.JointChannels;
import io.warpfront.shape.EndMode;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import io.warpfront.testing.Needs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CrossRigTest {
  private static final BlendOptions HALFWAY = BlendOptions.defaults();
  private static final ClipOptions USUAL = ClipOptions.defaults();
  private static final Clip FOREIGN_WALK = Rerigs.foreign(WALK);
  private static final Clip FOREIGN_LIMP = Rerigs.foreign(LIMP);

  private static final List<String> BONES =
      Stream.of("Left", "Right")
          .flatMap(
              side ->
                  Stream.of(
                          "_UpLeg>_Leg",
                          "_Leg>_Foot",
                          "_Foot>_ToeBase",
                          "_Arm>_ForeArm",
                          "_ForeArm>_Hand",
                          "Hips>Neck",
                          "Neck>Head")
                      .map(bone -> bone.replace("_", side)))
          .toList();

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void oneMotionOnTwoRigsMatchesAtTheIdentityAndBlendsToItself(boolean nameless) {
    Clip twin = nameless ? Rerigs.numbered(FOREIGN_WALK) : FOREIGN_WALK;

    ClipMatch pair = Twins.match(WALK, twin);
    ClipMatch reverse = Twins.match(twin, WALK);

    assertThat(pair.space().coordinates()).isEqualTo(Coordinates.LIMBS);
    assertThat(pair.notes()).singleElement().asString().contains("directions of their limbs");
    assertThat(pair.blend(HALFWAY).notes()).isEmpty();
    for (int frame = 0; frame < WALK.frames(); frame++) {
      assertThat(pair.match().warp().at(frame)).isCloseTo(frame, within(0.05));
    }
    assertThat(Rerigs.widestAngle(pair.blend(HALFWAY), WALK, BONES)).isLessThan(1);
    assertThat(Rerigs.widestAngle(reverse.blend(HALFWAY), FOREIGN_WALK, BONES)).isLessThan(1);
  }

  @Test
  void recoversAKnownWarpAcrossRigs() {
    assertFindsTheWarp(Twins.match(Rerigs.foreign(retimed()), Twins.head(WALK, 161)));
  }

  @Test
  void atWeightOneEveryJointIsTurnedAsBsOwnIsRollAndAll() {
    Clip blend = Twins.match(WALK, FOREIGN_LIMP).blend(HALFWAY.withWeight(1));

    assertThat(blend.frames()).isEqualTo(LIMP.frames());
    for (int frame = 0; frame < blend.frames(); frame += 5) {
      Pose pose = blend.pose(frame);
      Pose wanted = LIMP.pose(frame);
      for (int j = 0; j < WALK.skeleton().size(); j++) {
        assertThat(
                Math.toDegrees(pose.orientation(j).inverse().times(wanted.orientation(j)).angle()))
            .as("%s in frame %s", WALK.skeleton().joint(j), frame)
            .isLessThan(4);
      }
    }
  }

  @Test
  void spreadsTheTrunksTurnOverASpineWithMoreJoints() {
    int spine = Twins.joint(WALK, "Spine");
    int chest = Twins.joint(WALK, "Spine1");
    Clip wrung =
        Twins.build(
            WALK.skeleton().joints(),
            WALK.frames(),
            30,
            (to, f, j) -> {
              Twins.copy(WALK, f, j, to, f, j);
              if (j == spine || j == chest) {
                to.setRotation(f, j, Rotation.about(1, j == chest ? 1 : 0));
              }
            });
    Clip supple =
        Rerigs.split(
            Rerigs.split(Rerigs.split(WALK, "Spine1", "Waist"), "Spine1", "Ribs"),
            "Spine1",
            "Breast");

    Clip blend = Twins.match(supple, Rerigs.rolled(wrung, 90)).blend(HALFWAY.withWeight(1));

    List<Double> turns =
        Stream.of("Spine", "Waist", "Ribs", "Breast", "Spine1")
            .map(name -> blend.rotation(50, Twins.joint(blend, name)).angle())
            .toList();
    assertThat(turns)
        .allMatch(turn -> turn < 0.7)
        .filteredOn(turn -> turn > 0.05)
        .hasSizeGreaterThan(2);
    assertThat(turns.stream().mapToDouble(turn -> turn).sum()).isCloseTo(1, within(0.05));
  }

  @Test
  void feetStayPlantedOnLegsOfOtherProportions() {
    Clip longShins =
        Rerigs.stretched(
            LIMP, name -> name.endsWith("Foot") ? 1.2 : name.endsWith("UpLeg") ? 1.4 : 1);
    ClipMatch pair = Twins.match(longShins, FOREIGN_LIMP);
    Measures sameAngles = Measures.of(longShins);

    Measures retargeted = Measures.of(pair.blend(HALFWAY.withWeight(1).withCleanup(false)));

    assertThat(retargeted.footSlide()).isLessThan(0.4 * sameAngles.footSlide());
    assertThat(retargeted.travel() / Measures.of(LIMP).travel()).isCloseTo(1.1, within(0.03));
    assertThat(Rerigs.widestAngle(retargeted.clip(), LIMP, BONES)).isLessThan(2);
  }

  @Test
  void asTwistBonesFingersAndPropsKeepTheirOwnMotionAndItsBonesTheirLengths() {
    Clip dressed = Rerigs.withExtra(WALK, "LeftForeArm", "Sleeve", new Vec3(12, 0, 0), 0.8);
    dressed = Rerigs.withExtra(dressed, "RightHand", "RightHandIndex1", new Vec3(-8, 0, 0), 0.6);
    dressed = Rerigs.withExtra(dressed, "Head", "Hat", new Vec3(0, 20, 0), 0.4);
    Clip taller = Rerigs.stretched(FOREIGN_WALK, name -> name.endsWith("Arm") ? 1.3 : 1);

    Clip blend = Twins.match(dressed, taller).blend(HALFWAY.withWeight(0.8));

    for (int j = 0; j < dressed.skeleton().size(); j++) {
      assertThat(
              blend
                  .skeleton()
                  .joint(j)
                  .offset()
                  .minus(dressed.skeleton().joint(j).offset())
                  .length())
          .isLessThan(1e-9);
    }
    for (int j = WALK.skeleton().size(); j < dressed.skeleton().size(); j++) {
      for (int frame = 0; frame < blend.frames(); frame++) {
        assertThat(blend.rotation(frame, j).inverse().times(dressed.rotation(frame, j)).angle())
            .isLessThan(0.02);
      }
    }
  }

  @Test
  void aSkinnedCharacterKeepsItsBonesEvenWhereTheJointsPair() {
    List<Joint> joints = new ArrayList<>(WALK.skeleton().joints());
    joints.set(0, joints.get(0).withAttribute(JointChannels.SKINNED, ""));
    Clip skinned = Clip.wrap(Skeleton.of(joints), Twins.values(WALK), 30);
    Clip longArms = Rerigs.stretched(WALK, name -> name.endsWith("Hand") ? 1.4 : 1);
    int hand = Twins.joint(WALK, "LeftHand");

    assertThat(Twins.match(skinned, longArms).blend(HALFWAY).offset(0, hand).length())
        .isCloseTo(25, within(1e-9));
    assertThat(Twins.match(WALK, longArms).blend(HALFWAY).offset(0, hand).length())
        .isCloseTo(30, within(1e-9));
  }

  @Test
  void aTwistThatThePerformerKeepsUpIsNotAnotherRoll() {
    int knee = Twins.joint(WALK, "LeftLeg");
    Clip twisted =
        Twins.build(
            WALK.skeleton().joints(),
            WALK.frames(),
            30,
            (to, f, j) -> {
              Twins.copy(WALK, f, j, to, f, j);
              if (j == knee) {
                to.setRotation(f, j, Rotation.about(1, 1).times(WALK.rotation(f, j)));
              }
            });

    assertThat(JointSpace.of(List.of(Body.of(WALK), Body.of(twisted)), USUAL).coordinates())
        .isEqualTo(Coordinates.ROTATION);
  }

  @Test
  void aRollThatOnlyTheElbowsShowIsNotMixedJointByJoint() {
    BlendOptions plain = HALFWAY.withCleanup(false);

    ClipMatch pair = Twins.match(WALK, Rerigs.rolled(WALK, 90));

    assertThat(pair.match().distance()).isLessThan(0.01);
    assertThat(Twins.worstMiss(pair.blend(plain), WALK)).isLessThan(0.1);
    assertThat(Twins.match(WALK, Rerigs.rolled(WALK, 0)).space().coordinates())
        .isEqualTo(Coordinates.ROTATION);
  }

  @Test
  void twistBonesDoNotCountButANeckOfThatNameDoes() {
    UnaryOperator<String> neck = name -> name.replace("Neck", "NeckTwist01");
    Clip plain = Twins.renamed(WALK, neck);
    Clip driven =
        Rerigs.withExtra(
            Rerigs.withExtra(plain, "LeftUpLeg", "L_ThighTwist01", new Vec3(0, -20, 0), 1),
            "RightLeg",
            "Kneecap",
            Vec3.ZERO,
            1);

    ClipMatch pair = Twins.match(driven, plain);

    assertThat(pair.match().distance()).isLessThan(1e-9);
    assertThat(pair.space().joints()).hasSize(16).contains("NeckTwist01");
    assertThat(Measures.of(pair.blend(HALFWAY)).angleRange(plain.skeleton().size()))
        .isCloseTo(1, within(0.05));
  }

  @Test
  void aClipWithOnlyPositionsIsMatchedByItsMotion() {
    ClipMatch pair =
        Twins.match(Rerigs.positionsOnly(retimed()), Rerigs.positionsOnly(Twins.head(WALK, 161)));
    ClipMatch mixed = Twins.match(WALK, Rerigs.positionsOnly(WALK));

    assertThat(Twins.worstMiss(mixed.b().clip(), WALK)).isLessThan(1e-6);
    assertThat(pair.notes()).anyMatch(note -> note.contains("position channels"));
    assertFindsTheWarp(pair);
    assertThat(Rerigs.widestAngle(mixed.blend(HALFWAY), WALK, BONES.subList(0, 2))).isLessThan(2);
  }

  @Test
  void limbsAreWeightedByTheirOwnNamesOrByTheirJoints() {
    List<Body> bodies = List.of(Body.of(WALK), Body.of(FOREIGN_LIMP));
    JointSpace all = JointSpace.of(bodies, USUAL);
    JointSpace thigh = JointSpace.of(bodies, USUAL.withJoints("LeftUpLeg", 2));
    Pose pose = WALK.pose(40);
    Vec3 bone =
        pose.position(Twins.joint(WALK, "LeftLeg"))
            .minus(pose.position(Twins.joint(WALK, "LeftUpLeg")));

    assertThat(all.joints()).hasSize(12);
    assertThat(thigh.joints()).containsExactly("left thigh");
    assertThat(thigh.curve(bodies.get(0)).at(40)[1])
        .isCloseTo(2 * bone.direction().y(), within(1e-9));
    assertThat(JointSpace.of(bodies, USUAL.withJoints("*arm", 0)).joints()).hasSize(8);
    assertThatThrownBy(() -> JointSpace.of(bodies, USUAL.withJoints("*femur", 1)))
        .hasMessageContainingAll("'*femur'", "left thigh");
  }

  @Test
  void aChosenSpaceIsKeptOrRefusedWithTheWholeRemedy() {
    Clip crowded = WALK;
    for (int k = 0; k < 30; k++) {
      crowded = Rerigs.withExtra(crowded, "Head", "Hair'" + k, RestPose.UP, 0.2);
    }
    List<Body> bodies = List.of(Body.of(WALK), Body.of(Rerigs.split(crowded, "Spine1", "Waist")));
    ClipOptions limbs = USUAL.withCoordinates(Coordinates.LIMBS);

    assertThatThrownBy(() -> JointSpace.of(bodies, USUAL.withCoordinates(Coordinates.ROTATION)))
        .extracting(refusal -> Flags.spell(((InputException) refusal).note()))
        .asString()
        .contains("--joint-space limbs", "--joints 'Hair?0=0,", ",Hair?29=0'");
    assertThat(Twins.match(WALK, LIMP, limbs, MatchOptions.defaults()).space())
        .matches(space -> space.notes().isEmpty() && space.coordinates() == Coordinates.LIMBS);
  }

  @Test
  void aLibraryOfMixedRigsIsSearchedAndAveragedWhole() {
    Library library =
        Library.of(
            List.of(
                Item.of("walk", FOREIGN_WALK),
                Item.of("limp", Rerigs.numbered(LIMP)),
                Item.of("other limp", FOREIGN_LIMP)));

    try (Matcher matcher = Twins.matcher()) {
      Hits hits = library.nearest(matcher, Item.of("query", WALK), 3);
      Average average =
          library.withMatchOptions(MatchOptions.defaults().withEnds(EndMode.PINNED)).mean(matcher);

      assertThat(hits.leftOut()).isEmpty();
      assertThat(hits.hits().get(0).name()).isEqualTo("walk");
      assertThat(hits.hits().get(0).distance()).isLessThan(0.05 * hits.hits().get(1).distance());
      assertThat(average.matches()).hasSize(3);
      assertThat(average.clip().orElseThrow().frames())
          .isStrictlyBetween(WALK.frames(), LIMP.frames());
    }
  }

  @Test
  void theExampleOnAGameRigIsTheLimp() {
    Clip kept = Clips.read(Path.of("examples/limp-game-rig.bvh"));

    Clip blend = Twins.match(LIMP, kept).blend(HALFWAY.withWeight(1));

    assertThat(Twins.worstMiss(kept, GameRig.of(LIMP))).isLessThan(0.1);
    assertThat(Rerigs.widestAngle(blend, LIMP, BONES)).isLessThan(2);
  }

  @Test
  void realRigsTakeEachOthersPostures() throws IOException {
    List<Clip> all = CrossRig.read(Needs.data("data"));
    try (Matcher matcher = Twins.matcher()) {
      for (int k = 0; k < all.size(); k++) {
        Clip a = all.get(k);
        Clip b = all.get((k + 5) % all.size());
        assertThat(CrossRig.miss(CrossRig.match(matcher, a, b, 1)))
            .as("%s with %s", a.name(), b.name())
            .isLessThan(1);
      }
    }
    Clip stub = Clips.read(Needs.data("data/bvh/pybvh-rotation-first-root.bvh"));
    assertThatThrownBy(() -> Twins.match(WALK, stub))
        .hasMessageContaining("no pair of legs among the 4 joints");
  }

  @Test
  void aRealDanceWithHighKicksIsItselfOnAnotherRig() {
    Clip dance = Twins.thinned(Clips.read(Needs.data("data/bvh/rokoko-dance.bvh")), 0, 5);

    ClipMatch pair = Twins.match(dance, Rerigs.numbered(Rerigs.foreign(dance)));

    assertThat(pair.b().up()).isEqualTo(RestPose.FORWARD);
    for (int frame = 0; frame < dance.frames(); frame++) {
      assertThat(pair.match().warp().at(frame)).isCloseTo(frame, within(0.5));
    }
    assertThat(Rerigs.widestAngle(pair.blend(HALFWAY), dance, BONES.subList(0, 5))).isLessThan(2);
  }

  @Test
  void realWalksOnOtherRigsBlendWithoutMoreSlideOrJolts() {
    Clip a = Twins.cmu("16_15");
    Clip b = Twins.head(Clips.read(Needs.data("data/bvh/pymo-walk.bvh")), 480);

    Measures blend = Measures.of(Twins.match(a, b).blend(HALFWAY));

    Measures own = Measures.of(Body.of(a).clip());
    assertThat(blend.footSlide()).isLessThan(Math.min(own.footSlide(), Measures.of(b).footSlide()));
    assertThat(Measures.max(blend.spatialAccelerations()))
        .isLessThan(Measures.max(own.spatialAccelerations()));
  }

  /** The walk in another timing, which is up to 7.5 frames ahead. */
  private static Clip retimed() {
    Clip fine = Walks.walk(120);
    return Twins.build(
        WALK.skeleton().joints(),
        161,
        30,
        (to, f, j) -> Twins.copy(fine, quarterFrames(f), j, to, f, j));
  }

  private static int quarterFrames(int frame) {
    return 4 * frame + (int) Math.round(30 * Math.sin(Math.PI * frame / 160));
  }

  private static void assertFindsTheWarp(ClipMatch pair) {
    for (int frame = 30; frame <= 130; frame++) {
      assertThat(pair.match().warp().at(frame)).isCloseTo(quarterFrames(frame) / 4.0, within(0.5));
    }
  }
}
