package io.warpfront.engine.internal.opencl;

import io.warpfront.engine.internal.Capacity;
import java.nio.FloatBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_command_queue;
import org.jocl.cl_event;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;
import org.jocl.cl_program;
import org.jspecify.annotations.Nullable;

/**
 * One thread's in-order command queue, which owns the kernels and buffers made through it.
 * Transfers block, so they may use Java arrays. Since no garbage is collected while a driver holds
 * such an array, they wait for the kernels before they take it.
 */
class Queue implements AutoCloseable {
  private static final long MEBIBYTE = 1 << 20;

  private final Context context;
  private final cl_command_queue queue;
  private final Map<cl_mem, @Nullable FloatBuffer> buffers = new HashMap<>();
  private final Deque<Runnable> releases = new ArrayDeque<>();
  private final Deque<Runnable> uncounted = new ArrayDeque<>();

  Queue(Context context) {
    this.context = context;
    long properties = context.clock().isOn() ? CL.CL_QUEUE_PROFILING_ENABLE : 0;
    queue = Driver.createQueue(context.handle(), context.id(), properties);
    releases.push(() -> Driver.release(queue));
  }

  cl_kernel kernel(cl_program program, String name) {
    cl_kernel kernel = Driver.createKernel(program, name);
    releases.push(() -> Driver.release(kernel));
    return kernel;
  }

  void bind(cl_kernel kernel, int argument, cl_mem buffer) {
    Driver.setArgument(kernel, argument, Sizeof.cl_mem, Pointer.to(buffer));
  }

  void bind(cl_kernel kernel, int argument, int value) {
    Driver.setArgument(kernel, argument, Sizeof.cl_int, Pointer.to(new int[] {value}));
  }

  /** A buffer of 32-bit words. If it is to lie in direct memory, the queue keeps that alive. */
  cl_mem buffer(long flags, long words, @Nullable FloatBuffer host) {
    long bytes = words * Sizeof.cl_int;
    long largest = context.device().limits().bufferBytes();
    if (bytes > largest) {
      throw Capacity.exceeded(
          context.device().name()
              + " has too little memory: this search needs a buffer of "
              + (bytes + MEBIBYTE - 1) / MEBIBYTE
              + " MiB, and its largest holds "
              + largest / MEBIBYTE);
    }
    cl_mem buffer =
        host == null
            ? Driver.createBuffer(context.handle(), flags, bytes, null)
            : Driver.createBuffer(
                context.handle(), flags | CL.CL_MEM_USE_HOST_PTR, bytes, Pointer.toBuffer(host));
    buffers.put(buffer, host);
    return buffer;
  }

  void release(cl_mem buffer) {
    try {
      if (buffers.get(buffer) != null) {
        finish(); // Its memory must outlive the commands that name it.
      }
    } finally {
      buffers.remove(buffer);
      Driver.release(buffer);
    }
  }

  void write(cl_mem buffer, long firstWord, Pointer data, long words) {
    finish();
    cl_event event = event();
    Driver.write(queue, buffer, firstWord * Sizeof.cl_int, words * Sizeof.cl_int, data, event);
    count(DeviceClock.Work.TRANSFER, event);
  }

  void read(cl_mem buffer, long firstWord, Pointer data, long words) {
    finish();
    cl_event event = event();
    Driver.read(queue, buffer, firstWord * Sizeof.cl_int, words * Sizeof.cl_int, data, event);
    count(DeviceClock.Work.TRANSFER, event);
  }

  void launch(cl_kernel kernel, long groups, long groupSize) {
    cl_event event = event();
    Driver.launch(queue, kernel, groups, groupSize, event);
    count(DeviceClock.Work.KERNEL, event);
  }

  void flush() {
    Driver.flush(queue);
  }

  void finish() {
    Driver.finish(queue);
    while (!uncounted.isEmpty()) {
      uncounted.poll().run();
    }
  }

  /** Waits for the device, then releases everything, also after a failure. */
  @Override
  public void close() {
    buffers.keySet().forEach(buffer -> releases.push(() -> release(buffer)));
    releases.push(this::finish);
    CLException failure = null;
    while (!releases.isEmpty()) {
      try {
        releases.pop().run();
      } catch (CLException e) {
        failure = failure == null ? e : failure;
      }
    }
    if (failure != null) {
      throw failure;
    }
  }

  private @Nullable cl_event event() {
    return context.clock().isOn() ? new cl_event() : null;
  }

  /** A command's times are known only once it has run, so they are read at {@link #finish}. */
  private void count(DeviceClock.Work work, @Nullable cl_event event) {
    if (event != null) {
      uncounted.add(() -> context.clock().count(work, event));
    }
  }
}
