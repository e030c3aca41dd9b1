package io.warpfront.engine.internal.opencl;

import java.util.concurrent.atomic.LongAdder;
import org.jocl.CL;
import org.jocl.cl_event;

/** Adds up the time that a device spends in kernels and in transfers, by its profiling events. */
public final class DeviceClock {
  /** Asks for no events, which cost a little time. */
  public static final DeviceClock OFF = new DeviceClock();

  /** What a device is busy with. */
  enum Work {
    KERNEL,
    TRANSFER
  }

  /** The sums since the last reading. */
  public record Reading(double kernelSeconds, double transferSeconds) {}

  private final LongAdder kernelNanos = new LongAdder();
  private final LongAdder transferNanos = new LongAdder();

  /** Reads the clock and sets it back to zero. No search may be running. */
  public Reading take() {
    return new Reading(kernelNanos.sumThenReset() / 1e9, transferNanos.sumThenReset() / 1e9);
  }

  boolean isOn() {
    return !equals(OFF);
  }

  /** Counts a finished command, and releases its event. */
  void count(Work work, cl_event event) {
    try {
      long start = Driver.ask(event, CL.CL_PROFILING_COMMAND_START).number();
      long end = Driver.ask(event, CL.CL_PROFILING_COMMAND_END).number();
      (work == Work.KERNEL ? kernelNanos : transferNanos).add(end - start);
    } finally {
      Driver.release(event);
    }
  }
}
