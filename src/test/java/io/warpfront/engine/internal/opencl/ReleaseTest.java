package io.warpfront.engine.internal.opencl;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.KnownWarp;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.packed.Layout;
import io.warpfront.engine.internal.wavefront.Grid;
import io.warpfront.engine.internal.wavefront.WavefrontEngine;
import io.warpfront.testing.OpenCl;
import io.warpfront.testing.Slow;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jocl.CL;
import org.jocl.cl_mem;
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

  @Test
  void aSecondSearchMakesNoQueueKernelOrBuffer() {
    ClDevice device = OpenCl.require();
    Layout layout = new Layout(Faulty.sound().shape(), 7);
    List<Object> made = new ArrayList<>();
    try (Context context = counting(device, made);
        ClProgram program =
            new ClProgram(context, Plan.of(device, layout), KernelSource.of(layout), List.of())) {
      Grid longer = Grid.of(new KnownWarp(600, 3).problem(7), program.geometry());
      program.open(List.of(longer), 20).close();
      assertThat(made).as("a queue, and no tables yet").hasSize(1 + 5);
      Grid shorter = Grid.of(new KnownWarp(400, 3).problem(7), program.geometry());
      program.open(List.of(shorter), 10).close();
      assertThat(made).hasSize(1 + 5);
    }
  }

  private static Context counting(ClDevice device, List<Object> made) {
    return new Context(device) {
      @Override
      Queue openQueue() {
        made.add("a queue");
        return new Queue(this) {
          @Override
          cl_mem buffer(long flags, long words, FloatBuffer host) {
            made.add(words);
            return super.buffer(flags, words, host);
          }
        };
      }
    };
  }

  private static long references(Context context) {
    return Driver.ask(context.handle(), CL.CL_CONTEXT_REFERENCE_COUNT).number();
  }
}
