package io.warpfront.engine.internal.wavefront;

import io.warpfront.engine.EngineKind;
import io.warpfront.engine.internal.Run;
import java.util.List;
import java.util.Optional;

/** Something that can sweep tiles. Safe for several threads. */
public interface Backend extends AutoCloseable {
  EngineKind kind();

  /**
   * Starts the device and compiles for a slope window, unless that has been done.
   *
   * @param chains whether the program is to search for chains of stretches, and nothing else
   */
  Program prepare(int window, boolean chains);

  /** The same for searches of one warp. */
  default Program prepare(int window) {
    return prepare(window, false);
  }

  @Override
  void close();

  /** A backend made ready for one slope window. */
  interface Program {
    String device();

    Geometry geometry();

    Optional<Run.Launch> launch(long tiles);

    /** What the user should hear about how this program came to be. */
    default List<String> notes() {
      return List.of();
    }

    /** Uploads the grids' curves and landmarks, and makes room for edges 0 to edges − 1. */
    Sweeper open(List<Grid> grids, int edges);
  }
}
