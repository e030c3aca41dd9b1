package io.warpfront.engine;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.internal.Cores;
import io.warpfront.curve.internal.Setting;

/**
 * How many cores Warpfront keeps busy in this process. By default it uses all of them.
 *
 * <p>The limit holds for reading, matching, blending and writing, and for an OpenCL driver that
 * runs on the processor. Results do not depend on it. Each further thread of your own that calls
 * Warpfront comes on top.
 */
public final class Threads {
  private Threads() {}

  /** Sets the limit. A matcher that has already started its device keeps that device's share. */
  public static void limit(int most) {
    if (most < 1) {
      throw new InputException(Note.of(Setting.THREADS, " must be 1 or more, but is " + most));
    }
    Cores.limit(most);
  }

  /** How many threads work at most, which is never more than the machine has cores. */
  public static int count() {
    return Cores.count();
  }
}
