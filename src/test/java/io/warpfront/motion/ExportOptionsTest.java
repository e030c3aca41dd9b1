package io.warpfront.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.curve.InputException;
import io.warpfront.examples.Walks;
import io.warpfront.format.Clips;
import io.warpfront.motion.internal.math.Vec3Math;
import io.warpfront.testing.Needs;
import io.warpfront.testing.Slow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lengths are in centimetres, unless a test says otherwise. */
class ExportOptionsTest {
  private static final ExportOptions NOTHING = ExportOptions.defaults();
  private static final ExportOptions MIRROR = NOTHING.withMirror(true);
  private static final ExportOptions ORIGIN = NOTHING.withOrigin(true);
  private static final ExportOptions IN_PLACE = NOTHING.withRoot(ExportOptions.Root.IN_PLACE);
  private static final ExportOptions ON_BONE = NOTHING.withRoot(ExportOptions.Root.BONE);
  private static final Clip LIMP = Twins.LIMP;
  private static final Clip CYCLE = LoopMeasures.cycle(LIMP, 0.3);

  @Test
  void anotherRateGivesTheMotionAsIfCapturedAtThatRate() {
    Clip fine = Walks.walk(120);
    Clip expected = Twins.thinned(fine, 0, 5);
    Clip resampled = NOTHING.withRate(24).apply(Twins.afterTPose(Twins.thinned(fine, 0, 2)));
    assertThat(resampled.rate()).isEqualTo(24);
    assertThat(Twins.worstMiss(resampled, expected)).isLessThan(0.5);
    assertThat(resampled.notes()).singleElement().asString().contains("left out");
    assertThat(NOTHING.apply(fine)).isSameAs(fine);
  }

