package io.warpfront.engine;

import java.util.List;

/**
 * Which engine runs the search, and on what. Immutable.
 *
 * @param engine the engine asked for
 * @param devices the devices asked for; empty to take the best one
 * @param profile the kernel shape asked for
 */
public record EngineOptions(EngineKind engine, List<String> devices, Profile profile) {

  public EngineOptions {
    devices = List.copyOf(devices);
  }

  /** Everything chosen automatically. */
  public static EngineOptions defaults() {
    return new EngineOptions(EngineKind.AUTO, List.of(), Profile.AUTO);
  }

  /** Names the engine. One that cannot run is an error, never a fallback. */
  public EngineOptions withEngine(EngineKind engine) {
    return new EngineOptions(engine, devices, profile);
  }

  /**
   * Names OpenCL devices, each by its index or by part of its name. They share batches of matches;
   * a single match runs on the first.
   */
  public EngineOptions withDevices(List<String> devices) {
    return new EngineOptions(engine, devices, profile);
  }

  /** Names the kernel's shape. */
  public EngineOptions withProfile(Profile profile) {
    return new EngineOptions(engine, devices, profile);
  }
}
