package io.warpfront.motion;

import static io.warpfront.motion.Twins.LIMP;
import static io.warpfront.motion.Twins.WALK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.bench.StrideAlignment;
import io.warpfront.curve.InputException;
import io.warpfront.curve.Landmark;
import io.warpfront.curve.internal.Setting;
import io.warpfront.examples.Walks;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.Match;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import io.warpfront.testing.Needs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClipMatchTest {
  private static final ClipOptions USUAL = ClipOptions.defaults();
  private static final MatchOptions PLAIN = MatchOptions.defaults();

  @Test
  void leavesOutATPoseAndStillCountsTheFilesFrames() {
    ClipMatch pair = Twins.match(WALK, Twins.afterTPose(WALK));

    assertThat(pair.match().distance()).isLessThan(1e-6);
    assertThat(pair.match().rangeB()).isEqualTo(new FrameRange(1, WALK.frames()));
    assertThat(pair.match().warp().at(50)).isCloseTo(51, within(1e-3));
    assertThat(pair.notes()).anyMatch(note -> note.contains("T-pose"));
    assertThat(Twins.worstMiss(pair.blend(BlendOptions.defaults().withWeight(1)), WALK))
        .isLessThan(0.01);
  }

  @Test
  void swappingTheClipsKeepsTheDistance() {
    assertThat(Twins.match(WALK, LIMP).match().distance())
        .isCloseTo(Twins.match(LIMP, WALK).match().distance(), within(1e-9));
  }

  @Test
  void matchesTheSameMomentsAcrossFrameRates() {
    Match match = Twins.match(Walks.walk(24), Walks.walk(240)).match();

    for (int frame = 20; frame < 115; frame += 5) {
      assertThat(match.warp().at(frame)).isCloseTo(10.0 * frame, within(3.0));
    }
  }

  @Test
  void automaticLandmarksPairThePassesInsideTheRanges() {
    List<Double> walk = Gait.of(Body.of(WALK)).kneePasses();
    List<Double> limp = Gait.of(Body.of(LIMP)).kneePasses();

    Match match =
        Twins.match(WALK, LIMP, USUAL.withAutoLandmarks(3), PLAIN.withRangeA(40, 160)).match();

    assertThat(match.landmarks()).hasSize(3);
    for (int k = 0; k < 3; k++) {
      assertThat(match.landmarks().get(k)).isEqualTo(Landmark.of(walk.get(k + 1), limp.get(k)));
      assertThat(match.warp().at(walk.get(k + 1))).isCloseTo(limp.get(k), within(1.5));
    }
  }

  @Test
  void refusesTooFewPassesAndRangesPastTheEnd() {
    assertThatThrownBy(() -> Twins.match(WALK, LIMP, USUAL.withAutoLandmarks(4), PLAIN))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("limp", "3 times", Setting.AUTO_LANDMARKS.with(4).toString());
    assertThatThrownBy(() -> Twins.match(WALK, LIMP, USUAL, PLAIN.withRangeB(0, 999)))
        .hasMessageContainingAll("limp", "999");
  }

  @Test
  void alignedUndoesAKnownRetiming() {
    Clip fine = Walks.walk(240);
    int last = WALK.frames() - 1;
    Clip retimed =
        Twins.build(
            fine.skeleton().joints(),
            WALK.frames(),
            45,
            (to, frame, joint) -> {
              double moment = frame + 12 * Math.sin(2 * Math.PI * frame / last);
              int source = (int) Math.min(fine.frames() - 1, Math.round(8 * moment));
              Twins.copy(fine, source, joint, to, frame, joint);
            });

    Clip aligned = Twins.match(WALK, retimed).aligned();

    assertThat(aligned.rate()).isEqualTo(WALK.rate());
    assertThat(Twins.worstMiss(retimed, WALK)).isGreaterThan(50);
    assertThat(Twins.worstMiss(aligned, WALK)).isLessThan(5);
  }

  @Test
  void findsAnUntoldGaitEventInStridesOfDifferentPeople() {
    try (Matcher matcher = Twins.matcher()) {
      StrideAlignment strides = new StrideAlignment(Needs.data("data/cmu"));
      StrideAlignment.Misses full = strides.measure(matcher, USUAL, PLAIN, 1);
      StrideAlignment.Misses thinned = strides.measure(matcher, USUAL, PLAIN, 4);

      assertThat(full.uniform()).isGreaterThan(20);
      assertThat(full.refined()).isLessThan(1.7).isLessThan(full.grid() + 0.02);
      assertThat(thinned.refined()).isLessThan(thinned.grid());
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "4, 4", "1, 4"})
  void landmarksPickTheStrideAtAnyRate(int stepA, int stepB) {
    Clip a = Twins.thinned(Twins.cmu("16_21"), 0, stepA);
    Clip b = Twins.thinned(Twins.cmu("16_22"), 0, stepB);
    MatchOptions options =
        PLAIN.withLandmark(121.0 / stepA, 22.0 / stepB).withLandmark(236.0 / stepA, 135.0 / stepB);

    Match match = Twins.match(a, b, USUAL, options).match();

    assertThat(Twins.match(a, b).match().warp().at(121.0 / stepA) * stepB).isGreaterThan(120);
    for (Landmark landmark : match.landmarks()) {
      assertThat(match.miss(landmark) * stepB).isCloseTo(0, within(4.0));
    }
  }
}
