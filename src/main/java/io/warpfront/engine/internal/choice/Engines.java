package io.warpfront.engine.internal.choice;

import io.warpfront.curve.InputException;
import io.warpfront.curve.internal.Cores;
import io.warpfront.engine.DeviceException;
import io.warpfront.engine.EngineKind;
import io.warpfront.engine.EngineOptions;
import io.warpfront.engine.Profile;
import io.warpfront.engine.internal.Engine;
import io.warpfront.engine.internal.cpu.CpuBackend;
import io.warpfront.engine.internal.opencl.ClDevice;
import io.warpfront.engine.internal.opencl.DeviceClock;
import io.warpfront.engine.internal.opencl.Platforms;
import io.warpfront.engine.internal.wavefront.WavefrontEngine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Makes engines. No device is looked for, and no native code loaded, before the first search. */
public final class Engines {
  /**
   * A core does about 1e10 multiply-adds a second in Java, so a device whose peak is well below
   * that, such as a software renderer, is not worth starting.
   */
  private static final double LEAST_PEAK_FOR_EACH_CORE = 3e9;

  /** Lists a device's routes, best first, and may add notes. */
  private interface Routes {
    List<Route> of(ClDevice device, Consumer<String> notes);
  }

  private Engines() {}

  /** The engine that the options ask for. */
  public static Engine open(EngineOptions options) {
    return open(options, DeviceClock.OFF);
  }

  /** The engine that the options ask for, whose OpenCL kernels and transfers the clock times. */
  public static Engine open(EngineOptions options, DeviceClock clock) {
    boolean asksForDevice = !options.devices().isEmpty() || options.profile() != Profile.AUTO;
    if (options.engine() == EngineKind.CPU && asksForDevice) {
      throw new InputException("the cpu engine takes no device and no profile; those are OpenCL's");
    }
    if (options.engine() == EngineKind.APARAPI && options.profile() == Profile.CPU) {
      throw new InputException("the aparapi engine has the gpu profile only");
    }
    Routes openCl = (device, notes) -> Route.openCl(device, options.profile(), clock, notes);
    return switch (options.engine()) {
      case AUTO ->
          new AutoEngine(
              cpu(),
              asksForDevice ? onDevices(options, openCl) : ladder(Engines::fasterThanJava, openCl),
              asksForDevice);
      case CPU -> cpu();
      case OPENCL -> onDevices(options, openCl);
      case APARAPI -> onDevices(options, (device, notes) -> List.of(Route.aparapi(device)));
    };
  }

  /** The double-precision engine, which needs no device. */
  public static Engine cpu() {
    return new WavefrontEngine(new CpuBackend());
  }

  /**
   * Named devices share batches, and each falls back on the others; with none named, the best goes
   * first.
   */
  private static Engine onDevices(EngineOptions options, Routes routes) {
    List<String> names = options.devices();
    if (names.isEmpty()) {
      return ladder(Engines::bestFirst, routes);
    }
    List<Engine> engines =
        IntStream.range(0, names.size())
            .mapToObj(first -> ladder(notes -> named(names, first), routes))
            .toList();
    return engines.size() == 1 ? engines.get(0) : new SharedEngine(engines);
  }

  private static Engine ladder(Function<Consumer<String>, List<ClDevice>> devices, Routes routes) {
    return new Ladder(
        notes ->
            devices.apply(notes).stream()
                .flatMap(device -> routes.of(device, notes).stream())
                .toList());
  }

  /** A driver that failed to load may well have been that of the best device. */
  private static List<ClDevice> bestFirst(Consumer<String> notes) {
    List<ClDevice> devices = Platforms.ranked(Platforms.devices());
    Platforms.faults().forEach(notes);
    return devices;
  }

  private static List<ClDevice> fasterThanJava(Consumer<String> notes) {
    List<ClDevice> all = bestFirst(notes);
    double least = LEAST_PEAK_FOR_EACH_CORE * Cores.count();
    List<ClDevice> fast = all.stream().filter(device -> device.estimatedPeak() >= least).toList();
    if (fast.isEmpty()) {
      throw new DeviceException(all.get(0).name() + " would be slower");
    }
    return fast;
  }

  private static List<ClDevice> named(List<String> names, int first) {
    List<ClDevice> devices = new ArrayList<>();
    names.forEach(name -> devices.add(Platforms.named(Platforms.devices(), name)));
    Collections.rotate(devices, -first);
    return devices;
  }
}
