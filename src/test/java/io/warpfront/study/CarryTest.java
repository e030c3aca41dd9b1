package io.warpfront.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.library.Item;
import io.warpfront.library.Library;
import io.warpfront.recording.Analog;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import io.warpfront.shape.OnCpu;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class CarryTest {
  private static final int FRAMES = 121;
  private static final List<Signal> COLUMNS = List.of(Signal.column("knee"), Signal.column("load"));

  private static double force(double phase) {
    return 800 * Math.exp(-Math.pow((phase - 0.4) / 0.05, 2));
  }

  /** The force follows the knee, and has a hum that is far too fast for the points. */
  private static Item trial(int number, String unit) {
    DoubleUnaryOperator phase =
        frame ->
            frame / (FRAMES - 1) + 0.015 * (number - 4) * Math.sin(Math.PI * frame / (FRAMES - 1));
    double[] values = new double[2 * FRAMES];
    Arrays.setAll(
        values,
        k ->
            k % 2 == 0
                ? Strides.angle(phase.applyAsDouble(k >> 1), 0)
                : force(phase.applyAsDouble(k >> 1)));
    int perFrame = 20 + number;
    Analog plate =
        Analog.of(
            "Force.Fz1",
            unit,
            perFrame,
            perFrame * FRAMES,
            k -> force(phase.applyAsDouble((double) k / perFrame)) + 100 * Math.sin(2.1 * k));
    return Item.of(
        "trial " + number,
        Recording.wrap(COLUMNS, values).withRate(100).withAnalog(List.of(plate)));
  }

  private static List<Item> trials() {
    List<Item> trials = new ArrayList<>();
    for (int number = 0; number < 9; number++) {
      trials.add(trial(number, "N"));
    }
    return trials;
  }

  private static double spread(double[][] sd, int channel) {
    return Math.sqrt(Arrays.stream(sd).mapToDouble(row -> row[channel] * row[channel]).sum());
  }

  @Test
  void passengersFollowTheWarpsAndDoNotSteerThem() {
    Library library = Library.of(trials());
    AlignedGroup group =
        Study.of(library).withCarried("*fz*").withCarried("load").align(OnCpu.MATCHER);
    AlignedGroup alone =
        Study.of(library.withRecordingOptions(library.recordingOptions().withChannels("knee", 1)))
            .align(OnCpu.MATCHER);

    assertThat(group.channels())
        .extracting(Signal::name)
        .containsExactly("knee", "Force.Fz1", "load");
    assertThat(group.carried()).extracting(Signal::unit).containsExactly("N", "");
    for (int k = 0; k < 9; k++) {
      assertThat(group.inputs().get(k).warp()).isEqualTo(alone.inputs().get(k).warp());
    }
    assertThat(group.varianceLeft()).isEqualTo(alone.varianceLeft());
    assertThat(group.modes().get(0).at(2)).isDeepEqualTo(alone.modes().get(0).at(2));
    for (int channel = 1; channel < 3; channel++) {
      assertThat(spread(group.sd(), channel)).isLessThan(spread(group.stretchedSd(), channel) / 10);
      assertThat(group.mean()[40][channel]).isCloseTo(800, within(12.0));
    }
  }

  @Test
  void aTrialWithoutTheChannelIsAGapAndOtherUnitsAreRefused() {
    List<Item> trials = trials();
    trials.set(0, Item.of("bare", trials.get(0).recording().orElseThrow().withAnalog(List.of())));
    AlignedGroup group = Study.of(Library.of(trials)).withCarried("*Fz1").align(OnCpu.MATCHER);

    assertThat(group.inputs().get(0).aligned()[40][2]).isNaN();
    assertThat(group.mean()[40][2]).isCloseTo(800, within(15.0));
    assertThat(group.notes()).contains("bare has no Force.Fz1 to carry");

    trials.set(8, trial(8, "V"));
    Study study = Study.of(Library.of(trials));
    assertThatThrownBy(() -> study.withCarried("*Fz1").align(OnCpu.MATCHER))
        .hasMessageContaining("trial 8: Force.Fz1 is in V");
    assertThatThrownBy(() -> study.withCarried("EMG*").align(OnCpu.MATCHER))
        .hasMessageContainingAll("'EMG*' fits no channel", "knee");
  }
}
