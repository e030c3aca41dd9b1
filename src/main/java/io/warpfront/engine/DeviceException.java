package io.warpfront.engine;

/** An engine or its device cannot run, or failed. The message is meant for the user. */
public final class DeviceException extends RuntimeException {
  /** Creates the error from a message for the user. */
  public DeviceException(String message) {
    super(message);
  }

  /** Creates the error from a message for the user and the failure behind it. */
  public DeviceException(String message, Throwable cause) {
    super(message, cause);
  }
}
