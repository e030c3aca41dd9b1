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

  // The replacement of clCreateCommandQueue does not exist in OpenCL 1.2.
  @SuppressWarnings("deprecation")
  Queue(Context context) {
    this.context = context;
    queue = CL.clCreateCommandQueue(context.handle(), context.id(), 0, null);
    releases.push(() -> CL.clReleaseCommandQueue(queue));
  }

  cl_kernel kernel(cl_program program, String name) {
    cl_kernel kernel = CL.clCreateKernel(program, name, null);
    releases.push(() -> CL.clReleaseKernel(kernel));
    return kernel;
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
    cl_mem buffer = CL.clCreateBuffer(context.handle(), flags, bytes, null, null);
    releases.push(() -> CL.clReleaseMemObject(buffer));
    return buffer;
  }

  cl_mem upload(Pointer data, int words) {
    cl_mem buffer = buffer(CL.CL_MEM_READ_ONLY, words);
    write(buffer, 0, data, words);
    return buffer;
  }

  void write(cl_mem buffer, long firstWord, Pointer data, long words) {
    long offset = firstWord * Sizeof.cl_int;
    CL.clEnqueueWriteBuffer(
        queue, buffer, true, offset, words * Sizeof.cl_int, data, 0, null, null);
  }

  /** Lets the host read part of a buffer, with no copy where it shares the device's memory. */
  ByteBuffer map(cl_mem buffer, long firstWord, long words) {
    long offset = firstWord * Sizeof.cl_int;
    long bytes = words * Sizeof.cl_int;
    return CL.clEnqueueMapBuffer(
        queue, buffer, true, CL.CL_MAP_READ, offset, bytes, 0, null, null, null);
  }

  void unmap(cl_mem buffer, ByteBuffer mapped) {
    CL.clEnqueueUnmapMemObject(queue, buffer, mapped, 0, null, null);
  }

  void launch(cl_kernel kernel, long groups, long groupSize) {
    long[] global = {groups * groupSize};
    CL.clEnqueueNDRangeKernel(
        queue, kernel, 1, null, global, new long[] {groupSize}, 0, null, null);
  }

  void flush() {
    CL.clFlush(queue);
  }

  void finish() {
    CL.clFinish(queue);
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
