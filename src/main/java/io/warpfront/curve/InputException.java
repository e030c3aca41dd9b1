package io.warpfront.curve;

/** The input or the request is at fault. The message is meant for the user: cause and remedy. */
public final class InputException extends IllegalArgumentException {
  private final transient Note note;

  /** Creates the error from a message for the user. */
  public InputException(String message) {
    this(Note.of(message));
  }

  /** Creates the error from a message for the user and the failure behind it. */
  public InputException(String message, Throwable cause) {
    this(Note.of(message), cause);
  }

  /** Creates the error from a message that may name settings. */
  public InputException(Note note) {
    super(note.toString());
    this.note = note;
  }

  /** Creates the error from such a message and the failure behind it. */
  public InputException(Note note, Throwable cause) {
    super(note.toString(), cause);
    this.note = note;
  }

  /** The message, with the settings that it names. */
  public Note note() {
    return note;
  }
}
