package io.warpfront.engine.internal;

import io.warpfront.curve.InputException;
import io.warpfront.engine.EngineKind;
import io.warpfront.engine.EngineOptions;
import io.warpfront.engine.Profile;
import io.warpfront.engine.internal.aparapi.AparapiBackend;
import io.warpfront.engine.internal.cpu.CpuBackend;
import io.warpfront.engine.internal.opencl.ClDevice;
import io.warpfront.engine.internal.opencl.OpenClBackend;
import io.warpfront.engine.internal.opencl.Platforms;
import io.warpfront.engine.internal.wavefront.Backend;
import io.warpfront.engine.internal.wavefront.WavefrontEngine;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Makes engines. No device is looked for, and no native code loaded, before the first search. */
public final class Engines {
  private Engines() {}

  /** The engine that the options ask for. */
  public static Engine open(EngineOptions options) {
    boolean asksForDevice = !options.devices().isEmpty() || options.profile() != Profile.AUTO;
    if (options.engine() == EngineKind.CPU && asksForDevice) {
      throw new InputException("the cpu engine takes no device and no profile; those are OpenCL's");
    }
    if (options.engine() == EngineKind.APARAPI && options.profile() == Profile.CPU) {
      throw new InputException("the aparapi engine has the gpu profile only");
    }
    return switch (options.engine()) {
      case AUTO -> new AutoEngine(cpu(), openCl(options), asksForDevice);
      case CPU -> cpu();
      case OPENCL -> openCl(options);
      case APARAPI -> onDevices(options, AparapiBackend::new);
    };
  }

  /** The double-precision engine, which needs no device. */
  public static Engine cpu() {
    return new WavefrontEngine(new CpuBackend());
  }

  private static Engine openCl(EngineOptions options) {
    return onDevices(options, device -> OpenClBackend.of(device, options.profile()));
  }

  private static Engine onDevices(
      EngineOptions options, Function<Supplier<ClDevice>, Backend> backend) {
    if (options.devices().isEmpty()) {
      return new WavefrontEngine(backend.apply(() -> Platforms.preferred(Platforms.devices())));
    }
    List<Engine> engines =
        options.devices().stream()
            .<Engine>map(
                name -> new WavefrontEngine(backend.apply(() -> named(options.devices(), name))))
            .toList();
    return engines.size() == 1 ? engines.get(0) : new SharedEngine(engines);
  }

  /** Checks all the names, also those that a single search would never come to. */
  private static ClDevice named(List<String> names, String name) {
    List<ClDevice> devices =
        names.stream().map(n -> Platforms.named(Platforms.devices(), n)).toList();
    return devices.get(names.indexOf(name));
  }
}
