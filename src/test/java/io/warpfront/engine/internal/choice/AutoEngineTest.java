package io.warpfront.engine.internal.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Landmark;
import io.warpfront.curve.LandmarkSpace;
import io.warpfront.engine.DeviceException;
import io.warpfront.engine.EngineKind;
import io.warpfront.engine.EngineOptions;
import io.warpfront.engine.Profile;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Engine;
import io.warpfront.engine.internal.KnownWarp;
import io.warpfront.engine.internal.Outcome;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Pull;
import io.warpfront.engine.internal.Run;
import io.warpfront.engine.internal.Solution;
import io.warpfront.engine.internal.opencl.Faulty;
import io.warpfront.engine.internal.opencl.OpenClBackend;
import io.warpfront.testing.OpenCl;
import io.warpfront.testing.Slow;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

@Slow
class AutoEngineTest {
  private static final Problem PROBLEM = new KnownWarp(1500, 4).problem(7);

  @Test
  void leavesShortMatchesToTheCpuAndGivesLongOnesToTheDevice() {
    OpenCl.require();
    try (Engine auto = Engines.open(EngineOptions.defaults())) {
      assertThat(ran(auto, new KnownWarp(400, 56).problem(7)).engine()).isEqualTo(EngineKind.CPU);
      Run run = ran(auto, new KnownWarp(9000, 8).problem(7));
      assertThat(run.engine()).isEqualTo(EngineKind.OPENCL);
      assertThat(run.notes()).isEmpty();
    }
  }

  @Test
  void aRefusedBuildIsAnErrorOrANote() {
    failsOrFallsBack(Faulty::refusingTheBuild, PROBLEM, "refused to build the kernel");
  }

  @Test
  void tooLittleMemoryIsAnErrorOrANote() {
    Problem wide = new KnownWarp(1500, 600).problem(7).withBand(30);
    failsOrFallsBack(() -> Faulty.withBuffersOfAtMost(5 << 20), wide, "too little memory");
  }

  @Test
  void aSearchThatIsTooLargeDoesNotCostTheDevice() {
    Problem tooLong = new KnownWarp(12_000, 60).problem(7).withBand(2);
    Engine device = checked(Faulty.withBuffersOfAtMost(5 << 20));
    try (Engine auto = new AutoEngine(Engines.cpu(), device, true)) {
      assertThat(ran(auto, tooLong).notes()).singleElement().asString().contains("too little");
      Run next = ran(auto, PROBLEM);
      assertThat(next.engine()).isEqualTo(EngineKind.OPENCL);
      assertThat(next.notes()).isEmpty();
    }
  }

  @Test
  void aFailureMidwayIsAnErrorOrANote() {
    failsOrFallsBack(Faulty::failingMidway, PROBLEM, "results are wrong");
  }

  @Test
  void aFailureMidwayThroughABatchGivesNoDistance() {
    try (Engine named = checked(Faulty.failingMidway())) {
      assertThatThrownBy(() -> named.energies(List.of(PROBLEM), Progress.NONE))
          .isInstanceOf(DeviceException.class);
    }
  }

  @Test
  void aDeviceThatMiscalculatesIsNotTrusted() {
    failsOrFallsBack(Faulty::miscalculating, PROBLEM, "results are wrong");
  }

  @Test
  void aSmallDeviceKeepsFewerCheckpoints() {
    KnownWarp known = new KnownWarp(12_000, 2);
    try (Engine small = checked(Faulty.withBuffersOfAtMost(8 << 20))) {
      assertThat(known.error(small.solve(known.problem(7), Progress.NONE).value().warp()))
          .isLessThan(0.5);
    }
  }

  @Test
  void landmarksThatOutweighSinglePrecisionGoToTheCpu() {
    OpenCl.require();
    List<Landmark> crossing = List.of(Landmark.of(500, 900), Landmark.of(900, 500));
    Problem problem = PROBLEM.withPull(Pull.of(crossing, 1e12, false, LandmarkSpace.TIME));
    EngineOptions onDevice = EngineOptions.defaults().withProfile(Profile.CPU);
    fallsBack(Engines.open(onDevice.withEngine(EngineKind.OPENCL)), problem, "double precision");
    try (Engine named = Engines.open(onDevice.withEngine(EngineKind.OPENCL))) {
      assertThat(ran(named, problem).notes())
          .singleElement()
          .asString()
          .contains("single precision");
    }
  }

  @Test
  void optionsThatCannotApplyAreRefused() {
    EngineOptions cpu = EngineOptions.defaults().withEngine(EngineKind.CPU);
    assertThatThrownBy(() -> Engines.open(cpu.withDevices(List.of("0"))))
        .isInstanceOf(InputException.class);
    OpenCl.require();
    try (Engine auto = Engines.open(EngineOptions.defaults().withDevices(List.of("0", "abacus")))) {
      assertThatThrownBy(() -> ran(auto, PROBLEM))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("abacus");
    }
  }

  private static void failsOrFallsBack(
      Supplier<OpenClBackend> faulty, Problem problem, String cause) {
    try (Engine named = checked(faulty.get())) {
      assertThatThrownBy(() -> ran(named, problem))
          .isInstanceOf(DeviceException.class)
          .hasMessageContaining(cause)
          .hasMessageNotContaining("\n");
    }
    fallsBack(checked(faulty.get()), problem, cause);
  }

  private static void fallsBack(Engine device, Problem problem, String cause) {
    double optimum = Engines.cpu().solve(problem, Progress.NONE).value().energy();
    try (Engine auto = new AutoEngine(Engines.cpu(), device, true)) {
      Outcome<Solution> outcome = auto.solve(problem, Progress.NONE);
      assertThat(outcome.value().energy()).isCloseTo(optimum, within(problem.tolerance()));
      assertThat(outcome.run().engine()).isEqualTo(EngineKind.CPU);
      assertThat(outcome.run().notes()).singleElement().asString().contains("on the CPU", cause);
    }
  }

  private static Run ran(Engine engine, Problem problem) {
    return engine.solve(problem, Progress.NONE).run();
  }

  private static Engine checked(OpenClBackend backend) {
    return new Ladder(notes -> List.of(Route.of(backend)));
  }
}
