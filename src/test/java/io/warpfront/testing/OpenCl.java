package io.warpfront.testing;

import io.warpfront.engine.DeviceException;
import io.warpfront.engine.internal.opencl.ClDevice;
import io.warpfront.engine.internal.opencl.Platforms;

/** OpenCL as something that a test needs. */
public final class OpenCl {
  private OpenCl() {}

  /** The preferred device. Without one the test is skipped, or fails with CI=true. */
  public static ClDevice require() {
    try {
      return Platforms.preferred(Platforms.devices());
    } catch (DeviceException e) {
      Needs.installed(false, "OpenCL");
      throw e;
    }
  }
}
