package io.warpfront.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.warpfront.curve.Curve;
import io.warpfront.format.Recordings;
import io.warpfront.library.Item;
import io.warpfront.library.Library;
import io.warpfront.recording.Event;
import io.warpfront.recording.Recording;
import io.warpfront.recording.RecordingOptions;
import io.warpfront.recording.Signal;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.OnCpu;
import io.warpfront.shape.Shapes;
import io.warpfront.study.internal.signal.PrincipalComponents;
import io.warpfront.study.internal.signal.Sampling;
import io.warpfront.study.internal.signal.Spread;
import io.warpfront.testing.Needs;
import io.warpfront.testing.Slow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AlignTest {
  private static AlignedGroup align(List<Item> items) {
    return Study.of(Library.of(items)).align(OnCpu.MATCHER);
  }

  @ParameterizedTest
  @ValueSource(ints = {150, 450})
  void knownWarpsAndModesAreRecoveredAndPeaksKeepTheirHeight(int samples) {
    Peaks peaks = new Peaks(30, samples, 0);
    AlignedGroup group = align(peaks.items);

    assertThat(group.stretchedMean()[30][0] / peaks.trueMean(0.3)).isLessThan(0.85);
    assertThat(group.mean()[30][0] / peaks.trueMean(0.3)).isBetween(0.98, 1.01);
    assertThat(group.mean()[68][0] / peaks.trueMean(0.68)).isBetween(0.98, 1.01);
    assertThat(peaks.warpError(group)).isLessThan(0.003);
    assertThat(group.modes().get(0).share() + group.modes().get(1).share()).isGreaterThan(0.99);
    assertThat(group.timingModes().get(0).share()).isGreaterThan(0.6);
    assertThat(group.notes()).isEmpty();
    for (int point = 0; point <= 100; point++) {
      int at = point;
      assertThat(
              group.inputs().stream()
                  .mapToDouble(it -> it.stretchedPercent(it.warp().at(at)))
                  .average()
                  .orElseThrow())
          .isCloseTo(point, within(1e-9));
    }
    for (int k = 0; k < 30; k++) {
      int curve = k;
      double lead =
          Math.sqrt(
              IntStream.rangeClosed(0, 100)
                  .mapToDouble(p -> Math.pow(peaks.warp(curve, p / 100.0) - p / 100.0, 2))
                  .average()
                  .orElseThrow());
      assertThat(group.inputs().get(k).timingDistance()).isCloseTo(lead, within(0.004));
    }
  }

  @Test
  void cyclesAreAdvisedOnlyForInputsThatHoldSome() {
    List<Item> walks = new ArrayList<>();
    List<Item> stances = new ArrayList<>();
    for (int k = 0; k < 4; k++) {
      walks.add(Item.of("walk " + k, new Strides(k, 0.3 * k, 3 + 0.9 * k, 2, 0).curve()));
      double power = Math.pow(4, k - 1.5);
      DoubleUnaryOperator force = t -> Math.sin(Math.PI * t) + 0.4 * Math.sin(3 * Math.PI * t);
      stances.add(
          Item.of(
              "stance " + k,
              Shapes.sample(101, t -> new double[] {force.applyAsDouble(Math.pow(t, power))})));
    }

    assertThat(align(walks).notes()).anyMatch(note -> note.contains("withCycles"));
    assertThat(align(stances).notes()).noneMatch(note -> note.contains("withCycles"));
  }

  @Test
  void noiseIsNotPinchedIntoSpikes() {
    Peaks noisy = new Peaks(30, 150, 0.1);
    AlignedGroup group = align(noisy.items);
    double[][] mean = group.mean();
    // The mean of 30 such curves has noise of 0.018.
    for (int point = 0; point <= 100; point++) {
      assertThat(mean[point][0]).isCloseTo(noisy.trueMean(point / 100.0), within(0.06));
    }
    assertThat(group.notes()).singleElement().asString().contains("1 channel is noisy");

    Peaks beside = new Peaks(30, 150, 0, 1);
    assertThat(beside.warpError(align(beside.items))).isLessThan(0.004);
  }

  @Test
  void anInputOfAnotherShapeAndOneOfAnotherTimingAreNamed() {
    List<Item> items = new ArrayList<>();
    Random random = new Random(3);
    for (int k = 0; k < 12; k++) {
      DoubleUnaryOperator timing = Shapes.retiming(k == 4 ? 0.6 : 0.1 * random.nextGaussian(), 1);
      double size = 1 + 0.02 * random.nextGaussian();
      double bump = k == 9 ? 15 : 0;
      items.add(
          Item.of(
              "input " + k,
              Shapes.sample(
                  90 + k,
                  t -> {
                    double phase = timing.applyAsDouble(t);
                    return new double[] {
                      size * Strides.angle(phase, 0),
                      Strides.angle(phase, 1) + bump * Math.sin(6 * Math.PI * phase)
                    };
                  })));
    }
    assertThat(
            align(items).inputs().stream()
                .flatMap(it -> it.outlier().map(how -> it + ": " + how).stream()))
        .containsExactly("input 4: timing", "input 9: shape");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void eventsAsLandmarksMeetAndGapsStayGaps(int density) {
    Peaks peaks = new Peaks(6, 100 * density + 1, 0);
    List<Item> items = new ArrayList<>();
    for (int k = 0; k < 6; k++) {
      double[] values = peaks.items.get(k).recording().orElseThrow().toCurve().toArray();
      Arrays.fill(values, 88, k == 0 ? 92 : 88, Double.NaN);
      // The event lies a little beside the place that the curves alone would give it.
      List<Event> events =
          new ArrayList<>(
              List.of(new Event("mark", density * (100 * peaks.warp(k, 0.5) + k - 2.5))));
      events.addAll(k == 0 ? List.of(new Event("stray", 10)) : List.of());
      items.add(
          Item.of(
              "trial " + k,
              Recording.wrap(List.of(Signal.column("knee")), values).withEvents(events)));
    }
    Library library =
        Library.of(items)
            .withRecordingOptions(RecordingOptions.defaults().withEventLandmarks(true));
    AlignedGroup group = Study.of(library).align(OnCpu.MATCHER);

    assertThat(group.events()).extracting(AlignedEvent::name).containsExactly("mark");
    assertThat(DoubleStream.of(group.events().get(0).aligned()))
        .allSatisfy(at -> assertThat(at).isCloseTo(50, within(1e-6)));
    assertThat(group.notes())
        .anyMatch(note -> note.contains("not used as landmarks") && note.contains("stray"));
    Item stray =
        Item.of(
            "stray",
            items.get(1).recording().orElseThrow().withEvents(List.of(new Event("mark", 2))));
    Library strained =
        Library.of(List.of(items.get(1), items.get(2), stray))
            .withRecordingOptions(library.recordingOptions());
    assertThatThrownBy(() -> Study.of(strained).align(OnCpu.MATCHER))
        .hasMessageStartingWith("the landmarks of stray lie at");
    AlignedInput gappy = group.inputs().get(0);
    for (int point = 0; point <= 100; point++) {
      double frame = gappy.warp().at(point);
      assertThat(Double.isNaN(gappy.aligned()[point][0])).isEqualTo(frame > 87 && frame < 92);
      assertThat(group.mean()[point][0]).isFinite();
    }
  }

  @Test
  @Slow
  void closedOutlinesInAnyPlaceSizeAndTurnLeaveTheirOneMode() {
    List<Item> items = new ArrayList<>();
    for (int k = 0; k < 4; k++) {
      int index = k;
      items.add(
          Item.of(
              "outline " + k,
              Shapes.sample(
                  61,
                  t -> {
                    double angle =
                        2
                            * Math.PI
                            * (Shapes.retiming(0.1 * index - 0.2, 2).applyAsDouble(t)
                                + 0.21 * index);
                    double radius =
                        (1 + index)
                            * (1
                                + 0.3 * Math.cos(angle)
                                + 0.2 * Math.sin(2 * angle)
                                + (0.1 + 0.02 * index) * Math.cos(3 * angle));
                    return new double[] {
                      9 * index + radius * Math.cos(angle + index), radius * Math.sin(angle + index)
                    };
                  })));
    }
    MatchOptions options =
        MatchOptions.defaults().withClosed(true).withIgnoreRotation(true).withIgnoreScale(true);
    AlignedGroup group = Study.of(Library.of(items).withMatchOptions(options)).align(OnCpu.MATCHER);

    Curve mean = Curve.of(group.mean());
    assertThat(mean.at(100)).containsExactly(mean.at(0), within(1e-9));
    assertThat(mean.length())
        .isCloseTo(
            items.stream()
                .mapToDouble(it -> it.recording().orElseThrow().toCurve().length())
                .average()
                .orElseThrow(),
            withinPercentage(1));
    assertThat(group.modes().get(0).share()).isGreaterThan(0.9);
    double[] scores =
        group.inputs().stream()
            .mapToDouble(it -> it.scores()[0] * group.inputs().get(3).scores()[0])
            .toArray();
    assertThat(scores).isSorted();
    assertThat(group.varianceLeft()).isLessThan(0.2);
  }

  @Test
  void copiesOfOneCurveHaveNoSpreadAndNoModes() {
    Curve curve = Shapes.sample(40, Shapes.wiggle(1, 2, false));
    AlignedGroup group =
        align(List.of(Item.of("a", curve), Item.of("b", curve), Item.of("c", curve)));
    assertThat(Sampling.flat(group.sd())).containsOnly(0);
    assertThat(group.modes()).isEmpty();
    assertThat(group.timingModes()).isEmpty();
  }

  @Test
  void manyRowsGiveTheComponentsOfAFullDecomposition() {
    Random random = new Random(4);
    double[][] rows = new double[150][90];
    for (double[] row : rows) {
      Arrays.setAll(row, column -> 7 + random.nextGaussian() / (1 + column));
    }
    List<PrincipalComponents.Component> few = new PrincipalComponents(rows, 3).components();
    List<PrincipalComponents.Component> all = new PrincipalComponents(rows, 90).components();

    assertThat(all.stream().mapToDouble(PrincipalComponents.Component::share).sum())
        .isCloseTo(1, within(1e-9));
    for (int k = 0; k < 3; k++) {
      assertThat(few.get(k).scores()).containsExactly(all.get(k).scores(), within(1e-6));
      assertThat(few.get(k).deviation()).isCloseTo(1.0 / (1 + k), withinPercentage(15));
    }
  }

  @Test
  void theLaboratorysFootOffsScatterLessOnceAligned() {
    List<Item> trials =
        IntStream.rangeClosed(3, 7)
            .mapToObj(
                k ->
                    Item.of(
                        "trial " + k,
                        Recordings.read(Needs.data("data/c3d/gait-s4-0" + k + ".c3d"))))
            .toList();
    AlignedGroup group =
        Study.of(Library.of(trials)).withCyclesAt("Right Foot Strike").align(OnCpu.MATCHER);

    assertThat(group.inputs())
        .extracting(AlignedInput::from)
        .containsExactly(29.1, 21.8, 23.0, 23.3, 21.0);
    assertThat(group.inputs())
        .extracting(AlignedInput::to)
        .containsExactly(137.0, 129.9, 132.5, 129.0, 129.0);
    assertThat(group.events())
        .hasSize(3)
        .allSatisfy(
            event ->
                assertThat(Spread.of(event.aligned()).variance())
                    .isLessThan(Spread.of(event.stretched()).variance()));
  }
}
