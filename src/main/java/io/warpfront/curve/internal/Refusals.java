package io.warpfront.curve.internal;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;

/** Turns away options and arguments that make no sense. */
public final class Refusals {
  private Refusals() {}

  /** Throws if the condition holds, with a message as of {@link Note#format}. */
  public static void refuse(boolean condition, String pattern, Object... parts) {
    if (condition) {
      throw new InputException(Note.format(pattern, parts));
    }
  }

  public static void checkRate(double rate) {
    if (!(rate > 0 && Double.isFinite(rate))) {
      throw new InputException("a frame rate must be positive, but is " + rate);
    }
  }
}
