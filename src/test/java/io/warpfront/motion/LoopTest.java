package io.warpfront.motion;

import static io.warpfront.motion.Twins.WALK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.curve.InputException;
import io.warpfront.curve.internal.Setting;
import io.warpfront.examples.Walks;
import io.warpfront.motion.internal.body.Leg;
import io.warpfront.motion.internal.body.RestPose;
import io.warpfront.motion.internal.math.RotationMath;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LoopTest {
  private static final LoopOptions TWICE = LoopOptions.defaults().withRepeats(2);

  @Test
  void findsOneStrideRatherThanTheStandingAroundIt() {
    Clip limp = Walks.limp(60);

    Loop loop = Loop.of(limp, TWICE);

    assertThat((loop.range().to() - loop.range().from()) / 60.0).isCloseTo(1.42, within(0.02));
    assertThat(loop.notes()).isEmpty();
    assertSeamless(limp, loop);
  }

  @Test
  void closesARangeThatIsNotQuiteACycle() {
    Clip walk = Walks.walk(120);

    Loop loop = Loop.of(walk, TWICE.withRange(200, 324));

    assertThat(loop.gap()).isGreaterThan(5);
    assertSeamless(walk, loop);
  }

  @ParameterizedTest
  @ValueSource(strings = {"16_15", "16_21", "02_01", "35_01", "16_35", "16_55", "09_01", "09_10"})
  void loopsRealWalksAndRuns(String trial) {
    Clip clip = Body.of(Twins.cmu(trial)).clip();

    assertSeamless(clip, Loop.of(clip, TWICE));
  }

  @Test
  void aTurningCycleTurnsOn() {
    Clip circling =
        Twins.build(
            WALK.skeleton().joints(),
            WALK.frames(),
            30,
            (to, frame, joint) -> {
              Twins.copy(WALK, frame, joint, to, frame, joint);
              to.setRotation(
                  frame,
                  0,
                  Rotation.about(1, Math.toRadians(frame)).times(WALK.rotation(frame, 0)));
            });

    Loop loop = Loop.of(circling, TWICE.withRange(40, 105));

    Rotation turn = loop.clip().rotation(130, 0).times(loop.clip().rotation(0, 0).inverse());
    assertThat(Math.toDegrees(RotationMath.twist(turn, RestPose.UP))).isCloseTo(130, within(1.0));
    assertThat(loop.notes()).anyMatch(note -> note.contains("turns by 65 degrees"));
  }

  @Test
  void loopsAnotherExportAlike() {
    Clip expected = Twins.underDummy(Twins.zUp(Loop.of(WALK, TWICE.withRange(40, 72)).clip(), 1));
    Clip twin = Twins.afterTPose(Twins.underDummy(Twins.zUp(WALK, 1)));

    Loop loop = Loop.of(twin, TWICE.withRange(41, 73));

    assertThat(Twins.worstMiss(loop.clip(), expected)).isLessThan(1e-6);
  }

  @Test
  void warnsOfEndsThatDoNotFitAndRefusesWhatCannotLoop() {
    assertThat(Loop.of(WALK, TWICE.withRange(40, 56)).notes())
        .anyMatch(note -> note.contains("degrees apart"));
    assertThatThrownBy(() -> Loop.of(WALK, TWICE.withRange(40, 42)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("too short");
    assertThatThrownBy(() -> Loop.of(Twins.thinned(WALK, WALK.frames() - 8, 1), TWICE))
        .hasMessageContaining(Setting.RANGE.toString());
    assertThatThrownBy(() -> Loop.of(WALK, TWICE.withRange(40, 140).withRepeats(20_000)))
        .hasMessageContainingAll("2,000,001 frames", "limit of 2,000,000");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.08, -0.3})
  void keepsClimbingASlope(double slope) {
    Clip ramp = Twins.shifted(WALK, frame -> RestPose.UP.times(slope * WALK.offset(frame, 0).z()));

    Loop loop = Loop.of(ramp, TWICE);

    Measures climb = Measures.of(loop.clip());
    Vec3 travel = climb.root(loop.clip().frames() - 1).minus(climb.root(0));
    assertThat(travel.y() / travel.z()).isCloseTo(slope, within(0.01));
    assertThat(climb.root(0).y()).isCloseTo(ramp.offset(loop.range().from(), 0).y(), within(1.0));
    assertThat(loop.gap()).isLessThan(5);
    assertThat(loop.notes()).anyMatch(note -> note.contains(slope > 0 ? "climbs" : "descends"));
  }

  @Test
  void levelsAFloorThatIsSlightlyTilted() {
    Clip tilted = Twins.shifted(WALK, frame -> RestPose.UP.times(0.02 * WALK.offset(frame, 0).z()));

    assertSeamless(tilted, Loop.of(tilted, TWICE));
  }

  @Test
  void doesNotRepeatAStepOffABox() {
    Clip box =
        Twins.shifted(WALK, f -> RestPose.UP.times(Math.max(0, 45 - 1.5 * Math.abs(f - 72))));

    Loop loop = Loop.of(box, TWICE.withRange(72, 104));

    assertThat(loop.clip().offset(64, 0).y()).isCloseTo(loop.clip().offset(0, 0).y(), within(1e-9));
    assertThat(Measures.of(loop.clip()).lowest())
        .isCloseTo(Measures.of(WALK).lowest(), within(5.0));
    assertThat(loop.notes()).singleElement().asString().contains("kept level");
  }

  @Test
  void doesNotTakeALeapForAClimb() {
    Clip leap = Twins.shifted(WALK, f -> RestPose.UP.times(Math.max(0, 40 - (f - 72) * (f - 72))));

    Clip loop = Loop.of(leap, TWICE.withRange(40, 72)).clip();

    assertThat(loop.offset(64, 0).y()).isCloseTo(loop.offset(0, 0).y(), within(1e-9));
  }

  private static void assertSeamless(Clip original, Loop loop) {
    Clip clip = loop.clip();
    int period = loop.range().to() - loop.range().from();
    assertThat(clip.frames()).isEqualTo(2 * period + 1);
    for (int column = 3; column < clip.skeleton().columns(); column++) {
      assertThat(clip.value(period, column)).isCloseTo(clip.value(0, column), within(1e-6));
      assertThat(clip.value(2 * period, column)).isCloseTo(clip.value(0, column), within(1e-6));
    }

    Measures before = Measures.of(original);
    Measures after = Measures.of(clip);
    double stride = before.root(loop.range().to()).minus(before.root(loop.range().from())).length();
    assertThat(after.root(2 * period).minus(after.root(0)).length())
        .isCloseTo(2 * stride, within(0.1 * stride));
    assertThat(after.root(2 * period).y()).isCloseTo(after.root(0).y(), within(1e-9));
    List<Function<Measures, List<Double>>> kinds =
        List.of(Measures::angularAccelerations, Measures::spatialAccelerations);
    for (Function<Measures, List<Double>> kind : kinds) {
      List<Double> own = kind.apply(before).stream().sorted().toList();
      List<Double> looped = kind.apply(after);
      assertThat(Measures.max(looped)).isLessThan(1.2 * Measures.max(own));
      assertThat(looped.get(period - 1)).isLessThan(own.get((int) (0.95 * own.size())));
    }
    for (Leg leg : before.legs()) {
      for (int joint : List.of(leg.hip(), leg.knee())) {
        assertThat(after.angleRange(joint)).isGreaterThan(0.8 * before.angleRange(joint));
      }
    }
  }
}
