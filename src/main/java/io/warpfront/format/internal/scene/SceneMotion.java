package io.warpfront.format.internal.scene;

import java.util.List;
import java.util.Set;

/** One of a file's animations. Times are in seconds. */
public interface SceneMotion {
  /** The nodes that it has keys for. */
  Set<Integer> nodes();

  double start();

  double duration();

  /** The frames a second at which to sample it, unless the user says otherwise. */
  double rate();

  /** The most keys in one track. */
  int keys();

  /** The size of the data that it was read from. */
  long bytes();

  /**
   * Fills in where some nodes are at a time. All their ancestors are among them, and come first.
   */
  void place(double time, List<Integer> nodes, SceneTransform[] placed);
}
