package io.warpfront.engine.internal.opencl;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.engine.Profile;
import io.warpfront.engine.internal.choice.Route;
import io.warpfront.engine.internal.packed.KernelShape;
import io.warpfront.testing.OpenCl;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The real OpenCL engine, made to go wrong in the ways that devices do. */
public final class Faulty {
  /** Where the kernel adds a term to an inner product. */
  private static final String PRODUCT = "sums[k] += ";

  private Faulty() {}

  /** The usual shape, with no fault. */
  public static OpenClBackend sound() {
    return backend(OpenCl.require(), source -> source);
  }

  public static OpenClBackend refusingTheBuild() {
    return backend(OpenCl.require(), source -> source + "\nnot OpenCL;");
  }

  /** As a driver with a faulty compiler might. */
  public static OpenClBackend miscalculating() {
    return backend(OpenCl.require(), replacing(PRODUCT, PRODUCT + "-"));
  }

  /** Wrong only where it mixes the rows of a subdivided curve. */
  public static OpenClBackend mismixing() {
    return backend(OpenCl.require(), replacing("BASIS_ROW(first + 1)", "BASIS_ROW(first + 2)"));
  }

  /** Every route of the device, each a little wrong in the tiles that meet a condition in C. */
  public static List<Route> miscalculatingWhere(String condition) {
    ClDevice device = OpenCl.require();
    UnaryOperator<String> fault =
        replacing(PRODUCT, PRODUCT + "(" + condition + " ? 0.9f : 1.0f) * ");
    return Stream.of(Profile.CPU, Profile.GPU)
        .flatMap(profile -> Plan.usualShapes(device, profile).stream())
        .map(shape -> Route.of(backend(device, shape, fault)))
        .toList();
  }

  public static OpenClBackend withBuffersOfAtMost(long bytes) {
    ClDevice real = OpenCl.require();
    ClDevice.Limits limits = real.limits();
    ClDevice.Limits small =
        new ClDevice.Limits(
            2, limits.vectorLanes(), limits.groupSize(), limits.localBytes(), bytes, 4 * bytes);
    return backend(
        new ClDevice(real.index(), real.name(), "", "", real.kind(), small, 0), source -> source);
  }

  /** Works in the first tiles, then loses its scores, as a device that was reset would. */
  public static OpenClBackend failingMidway() {
    String healthy = "*edgeAt(edges, job->bottom) = base;";
    String failing = "*edgeAt(edges, job->bottom) = job->startI > 600 ? NAN : base;";
    return backend(OpenCl.require(), replacing(healthy, failing));
  }

  private static OpenClBackend backend(ClDevice device, UnaryOperator<String> fault) {
    return backend(
        device, Plan.usualShapes(device, Plan.profileFor(device, Profile.AUTO)).get(0), fault);
  }

  private static OpenClBackend backend(
      ClDevice device, KernelShape shape, UnaryOperator<String> fault) {
    return new OpenClBackend(
        device, shape, DeviceClock.OFF, plan -> plan, fault.compose(KernelSource::of));
  }

  private static UnaryOperator<String> replacing(String healthy, String faulty) {
    return source -> {
      assertThat(source).as("the kernel, into which a fault is put").contains(healthy);
      return source.replace(healthy, faulty);
    };
  }
}
