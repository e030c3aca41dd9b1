package io.warpfront.recording;

import io.warpfront.curve.InputException;

/**
 * A labelled moment of a recording.
 *
 * @param name such as {@code Right Foot Strike}
 * @param frame counted from 0 in the recording's own order; it may be fractional
 * @param subject whose event it is, in a file that says so; else empty
 */
public record Event(String name, double frame, String subject) {
  /** Checks the values. */
  public Event {
    if (!Double.isFinite(frame)) {
      throw new InputException("the event '" + name + "' needs a finite frame");
    }
  }

  /** An event of no particular subject. */
  public Event(String name, double frame) {
    this(name, frame, "");
  }

  /** The same event at another frame. */
  public Event at(double otherFrame) {
    return new Event(name, otherFrame, subject);
  }
}
