package io.warpfront.engine.internal.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.warpfront.engine.DeviceException;
import io.warpfront.engine.Profile;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Engine;
import io.warpfront.engine.internal.KnownWarp;
import io.warpfront.engine.internal.Outcome;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Run;
import io.warpfront.engine.internal.Solution;
import io.warpfront.engine.internal.opencl.DeviceClock;
import io.warpfront.engine.internal.opencl.Faulty;
import io.warpfront.testing.OpenCl;
import io.warpfront.testing.Slow;
import java.util.List;
import org.junit.jupiter.api.Test;

@Slow
class LadderTest {
  private static final Problem PROBLEM = new KnownWarp(1500, 4).problem(3);
  private static final double OPTIMUM = DeviceCheck.optimum(PROBLEM);
  private static final String LARGE_TILE = "job->rows > 200";

  @Test
  void aDevicesRoutesAreItsOwnProfilesShapesAndThenTheOthers() {
    List<Route> routes = Route.openCl(OpenCl.require(), Profile.AUTO, DeviceClock.OFF, note -> {});
    assertThat(routes.stream().map(route -> route.kernel().substring(4, 7)).distinct())
        .containsExactlyElementsOf(
            OpenCl.require().hasVectorCores() ? List.of("cpu", "gpu") : List.of("gpu", "cpu"));
    assertThat(Route.openCl(OpenCl.require(), Profile.GPU, DeviceClock.OFF, note -> {}))
        .hasSizeGreaterThan(1)
        .allMatch(route -> route.kernel().contains("gpu profile"));
  }

  @Test
  void aFaultOnLargeTilesOnlyLeadsToASmallerShape() {
    List<Route> routes = Faulty.miscalculatingWhere(LARGE_TILE);
    assertThat(solvesRightly(routes).notes())
        .singleElement()
        .asString()
        .contains(routes.get(0).device(), "wrong", routes.get(1).kernel());
  }

  /** The check's grid is too small to reach this fault; the path's own energy gives it away. */
  @Test
  void aFaultBeyondTheCheckIsFoundInTheMatchItself() {
    Route faulty = Faulty.miscalculatingWhere(LARGE_TILE + " && job->startI > 1000").get(0);
    assertThat(solvesRightly(List.of(faulty, Route.of(Faulty.sound()))).notes())
        .singleElement()
        .asString()
        .contains("gave its warp an energy");
  }

  @Test
  void aBatchIsNotGivenToAnUncheckedShapeEither() {
    List<Route> routes = Faulty.miscalculatingWhere(LARGE_TILE);
    try (Engine ladder = new Ladder(notes -> routes)) {
      assertThat(ladder.energies(List.of(PROBLEM), Progress.NONE).value()[0])
          .isCloseTo(OPTIMUM, within(PROBLEM.tolerance()));
    }
  }

  @Test
  void aFaultOnManyChannelsIsFoundAfterFewHavePassed() {
    Route route = Faulty.miscalculatingWhere("job->channels > 20").get(0);
    try (Engine ladder = new Ladder(notes -> List.of(route))) {
      assertThat(ladder.solve(PROBLEM, Progress.NONE).run().notes()).isEmpty();
      List<Problem> wide = List.of(new KnownWarp(50, 21).problem(3));
      assertThatThrownBy(() -> ladder.energies(wide, Progress.NONE))
          .isInstanceOf(DeviceException.class)
          .hasMessageContaining("wrong");
    }
  }

  @Test
  void aFaultInMixingRowsIsFoundBeforeABatch() {
    assumeTrue(Faulty.sound().shape().lanes() > 1, "only a CPU mixes rows");
    try (Engine ladder = new Ladder(notes -> List.of(Route.of(Faulty.mismixing())))) {
      List<Problem> wide = List.of(new KnownWarp(50, 21).problem(3));
      assertThatThrownBy(() -> ladder.energies(wide, Progress.NONE))
          .isInstanceOf(DeviceException.class)
          .hasMessageContaining("wrong");
    }
  }

  @Test
  void aFailedBuildOrSearchLeadsToTheNextRoute() {
    Route last = Route.of(Faulty.sound());
    List<Route> routes =
        List.of(Route.of(Faulty.refusingTheBuild()), Route.of(Faulty.failingMidway()), last);
    assertThat(solvesRightly(routes).notes()).singleElement().asString().contains("refused");
  }

  @Test
  void aShapeBeyondTheDevicesLimitsIsPassedOverInSilence() {
    Route unfit = new Route("a device", "a kernel", Faulty.refusingTheBuild(), window -> false);
    assertThat(solvesRightly(List.of(unfit, Route.of(Faulty.sound()))).notes()).isEmpty();
  }

  @Test
  void withNoRouteLeftTheErrorNamesTheFirstFault() {
    List<Route> routes =
        List.of(Route.of(Faulty.refusingTheBuild()), Route.of(Faulty.refusingTheBuild()));
    try (Engine ladder = new Ladder(notes -> routes)) {
      assertThatThrownBy(() -> ladder.solve(PROBLEM, Progress.NONE))
          .isInstanceOf(DeviceException.class)
          .hasMessageContainingAll("refused to build", "every other way");
    }
  }

  @Test
  void anAuditReportsTheFailingShapeAndStopsAtTheFirstThatPasses() {
    List<DeviceAudit.Report> reports = DeviceAudit.of(Faulty.miscalculatingWhere(LARGE_TILE));
    assertThat(reports).extracting(DeviceAudit.Report::passed).containsExactly(false, true);
  }

  private static Run solvesRightly(List<Route> routes) {
    try (Engine ladder = new Ladder(notes -> routes)) {
      Outcome<Solution> outcome = ladder.solve(PROBLEM, Progress.NONE);
      assertThat(outcome.value().energy()).isCloseTo(OPTIMUM, within(PROBLEM.tolerance()));
      return outcome.run();
    }
  }
}
