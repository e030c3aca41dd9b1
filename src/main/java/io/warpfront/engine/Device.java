package io.warpfront.engine;

import io.warpfront.engine.internal.opencl.ClDevice;
import io.warpfront.engine.internal.opencl.Platforms;
import java.util.List;

/** An OpenCL device of this machine. */
public final class Device {
  /** What kind of processor a device is. */
  public enum Type {
    /** A graphics card or accelerator with memory of its own. */
    DISCRETE_GPU,
    /** A GPU that shares the host's memory. */
    INTEGRATED_GPU,
    /** The host's own processor. */
    CPU
  }

  private final ClDevice device;
  private final boolean preferred;

  private Device(ClDevice device, boolean preferred) {
    this.device = device;
    this.preferred = preferred;
  }

  /**
   * All devices.
   *
   * @throws DeviceException if there is none, saying why and what to install
   */
  public static List<Device> list() {
    ClDevice preferred = Platforms.preferred(Platforms.devices());
    return Platforms.devices().stream()
        .map(device -> new Device(device, device.index() == preferred.index()))
        .toList();
  }

  /** The number by which {@link EngineOptions#withDevices} can name this device. */
  public int index() {
    return device.index();
  }

  /** The device's name. */
  public String name() {
    return device.name();
  }

  /** The name of its OpenCL platform. */
  public String platform() {
    return device.platform();
  }

  /** The driver's version. */
  public String driver() {
    return device.driver();
  }

  /** The kind of processor. */
  public Type type() {
    return switch (device.kind()) {
      case DISCRETE_GPU, ACCELERATOR -> Type.DISCRETE_GPU;
      case INTEGRATED_GPU -> Type.INTEGRATED_GPU;
      case CPU -> Type.CPU;
    };
  }

  /** Cores of a CPU, or multiprocessors of a GPU. */
  public int computeUnits() {
    return device.limits().computeUnits();
  }

  /** The device's global memory. */
  public long memoryBytes() {
    return device.limits().globalBytes();
  }

  /** Whether this is the device tried first when none is named. */
  public boolean isPreferred() {
    return preferred;
  }

  @Override
  public String toString() {
    return index() + ": " + name();
  }
}
