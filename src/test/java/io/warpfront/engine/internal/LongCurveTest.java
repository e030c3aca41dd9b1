package io.warpfront.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.curve.Landmark;
import io.warpfront.curve.LandmarkSpace;
import io.warpfront.engine.EngineKind;
import io.warpfront.engine.EngineOptions;
import io.warpfront.engine.Progress;
import io.warpfront.testing.OpenCl;
import java.util.List;
import org.junit.jupiter.api.Test;

class LongCurveTest {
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
