package io.warpfront.engine.internal;

import io.warpfront.engine.EngineKind;
import java.util.List;
import java.util.Optional;

/**
 * What really ran a search, and for how long.
 *
 * @param launch the kernel's shape, for engines that launch one
 * @param setupSeconds starting the device and compiling
 * @param searchSeconds transfers, kernels and backtracking
 * @param notes what the user should hear, such as a device that failed
 */
public record Run(
    EngineKind engine,
    String device,
    Optional<Launch> launch,
    double setupSeconds,
    double searchSeconds,
    List<String> notes) {

  /**
   * How a kernel was launched.
   *
   * @param profile {@code cpu} or {@code gpu}
   * @param tiles the tiles swept, not counting those recomputed along the path
   */
  public record Launch(String profile, int groupSize, long tiles) {}
}
