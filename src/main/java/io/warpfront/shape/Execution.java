package io.warpfront.shape;

import io.warpfront.engine.EngineKind;

/** What really ran the grid searches behind a result, and for how long. */
public interface Execution {
  /** The engine; never {@link EngineKind#AUTO}. */
  EngineKind engine();

  /** The device's name. */
  String device();

  /** The cells of all grids searched, whether or not some were skipped. */
  long cells();

  /** Starting the device and compiling. */
  double setupSeconds();

  /** Transfers, kernels and backtracking. Searches that ran side by side each count in full. */
  double searchSeconds();
}
