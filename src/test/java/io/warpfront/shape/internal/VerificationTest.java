package io.warpfront.shape.internal;

import static io.warpfront.shape.OnCpu.GRID;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.warpfront.curve.Curve;
import io.warpfront.engine.DeviceException;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Engine;
import io.warpfront.engine.internal.Outcome;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Solution;
import io.warpfront.engine.internal.choice.Engines;
import io.warpfront.shape.Match;
import io.warpfront.shape.Matcher;
import io.warpfront.shape.OnCpu;
import io.warpfront.shape.SearchMode;
import io.warpfront.shape.Shapes;
import java.util.List;
import org.junit.jupiter.api.Test;

class VerificationTest {
  @Test
  void catchesAnEngineThatMissesTheOptimum() {
    Curve a = Shapes.sample(40, Shapes.wiggle(1, 2, false));
    Curve b = Shapes.sample(40, Shapes.wiggle(2000, 2, false));
    try (Matcher matcher = new ElasticMatcher(new ShortSighted(Engines.cpu()))) {
      assertThat(matcher.match(a, b, GRID).verifiedEnergy()).isEmpty();
      assertThatThrownBy(() -> matcher.match(a, b, GRID.withVerify(true)))
          .isInstanceOf(DeviceException.class)
          .hasMessageContaining("verification failed");
    }
  }

  @Test
  void tellsHowFarAFastSearchIsFromTheOptimum() {
    Curve a = Shapes.sample(40, Shapes.wiggle(1, 2, false));
    Curve b = Shapes.sample(40, Shapes.wiggle(2000, 2, false));
    Match exact = OnCpu.MATCHER.match(a, b, GRID);
    try (Matcher matcher = new ElasticMatcher(new ShortSighted(Engines.cpu()))) {
      Match fast = matcher.match(a, b, GRID.withSearch(SearchMode.FAST).withVerify(true));

      assertThat(exact.exact()).isTrue();
      assertThat(fast.exact()).isFalse();
      assertThat(fast.verifiedEnergy()).hasValue(exact.gridEnergy());
      assertThat(fast.gridEnergy()).isGreaterThan(1.01 * exact.gridEnergy());
    }
  }

  /** Searches only near the diagonal. */
  private record ShortSighted(Engine real) implements Engine {
    @Override
    public Outcome<Solution> solve(Problem problem, Progress progress) {
      return real.solve(problem.withBand(1), progress);
    }

    @Override
    public Outcome<double[]> energies(List<Problem> problems, Progress progress) {
      return real.energies(problems, progress);
    }

    @Override
    public Outcome<List<Solution>> stretches(Problem problem, Progress progress) {
      return real.stretches(problem, progress);
    }

    @Override
    public void close() {
      real.close();
    }
  }
}
