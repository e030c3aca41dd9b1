package io.warpfront.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.bench.Joins;
import io.warpfront.curve.InputException;
import io.warpfront.examples.Walks;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.OnCpu;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JoinTest {
  private static final Clip WALK = Twins.head(Walks.walk(60), 220).withName("walk");
  private static final Clip LIMP = Twins.thinned(Walks.limp(60), 130, 1).withName("limp");

  @Test
  void twoOverlappingHalvesOfAClipGiveThatClipBack() {
    Clip whole = Walks.stepHigh(60);
    Clip second = Twins.thinned(whole, 170, 1);
    Clip elsewhere =
        Twins.shifted(Twins.turned(second, Rotation.about(1, 2.5)), f -> new Vec3(300, 40, -80));
    Join join = join(Twins.head(whole, 230), elsewhere);
    Join.Passage passage = join.passages().get(0);
    assertThat(passage.leaving().from() - passage.entering().from()).isEqualTo(170);
    assertThat(join.clip().frames()).isEqualTo(whole.frames());
    assertThat(Twins.worstMiss(join.clip(), whole)).as("centimetres").isLessThan(1);
  }

  @Test
  void beginsAsAEndsAsBAndPassesSmoothly() {
    for (List<Clip> clips :
        List.of(List.of(WALK, LIMP), List.of(Twins.head(LIMP, 150), Twins.thinned(WALK, 70, 1)))) {
      Join join = join(clips.get(0), clips.get(1));
      assertBeginsAndEndsAsItsClips(join);
      Joins.Ratios ratios = Joins.Ratios.of(join);
      assertThat(ratios.acceleration()).isLessThan(1.2);
      assertThat(ratios.angular()).isLessThan(1.2);
      assertThat(Gait.of(Body.of(join.clip())).footSlide()).isLessThan(0.02);
    }
  }

  @Test
  void theLeftFootNeverMeetsTheRight() {
    for (int cut = 0; cut < 60; cut += 15) {
      Join.Passage passage = join(WALK, Twins.thinned(WALK, 70 + cut, 1)).passages().get(0);
      double apart = passage.leaving().from() - (70.0 + cut + passage.entering().from());
      assertThat(Math.IEEEremainder(apart, 64.8))
          .as("frames out of stride")
          .isCloseTo(0, within(3.0));
    }
  }

  @Test
  void theOverlapIsTheLengthOfEachPassage() {
    for (double seconds : new double[] {0.02, 0.25, 1}) {
      Join join =
          join(
              JoinOptions.defaults().withOverlap(seconds),
              MatchOptions.defaults(),
              WALK,
              LIMP,
              WALK);
      assertThat(join.passages()).hasSize(2);
      for (Join.Passage passage : join.passages()) {
        assertThat(passage.frames().to() - passage.frames().from())
            .isCloseTo((int) (60 * seconds), within(2));
      }
      assertThat(join.passages().get(1).leaving().from())
          .isGreaterThanOrEqualTo(join.passages().get(0).entering().to());
      assertBeginsAndEndsAsItsClips(join);
    }
  }

  @Test
  void anotherRateUnitAndUpAxisChangeLittle() {
    Join plain = join(WALK, LIMP);
    Join other = join(WALK, Twins.zUp(Twins.thinned(Walks.limp(120), 260, 1), 0.01));
    assertThat(other.clip().rate()).isEqualTo(60);
    assertThat(other.clip().frames()).isCloseTo(plain.clip().frames(), within(2));
    assertThat(end(other.clip()).minus(end(plain.clip())).length()).as("centimetres").isLessThan(5);
  }

  @Test
  void aTallerBodysStridesAreFittedToTheFirstsLegs() {
    Clip tall = Twins.rerigged(LIMP, Rotation.IDENTITY, 1.3, joint -> Rotation.IDENTITY);
    assertThat(Twins.worstMiss(join(WALK, tall).clip(), join(WALK, LIMP).clip())).isLessThan(0.1);
  }

  @Test
  void aLandmarkIsTheMiddleOfItsPassage() {
    Join join =
        join(JoinOptions.defaults(), MatchOptions.defaults().withLandmark(124, 165), WALK, LIMP);
    Join.Passage passage = join.passages().get(0);
    assertThat(passage.leaving().from() + passage.leaving().to()).isCloseTo(2 * 124, within(1));
    assertThat(passage.entering().from() + passage.entering().to()).isCloseTo(2 * 165, within(1));
  }

  @Test
  void shortClipsGetAShortPassageUnlessALongOneIsAskedFor() {
    Clip brief = Twins.head(LIMP, 24);
    assertThat(join(WALK, brief).notes())
        .anyMatch(note -> note.contains("room for a passage of only"));
    assertThatThrownBy(
            () -> join(JoinOptions.defaults().withOverlap(1), MatchOptions.defaults(), WALK, brief))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no room for a passage of 1 s");
    assertThatThrownBy(() -> join(WALK, Twins.head(LIMP, 2)))
        .hasMessageContaining("too few frames");
    for (int frames = 3; frames < 9; frames++) {
      assertThat(join(Twins.head(WALK, frames), Twins.head(LIMP, frames)).clip().frames())
          .isGreaterThan(2);
    }
  }

  @Test
  void aShortTakeJoinedToItselfGetsLongerOrSaysWhyNot() {
    Clip take = Twins.head(Twins.thinned(WALK, 50, 1), 160);
    assertThat(join(take, take).clip().frames()).isGreaterThan(take.frames() + 60);
    Clip brief = Twins.head(take, 55);
    assertThat(join(brief, brief).notes()).anyMatch(note -> note.contains("adds no length"));
  }

  @Test
  void aCycleJoinedToItselfPlaysTwice() {
    Clip twice =
        Loop.of(Walks.walk(60), LoopOptions.defaults().withRange(124, 189).withRepeats(2)).clip();
    Clip cycle = Twins.head(twice, 66);
    Join join = join(cycle, cycle);
    assertThat(join.notes()).anyMatch(note -> note.contains("is a cycle"));
    assertThat(Twins.worstMiss(join.clip(), twice)).as("centimetres").isLessThan(1);
    Clip action = Twins.thinned(Walks.stepLow(60), 0, 2).withRate(60);
    assertThat(join(action, cycle).notes()).noneMatch(note -> note.contains("is a cycle"));
  }

  @Test
  void clipsOnOneSpotStayThereAndKeepTheirFacing() {
    Clip walk = onTheSpot(WALK);
    Clip limp =
        Twins.shifted(
            Twins.turned(onTheSpot(LIMP), Rotation.about(1, 0.5)), f -> new Vec3(5, 0, 8));
    Clip joined = join(walk, limp).clip();
    Pose ours = joined.pose(joined.frames() - 1);
    Pose theirs = limp.pose(limp.frames() - 1);
    for (int j = 0; j < joined.skeleton().size(); j++) {
      assertThat(ours.position(j).minus(theirs.position(j)).length())
          .as("centimetres")
          .isLessThan(2);
    }
  }

  private static Clip onTheSpot(Clip clip) {
    return Twins.shifted(clip, f -> new Vec3(0, 0, -clip.offset(f, 0).z()));
  }

  @Test
  void realWalksRunsAndTurnsJoinWithoutAJoltOrASlide() {
    for (String pair :
        List.of(
            "16_15 16_35",
            "02_01 09_01",
            "16_36 16_21",
            "16_45 02_01",
            "16_21 16_27",
            "16_15 16_17")) {
      Join join = join(Stream.of(pair.split(" ")).map(Twins::cmu).toArray(Clip[]::new));
      Joins.Ratios ratios = Joins.Ratios.of(join);
      assertThat(ratios.acceleration()).as(pair).isLessThan(1.2);
      assertThat(ratios.angular()).as(pair).isLessThan(1.2);
      assertThat(ratios.slide()).as(pair).isLessThanOrEqualTo(1);
      assertBeginsAndEndsAsItsClips(join);
    }
  }

  private static void assertBeginsAndEndsAsItsClips(Join join) {
    double radians = 1e-6;
    Clip result = join.clip();
    Body first = join.bodies().get(0);
    Clip last = join.bodies().get(join.bodies().size() - 1).clip();
    assertThat(result.offset(0, 0).minus(first.clip().offset(first.firstFrame(), 0)).length())
        .isLessThan(0.01);
    for (int j = 0; j < result.skeleton().size(); j++) {
      assertThat(
              result
                  .rotation(0, j)
                  .inverse()
                  .times(first.clip().rotation(first.firstFrame(), j))
                  .angle())
          .isLessThan(radians);
      Rotation gap =
          result
              .rotation(result.frames() - 1, j)
              .inverse()
              .times(last.rotation(last.frames() - 1, j));
      assertThat(j == 0 ? 0 : gap.angle())
          .as(result.skeleton().joint(j).name())
          .isLessThan(radians);
    }
  }

  private static Vec3 end(Clip clip) {
    return clip.offset(clip.frames() - 1, 0);
  }

  private static Join join(Clip... clips) {
    return join(JoinOptions.defaults(), MatchOptions.defaults(), clips);
  }

  private static Join join(JoinOptions options, MatchOptions matching, Clip... clips) {
    return Join.of(OnCpu.MATCHER, List.of(clips), ClipOptions.defaults(), matching, options);
  }
}