  @ParameterizedTest
  @ValueSource(doubles = {23.976, 50, 144})
  void aResampledLoopHasWholeFramesAndItsStride(double rate) {
    LoopMeasures loop = LoopMeasures.of(NOTHING.withRate(rate).apply(CYCLE));
    assertThat(loop.clip().frames() - 1).isEqualTo(Math.round((CYCLE.frames() - 1) / 30.0 * rate));
    loop.assertSeamless(1e-6);
    assertThat(loop.travel().minus(LoopMeasures.of(CYCLE).travel()).length()).isLessThan(0.1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -30, 1e-9, 1e12, Double.NaN, Double.POSITIVE_INFINITY})
  void refusesARateThatGivesNoClip(double rate) {
    assertThatThrownBy(() -> NOTHING.withRate(rate).apply(CYCLE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("ExportOptions.withRate");
  }

  @Test
  void theOriginUndoesAnyPlacement() {
    for (Clip clip : List.of(LIMP, CYCLE, IN_PLACE.apply(CYCLE))) {
      Clip home = ORIGIN.apply(clip);
      Clip away =
          Twins.shifted(Twins.turned(clip, Rotation.about(1, 2.4)), f -> new Vec3(300, 0, -80));
      assertThat(Twins.worstMiss(ORIGIN.apply(away), home)).isLessThan(1e-6);
      assertThat(Twins.worstMiss(ORIGIN.apply(Twins.zUp(away, 1)), Twins.zUp(home, 1)))
          .isLessThan(1e-6);
      assertThat(Twins.worstMiss(ORIGIN.apply(Twins.shifted(away, f -> new Vec3(0, -95, 0))), home))
          .isLessThan(2);
      assertThat(Vec3Math.with(home.offset(0, 0), 1, 0).length()).isLessThan(1e-9);
    }
    Clip askew = Rerigs.turning(CYCLE, f -> Rotation.about(1, 0.3));
    assertThat(LoopMeasures.of(ORIGIN.apply(askew)).course()).isCloseTo(0, within(1e-6));
  }

  @Test
  void aStepBackwardsOrSidewaysStillFacesForward() {
    for (int quarters = 1; quarters < 4; quarters++) {
      Rotation turn = Rotation.about(1, quarters * Math.PI / 2);
      Clip home = ORIGIN.apply(Rerigs.turning(CYCLE, f -> turn));
      assertThat(Anatomy.of(Body.of(home)).facing(home.pose(0)).z()).isGreaterThan(0.95);
      assertThat(turn.apply(LoopMeasures.of(home).travel()).direction().z())
          .isCloseTo(1, within(1e-9));
    }
  }

  @Test
  void inPlaceALoopLosesItsEvenTravelAndKeepsItsSway() {
    Vec3 step = LoopMeasures.of(CYCLE).travel().times(1.0 / (CYCLE.frames() - 1));
    Clip expected = Twins.shifted(CYCLE, f -> step.times(-f));
    assertThat(Twins.worstMiss(IN_PLACE.apply(CYCLE), expected)).isLessThan(1e-6);
    assertThat(Twins.worstMiss(IN_PLACE.apply(onArc(expected, 1.2)), expected)).isLessThan(1e-6);
  }

  @Test
  void inPlaceATakeStaysNearItsStartAndStillSways() {
    Clip still = IN_PLACE.apply(onArc(LIMP, 2));
    DoubleSummaryStatistics aside = new DoubleSummaryStatistics();
    for (int frame = 0; frame < still.frames(); frame++) {
      assertThat(still.offset(frame, 0).minus(still.offset(0, 0)).length()).isLessThan(15);
      assertThat(still.rotation(frame, 0).angle()).isLessThan(0.3);
      assertThat(still.offset(frame, 0).y()).isCloseTo(LIMP.offset(frame, 0).y(), within(1e-9));
      aside.accept(still.offset(frame, 0).x());
    }
    assertThat(aside.getMax() - aside.getMin()).isGreaterThan(3);
  }

  @Test
  void theRootBoneTakesAnEvenTravelAndNoJointMoves() {
    Clip rigged = Twins.underDummy(CYCLE);
    Clip carried = ON_BONE.apply(rigged);
    assertThat(Twins.worstMiss(carried, CYCLE)).isLessThan(1e-6);
    Vec3 step = LoopMeasures.of(CYCLE).travel().times(1.0 / (CYCLE.frames() - 1));
    for (int frame = 1; frame < carried.frames(); frame++) {
      assertThat(carried.offset(frame, 0).minus(carried.offset(frame - 1, 0)).minus(step).length())
          .isLessThan(1e-6);
      assertThat(carried.offset(frame, 0).y()).isCloseTo(0, within(1e-9));
    }
    assertThat(Twins.worstMiss(ON_BONE.apply(carried), carried)).isLessThan(1e-6);
    assertThat(Twins.worstMiss(IN_PLACE.apply(carried), IN_PLACE.apply(CYCLE))).isLessThan(1e-6);
    assertThatThrownBy(() -> ON_BONE.apply(CYCLE))
        .hasMessageContainingAll("no root bone above Hips", "withRoot");
  }

  @Test
  void theRootBoneTurnsWithTheBody() {
    Clip carried = ON_BONE.apply(Twins.underDummy(onArc(IN_PLACE.apply(CYCLE), 1.2)));
    Rotation turn =
        carried.rotation(carried.frames() - 1, 0).times(carried.rotation(0, 0).inverse());
    assertThat(turn.vector().y()).isCloseTo(1.2, within(1e-6));
  }

  @Test
  void controlsBesideTheHipsKeepTheirMotion() {
    Clip rigged =
        Rerigs.withExtra(
            Twins.underRootBone(LIMP, true), "Reference", "ik_foot", new Vec3(9, 5, 0), 0.5);
    assertThat(Body.of(rigged).root()).isEqualTo(1);
    Clip resampled = NOTHING.withRate(15).apply(rigged);
    assertThat(Twins.worstMiss(resampled, Twins.thinned(rigged, 0, 2))).isLessThan(1e-6);
    assertThat(resampled.rotation(3, Twins.joint(rigged, "ik_foot")).angle())
        .isCloseTo(0.5 * Math.sin(1.5), within(1e-6));
  }

  @Test
  void aMirrorIsTheImageOnAnyRig() {
    Clip image = MIRROR.apply(LIMP);
    for (int frame = 0; frame < LIMP.frames(); frame += 7) {
      for (int j = 0; j < LIMP.skeleton().size(); j++) {
        String name = LIMP.skeleton().joint(j).name();
        String other =
            name.startsWith("Left") ? name.replace("Left", "Right") : name.replace("Right", "Left");
        Vec3 place = LIMP.pose(frame).position(Twins.joint(LIMP, other));
        assertThat(
                image.pose(frame).position(j).minus(Vec3Math.with(place, 0, -place.x())).length())
            .isLessThan(1e-6);
      }
    }
    List<UnaryOperator<Clip>> exports =
        List.of(
            Rerigs::numbered,
            Twins::reordered,
            Twins::afterTPose,
            clip -> Twins.zUp(Twins.aPose(clip), 0.01),
            clip -> Twins.underRootBone(clip, true),
            ExportOptionsTest::restingWithOneArmDown);
    for (UnaryOperator<Clip> export : exports) {
      Clip mirrored = MIRROR.apply(export.apply(LIMP));
      assertThat(Twins.worstMiss(mirrored, export.apply(image))).isLessThan(1e-6);
      assertThat(Twins.worstMiss(MIRROR.apply(mirrored), export.apply(LIMP))).isLessThan(1e-6);
    }
    assertThatThrownBy(() -> MIRROR.apply(Twins.without(LIMP, "(Left|Right).*")))
        .hasMessageContainingAll("no left and right", "withMirror");
  }

  @Test
  void aLopsidedDefaultPoseOfTheNodesDoesNotShowInAMirror(@TempDir Path folder) throws IOException {
    Path plain = folder.resolve("plain.gltf");
    Clips.write(CYCLE, plain);
    Clip image = MIRROR.apply(JoinCourseTest.reposed(plain));
    assertThat(Twins.worstMiss(image, MIRROR.apply(Clips.read(plain))))
        .as("metres")
        .isLessThan(1e-4);
  }

  @Test
  void aCaptureMirrorsAsItsCopyWithMoreAxesDoes(@TempDir Path folder) {
    Clip capture = Twins.cmu("35_01");
    Path copy = folder.resolve("image.bvh");
    Clips.write(MIRROR.apply(capture), copy);
    Clip back = MIRROR.apply(Clips.read(copy));
    Clips.write(capture, copy);
    assertThat(Twins.worstMiss(back, Clips.read(copy))).isLessThan(1e-3);
  }

  @Slow
  @Test
  void mirrorsEveryRealRig() throws IOException {
    List<String[]> rigs =
        Files.readAllLines(Needs.data("data/limbs.tsv")).stream()
            .map(line -> line.split("\t", -1))
            .filter(row -> row[1].equals("humanoid"))
            .toList();
    assertThat(rigs).hasSizeGreaterThan(10);
    int passes = 0;
    for (String[] row : rigs) {
      Clip whole = Clips.read(Needs.data("data/" + row[0]));
      int columns = whole.skeleton().columns();
      double[] opening =
          Arrays.copyOf(Twins.values(whole), Math.min(600, whole.frames()) * columns);
      Body body = Body.of(Clip.wrap(whole.skeleton(), opening, whole.rate()));
      Clip image = MIRROR.apply(body.clip());
      assertThat(Twins.worstMiss(MIRROR.apply(image), body.clip()) / Double.parseDouble(row[15]))
          .as(row[0])
          .isLessThan(1e-6);
      List<Double> expected = rightKneePasses(body, row);
      List<Double> found = Gait.of(Body.of(image)).kneePasses();
      for (double pass : found) {
        assertThat(expected)
            .as(row[0] + " at " + pass)
            .anyMatch(own -> Math.abs(own - pass) < 0.02 * whole.rate());
      }
      assertThat(found.size()).as(row[0]).isCloseTo(expected.size(), within(expected.size() / 4));
      passes += found.size();
    }
    assertThat(passes).isGreaterThan(20);
  }

  /** Where the right knee gets ahead, from 4% of a leg behind to as much in front. */
  private static List<Double> rightKneePasses(Body body, String[] row) {
    Clip clip = body.clip();
    double margin = 0.04 * Double.parseDouble(row[15]);
    List<Double> passes = new ArrayList<>();
    boolean behind = false;
    double before = 0;
    double crossing = 0;
    for (int frame = body.firstFrame(); frame <= body.lastFrame(); frame++) {
      Pose pose = clip.pose(frame);
      IntFunction<Vec3> place = column -> pose.position(Twins.joint(clip, row[column]));
      Vec3 ahead = place.apply(2).minus(place.apply(8)).cross(body.up()).direction();
      double lead = place.apply(9).minus(place.apply(3)).dot(ahead);
      crossing = before < 0 && lead >= 0 ? frame - lead / (lead - before) : crossing;
      if (behind && lead > margin) {
        passes.add(crossing);
      }
      behind = lead < -margin || (behind && lead <= margin);
      before = lead;
    }
    return passes;
  }

  private static Clip restingWithOneArmDown(Clip clip) {
    return Twins.rerigged(
        clip,
        Rotation.IDENTITY,
        1,
        j ->
            Rotation.about(
                2, clip.skeleton().joint(j).name().matches("Left.*(Arm|Hand)") ? -1 : 0));
  }

  /** The clip on a turntable whose axis is a metre to the left of where it starts. */
  private static Clip onArc(Clip clip, double angle) {
    Vec3 centre = clip.offset(0, 0).plus(new Vec3(100, 0, 0));
    IntFunction<Rotation> turn = f -> Rotation.about(1, angle * f / (clip.frames() - 1));
    return Twins.shifted(
        Rerigs.turning(clip, turn),
        f -> {
          Vec3 arm = clip.offset(f, 0).minus(centre);
          return turn.apply(f).apply(arm).minus(arm);
        });
  }
}
