package io.warpfront.engine.internal.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.warpfront.engine.DeviceException;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Engine;
import io.warpfront.engine.internal.Form;
import io.warpfront.engine.internal.Outcome;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.opencl.Faulty;
import io.warpfront.engine.internal.wavefront.WavefrontEngine;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SharedEngineTest {
  private final Random random = new Random(1);
  private final List<Problem> problems =
      Stream.generate(() -> Form.SOFT.random(random, 40, 30 + random.nextInt(40), 7))
          .limit(29)
          .toList();

  @Test
  void severalEnginesGiveTheEnergiesOfOne() {
    try (Engine shared = new SharedEngine(List.of(Engines.cpu(), Engines.cpu(), Engines.cpu()))) {
      Outcome<double[]> outcome = shared.energies(problems, Progress.NONE);
      assertThat(outcome.value())
          .isEqualTo(Engines.cpu().energies(problems, Progress.NONE).value());
      assertThat(outcome.run().device().split(" \\+ ")).hasSize(3);
    }
  }

  @Test
  void theFailureOfAnyDeviceIsReported() {
    try (Engine shared =
        new SharedEngine(List.of(Engines.cpu(), new WavefrontEngine(Faulty.refusingTheBuild())))) {
      assertThatThrownBy(() -> shared.energies(problems, Progress.NONE))
          .isInstanceOf(DeviceException.class);
    }
  }
}
