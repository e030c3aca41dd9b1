package io.warpfront.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.curve.Curve;
import io.warpfront.library.Item;
import io.warpfront.library.Library;
import io.warpfront.recording.Event;
import io.warpfront.recording.Recording;
import io.warpfront.shape.OnCpu;
import io.warpfront.study.internal.compare.Permutations;
import io.warpfront.testing.Slow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ComparisonTest {
  /** Student's t as a textbook has it, over the values that are present. */
  private static double t(double[] first, double[] second, boolean paired) {
    if (paired) {
      double[] d =
          present(
              IntStream.range(0, first.length).mapToDouble(k -> second[k] - first[k]).toArray());
      return mean(d) / Math.sqrt(squares(d) / (d.length - 1) / d.length);
    }
    double[] x = present(first);
    double[] y = present(second);
    double pooled = (squares(x) + squares(y)) / (x.length + y.length - 2);
    return (mean(y) - mean(x)) / Math.sqrt(pooled * (1.0 / x.length + 1.0 / y.length));
  }

  private static double[] present(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).toArray();
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  private static double squares(double[] values) {
    return Arrays.stream(values).map(v -> Math.pow(v - mean(values), 2)).sum();
  }

  private static double[] t(List<double[]> first, List<double[]> second, boolean paired) {
    return IntStream.range(0, first.get(0).length)
        .mapToDouble(
            c ->
                t(
                    first.stream().mapToDouble(row -> row[c]).toArray(),
                    second.stream().mapToDouble(row -> row[c]).toArray(),
                    paired))
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theTestIsThatOfEveryRelabellingWrittenOut(boolean paired) {
    Random random = new Random(1);
    int half = paired ? 7 : 4;
    List<double[]> rows =
        IntStream.range(0, paired ? 14 : 9)
            .mapToObj(k -> random.doubles(140).map(v -> 1000 + v + (k < half ? 0 : 0.2)).toArray())
            .toList();
    rows.get(2)[5] = Double.NaN;
    rows.get(8)[135] = Double.NaN;
    List<Double> peaks = new ArrayList<>();
    for (int bits = 0; bits < 1 << (paired ? half : rows.size()); bits++) {
      List<List<double[]>> groups = List.of(new ArrayList<>(), new ArrayList<>());
      for (int k = 0; k < rows.size(); k++) {
        groups.get(paired ? (bits >> k % half & 1) ^ k / half : bits >> k & 1).add(rows.get(k));
      }
      if (paired) {
        groups.forEach(it -> it.sort((x, y) -> rows.indexOf(x) % half - rows.indexOf(y) % half));
      }
      if (groups.get(0).size() == half) {
        peaks.add(
            Arrays.stream(t(groups.get(0), groups.get(1), paired))
                .map(Math::abs)
                .max()
                .orElseThrow());
      }
    }
    List<double[]> first = rows.subList(0, half);
    List<double[]> second = rows.subList(half, rows.size());
    Permutations test = new Permutations(first, second, paired);

    assertThat(test.t()).containsExactly(t(first, second, paired), within(1e-7));
    assertThat(test.relabellings()).isEqualTo(peaks.size());
    assertThat(test.p() * peaks.size())
        .isCloseTo(
            (double) peaks.stream().filter(it -> it > test.peak() - 1e-7).count(), within(1e-9));
    peaks.sort(null);
    assertThat(test.threshold())
        .isCloseTo(peaks.get((int) Math.ceil(0.95 * peaks.size()) - 1), within(1e-7));
  }

  @Test
  @Slow
  void withoutADifferenceEachTestFindsOneInAboutOneStudyOfTwenty() {
    int[] found = new int[4];
    // The alignment never sees the labels, so one serves many studies.
    for (int seed = 0; seed < 4; seed++) {
      int[] own = new KneeStudy(seed, 7, 0, 0).effectsUnderRandomLabels(50);
      Arrays.setAll(found, k -> found[k] + own[k]);
    }
    assertThat(Arrays.stream(found)).allMatch(count -> count >= 4 && count <= 16);
  }

  @Test
  void aPureDelayIsTimingAndAPureChangeOfSizeIsShape() {
    Comparison late = new KneeStudy(1, 12, 0, 0.05).compare();
    assertThat(late.shape().effects()).isEmpty();
    assertThat(late.timing().effects())
        .allMatch(it -> it.sign() == -1)
        .anyMatch(it -> it.from() < 60 && it.to() > 80);

    Comparison higher = new KneeStudy(1, 12, 10, 0).compare();
    assertThat(higher.timing().effects()).isEmpty();
    assertThat(higher.shape().effects())
        .singleElement()
        .matches(it -> it.sign() == 1 && it.from() > 50 && it.from() < 70 && it.to() > 74);
  }

  @Test
  void anItemCountsOnceHoweverManyCyclesItHas() {
    List<Item> items = new ArrayList<>();
    Map<String, String> labels = new LinkedHashMap<>();
    for (int k = 0; k < 6; k++) {
      double level = k;
      double[] values =
          IntStream.rangeClosed(0, 200)
              .mapToDouble(f -> level + Strides.angle(f / 40.0, 0))
              .toArray();
      List<Event> strikes =
          IntStream.rangeClosed(0, 5).mapToObj(n -> new Event("strike", 40 * n)).toList();
      items.add(Item.of("walker " + k, Recording.of(Curve.of(values, 1)).withEvents(strikes)));
      labels.put("walker " + k, k < 3 ? "10" : "9");
    }
    AlignedGroup group =
        Study.of(Library.of(items)).withCyclesAt("strike").withLabels(labels).align(OnCpu.MATCHER);
    Comparison comparison = group.comparison().orElseThrow();

    assertThat(group.inputs()).hasSize(30);
    assertThat(comparison.groups()).containsExactly("9", "10");
    assertThat(comparison.shape().t()[50][0])
        .isCloseTo(t(new double[] {3, 4, 5}, new double[] {0, 1, 2}, false), within(1e-3));
    assertThat(comparison.shape().effects()).isEmpty();
    assertThat(group.notes()).anyMatch(note -> note.contains("too small"));
  }

  @Test
  void anInputThatIsLeftOutTakesItsPartnerAlongAndShiftsNoPair() {
    KneeStudy study = new KneeStudy(1, 4, 0, 0);
    List<Item> items = new ArrayList<>(study.items);
    items.set(1, Item.of("1", Curve.of(new double[][] {{0, 1}, {2, 3}})));
    AlignedGroup group =
        Study.of(Library.of(items)).withPairedLabels(study.labels).align(OnCpu.MATCHER);

    assertThat(group.comparison().orElseThrow().members(0)).containsExactly("0", "2", "3");
    assertThat(group.comparison().orElseThrow().members(1)).containsExactly("4", "6", "7");
    assertThat(group.notes()).anyMatch(note -> note.startsWith("the pair of 1 and 5"));
  }

  @Test
  void labelsThatMakeNoComparisonAreRefused() {
    KneeStudy study = new KneeStudy(1, 3, 0, 0);
    study.labels.put("0", "c");
    assertThatThrownBy(study::compare).hasMessageContaining("the labels name 3: a, b, c");
    study.labels.put("0", "b");
    assertThatThrownBy(() -> study.unlabelled().withPairedLabels(study.labels).align(OnCpu.MATCHER))
        .hasMessageContaining("'a' has 2 and 'b' has 4");
    study.labels.put("1", "b");
    assertThatThrownBy(study::compare).hasMessageContaining("at least two members");
    study.labels.remove("1");
    assertThatThrownBy(study::compare).hasMessageContaining("none for 1");
  }
}
