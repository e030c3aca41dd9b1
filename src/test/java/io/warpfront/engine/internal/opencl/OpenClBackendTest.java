package io.warpfront.engine.internal.opencl;

import io.warpfront.engine.Profile;
import io.warpfront.engine.internal.EngineContract;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.packed.KernelShape;
import io.warpfront.engine.internal.packed.Layout;
import io.warpfront.engine.internal.wavefront.Backend;
import io.warpfront.engine.internal.wavefront.Geometry;
import io.warpfront.testing.OpenCl;
import io.warpfront.testing.Slow;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;

@Slow
class OpenClBackendTest {
  @Nested
  class CpuProfile extends EngineContract {
    @Override
    protected Backend backend() {
      return usual(Profile.CPU);
    }

    @Override
    protected IntStream windows() {
      return IntStream.of(1, 2, 7, 9, 16);
    }
  }

  @Nested
  class GpuProfile extends EngineContract {
    @Override
    protected Backend backend() {
      return usual(Profile.GPU);
    }

    @Override
    protected IntStream windows() {
      return IntStream.of(1, 7, 16);
    }
  }

  @Nested
  class SmallVectorTiles extends EngineContract {
    @Override
    protected Backend backend() {
      return tight(new KernelShape(4, 1, 12, 16, 3), new Geometry.Parallelism(2, 4, false));
    }

    @Override
    protected IntStream windows() {
      return IntStream.of(7, 11);
    }
  }

  @Nested
  class SmallScalarTiles extends EngineContract {
    @Override
    protected Backend backend() {
      return tight(new KernelShape(1, 4, 48, 16, 4), new Geometry.Parallelism(100, 12, true));
    }
  }

  private static Backend usual(Profile profile) {
    ClDevice device = OpenCl.require();
    return Plan.usualShapes(device, profile).stream()
        .filter(shape -> Plan.fits(device, new Layout(shape, Problem.MAX_WINDOW)))
        .map(shape -> OpenClBackend.of(device, shape))
        .findFirst()
        .orElseThrow();
  }

  private static Backend tight(KernelShape shape, Geometry.Parallelism parallelism) {
    ClDevice device = OpenCl.require();
    return new OpenClBackend(
        device,
        shape,
        DeviceClock.OFF,
        plan ->
            new Plan(
                device,
                plan.layout(),
                plan.geometry().withBudget(EngineContract.TIGHT).withParallelism(parallelism)),
        KernelSource::of);
  }
}
