package io.warpfront.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.curve.Curve;
import io.warpfront.curve.internal.Gaussian;
import io.warpfront.format.Clips;
import io.warpfront.library.Item;
import io.warpfront.library.Library;
import io.warpfront.recording.Event;
import io.warpfront.recording.Recording;
import io.warpfront.shape.OnCpu;
import io.warpfront.shape.Shapes;
import io.warpfront.testing.Needs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CyclesTest {
  private static Study study(Curve... trials) {
    return Study.of(
        Library.of(
            IntStream.range(0, trials.length)
                .mapToObj(k -> Item.of("trial " + k, trials[k]))
                .toList()));
  }

  /** How far apart in phase, as a share of a cycle, the two most different cuts are. */
  private static double spread(List<Cycle> cycles, Strides... walks) {
    double[] phases =
        cycles.stream()
            .flatMapToDouble(
                cycle ->
                    DoubleStream.of(cycle.from(), cycle.to())
                        .map(walks[Integer.parseInt(cycle.name().substring(6))]::phaseAt))
            .toArray();
    DoubleSummaryStatistics apart =
        Arrays.stream(phases)
            .map(phase -> Math.IEEEremainder(phase - phases[0], 1))
            .summaryStatistics();
    return apart.getMax() - apart.getMin();
  }

  @ParameterizedTest
  @CsvSource({"0,40.01,1,0", "0,40.01,3,0.7", "0.37,40.9,1,0.7", "0.37,40.9,12,0", "0.8,41.2,3,0"})
  void fortyWanderingStridesAreAllCutAtOnePhase(
      double first, double last, int channels, double noise) {
    Strides walk = new Strides(channels, first, last, channels, noise);
    List<Cycle> cycles = study(walk.curve()).cycles().cycles();

    assertThat(cycles)
        .hasSize(walk.wholeStrides(cycles.get(1).from()))
        .allMatch(cycle -> cycle.oddity().isEmpty());
    assertThat(spread(cycles, walk)).isLessThan(0.01);
  }

  @Test
  void aFewWholeStridesAreCutOnTheTrialsEndsSoThatNoneIsLost() {
    Strides walk = new Strides(1, 0, 6.01, 3, 0);
    List<Cycle> cycles = study(walk.curve()).cycles().cycles();
    assertThat(cycles).hasSize(6);
    assertThat(spread(cycles, walk)).isLessThan(0.01);
  }

  @Test
  void aHaltInMidStrideKeepsThePhaseAndMakesItsCycleOdd() {
    Strides walk = new Strides(7, 0.37, 20.9, 3, 0.3, 6.2, 12.6);
    Study study = study(walk.curve());
    List<Cycle> cycles = study.cycles().cycles();

    assertThat(cycles).hasSize(walk.wholeStrides(cycles.get(1).from()));
    assertThat(spread(cycles, walk)).isLessThan(0.01);
    assertThat(cycles.stream().filter(cycle -> cycle.oddity().isPresent()))
        .hasSize(2)
        .allMatch(cycle -> cycle.to() - cycle.from() > 300);
    AlignedGroup group = study.withCycles().align(OnCpu.MATCHER);
    assertThat(group.inputs()).hasSize(cycles.size() - 2);
    assertThat(group.leftOut().values()).hasSize(2).allMatch(why -> why.contains("times as long"));
  }

  @Test
  void restsBetweenLiftsBelongToNoCycle() {
    Random random = new Random(1);
    DoubleStream.Builder heights = DoubleStream.builder();
    List<Double> tops = new ArrayList<>();
    for (int lift = 0, frame = 0; lift < 8; lift++) {
      int rest = random.nextInt(80, 300);
      int frames = random.nextInt(130, 170);
      for (int k = -rest; k < frames + (lift == 7 ? 100 : 0); k++) {
        heights.add(
            (k < 0 || k > frames ? 0 : Math.pow(Math.sin(Math.PI * k / frames), 2))
                + 0.003 * random.nextGaussian());
      }
      tops.add(frame + rest + frames / 2.0);
      frame += rest + frames;
    }
    List<Cycle> cycles = study(Curve.of(heights.build().toArray(), 1)).cycles().cycles();

    assertThat(cycles).hasSize(8);
    for (int lift = 0; lift < 8; lift++) {
      Cycle cycle = cycles.get(lift);
      assertThat((cycle.from() + cycle.to()) / 2).isCloseTo(tops.get(lift), within(8.0));
      assertThat(cycle.to() - cycle.from()).isBetween(110.0, 190.0);
    }
  }

  @Test
  void theSwingPhaseOfAFootsForceBelongsToItsStride() {
    Random random = new Random(43);
    DoubleStream.Builder force = DoubleStream.builder();
    for (int stride = 0; stride < 12; stride++) {
      int frames = random.nextInt(43, 58);
      for (int k = 0; k < frames; k++) {
        double stance = Math.PI * Math.min(1, k / (0.6 * frames));
        force.add(Math.sin(stance) + 0.3 * Math.sin(3 * stance));
      }
    }
    List<Cycle> cycles = study(Curve.of(force.build().toArray(), 1)).cycles().cycles();

    assertThat(cycles).hasSizeBetween(11, 12);
    for (int k = 1; k < cycles.size(); k++) {
      assertThat(cycles.get(k).from()).isEqualTo(cycles.get(k - 1).to());
    }
  }

  @Test
  void unequalStepsMakeOneStrideAlsoWhileTheBodyTravels() {
    double[][] rows = new double[2050][];
    Arrays.setAll(
        rows,
        k ->
            new double[] {
              Math.sin(4 * Math.PI * k / 100) + 0.5 * Math.sin(2 * Math.PI * k / 100), 0.5 * k
            });
    assertThat(study(Curve.of(rows)).cycles().cycles())
        .hasSize(20)
        .allSatisfy(cycle -> assertThat(cycle.to() - cycle.from()).isCloseTo(100, within(0.5)));
  }

  @Test
  void severalTrialsAreCutAtTheSamePhase() {
    Strides[] walks = {
      new Strides(1, 0.1, 4.4, 3, 0), new Strides(2, 0.6, 5.2, 3, 0), new Strides(3, 0.85, 4, 3, 0)
    };
    List<Cycle> cycles =
        study(walks[0].curve(), walks[1].curve(), walks[2].curve()).cycles().cycles();

    assertThat(cycles).extracting(Cycle::name).contains("trial 0", "trial 1", "trial 2");
    assertThat(spread(cycles, walks)).isLessThan(0.01);
  }

  @Test
  void whatDoesNotRepeatHasNoCyclesAndANote() {
    Random random = new Random(5);
    List<Curve> curves = new ArrayList<>();
    for (int channels = 1; channels <= 3; channels++) {
      double[] noise =
          DoubleStream.generate(random::nextGaussian).limit(1500L * channels).toArray();
      curves.add(Curve.of(noise, channels));
      curves.add(Curve.of(Gaussian.smooth(noise, channels, 8), channels));
    }
    curves.add(Shapes.sample(500, t -> new double[] {t, t * t}));
    curves.add(Shapes.sample(500, t -> new double[] {Math.sin(Math.PI * t)}));
    curves.add(Shapes.sample(500, t -> new double[] {3}));
    curves.add(Shapes.sample(2, t -> new double[] {t}));
    for (Curve curve : curves) {
      Cycles found = study(curve).cycles();
      assertThat(found.cycles()).isEmpty();
      assertThat(found.notes()).anyMatch(note -> note.contains("does not repeat"));
    }
  }

  @Test
  void aMissingEventMakesAnOddCycle() {
    Recording walk =
        Recording.of(new Strides(1, 0, 7, 2, 0).curve())
            .withEvents(
                DoubleStream.of(10.5, 120, 231, 450, 560)
                    .mapToObj(frame -> new Event("Right Foot Strike", frame))
                    .toList());
    Study study = Study.of(Library.of(List.of(Item.of("walk", walk))));
    List<Cycle> cycles = study.withCyclesAt("RHS").cycles().cycles();

    assertThat(cycles).extracting(Cycle::from).containsExactly(10.5, 120.0, 231.0, 450.0);
    assertThat(cycles.get(2).oddity()).contains("lasts 2 times as long as usual");
    assertThat(study.withCyclesAt("RHS").withRange(100, 500).cycles().cycles()).hasSize(2);
    assertThatThrownBy(() -> study.withCyclesAt("Jump").cycles())
        .hasMessageContainingAll("'Jump'", "'Right Foot Strike'");
  }

  @Test
  void aRealExerciseTakeGivesItsJoggingAndNamesTheRestWhileADanceGivesNothing() {
    Study exercises = ofCapture("14_06");
    Cycles jogging = exercises.cycles();
    assertThat(jogging.cycles())
        .filteredOn(cycle -> !cycle.oddity().equals(Optional.of("is another movement")))
        .hasSize(5)
        .allMatch(cycle -> cycle.from() > 500 && cycle.to() < 1020)
        .allSatisfy(cycle -> assertThat(cycle.seconds().orElseThrow()).isBetween(0.55, 0.8));
    assertThat(jogging.notes()).anyMatch(note -> note.contains("other movements repeat"));
    assertThat(exercises.withRange(0, 480).cycles().cycles()).as("jumping jacks").hasSize(3);
    assertThat(ofCapture("05_20").cycles().cycles()).isEmpty();
  }

  @Test
  void everyJumpOfARealTakeIsListedAndTheOtherKindsAreMarked() {
    // The frames in which the hips are highest.
    int[] tops = {
      197, 291, 378, 628, 777, 978, 1040, 1105, 1168, 1230, 1294, 1357, 1417, 1483, 1543, 1599,
      1675, 1738, 1811, 1875, 1941, 2028
    };
    List<Cycle> cycles = ofCapture("49_02").cycles().cycles();

    assertThat(cycles).hasSize(tops.length);
    for (int k = 0; k < tops.length; k++) {
      assertThat((double) tops[k]).isBetween(cycles.get(k).from(), cycles.get(k).to());
      assertThat(cycles.get(k).oddity().isEmpty())
          .as("a hop on the left foot")
          .isEqualTo(k >= 5 && k < 13);
    }
  }

  @Test
  void aSecondExerciseIsListedButNotAligned() {
    double[][] rows = new double[900][3];
    for (int frame = 0; frame < rows.length; frame++) {
      int at = frame;
      Arrays.setAll(
          rows[frame],
          c ->
              at < 500
                  ? Strides.angle(at / 50.0, c)
                  : 20 + 30 * Math.sin(at * Math.PI / 45 - 2 * c));
    }
    Study study = Study.of(Library.of(List.of(Item.of("take", Curve.of(rows))))).withCycles();
    List<Cycle> others =
        study.cycles().cycles().stream().filter(cycle -> cycle.from() > 490).toList();

    assertThat(others)
        .hasSizeBetween(3, 4)
        .allSatisfy(cycle -> assertThat(cycle.oddity()).contains("is another movement"));
    assertThat(study.align(OnCpu.MATCHER).inputs())
        .isNotEmpty()
        .allMatch(input -> input.to() < 510);
  }

  private static Study ofCapture(String name) {
    return Study.of(
        Library.of(List.of(Item.of(name, Clips.read(Needs.data("data/cmu/" + name + ".amc"))))));
  }
}
