package io.warpfront.engine;

import io.warpfront.engine.internal.opencl.ClDevice;
import io.warpfront.engine.internal.opencl.Platforms;
import java.util.List;

/**
 * An OpenCL device of this machine.
 *
 * @param index the number by which {@link EngineOptions#withDevices} can name it
 * @param platform the name of its OpenCL platform
 * @param driver the driver's version
 * @param computeUnits cores of a CPU, or multiprocessors of a GPU
 * @param memoryBytes its global memory
 * @param isPreferred whether it is tried first when none is named
 */
public record Device(
    int index,
    String name,
    String platform,
    String driver,
    Type type,
    int computeUnits,
    long memoryBytes,
    boolean isPreferred) {
  /** What kind of processor a device is. */
  public enum Type {
    /** A graphics card or accelerator with memory of its own. */
    DISCRETE_GPU,
    /** A GPU that shares the host's memory. */
    INTEGRATED_GPU,
    /** The host's own processor. */
    CPU
  }

  /**
   * All devices.
   *
   * @throws DeviceException if there is none, saying why and what to install
   */
  public static List<Device> list() {
    ClDevice preferred = Platforms.preferred(Platforms.devices());
    return Platforms.devices().stream()
        .map(device -> of(device, device.index() == preferred.index()))
        .toList();
  }

  @Override
  public String toString() {
    return index() + ": " + name();
  }

  private static Device of(ClDevice device, boolean preferred) {
    Type type =
        switch (device.kind()) {
          case DISCRETE_GPU, ACCELERATOR -> Type.DISCRETE_GPU;
          case INTEGRATED_GPU -> Type.INTEGRATED_GPU;
          case CPU -> Type.CPU;
        };
    ClDevice.Limits limits = device.limits();
    return new Device(
        device.index(),
        device.name(),
        device.platform(),
        device.driver(),
        type,
        limits.computeUnits(),
        limits.globalBytes(),
        preferred);
  }
}
