package io.warpfront.engine.internal.opencl;

import java.util.Locale;
import org.jocl.CL;
import org.jocl.cl_device_id;

/** Asks a device about itself, and makes sense of the answers. */
final class DeviceFacts {
  /** Taken for a device that does not know its clock. */
  private static final long USUAL_MEGAHERTZ = 1000;

  /** A GPU that shares the host's memory shares its bandwidth and its cooling too. */
  private static final double INTEGRATED_SHARE = 0.7;

  private DeviceFacts() {}

  static ClDevice of(cl_device_id id, int index, String platform) {
    ClDevice.Limits limits =
        new ClDevice.Limits(
            (int) number(id, CL.CL_DEVICE_MAX_COMPUTE_UNITS),
            (int) number(id, CL.CL_DEVICE_NATIVE_VECTOR_WIDTH_FLOAT),
            (int) number(id, CL.CL_DEVICE_MAX_WORK_GROUP_SIZE),
            number(id, CL.CL_DEVICE_LOCAL_MEM_SIZE),
            number(id, CL.CL_DEVICE_MAX_MEM_ALLOC_SIZE),
            number(id, CL.CL_DEVICE_GLOBAL_MEM_SIZE));
    ClDevice.Kind kind = kind(number(id, CL.CL_DEVICE_TYPE), sharesMemory(id));
    String vendor = Driver.ask(id, CL.CL_DEVICE_VENDOR).text();
    return new ClDevice(
        index,
        Driver.ask(id, CL.CL_DEVICE_NAME).text(),
        platform,
        Driver.ask(id, CL.CL_DRIVER_VERSION).text(),
        kind,
        limits,
        estimatedPeak(kind, vendor, limits, number(id, CL.CL_DEVICE_MAX_CLOCK_FREQUENCY)));
  }

  /** A simulator claims every type at once, and is taken for a GPU. */
  static ClDevice.Kind kind(long types, boolean sharesMemory) {
    if ((types & CL.CL_DEVICE_TYPE_GPU) != 0) {
      return sharesMemory ? ClDevice.Kind.INTEGRATED_GPU : ClDevice.Kind.DISCRETE_GPU;
    }
    return (types & CL.CL_DEVICE_TYPE_CPU) != 0 ? ClDevice.Kind.CPU : ClDevice.Kind.ACCELERATOR;
  }

  /**
   * Neither kind nor memory tells speed: some integrated GPUs claim memory of their own, and more
   * of it than a card has, and a small one is slower than a large CPU.
   */
  static double estimatedPeak(
      ClDevice.Kind kind, String vendor, ClDevice.Limits limits, long megahertz) {
    int lanes = kind == ClDevice.Kind.CPU ? limits.vectorLanes() : lanesOfAGpuUnit(vendor);
    double hertz = 1e6 * (megahertz > 0 ? megahertz : USUAL_MEGAHERTZ);
    double share = kind == ClDevice.Kind.INTEGRATED_GPU ? INTEGRATED_SHARE : 1;
    return share * hertz * lanes * limits.computeUnits();
  }

  /** OpenCL has no question for this, and each maker means something else by a compute unit. */
  private static int lanesOfAGpuUnit(String vendor) {
    String maker = vendor.toLowerCase(Locale.ROOT);
    if (maker.contains("nvidia") || maker.contains("apple")) {
      return 128;
    }
    if (maker.contains("amd") || maker.contains("advanced micro")) {
      return 64;
    }
    return maker.contains("intel") ? 8 : 16;
  }

  // OpenCL 2 deprecates the question about unified memory, but has no other, and drivers answer it.
  @SuppressWarnings("deprecation")
  private static boolean sharesMemory(cl_device_id id) {
    return number(id, CL.CL_DEVICE_HOST_UNIFIED_MEMORY) != 0;
  }

  private static long number(cl_device_id id, int question) {
    return Driver.ask(id, question).number();
  }
}
