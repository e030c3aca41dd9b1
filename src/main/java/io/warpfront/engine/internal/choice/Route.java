package io.warpfront.engine.internal.choice;

import io.warpfront.engine.Profile;
import io.warpfront.engine.internal.aparapi.AparapiBackend;
import io.warpfront.engine.internal.opencl.ClDevice;
import io.warpfront.engine.internal.opencl.DeviceClock;
import io.warpfront.engine.internal.opencl.OpenClBackend;
import io.warpfront.engine.internal.packed.KernelShape;
import io.warpfront.engine.internal.wavefront.Backend;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/**
 * One way to run the search: a device and a kernel. Nothing is started until it is used.
 *
 * @param kernel the kernel in words, such as "the gpu profile (shape 1,64,64,64,1)"
 * @param suits whether the device's limits allow this kernel at a slope window
 */
public record Route(String device, String kernel, Backend backend, IntPredicate suits) {
  /**
   * A device's routes through the OpenCL kernel, best first: each shape of the profile that suits
   * it, then, unless a profile was asked for, each shape of the other.
   */
  public static List<Route> openCl(
      ClDevice device, Profile asked, DeviceClock clock, Consumer<String> notes) {
    List<Profile> profiles =
        asked != Profile.AUTO
            ? List.of(asked)
            : device.hasVectorCores()
                ? List.of(Profile.CPU, Profile.GPU)
                : List.of(Profile.GPU, Profile.CPU);
    List<Route> routes = new ArrayList<>();
    for (Profile profile : profiles) {
      for (KernelShape shape : OpenClBackend.shapes(device, profile, notes)) {
        routes.add(of(OpenClBackend.of(device, shape, clock)));
      }
    }
    return routes;
  }

  /** The route through one shape of the OpenCL kernel. */
  public static Route of(OpenClBackend backend) {
    KernelShape shape = backend.shape();
    String kernel = shape.lanes() > 1 ? "the cpu profile" : "the gpu profile";
    return new Route(
        backend.device().name(), kernel + " (shape " + shape.code() + ")", backend, backend::suits);
  }

  /** A device's route through the Java kernel. */
  public static Route aparapi(ClDevice device) {
    return new Route(
        device.name(), "the Java kernel", new AparapiBackend(() -> device), window -> true);
  }
}
