package io.warpfront.engine;

import io.warpfront.curve.Note;

/** An engine or its device cannot run, or failed. The message is meant for the user. */
public final class DeviceException extends RuntimeException {
  private final transient Note note;

  /** Creates the error from a message for the user. */
  public DeviceException(String message) {
    this(Note.of(message));
  }

  /** Creates the error from a message for the user and the failure behind it. */
  public DeviceException(String message, Throwable cause) {
    super(message, cause);
    this.note = Note.of(message);
  }

  /** Creates the error from a message that may name settings. */
  public DeviceException(Note note) {
    super(note.toString());
    this.note = note;
  }

  /** The message, with the settings that it names. */
  public Note note() {
    return note;
  }
}
