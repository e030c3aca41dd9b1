package io.warpfront.motion.internal.clip;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.motion.Skeleton;
import java.util.Locale;

/** Refuses a result that is too long, before any work is spent on it. */
public final class LengthLimit {
  /** The readers' limit, so that whatever is written can be read again. */
  private static final int MOST_FRAMES = 2_000_000;

  private LengthLimit() {}

  /**
   * Checks the length of a clip that is about to be made.
   *
   * @param copies how many sets of all joints' rotations are held at once
   * @param cause what makes it so long, and the remedy
   */
  public static void check(double frames, Skeleton skeleton, int copies, Note cause) {
    if (frames > MOST_FRAMES) {
      throw refusal(frames, format("more than the limit of %,d", MOST_FRAMES), cause);
    }
    double megabytes = frames * copies * skeleton.size() * 3 * Double.BYTES / (1 << 20);
    long heap = Runtime.getRuntime().maxMemory() >> 20;
    if (megabytes > heap) {
      String excess = "which need over %,.0f MB where Java may use %,d MB (-Xmx allows more)";
      throw refusal(frames, format(excess, megabytes, heap), cause);
    }
  }

  private static InputException refusal(double frames, String excess, Note cause) {
    return new InputException(
        Note.of(format("the result would have %,.0f frames, %s: ", frames, excess), cause));
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
