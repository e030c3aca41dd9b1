package io.warpfront.motion;

import static io.warpfront.motion.Twins.LIMP;
import static io.warpfront.motion.Twins.WALK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Blends of clips whose roots do what cannot simply be averaged. */
class RootBlendTest {
  private static final BlendOptions PLAIN = BlendOptions.defaults().withCleanup(false);
  private static final int LAST = WALK.frames() - 1;

  @ParameterizedTest
  @CsvSource({"5, 1, 0.5", "20, -1, 0.3", "20, 1, 0.7", "30, 3, 0.5"})
  void aQuickSpinDoesNotSendTheRestOfTheBlendBackwards(int frames, int turns, double weight) {
    Clip spin = Rerigs.turning(WALK, f -> Rotation.about(1, turns * progress(f, 60, frames)));

    Clip blend = Twins.match(WALK, spin).blend(PLAIN.withWeight(weight));

    assertEndsAsTheWalk(blend);
    assertThat(blend.notes())
        .singleElement()
        .asString()
        .contains(
            "spins round in frames 60:" + (60 + frames),
            weight * turns > 0.5 ? "keeps" : "leaves it out");
  }

  @Test
  void norDoesATumbleRoundTheFarSideOfUpright() {
    IntFunction<Rotation> tumble =
        f ->
            f < 60 || f > 66
                ? Rotation.IDENTITY
                : Rotation.about(1, progress(f, 60, 6))
                    .times(Rotation.about(0, 1.7 * Math.sin(Math.PI * (f - 60) / 6)));

    assertEndsAsTheWalk(Twins.match(Rerigs.turning(WALK, tumble), WALK).blend(PLAIN));
  }

  @Test
  void aSlowTurnIsMixed() {
    Clip circling = Rerigs.turning(WALK, f -> Rotation.about(1, progress(f, 20, 120)));

    Clip blend = Twins.match(WALK, circling).blend(PLAIN);

    assertThat(blend.rotation(LAST, 0).inverse().times(WALK.rotation(LAST, 0)).angle())
        .isCloseTo(Math.PI, within(0.01));
    assertThat(blend.notes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0, 1, 0.5", "0, 1, 0.6", "1, -1, 0.4"})
  void aSomersaultIsKeptWholeOrLeftOutButNeverFlips(int turnsOfA, int turnsOfB, double weight) {
    Clip a = Rerigs.turning(WALK, f -> Rotation.about(0, turnsOfA * progress(f, 60, 30)));
    Clip b = Rerigs.turning(WALK, f -> Rotation.about(0, turnsOfB * progress(f, 60, 30)));

    Clip blend = Twins.match(a, b).blend(PLAIN.withWeight(weight));

    assertThat(Measures.of(blend).widestStep(0)).isLessThan(1.2 * Measures.of(b).widestStep(0));
    assertThat(
            blend.rotation(70, 0).inverse().times((weight > 0.5 ? b : a).rotation(70, 0)).angle())
        .isLessThan(0.3);
    assertThat(blend.notes())
        .isNotEmpty()
        .allMatch(note -> note.contains("head over heels in frames"));
    assertEndsAsTheWalk(blend);
  }

  @Test
  void walksOnTheSpotStayThereWithTheirStrides() {
    Clip walk = onTheSpot(Twins.thinned(Twins.head(WALK, 130), 30, 1).withRate(15));
    Clip limp = onTheSpot(Twins.thinned(Twins.head(LIMP, 160), 40, 1).withRate(15));
    int hip = Twins.joint(WALK, "LeftUpLeg");
    List<Clip> results =
        new ArrayList<>(
            List.of(Loop.of(walk, LoopOptions.defaults().withRange(10, 42).withRepeats(3)).clip()));
    for (Clip other : List.of(limp, Rerigs.foreign(limp))) {
      results.add(Twins.match(walk, other).blend(BlendOptions.defaults()));
    }

    for (Clip result : results) {
      Measures measures = Measures.of(result);
      for (int frame = 0; frame < result.frames(); frame++) {
        assertThat(Math.abs(measures.root(frame).z())).isLessThan(1);
      }
      assertThat(measures.angleRange(hip))
          .isGreaterThan(
              0.8 * Math.min(Measures.of(walk).angleRange(hip), Measures.of(limp).angleRange(hip)));
    }
  }

  private static Clip onTheSpot(Clip clip) {
    return Twins.shifted(clip, f -> new Vec3(0, 0, -clip.offset(f, 0).z()));
  }

  /** From 0 to a whole turn, evenly over some frames. */
  private static double progress(int frame, int from, int frames) {
    return 2 * Math.PI * Math.max(0, Math.min(1, (frame - from) / (double) frames));
  }

  private static void assertEndsAsTheWalk(Clip blend) {
    assertThat(blend.rotation(LAST, 0).inverse().times(WALK.rotation(LAST, 0)).angle())
        .isLessThan(0.01);
    assertThat(blend.offset(LAST, 0).minus(WALK.offset(LAST, 0)).length()).isLessThan(5);
  }
}
