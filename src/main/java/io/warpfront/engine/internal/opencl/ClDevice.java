package io.warpfront.engine.internal.opencl;

import io.warpfront.engine.Device;

/** What a device says of itself. Its index is its place among the devices of all platforms. */
public record ClDevice(
    int index, String name, String platform, String driver, Device.Type type, Limits limits) {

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
}
