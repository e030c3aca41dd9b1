package io.warpfront.engine.internal.opencl;

import io.warpfront.engine.DeviceException;
import io.warpfront.engine.internal.Capacity;
import java.util.function.Supplier;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.cl_context;
import org.jocl.cl_device_id;
import org.jocl.cl_program;

/** An OpenCL context on one device. It builds programs, and puts failures into words. */
class Context implements AutoCloseable {
  private final ClDevice device;
  private final DeviceClock clock;
  private final cl_device_id id;
  private final cl_context context;

  Context(ClDevice device) {
    this(device, DeviceClock.OFF);
  }

  Context(ClDevice device, DeviceClock clock) {
    this.device = device;
    this.clock = clock;
    Platforms.Handle handle =
        get("keeping to the limit of threads", () -> Platforms.handle(device));
    id = handle.device();
    context = get("starting", () -> Driver.createContext(handle.platform(), id));
  }

  ClDevice device() {
    return device;
  }

  DeviceClock clock() {
    return clock;
  }

  cl_device_id id() {
    return id;
  }

  cl_context handle() {
    return context;
  }

  Queue openQueue() {
    return new Queue(this);
  }

  /** Builds a program, which the caller must release. */
  cl_program build(String source) {
    cl_program program = get("compiling", () -> Driver.createProgram(context, source));
    try {
      Driver.build(program, id, "-cl-std=CL1.2 -w");
      return program;
    } catch (CLException e) {
      Driver.release(program);
      throw new DeviceException(
          device.name() + " refused to build the kernel: " + firstError(e), e);
    }
  }

  /** Makes OpenCL calls, reporting a failure as one that happened while {@code doing} something. */
  <T> T get(String doing, Supplier<T> calls) {
    try {
      return SignalGuard.around(calls);
    } catch (CLException e) {
      String when = doing + " (" + CL.stringFor_errorCode(e.getStatus()) + ")";
      boolean outOfMemory =
          e.getStatus() == CL.CL_MEM_OBJECT_ALLOCATION_FAILURE
              || e.getStatus() == CL.CL_OUT_OF_HOST_MEMORY;
      throw outOfMemory
          ? Capacity.exceeded(device.name() + " ran out of memory while " + when)
          : new DeviceException(device.name() + " failed while " + when, e);
    }
  }

  void run(String doing, Runnable calls) {
    get(
        doing,
        () -> {
          calls.run();
          return this;
        });
  }

  @Override
  public void close() {
    run("closing", () -> Driver.release(context));
  }

  /** JOCL's message holds the whole build log. */
  private static String firstError(CLException e) {
    return String.valueOf(e.getMessage())
        .lines()
        .filter(line -> line.contains("error"))
        .findFirst()
        .orElse(CL.stringFor_errorCode(e.getStatus()))
        .strip();
  }
}
