package io.warpfront.engine.internal.aparapi;

import io.warpfront.engine.internal.EngineContract;
import io.warpfront.engine.internal.wavefront.Backend;
import io.warpfront.testing.OpenCl;
import io.warpfront.testing.Slow;
import java.util.stream.IntStream;

@Slow
class AparapiBackendTest extends EngineContract {
  @Override
  protected Backend backend() {
    OpenCl.require();
    return new AparapiBackend(OpenCl::require);
  }

  @Override
  protected IntStream windows() {
    return IntStream.of(1, 7, 16);
  }
}
