package io.warpfront.curve;

/** The input or the request is at fault. The message is meant for the user: cause and remedy. */
public final class InputException extends IllegalArgumentException {
  /** Creates the error from a message for the user. */
  public InputException(String message) {
    super(message);
  }

  /** Creates the error from a message for the user and the failure behind it. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
