package io.warpfront.engine.internal.aparapi;

import com.aparapi.Range;
import com.aparapi.device.OpenCLDevice;
import com.aparapi.exception.CompileFailedException;
import com.aparapi.internal.kernel.KernelManager;
import io.warpfront.engine.DeviceException;
import io.warpfront.engine.internal.Run;
import io.warpfront.engine.internal.opencl.SignalGuard;
import io.warpfront.engine.internal.packed.KernelShape;
import io.warpfront.engine.internal.packed.Layout;
import io.warpfront.engine.internal.wavefront.Backend;
import io.warpfront.engine.internal.wavefront.Geometry;
import io.warpfront.engine.internal.wavefront.Grid;
import io.warpfront.engine.internal.wavefront.Sweeper;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;

/**
 * The Java kernel, compiled for one window. Its arguments are its fields, so searches take turns.
 */
final class AparapiProgram implements Backend.Program, AutoCloseable {
  /** Aparapi counts an array's bytes in an int. */
  static final int MOST_FLOATS = Integer.MAX_VALUE / Float.BYTES;

  static final KernelShape SHAPE = new KernelShape(1, 128, 128, 128, 1);

  /** Multiply-adds for each compute unit in a batch; no launch is longer than a batch. */
  private static final double BATCH_WORK = 2.5e8;

  private static final int BANDS = 16;

  private final OpenCLDevice device;
  private final Layout layout;
  private final WavefrontKernel kernel;
  private final Geometry geometry;
  private final Semaphore turn = new Semaphore(1);

  AparapiProgram(OpenCLDevice device, Layout layout) {
    this.device = device;
    this.layout = layout;
    int units = device.getMaxComputeUnits();
    long floats = Math.min(MOST_FLOATS, device.getMaxMemAllocSize() / Float.BYTES);
    geometry =
        new Geometry(
            SHAPE.height(),
            1,
            SHAPE.items() - layout.window(),
            new Geometry.Parallelism(units, Math.min(16, units), false),
            units * BATCH_WORK,
            new Geometry.EdgeBudget(1024, BANDS, (int) (floats / layout.edge())));
    kernel = new WavefrontKernel(layout);
    kernel.setExplicit(true);
    // With no other device on its list, Aparapi cannot slip away to Java threads.
    KernelManager.instance().setPreferredDevices(kernel, new LinkedHashSet<>(List.of(device)));
    try {
      kernel.compile(device);
    } catch (CompileFailedException e) {
      throw new DeviceException("Aparapi could not build the Java kernel: " + e.getMessage(), e);
    }
  }

  @Override
  public String device() {
    return device.getName().strip();
  }

  @Override
  public Geometry geometry() {
    return geometry;
  }

  @Override
  public Optional<Run.Launch> launch(long tiles) {
    return Optional.of(new Run.Launch("gpu", SHAPE.items(), tiles));
  }

  @Override
  public Sweeper open(List<Grid> grids, int edges) {
    turn.acquireUninterruptibly();
    try {
      return new AparapiSweeper(this, kernel, layout, grids, edges);
    } catch (RuntimeException | OutOfMemoryError e) {
      release();
      throw e;
    }
  }

  @Override
  public void close() {
    SignalGuard.around(
        () -> {
          kernel.dispose();
          return kernel;
        });
  }

  void release() {
    turn.release();
  }

  /** Copies one of the kernel's arrays back from the device. */
  void fetch(float[] array) {
    SignalGuard.around(() -> kernel.get(array));
  }

  void execute(int groups, int passes) {
    try {
      Range range = Range.create(device, groups * SHAPE.items(), SHAPE.items());
      SignalGuard.around(() -> kernel.execute(range, passes));
    } catch (AssertionError e) {
      // This is how Aparapi says that it has struck the device off its list.
      throw new DeviceException(device() + " failed while running the Java kernel", e);
    }
  }
}
