package io.warpfront.engine.internal.opencl;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.KnownWarp;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.wavefront.WavefrontEngine;
import io.warpfront.testing.Slow;
import java.util.List;
import org.jocl.CL;
import org.junit.jupiter.api.Test;

@Slow
class ReleaseTest {
  /** Every queue, buffer, kernel and event holds a reference to its context. */
  @Test
  void aThousandSearchesLeaveNothingOnTheDevice() {
    OpenClBackend backend = Faulty.sound();
    try (WavefrontEngine engine = new WavefrontEngine(backend)) {
      Context context = ((ClProgram) backend.prepare(7)).context();
      long idle = references(context);
      try (Queue unused = context.openQueue()) {
        assertThat(references(context)).isGreaterThan(idle);
        unused.finish();
      }
      Problem problem = new KnownWarp(60, 3).problem(7);
      for (int search = 0; search < 500; search++) {
        engine.solve(problem, Progress.NONE);
        engine.energies(List.of(problem), Progress.NONE);
      }
      // A driver's own threads may let go of the last few objects a little later.
      assertThat(references(context)).isLessThanOrEqualTo(idle + 10);
    }
  }

  private static long references(Context context) {
    return Driver.ask(context.handle(), CL.CL_CONTEXT_REFERENCE_COUNT).number();
  }
}
