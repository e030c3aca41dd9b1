package io.warpfront.engine;

import java.util.List;

/** Which engine runs the search, and on what. Immutable. */
public final class EngineOptions {
  private final EngineKind engine;
  private final List<String> devices;
  private final Profile profile;

  private EngineOptions(EngineKind engine, List<String> devices, Profile profile) {
    this.engine = engine;
    this.devices = List.copyOf(devices);
    this.profile = profile;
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

  /** The engine asked for. */
  public EngineKind engine() {
    return engine;
  }

  /** The devices asked for; empty to take the best one. */
  public List<String> devices() {
    return devices;
  }

  /** The kernel shape asked for. */
  public Profile profile() {
    return profile;
  }
}
