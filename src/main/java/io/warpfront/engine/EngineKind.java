package io.warpfront.engine;

/** The implementations of the grid search. */
public enum EngineKind {
  /** Whichever will finish first, start-up included. Finishes on the CPU if a device fails. */
  AUTO,
  /** The tuned OpenCL kernel, in single precision. */
  OPENCL,
  /** Plain Java in double precision, on all cores. */
  CPU,
  /** A Java kernel that Aparapi runs on OpenCL. Needs {@code com.aparapi:aparapi}. */
  APARAPI
}
