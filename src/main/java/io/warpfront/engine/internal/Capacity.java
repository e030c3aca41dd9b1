package io.warpfront.engine.internal;

import io.warpfront.engine.DeviceException;

/**
 * The failure of a search that is too large for a device. It says nothing against the device, which
 * still takes the next search.
 */
public final class Capacity {
  private static final class Exceeded extends Exception {}

  private Capacity() {}

  public static DeviceException exceeded(String message) {
    return new DeviceException(message, new Exceeded());
  }

  public static boolean isExceeded(Throwable failure) {
    Throwable cause = failure.getCause();
    return failure instanceof Exceeded || (cause != null && isExceeded(cause));
  }
}
