package io.warpfront.engine.internal;

import io.warpfront.engine.DeviceException;
import io.warpfront.engine.EngineOptions;
import io.warpfront.engine.internal.cpu.CpuBackend;
import io.warpfront.engine.internal.wavefront.WavefrontEngine;

/** Makes engines. */
public final class Engines {
  private Engines() {}

  /** The engine that the options ask for. */
  public static Engine open(EngineOptions options) {
    return switch (options.engine()) {
      case AUTO, CPU -> cpu();
      case OPENCL, APARAPI -> throw new DeviceException("this build has only the cpu engine");
    };
  }

  /** The double-precision engine, which needs no device. */
  public static Engine cpu() {
    return new WavefrontEngine(new CpuBackend());
  }
}
