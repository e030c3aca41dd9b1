package io.warpfront.engine.internal.opencl;

import io.warpfront.curve.InputException;
import io.warpfront.engine.DeviceException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.Pointer;
import org.jocl.cl_device_id;
import org.jocl.cl_platform_id;

/** Finds this machine's OpenCL devices, once, and chooses among them. */
public final class Platforms {
  private static final String REMEDY =
      "; install your GPU's OpenCL driver or PoCL (Debian: pocl-opencl-icd), or use the cpu engine";
  private static final int PLATFORM_NOT_FOUND = -1001;

  /** OpenCL's names for a device. */
  record Handle(cl_platform_id platform, cl_device_id device) {}

  private static final List<ClDevice> DEVICES = new ArrayList<>();
  private static final List<Handle> HANDLES = new ArrayList<>();
  private static String whyNone = "";

  private Platforms() {}

  /**
   * All devices.
   *
   * @throws DeviceException if there is none
   */
  public static synchronized List<ClDevice> devices() {
    if (DEVICES.isEmpty() && whyNone.isEmpty()) {
      whyNone = SignalGuard.around(Platforms::discover);
    }
    if (DEVICES.isEmpty()) {
      throw new DeviceException("OpenCL is not available: " + whyNone + REMEDY);
    }
    return List.copyOf(DEVICES);
  }

  /** A discrete GPU before an integrated one before a CPU; among equals, the largest. */
  public static ClDevice preferred(List<ClDevice> devices) {
    return devices.stream()
        .min(
            Comparator.comparing(ClDevice::kind)
                .thenComparingLong(device -> -device.limits().globalBytes())
                .thenComparingInt(device -> -device.limits().computeUnits()))
        .orElseThrow();
  }

  /** The device with the given index, or else the only one whose name contains the text. */
  public static ClDevice named(List<ClDevice> devices, String wanted) {
    String part = wanted.toLowerCase(Locale.ROOT);
    // A number of three digits or more is a model, such as 4090.
    List<ClDevice> found =
        devices.stream()
            .filter(
                device ->
                    wanted.matches("\\d{1,2}")
                        ? device.index() == Integer.parseInt(wanted)
                        : device.name().toLowerCase(Locale.ROOT).contains(part))
            .toList();
    if (found.size() == 1) {
      return found.get(0);
    }
    String choices =
        (found.isEmpty() ? devices : found)
            .stream().map(d -> d.index() + " (" + d.name() + ")").collect(Collectors.joining(", "));
    String fault = found.isEmpty() ? "no OpenCL device is" : "several OpenCL devices are";
    throw new InputException(fault + " called '" + wanted + "'; choose from " + choices);
  }

  static synchronized Handle handle(ClDevice device) {
    return HANDLES.get(device.index());
  }

  /** Returns why there are no devices, should there be none. */
  private static String discover() {
    String reason = "no platform has a device";
    try {
      loadNativeLibrary();
      int[] count = new int[1];
      CL.clGetPlatformIDs(0, null, count);
      cl_platform_id[] platforms = new cl_platform_id[count[0]];
      if (platforms.length > 0) {
        CL.clGetPlatformIDs(platforms.length, platforms, null);
      }
      for (cl_platform_id platform : platforms) {
        try {
          addDevices(platform);
        } catch (CLException e) {
          // A driver whose card is absent must not hide the other platforms.
          reason = "no platform has a device (" + e.getMessage() + ")";
        }
      }
      return reason;
    } catch (CLException e) {
      return e.getStatus() == PLATFORM_NOT_FOUND ? "no platform is installed" : "" + e.getMessage();
    } catch (LinkageError e) {
      return "its library could not be loaded";
    }
  }

  /** JOCL unpacks its native code to a fixed name, so simultaneous first runs take turns. */
  private static void loadNativeLibrary() {
    String user = Integer.toHexString(System.getProperty("user.name", "").hashCode());
    Path lock = Path.of(System.getProperty("java.io.tmpdir"), "warpfront-jocl-" + user + ".lock");
    try (FileChannel channel =
        FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      channel.lock();
      CL.setExceptionsEnabled(true);
    } catch (IOException e) {
      CL.setExceptionsEnabled(true); // Loading without the lock is only a small risk.
    }
  }

  private static void addDevices(cl_platform_id platform) {
    int[] count = new int[1];
    CL.clGetDeviceIDs(platform, CL.CL_DEVICE_TYPE_ALL, 0, null, count);
    cl_device_id[] ids = new cl_device_id[count[0]];
    CL.clGetDeviceIDs(platform, CL.CL_DEVICE_TYPE_ALL, ids.length, ids, null);
    String platformName =
        text((size, to, got) -> CL.clGetPlatformInfo(platform, CL.CL_PLATFORM_NAME, size, to, got));
    for (cl_device_id id : ids) {
      ClDevice.Limits limits =
          new ClDevice.Limits(
              (int) number(id, CL.CL_DEVICE_MAX_COMPUTE_UNITS),
              (int) number(id, CL.CL_DEVICE_NATIVE_VECTOR_WIDTH_FLOAT),
              (int) number(id, CL.CL_DEVICE_MAX_WORK_GROUP_SIZE),
              number(id, CL.CL_DEVICE_LOCAL_MEM_SIZE),
              number(id, CL.CL_DEVICE_MAX_MEM_ALLOC_SIZE),
              number(id, CL.CL_DEVICE_GLOBAL_MEM_SIZE));
      String name = text(query(id, CL.CL_DEVICE_NAME));
      String driver = text(query(id, CL.CL_DRIVER_VERSION));
      DEVICES.add(new ClDevice(DEVICES.size(), name, platformName, driver, type(id), limits));
      HANDLES.add(new Handle(platform, id));
    }
  }

  // OpenCL 2 deprecates the question about unified memory, but has no other, and drivers answer it.
  @SuppressWarnings("deprecation")
  private static ClDevice.Kind type(cl_device_id id) {
    long kinds = number(id, CL.CL_DEVICE_TYPE) & (CL.CL_DEVICE_TYPE_CPU | CL.CL_DEVICE_TYPE_GPU);
    if (kinds == CL.CL_DEVICE_TYPE_CPU) {
      return ClDevice.Kind.CPU;
    }
    return number(id, CL.CL_DEVICE_HOST_UNIFIED_MEMORY) == 0
        ? ClDevice.Kind.DISCRETE_GPU
        : ClDevice.Kind.INTEGRATED_GPU;
  }

  /** One of OpenCL's clGet…Info calls, with its object and question filled in. */
  interface Query {
    void ask(long size, Pointer answer, long[] answerSize);
  }

  static String text(Query query) {
    return StandardCharsets.UTF_8.decode(answer(query)).toString().replace("\0", "").strip();
  }

  static long number(Query query) {
    ByteBuffer answer = answer(query);
    return answer.capacity() == Long.BYTES ? answer.getLong() : answer.getInt();
  }

  private static long number(cl_device_id id, int question) {
    return number(query(id, question));
  }

  private static Query query(cl_device_id id, int question) {
    return (size, to, got) -> CL.clGetDeviceInfo(id, question, size, to, got);
  }

  private static ByteBuffer answer(Query query) {
    long[] size = new long[1];
    query.ask(0, new Pointer(), size);
    byte[] bytes = new byte[(int) size[0]];
    query.ask(bytes.length, Pointer.to(bytes), size);
    return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
  }
}
