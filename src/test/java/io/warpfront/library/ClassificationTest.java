package io.warpfront.library;

import static io.warpfront.library.Items.segment;
import static io.warpfront.shape.OnCpu.MATCHER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.curve.InputException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The items lie on a line, at 1, 2, 4, 7 and 11, so every vote can be checked on paper. */
class ClassificationTest {
  private static final Library LINE =
      Library.of(
          List.of(
              segment("a", 1),
              segment("b", 2),
              segment("c", 4),
              segment("d", 7),
              segment("e", 11)));
  private static final Map<String, String> LABELS =
      Map.of("a", "low", "b", "low", "c", "high", "d", "high", "e", "high");
  private static final ClassifyOptions NEAREST = ClassifyOptions.defaults();

  @Test
  void noItemIsItsOwnNeighbour() {
    Classification result = LINE.leaveOneOut(MATCHER, LABELS, NEAREST);

    assertThat(result.predictions())
        .extracting(Prediction::neighbour)
        .containsExactly("b", "a", "b", "c", "d");
    assertThat(result.accuracy()).hasValue(0.8);
    assertThat(result.labels()).containsExactly("high", "low");
    assertThat(result.count("high", "low")).isEqualTo(1);
    assertThat(result.count("low", "high")).isZero();
    assertThat(result.count("high", "high")).isEqualTo(2);
  }

  @Test
  void neighboursComeFromOtherGroups() {
    ClassifyOptions grouped = NEAREST.withGroups(Map.of("a", "x", "b", "x", "c", "y", "d", "y"));

    assertThat(LINE.leaveOneOut(MATCHER, LABELS, grouped).predictions())
        .extracting(Prediction::neighbour)
        .containsExactly("c", "c", "b", "e", "d");
  }

  @ParameterizedTest
  @CsvSource({"1,high,c,0.5", "2,high,c,0.5", "3,low,b,1.5", "99,high,c,0.5"})
  void theMajorityWinsAndInATieTheNearest(int votes, String label, String from, double distance) {
    Classification result =
        LINE.classify(MATCHER, LABELS, List.of(segment("q", 3.5)), NEAREST.withNeighbours(votes));

    Prediction only = result.predictions().get(0);
    assertThat(only.label()).isEqualTo(label);
    assertThat(only.neighbour()).isEqualTo(from);
    assertThat(only.distance()).isCloseTo(distance, within(1e-9));
    assertThat(result.accuracy()).isEmpty();
  }

  @Test
  void aQueryThatDoesNotFitIsNamedAndTheRestAreLabelled() {
    List<Item> queries =
        List.of(segment("p", 12), Item.of("planar", Items.curve(1, 9)), segment("q", 0.5));

    Classification result = LINE.classify(MATCHER, LABELS, queries, NEAREST);

    assertThat(result.predictions()).map(Prediction::toString).containsExactly("p: high", "q: low");
    assertThat(result.leftOut()).containsOnlyKeys("planar");
  }

  @Test
  void labelsThatLookAlikeAreNoted() {
    Map<String, String> slips =
        Map.of("a", "low", "b", "Low", "c", "low.", "d", "\uff4cow", "e", "high");

    assertThat(LINE.leaveOneOut(MATCHER, slips, NEAREST).notes())
        .hasSize(3)
        .contains("the labels 'low' and 'Low' look alike, but count as two");
    assertThat(LINE.leaveOneOut(MATCHER, LABELS, NEAREST).notes()).isEmpty();
  }

  @Test
  void refusesAMissingLabelAndASingleGroup() {
    assertThatThrownBy(() -> LINE.leaveOneOut(MATCHER, Map.of("a", "low"), NEAREST))
        .isInstanceOf(InputException.class)
        .hasMessage("b has no label");
    ClassifyOptions one =
        NEAREST.withGroups(Map.of("a", "x", "b", "x", "c", "x", "d", "x", "e", "x"));
    assertThatThrownBy(() -> LINE.leaveOneOut(MATCHER, LABELS, one))
        .hasMessageContainingAll("nothing to classify", "no neighbour outside its group");
  }
}
