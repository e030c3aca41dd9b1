package io.warpfront.engine.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.cpu.CpuBackend;
import io.warpfront.engine.internal.opencl.ClDevice;
import io.warpfront.engine.internal.opencl.Faulty;
import io.warpfront.engine.internal.opencl.TunedShapes;
import io.warpfront.engine.internal.packed.KernelShape;
import io.warpfront.engine.internal.wavefront.WavefrontEngine;
import io.warpfront.testing.OpenCl;
import io.warpfront.testing.Slow;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Slow
class BenchTest {
  private static final double ONLY_THE_FIRST_CASE = 1e-9;

  @Test
  void aWrongResultIsMarked() {
    Series series =
        new Benchmark(ONLY_THE_FIRST_CASE)
            .run(new WavefrontEngine(Faulty.miscalculating()), 1, Progress.NONE);
    assertThat(series.measurements()).singleElement().matches(found -> !found.correct());
  }

  @Test
  void theTunerDropsAWrongShapeHoweverFast(@TempDir Path folder) {
    ClDevice device = OpenCl.require();
    KernelShape wrong = new KernelShape(16, 1, 20, 256, 2);
    KernelShape slow = new KernelShape(16, 1, 12, 64, 1);
    TunedShapes memory = new TunedShapes(folder.resolve("tuning.properties"));
    Tuner.Tuning tuning =
        new Tuner(memory, ONLY_THE_FIRST_CASE)
            .tune(
                device,
                List.of(wrong, slow),
                shape -> shape.equals(wrong) ? Faulty.miscalculating() : new CpuBackend(),
                Progress.NONE);
    assertThat(tuning.candidates().get(0).fault()).contains("wrong");
    assertThat(tuning.best()).isEqualTo(slow);
    assertThat(memory.file()).content().contains("=" + slow.code());
  }
}
