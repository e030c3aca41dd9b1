package io.warpfront.shape;

import io.warpfront.engine.EngineKind;
import java.util.Optional;

/** What really ran the grid searches behind a result, and for how long. */
public interface Execution {
  /** The engine; never {@link EngineKind#AUTO}. */
  EngineKind engine();

  /** The device's name. */
  String device();

  /** The shape of the last kernel launched, for engines that launch one. */
  Optional<Launch> launch();

  /** The cells of all grids searched, whether or not some were skipped. */
  long cells();

  /** Starting the device and compiling. */
  double setupSeconds();

  /** Transfers, kernels and backtracking. */
  double searchSeconds();

  /** How a kernel was launched. */
  interface Launch {
    /** {@code cpu} or {@code gpu}. */
    String profile();

    /** The work-items of one group. */
    int groupSize();

    /** The tiles swept, not counting those recomputed along the path. */
    long tiles();
  }
}
