package io.warpfront.shape.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.EngineKind;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Engine;
import io.warpfront.engine.internal.Outcome;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Run;
import io.warpfront.engine.internal.Solution;
import io.warpfront.shape.Execution;
import io.warpfront.shape.Shapes;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SearchesTest {
  /** Like the automatic engine, it leaves small work to the CPU. */
  private static final class BySize implements Engine {
    @Override
    public Outcome<double[]> energies(List<Problem> problems, Progress progress) {
      EngineKind kind = problems.size() > 1 ? EngineKind.OPENCL : EngineKind.CPU;
      return new Outcome<>(
          new double[problems.size()], new Run(kind, "it", Optional.empty(), 0.5, 1, List.of()));
    }

    @Override
    public Outcome<Solution> solve(Problem problem, Progress progress) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Outcome<List<Solution>> stretches(Problem problem, Progress progress) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void close() {}
  }

  @Test
  void namesTheEngineThatDidMostAndCountsAll() {
    Srv curve = Srv.of(Shapes.sample(11, Shapes.wiggle(1, 2, false)));
    Searches searches = new Searches(new BySize());

    for (int count : new int[] {1, 5, 1}) {
      searches.energies(Collections.nCopies(count, Problem.of(curve, curve, 7)), Progress.NONE);
    }

    Execution execution = searches.execution();
    assertThat(execution.engine()).isEqualTo(EngineKind.OPENCL);
    assertThat(execution.cells()).isEqualTo(700);
    assertThat(execution.setupSeconds()).isEqualTo(1.5);
    assertThat(execution.searchSeconds()).isEqualTo(3);
  }
}
