package io.warpfront.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Landmark;
import io.warpfront.curve.LandmarkSpace;
import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.EngineKind;
import io.warpfront.engine.EngineOptions;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.choice.Engines;
import io.warpfront.testing.LongCaptures;
import io.warpfront.testing.OpenCl;
import io.warpfront.testing.Slow;
import java.util.List;
import org.junit.jupiter.api.Test;

@Slow
class LongCurveTest {
  /** The reference keeps to a band that holds the known warp with 350 frames to spare. */
  @Test
  void recoversASmoothRetimingOfTheLongCaptures() {
    OpenCl.require();
    Curve original = LongCaptures.joined(0, 4);
    Problem problem = Problem.of(Srv.of(LongCaptures.retimed(original)), Srv.of(original), 7);
    Solution exact = Engines.cpu().solve(problem.withBand(500), Progress.NONE).value();
    try (Engine engine = Engines.open(EngineOptions.defaults().withEngine(EngineKind.OPENCL))) {
      Solution found = engine.solve(problem, Progress.NONE).value();
      assertThat(found.energy()).isCloseTo(exact.energy(), within(problem.tolerance()));
      assertThat(LongCaptures.error(found.warp(), original.samples())).isLessThan(0.5);
    }
  }

  /** Without rebasing, a float could not tell a score of 300,000 from one 0.03 higher. */
  @Test
  void singlePrecisionDoesNotDriftWithLength() {
    OpenCl.require();
    KnownWarp known = new KnownWarp(300_000, 4);
    Problem banded = known.problem(7).withBand(100);
    List<Landmark> late = List.of(Landmark.of(298_500.25, 298_500.5).withBound(1));
    Problem problem =
        banded.withPull(Pull.of(late, 5000 * banded.totalLength(), true, LandmarkSpace.TIME));
    Solution exact = Engines.cpu().solve(problem, Progress.NONE).value();
    try (Engine engine = Engines.open(EngineOptions.defaults().withEngine(EngineKind.OPENCL))) {
      Solution single = engine.solve(problem, Progress.NONE).value();
      assertThat(single.energy()).isCloseTo(exact.energy(), within(problem.tolerance() / 10));
      assertThat(known.error(single.warp())).isLessThan(0.5);
    }
  }
}
