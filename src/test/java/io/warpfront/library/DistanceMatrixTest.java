package io.warpfront.library;

import static io.warpfront.shape.OnCpu.GRID;
import static io.warpfront.shape.OnCpu.MATCHER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.examples.Walks;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipMatch;
import io.warpfront.motion.ClipOptions;
import io.warpfront.shape.MatchOptions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DistanceMatrixTest {
  private static final List<Item> CLIPS =
      List.of(
          Item.of("walk", Walks.walk(20)),
          Item.of("limp", Walks.limp(20)),
          Item.of("step", Walks.stepLow(30)));

  @Test
  void everyEntryIsThatOfASingleMatchAndProgressRises() {
    List<Item> items = new ArrayList<>(Items.curves(35));
    items.add(Item.of("short", Items.curve(50, 4)));
    List<Double> shares = new ArrayList<>();

    DistanceMatrix matrix =
        Library.of(items).withMatchOptions(GRID.withProgress(shares::add)).distances(MATCHER);

    for (Item a : items) {
      for (Item b : items) {
        assertThat(matrix.get(a.name(), b.name()))
            .isCloseTo(
                MATCHER
                    .match(
                        a.recording().orElseThrow().toCurve(),
                        b.recording().orElseThrow().toCurve(),
                        GRID)
                    .distance(),
                within(1e-7));
      }
    }
    assertThat(matrix.notes()).anyMatch(note -> note.contains("35 of 630 pairs"));
    assertThat(shares).isSorted().endsWith(1.0);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  void clipsAtAnyRateHaveTheDistancesOfSingleMatches(int landmarks) {
    ClipOptions joints = ClipOptions.defaults().withJoints("*arm", 2);
    ClipOptions options = landmarks == 0 ? joints : joints.withAutoLandmarks(landmarks);

    DistanceMatrix matrix = Library.of(CLIPS).withClipOptions(options).distances(MATCHER);

    for (int column = 1; column < CLIPS.size(); column++) {
      for (int row = 0; row < column; row++) {
        Clip a = CLIPS.get(row).clip().orElseThrow();
        Clip b = CLIPS.get(column).clip().orElseThrow();
        assertThat(matrix.get(row, column))
            .isCloseTo(ClipMatch.of(MATCHER, a, b, options, GRID).match().distance(), within(1e-7));
      }
    }
  }

  @Test
  void theLargestGroupStaysInAnyOrder() {
    List<Item> items = new ArrayList<>(Items.curves(3));
    items.addAll(List.of(CLIPS.get(0), Items.segment("line", 1)));
    for (int turn = 0; turn < items.size(); turn++) {
      Collections.rotate(items, 1);

      DistanceMatrix matrix = Library.of(items).distances(MATCHER);

      assertThat(matrix.names()).containsExactlyInAnyOrder("0", "1", "2");
      assertThat(matrix.leftOut()).containsOnlyKeys("walk", "line");
      assertThat(matrix.leftOut().get("walk")).contains("motion capture", "a curve");
      assertThat(matrix.leftOut().get("line")).contains("channel", "has 2");
    }
  }

  @Test
  void anItemThatALandmarkMissesIsLeftOut() {
    MatchOptions options = GRID.withLandmark(30, 30);

    DistanceMatrix matrix =
        Library.of(Items.curves(4)).withMatchOptions(options).distances(MATCHER);

    assertThat(matrix.names()).containsExactly("1", "2", "3");
    assertThat(matrix.leftOut().get("0")).contains("outside its frames, 0 to 29");
  }

  @Test
  void aPairWithNoWarpIsInfinitelyFarAndTheRestFinish() {
    List<Item> items = new ArrayList<>(Items.curves(2));
    items.add(Item.of("long", Items.curve(9, 200)));
    MatchOptions pinned = GRID.withLandmark(20, 20).withWithin(1).withMaxSlope(4);

    DistanceMatrix matrix = Library.of(items).withMatchOptions(pinned).distances(MATCHER);

    assertThat(matrix.get("0", "1")).isFinite();
    assertThat(matrix.get("0", "long")).isInfinite();
    assertThat(matrix.notes()).anyMatch(note -> note.contains("2 of 3 pairs have no distance"));
  }

  @Test
  void aNarrowWindowThatTheLengthsUseUpIsNoted() {
    List<Item> items =
        List.of(Item.of("short", Items.curve(1, 30)), Item.of("long", Items.curve(2, 80)));
    assertThat(Library.of(items).withMatchOptions(GRID.withMaxSlope(3)).distances(MATCHER).notes())
        .singleElement()
        .asString()
        .contains("1 of 1 pairs", "little room");
  }

  @Test
  void aStillCurveIsAsFarAsTheOtherIsLong() {
    Item still = Item.of("still", Curve.of(new double[] {5, 5, 5}, 1));

    Library library = Library.of(List.of(still, Items.segment("s", 3)));

    DistanceMatrix matrix = library.distances(MATCHER);
    DistanceMatrix scaled = library.withMatchOptions(GRID.withIgnoreScale(true)).distances(MATCHER);

    assertThat(matrix.get(0, 1)).isCloseTo(3, within(1e-9));
    assertThat(matrix.notes()).contains("still never moves");
    assertThat(scaled.get(0, 1)).isCloseTo(1, within(1e-9));
    assertThat(scaled.notes()).anyMatch(note -> note.contains("at distance 1"));
  }

  @Test
  void refusesWhatMakesNoMatrix() {
    Item one = Items.segment("one", 1);
    assertThatThrownBy(() -> Library.of(List.of(one, one)).distances(MATCHER))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("two items are called one");
    assertThatThrownBy(() -> Library.of(List.of(one, CLIPS.get(0))).distances(MATCHER))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("at least two", "one was left out");
    for (MatchOptions options : List.of(GRID.withRangeA(0, 5), GRID.withVerify(true))) {
      Library library = Library.of(Items.curves(2)).withMatchOptions(options);
      assertThatThrownBy(() -> library.distances(MATCHER)).isInstanceOf(InputException.class);
    }
  }
}
