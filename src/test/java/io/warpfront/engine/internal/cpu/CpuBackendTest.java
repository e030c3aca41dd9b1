package io.warpfront.engine.internal.cpu;

import io.warpfront.engine.internal.EngineContract;
import io.warpfront.engine.internal.wavefront.Backend;
import io.warpfront.engine.internal.wavefront.Geometry;
import io.warpfront.engine.internal.wavefront.Geometry.Parallelism;
import io.warpfront.testing.Slow;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;

class CpuBackendTest {
  @Nested
  class AsShipped extends EngineContract {
    @Override
    protected Backend backend() {
      return new CpuBackend();
    }
  }

  /** Recomputes many parts at once, as a GPU does. */
  @Nested
  class ScheduledLikeAGpu extends EngineContract {
    @Override
    protected Backend backend() {
      var budget = new Geometry.EdgeBudget(600, 4, 1 << 20);
      return new CpuBackend(new Geometry(32, 1, 32, new Parallelism(100, 12, true), 1e9, budget));
    }
  }

  @Nested
  @Slow
  class SmallTiles extends EngineContract {
    @Override
    protected Backend backend() {
      return new CpuBackend(new Geometry(16, 1, 32, new Parallelism(2, 2, false), 1e9, TIGHT));
    }

    @Override
    protected IntStream windows() {
      return IntStream.rangeClosed(1, 16);
    }
  }
}
