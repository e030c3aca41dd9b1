package io.warpfront.engine.internal.opencl;

import io.warpfront.engine.DeviceException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_command_queue;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;
import org.jocl.cl_program;

/**
 * One thread's in-order command queue, which owns the kernels and buffers made through it.
 * Transfers block, so they may use Java arrays.
 */
class Queue implements AutoCloseable {
  private static final long MEBIBYTE = 1 << 20;

  private final Context context;
  private final cl_command_queue queue;
  private final Deque<Runnable> releases = new ArrayDeque<>();

  Queue(Context context) {
    this.context = context;
    queue = Driver.createQueue(context.handle(), context.id(), 0);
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

  /** A buffer of 32-bit words. */
  cl_mem buffer(long flags, long words) {
    long bytes = words * Sizeof.cl_int;
    long largest = context.device().limits().bufferBytes();
    if (bytes > largest) {
      throw new DeviceException(
          context.device().name()
              + " has too little memory: this search needs a buffer of "
              + (bytes + MEBIBYTE - 1) / MEBIBYTE
              + " MiB, and its largest holds "
              + largest / MEBIBYTE);
    }
    cl_mem buffer = Driver.createBuffer(context.handle(), flags, bytes);
    releases.push(() -> Driver.release(buffer));
    return buffer;
  }

  cl_mem upload(Pointer data, int words) {
    cl_mem buffer = buffer(CL.CL_MEM_READ_ONLY, words);
    write(buffer, 0, data, words);
    return buffer;
  }

  void write(cl_mem buffer, long firstWord, Pointer data, long words) {
    long offset = firstWord * Sizeof.cl_int;
    Driver.write(queue, buffer, offset, words * Sizeof.cl_int, data, null);
  }

  /** Lets the host read part of a buffer, with no copy where it shares the device's memory. */
  ByteBuffer map(cl_mem buffer, long firstWord, long words) {
    long offset = firstWord * Sizeof.cl_int;
    long bytes = words * Sizeof.cl_int;
    return Driver.map(queue, buffer, offset, bytes, null);
  }

  void unmap(cl_mem buffer, ByteBuffer mapped) {
    Driver.unmap(queue, buffer, mapped);
  }

  void launch(cl_kernel kernel, long groups, long groupSize) {
    Driver.launch(queue, kernel, groups, groupSize, null);
  }

  void flush() {
    Driver.flush(queue);
  }

  void finish() {
    Driver.finish(queue);
  }

  /** Waits for the device, then releases everything, also after a failure. */
  @Override
  public void close() {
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
}
