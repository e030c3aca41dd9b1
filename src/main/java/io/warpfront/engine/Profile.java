package io.warpfront.engine;

/** The shape in which the OpenCL kernel is compiled. */
public enum Profile {
  /** The one that suits the device. */
  AUTO,
  /** One work-item of wide vectors for each tile. */
  CPU,
  /** A group of scalar work-items for each tile. */
  GPU
}
