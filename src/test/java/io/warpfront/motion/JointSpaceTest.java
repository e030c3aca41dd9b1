package io.warpfront.motion;

import static io.warpfront.motion.Twins.LIMP;
import static io.warpfront.motion.Twins.WALK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Named.named;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.format.Clips;
import io.warpfront.motion.ClipOptions.Coordinates;
import io.warpfront.motion.internal.body.RestPose;
import io.warpfront.shape.MatchOptions;
import io.warpfront.testing.Needs;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class JointSpaceTest {
  private static final ClipOptions USUAL = ClipOptions.defaults();
  private static final Clip BLEND = Twins.match(WALK, LIMP).blend(BlendOptions.defaults());

  static Stream<Named<UnaryOperator<Clip>>> exporters() {
    return Stream.of(
        named("a namespace", clip -> Twins.renamed(clip, name -> "mixamorig:" + name)),
        named("a prefix, in capitals", clip -> Twins.renamed(clip, JointSpaceTest::shouted)),
        named("another vocabulary", clip -> Twins.renamed(clip, JointSpaceTest::translated)),
        named("other orders, six channels", Twins::reordered),
        named("a dummy root", Twins::underDummy),
        named("Z-up in metres", clip -> Twins.zUp(clip, 0.01)),
        named("Z-up by the root alone", clip -> Twins.turned(clip, Rotation.about(0, Math.PI / 2))),
        named("X-up", clip -> rigidlyTurned(clip, Rotation.about(2, -Math.PI / 2))),
        named("Y-down", clip -> rigidlyTurned(clip, Rotation.about(2, Math.PI))),
        named("resting towards -x", JointSpaceTest::restingSideways),
        named("an A-pose", Twins::aPose));
  }

  @ParameterizedTest
  @MethodSource("exporters")
  void anotherExportGivesTheSameCurve(UnaryOperator<Clip> export) {
    for (Coordinates coordinates : Coordinates.values()) {
      List<Curve> curves = curves(USUAL.withCoordinates(coordinates), WALK, export.apply(WALK));

      assertThat(curves.get(1).toArray()).containsExactly(curves.get(0).toArray(), within(1e-9));
      assertThat(curves.get(0).length()).isGreaterThan(10);
    }
  }

  @ParameterizedTest
  @MethodSource("exporters")
  void anotherExportOfBGivesTheSameBlend(UnaryOperator<Clip> export) {
    Clip blend = Twins.match(WALK, export.apply(LIMP)).blend(BlendOptions.defaults());

    assertThat(Twins.worstMiss(blend, BLEND)).isLessThan(0.01);
  }

  @ParameterizedTest
  @MethodSource("exporters")
  void anotherExportOfAGivesTheSameBlendInThatExport(UnaryOperator<Clip> export) {
    Clip expected = export.apply(BLEND);

    Clip blend = Twins.match(export.apply(WALK), LIMP).blend(BlendOptions.defaults());

    assertThat(Twins.worstMiss(blend, expected))
        .isLessThan(1e-4 * Body.of(blend).model().rest().size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"02_01", "05_01", "05_06", "05_20"})
  void anAmcAndItsConversionByAnotherProgramAgree(String trial) {
    Clip bvh = Clips.read(Needs.data("data/cmu-bvh/" + trial + ".bvh"));

    List<Curve> curves = curves(USUAL.withJoints("*", 1), Twins.cmu(trial), bvh);

    assertThat(curves.get(1).crop(1, bvh.frames() - 1).toArray())
        .containsExactly(curves.get(0).toArray(), within(1e-4));
  }

  @ParameterizedTest
  @EnumSource(names = {"ROTATION", "EULER"})
  void aJointThatWindsRoundStaysContinuous(Coordinates coordinates) {
    List<Channel> turns = List.of(Channel.X_ROTATION, Channel.Y_ROTATION, Channel.Z_ROTATION);
    List<Joint> joints =
        List.of(Joint.of("mill", -1, Vec3.ZERO, turns), Joint.of("sail", 0, RestPose.UP, turns));
    Clip mill =
        Twins.build(
            joints, 100, 30, (to, f, j) -> to.setRotation(f, j, Rotation.about(1, 0.2 * f * j)));

    Curve curve = curves(USUAL.withCoordinates(coordinates), mill).get(0);

    assertThat(curve.length()).isCloseTo(0.2 * 99, within(1e-9));
  }

  @Test
  void leavesOutTheRootAndTheExtremitiesByDefault() {
    assertThat(space(USUAL, WALK).joints())
        .hasSize(16)
        .doesNotContain("Hips", "LeftHand", "RightToeBase");
  }

  @Test
  void laterRulesWinAndWeightsScale() {
    ClipOptions legs = USUAL.withJoints("*leg", 1).withJoints("*Up*", 0).withJoints("right*", 0);

    assertThat(space(legs, WALK).joints()).containsExactly("LeftLeg");
    assertThat(curves(legs.withJoints("L?ftLeg", 3), WALK).get(0).length())
        .isCloseTo(3 * curves(legs, WALK).get(0).length(), within(1e-9));
    assertThat(space(USUAL.withJoints("Head", 0), WALK).joints()).hasSize(15);
  }

  @Test
  void refusesAPatternThatFitsNothingOrLeavesNothing() {
    assertThatThrownBy(() -> space(USUAL.withJoints("*femur", 2), WALK))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("'*femur'", "LeftUpLeg");
    assertThatThrownBy(() -> space(USUAL.withJoints("*", 0), WALK))
        .hasMessageContaining("no joint is left");
  }

  @Test
  void listsWhatCannotBePairedUntilItIsLeftOut() {
    Clip odd = Twins.renamed(bust(LIMP), name -> name.replace("Neck", "Stalk"));

    assertThatThrownBy(() -> space(USUAL, bust(WALK), odd))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(
            "only walk has Neck",
            "only twin has Stalk",
            "withJoints(\"Neck\", 0).withJoints(\"Stalk\", 0)");
    assertThat(space(USUAL.withJoints("Neck", 0).withJoints("Stalk", 0), bust(WALK), odd).joints())
        .hasSize(9);
  }

  @Test
  void pairsTheJointsThatAMapNames() {
    Clip odd = Twins.renamed(bust(LIMP), name -> name.replace("Neck", "Stalk"));
    ClipOptions mapped = USUAL.withMap(Map.of("Stalk", "Neck"));

    assertThat(Twins.match(bust(WALK), odd, mapped, MatchOptions.defaults()).match().distance())
        .isEqualTo(Twins.match(bust(WALK), bust(LIMP)).match().distance());
  }

  @Test
  void refusesTheSameNamesInAnotherTree() {
    Clip swapped =
        Twins.renamed(
            bust(LIMP), name -> name.equals("Neck") ? "Head" : name.equals("Head") ? "Neck" : name);

    assertThatThrownBy(() -> space(USUAL, bust(WALK), swapped))
        .hasMessageContaining("different joints carry Neck, Head");
  }

  @Test
  void pairsRepeatedNamesByWhereTheyHang() {
    Clip repeats = Twins.renamed(WALK, name -> name.endsWith("Foot") ? "tip" : name);

    List<Curve> curves = curves(USUAL, repeats, Twins.reordered(repeats));

    assertThat(curves.get(1).toArray()).containsExactly(curves.get(0).toArray(), within(1e-9));
  }

  @Test
  void saysWhenRestPosesDiffer() {
    Clip twisted =
        Twins.rerigged(WALK, Rotation.IDENTITY, 1, j -> Rotation.about(0, j == 2 ? 2 : 0));

    assertThat(space(USUAL, WALK, LIMP).notes()).isEmpty();
    assertThat(space(USUAL, WALK, Twins.aPose(LIMP)).notes())
        .containsExactly("walk and twin rest in different poses; aligned at LeftArm, RightArm");
    assertThat(space(USUAL, WALK, twisted).notes())
        .anyMatch(note -> note.contains("could not be aligned at Neck"));
  }

  /** Without legs, a skeleton has only its names to go by. */
  private static Clip bust(Clip clip) {
    return Twins.without(clip, ".*(Leg|Foot|ToeBase)").withName(clip.name());
  }

  private static Clip restingSideways(Clip clip) {
    return Twins.rerigged(clip, Rotation.IDENTITY, 1, joint -> Rotation.about(1, -Math.PI / 2));
  }

  private static Clip rigidlyTurned(Clip clip, Rotation turn) {
    return Twins.rerigged(clip, turn, 1, joint -> turn);
  }

  private static String shouted(String name) {
    return "Actor1_" + name.toUpperCase(Locale.ROOT);
  }

  private static String translated(String name) {
    return name.replaceAll("(L|R)(?:eft|ight)(.*)", "$2.$1")
        .replace("UpLeg", "thigh")
        .replace("Leg", "calf")
        .replace("ForeArm", "elbow")
        .replace("Shoulder", "clavicle")
        .replace("Arm", "shoulder")
        .replace("Hips", "pelvis");
  }

  private static JointSpace space(ClipOptions options, Clip... clips) {
    return JointSpace.of(Stream.of(clips).map(Body::of).toList(), options);
  }

  private static List<Curve> curves(ClipOptions options, Clip... clips) {
    JointSpace space = space(options, clips);
    List<Curve> curves = new ArrayList<>();
    for (Clip clip : clips) {
      curves.add(space.curve(Body.of(clip)));
    }
    return curves;
  }
}
