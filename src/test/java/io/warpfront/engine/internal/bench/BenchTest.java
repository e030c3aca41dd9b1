package io.warpfront.engine.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.engine.EngineKind;
import io.warpfront.engine.EngineOptions;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Engine;
import io.warpfront.engine.internal.Outcome;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Solution;
import io.warpfront.engine.internal.choice.Engines;
import io.warpfront.engine.internal.cpu.CpuBackend;
import io.warpfront.engine.internal.opencl.ClDevice;
import io.warpfront.engine.internal.opencl.DeviceClock;
import io.warpfront.engine.internal.opencl.Faulty;
import io.warpfront.engine.internal.packed.KernelShape;
import io.warpfront.testing.OpenCl;
import io.warpfront.testing.Slow;
import java.util.List;
import org.junit.jupiter.api.Test;

@Slow
class BenchTest {
  private static final double ONLY_THE_FIRST_CASE = 1e-9;

  @Test
  void aWrongResultIsMarked() {
    Series series =
        new Benchmark(ONLY_THE_FIRST_CASE, (problem, grid) -> grid.warp())
            .run(clock -> new Narrow(), 1, Progress.NONE);
    assertThat(series.measurements()).singleElement().matches(found -> !found.correct());
  }

  @Test
  void theClockSeesKernelsAndTransfersWithinTheSearch() {
    OpenCl.require();
    DeviceClock clock = new DeviceClock();
    try (Engine engine =
        Engines.open(EngineOptions.defaults().withEngine(EngineKind.OPENCL), clock)) {
      WorkloadTimer timer = new WorkloadTimer(engine, clock, (problem, grid) -> grid.warp());
      for (Workload.Task task : Workload.Task.values()) {
        Breakdown found = timer.time(new Workload(task, 700, task == Workload.Task.BATCH ? 3 : 1));
        assertThat(found.correct()).isTrue();
        assertThat(List.of(found.kernels(), found.transfers(), found.host()))
            .allMatch(part -> part > 0);
      }
    }
  }

  @Test
  void aWrongWorkloadIsMarked() {
    try (Engine engine = new Narrow()) {
      WorkloadTimer timer =
          new WorkloadTimer(engine, new DeviceClock(), (problem, grid) -> grid.warp());
      assertThat(timer.time(new Workload(Workload.Task.BATCH, 100, 3)).correct()).isFalse();
      assertThat(timer.time(new Workload(Workload.Task.MATCH, 300, 1)).correct()).isFalse();
    }
  }

  @Test
  void theTunerDropsAWrongShapeHoweverFast() {
    ClDevice device = OpenCl.require();
    KernelShape wrong = new KernelShape(16, 1, 20, 256, 2);
    KernelShape slow = new KernelShape(16, 1, 12, 64, 1);
    Tuner.Tuning tuning =
        new Tuner(ONLY_THE_FIRST_CASE)
            .tune(
                device,
                List.of(wrong, slow),
                shape -> shape.equals(wrong) ? Faulty.miscalculating() : new CpuBackend(),
                Progress.NONE);
    assertThat(tuning.candidates().get(0).fault()).contains("wrong");
    assertThat(tuning.best()).isEqualTo(slow);
  }

  /** Finds sound warps, but not the best: it never strays far from the diagonal. */
  private static final class Narrow implements Engine {
    private final Engine cpu = Engines.cpu();

    @Override
    public Outcome<Solution> solve(Problem problem, Progress progress) {
      return cpu.solve(problem.withBand(2), progress);
    }

    @Override
    public Outcome<double[]> energies(List<Problem> problems, Progress progress) {
      return cpu.energies(problems.stream().map(problem -> problem.withBand(2)).toList(), progress);
    }

    @Override
    public Outcome<List<Solution>> stretches(Problem problem, Progress progress) {
      return cpu.stretches(problem, progress);
    }

    @Override
    public void close() {
      cpu.close();
    }
  }
}
