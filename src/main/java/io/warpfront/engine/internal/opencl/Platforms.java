package io.warpfront.engine.internal.opencl;

import io.warpfront.curve.InputException;
import io.warpfront.curve.internal.Cores;
import io.warpfront.engine.DeviceException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jocl.CL;
import org.jocl.CLException;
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

  /** By the device's index and the compute units. */
  private static final Map<List<Integer>, Handle> PARTS = new HashMap<>();

  private static final List<String> FAULTS = new ArrayList<>();
  private static final List<String> IDLE_PLATFORMS = new ArrayList<>();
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
      throw new DeviceException("OpenCL is not available: " + whyNone);
    }
    return List.copyOf(DEVICES);
  }

  /** The drivers that are installed but failed, in words. Known once devices have been listed. */
  public static synchronized List<String> faults() {
    return List.copyOf(FAULTS);
  }

  /** The platforms that work but have no device, in words. Known once devices have been listed. */
  public static synchronized List<String> idlePlatforms() {
    return List.copyOf(IDLE_PLATFORMS);
  }

  /**
   * The devices from best to worst, by their estimated speed. Accelerators come last: they are
   * mostly programmable chips or their emulators, which take hours to compile, if they do.
   */
  public static List<ClDevice> ranked(List<ClDevice> devices) {
    return devices.stream()
        .sorted(
            Comparator.comparing((ClDevice device) -> device.kind() == ClDevice.Kind.ACCELERATOR)
                .thenComparingDouble(device -> -device.estimatedPeak()))
        .toList();
  }

  /** The device that is tried first. */
  public static ClDevice preferred(List<ClDevice> devices) {
    return ranked(devices).get(0);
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

  /** A driver for the processor starts threads of its own, so a limit gets only a part of it. */
  static synchronized Handle handle(ClDevice device) {
    Handle whole = HANDLES.get(device.index());
    int units = Cores.count();
    if (!device.isCpu() || units >= Math.min(Cores.ofMachine(), device.limits().computeUnits())) {
      return whole;
    }
    return PARTS.computeIfAbsent(
        List.of(device.index(), units),
        key -> new Handle(whole.platform(), Driver.createPart(whole.device(), units)));
  }

  /** Returns why there are no devices, should there be none. */
  private static String discover() {
    List<cl_platform_id> platforms;
    try {
      JoclLibrary.load();
      platforms = Driver.platforms();
    } catch (CLException e) {
      if (e.getStatus() != PLATFORM_NOT_FOUND) {
        return "its loader failed (" + e.getMessage() + ")" + REMEDY;
      }
      platforms = List.of();
    } catch (LinkageError e) {
      return DriverFiles.whyNoLibrary(e, REMEDY);
    }
    DriverFiles files = DriverFiles.ofMachine();
    FAULTS.addAll(files.faults(platforms.size()));
    platforms.forEach(Platforms::addDevices);
    if (DEVICES.stream().noneMatch(device -> device.platform().contains("NVIDIA"))) {
      files.unannouncedNvidia().ifPresent(FAULTS::add);
    }
    if (!FAULTS.isEmpty()) {
      return String.join("; ", FAULTS);
    }
    return platforms.isEmpty()
        ? "no platform is installed" + REMEDY
        : String.join("; ", IDLE_PLATFORMS) + REMEDY;
  }

  /** One driver's failure, or the absence of its card, must not hide the other platforms. */
  private static void addDevices(cl_platform_id platform) {
    String name = "an OpenCL platform";
    try {
      name = Driver.ask(platform, CL.CL_PLATFORM_NAME).text();
      List<cl_device_id> ids = Driver.devices(platform);
      if (ids.isEmpty()) {
        IDLE_PLATFORMS.add(withoutDevice(name));
      }
      for (cl_device_id id : ids) {
        DEVICES.add(DeviceFacts.of(id, DEVICES.size(), name));
        HANDLES.add(new Handle(platform, id));
      }
    } catch (CLException e) {
      if (e.getStatus() == CL.CL_DEVICE_NOT_FOUND) {
        IDLE_PLATFORMS.add(withoutDevice(name));
      } else {
        FAULTS.add(name + " failed to list its devices (" + e.getMessage() + ")");
      }
    }
  }

  private static String withoutDevice(String platform) {
    String hint =
        platform.equals("rusticl")
            ? " (Mesa offers only those named in RUSTICL_ENABLE, such as radeonsi or iris)"
            : "";
    return "the platform " + platform + " is installed, but has no device" + hint;
  }
}
