package io.warpfront.engine.internal.opencl;

/**
 * What a device says of itself.
 *
 * @param index its place among the devices of all platforms
 * @param estimatedPeak multiply-adds a second, by its units and clock; good only for ranking
 */
public record ClDevice(
    int index,
    String name,
    String platform,
    String driver,
    Kind kind,
    Limits limits,
    double estimatedPeak) {

  /** The kinds of processor. */
  public enum Kind {
    DISCRETE_GPU,
    INTEGRATED_GPU,
    CPU,
    ACCELERATOR
  }

  /** Whether this is the host's own processor. */
  public boolean isCpu() {
    return kind == Kind.CPU;
  }

  /**
   * What a kernel's shape and buffers must keep to.
   *
   * @param vectorLanes the floats in one of the device's own vectors
   * @param bufferBytes the largest single buffer
   */
  public record Limits(
      int computeUnits,
      int vectorLanes,
      int groupSize,
      long localBytes,
      long bufferBytes,
      long globalBytes) {}

  /** A software renderer is a CPU too, but offers no vectors: it runs work-items side by side. */
  public boolean hasVectorCores() {
    return isCpu() && limits.vectorLanes() > 1;
  }
}
