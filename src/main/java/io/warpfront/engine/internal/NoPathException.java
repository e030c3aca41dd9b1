package io.warpfront.engine.internal;

import java.util.List;

/** No warp obeys the slope window, the band and the hard bounds together. */
public final class NoPathException extends RuntimeException {
  private final List<Integer> landmarks;

  NoPathException(String reason, List<Integer> landmarks) {
    super(reason);
    this.landmarks = List.copyOf(landmarks);
  }

  /**
   * Indices of hard landmarks that cannot all hold, so that the caller can name them in the user's
   * frames. Empty when the window or the band alone is at fault, which the message then says.
   */
  public List<Integer> landmarks() {
    return landmarks;
  }
}
