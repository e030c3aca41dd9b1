package io.warpfront.engine.internal.aparapi;

import com.aparapi.device.OpenCLDevice;
import com.aparapi.internal.opencl.OpenCLPlatform;
import io.warpfront.engine.DeviceException;
import io.warpfront.engine.EngineKind;
import io.warpfront.engine.internal.opencl.ClDevice;
import io.warpfront.engine.internal.opencl.Platforms;
import io.warpfront.engine.internal.opencl.SignalGuard;
import io.warpfront.engine.internal.packed.Layout;
import io.warpfront.engine.internal.wavefront.Backend;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The Java kernel on one OpenCL device. Aparapi itself is loaded on first use. */
public final class AparapiBackend implements Backend {
  private final Supplier<ClDevice> finder;
  private final Map<Layout, AparapiProgram> programs = new HashMap<>();

  public AparapiBackend(Supplier<ClDevice> finder) {
    this.finder = finder;
  }

  @Override
  public EngineKind kind() {
    return EngineKind.APARAPI;
  }

  @Override
  public synchronized Program prepare(int window, boolean chains) {
    ClDevice device = finder.get();
    try {
      return programs.computeIfAbsent(
          new Layout(AparapiProgram.SHAPE, window, chains),
          layout -> SignalGuard.around(() -> new AparapiProgram(counterpart(device), layout)));
    } catch (LinkageError e) {
      throw new DeviceException(
          "Aparapi could not be loaded; it needs com.aparapi:aparapi on the class path, and has no"
              + " native code for Apple silicon. Use the opencl engine",
          e);
    }
  }

  @Override
  public synchronized void close() {
    programs.values().forEach(AparapiProgram::close);
    programs.clear();
  }

  /** Aparapi lists the devices in OpenCL's order too, so namesakes are told apart by place. */
  private static OpenCLDevice counterpart(ClDevice wanted) {
    long earlierNamesakes =
        Platforms.devices().stream()
            .filter(
                device -> device.index() < wanted.index() && device.name().equals(wanted.name()))
            .count();
    List<OpenCLPlatform> platforms = new OpenCLPlatform().getOpenCLPlatforms();
    return platforms.stream()
        .flatMap(platform -> platform.getOpenCLDevices().stream())
        .filter(device -> device.getName().strip().equals(wanted.name()))
        .skip(earlierNamesakes)
        .findFirst()
        .orElseThrow(
            () ->
                new DeviceException(
                    "Aparapi cannot use " + wanted.name() + "; use the opencl engine"));
  }
}
