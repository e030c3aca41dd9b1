package io.warpfront.engine.internal.cpu;

import io.warpfront.engine.internal.EngineContract;
import io.warpfront.engine.internal.wavefront.Backend;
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

  @Nested
  @Slow
  class SmallTiles extends EngineContract {
    @Override
    protected Backend backend() {
      return new CpuBackend(16, 32, TIGHT);
    }

    @Override
    protected IntStream windows() {
      return IntStream.rangeClosed(1, 16);
    }
  }
}
