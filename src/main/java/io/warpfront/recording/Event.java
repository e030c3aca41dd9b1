package io.warpfront.recording;

import io.warpfront.curve.InputException;

/**
 * A labelled moment of a recording.
 *
 * @param name such as {@code Right Foot Strike}
 * @param frame counted from 0 in the recording's own order; it may be fractional
 */
public record Event(String name, double frame) {
  /** Checks the values. */
  public Event {
    if (!Double.isFinite(frame)) {
      throw new InputException("the event '" + name + "' needs a finite frame");
    }
  }
}
