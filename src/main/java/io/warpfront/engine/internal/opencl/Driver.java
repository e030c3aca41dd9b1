package io.warpfront.engine.internal.opencl;

import static io.warpfront.engine.internal.opencl.SignalGuard.around;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.cl_command_queue;
import org.jocl.cl_context;
import org.jocl.cl_context_properties;
import org.jocl.cl_device_id;
import org.jocl.cl_device_partition_property;
import org.jocl.cl_event;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;
import org.jocl.cl_platform_id;
import org.jocl.cl_program;
import org.jspecify.annotations.Nullable;

/**
 * Every OpenCL function that Warpfront calls, each inside the {@link SignalGuard}, since a driver
 * may replace the JVM's signal handlers in any of them. No other class may call one; a test holds
 * to that. A failure is JOCL's {@link org.jocl.CLException}.
 *
 * <p>No buffer is mapped, and no transfer returns early. For those, JOCL waits in the driver on a
 * thread of its own, outside the guard, and a driver that runs a queue in the thread that waits for
 * it then runs it twice at once.
 */
final class Driver {
  /** JOCL's CL_DEVICE_TYPE_ALL is -1, whose upper 32 bits Mesa's Rusticl rejects. */
  private static final long ALL_DEVICE_TYPES = 0xFFFFFFFFL;

  /** What a driver says to a question. */
  static final class Answer {
    private final ByteBuffer bytes;

    private Answer(byte[] bytes) {
      this.bytes = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
    }

    String text() {
      return new String(bytes.array(), StandardCharsets.UTF_8).replace("\0", "").strip();
    }

    long number() {
      return bytes.capacity() == Long.BYTES ? bytes.getLong(0) : bytes.getInt(0);
    }
  }

  /** One of OpenCL's clGet…Info calls, with its object and question filled in. */
  private interface Question {
    void ask(long size, Pointer answer, long[] answerSize);
  }

  private Driver() {}

  static List<cl_platform_id> platforms() {
    int[] count = new int[1];
    around(() -> CL.clGetPlatformIDs(0, null, count));
    cl_platform_id[] platforms = new cl_platform_id[count[0]];
    if (platforms.length > 0) {
      around(() -> CL.clGetPlatformIDs(platforms.length, platforms, null));
    }
    return List.of(platforms);
  }

  static List<cl_device_id> devices(cl_platform_id platform) {
    int[] count = new int[1];
    around(() -> CL.clGetDeviceIDs(platform, ALL_DEVICE_TYPES, 0, null, count));
    cl_device_id[] devices = new cl_device_id[count[0]];
    if (devices.length > 0) {
      around(() -> CL.clGetDeviceIDs(platform, ALL_DEVICE_TYPES, devices.length, devices, null));
    }
    return List.of(devices);
  }

  static Answer ask(cl_platform_id platform, int what) {
    return answer((size, to, got) -> CL.clGetPlatformInfo(platform, what, size, to, got));
  }

  static Answer ask(cl_device_id device, int what) {
    return answer((size, to, got) -> CL.clGetDeviceInfo(device, what, size, to, got));
  }

  static Answer ask(cl_context context, int what) {
    return answer((size, to, got) -> CL.clGetContextInfo(context, what, size, to, got));
  }

  static Answer ask(cl_mem buffer, int what) {
    return answer((size, to, got) -> CL.clGetMemObjectInfo(buffer, what, size, to, got));
  }

  static Answer ask(cl_kernel kernel, cl_device_id device, int what) {
    return answer(
        (size, to, got) -> CL.clGetKernelWorkGroupInfo(kernel, device, what, size, to, got));
  }

  static Answer ask(cl_event event, int what) {
    return answer((size, to, got) -> CL.clGetEventProfilingInfo(event, what, size, to, got));
  }

  /** A device that has only some of another's compute units. */
  static cl_device_id createPart(cl_device_id device, int units) {
    cl_device_partition_property counts = new cl_device_partition_property();
    counts.addProperty(CL.CL_DEVICE_PARTITION_BY_COUNTS, units);
    counts.addProperty(CL.CL_DEVICE_PARTITION_BY_COUNTS_LIST_END, 0);
    cl_device_id[] part = new cl_device_id[1];
    around(() -> CL.clCreateSubDevices(device, counts, 1, part, null));
    return part[0];
  }

  static cl_context createContext(cl_platform_id platform, cl_device_id device) {
    cl_context_properties properties = new cl_context_properties();
    properties.addProperty(CL.CL_CONTEXT_PLATFORM, platform);
    cl_device_id[] devices = {device};
    return around(() -> CL.clCreateContext(properties, 1, devices, null, null, null));
  }

  static cl_program createProgram(cl_context context, String source) {
    String[] sources = {source};
    return around(() -> CL.clCreateProgramWithSource(context, 1, sources, null, null));
  }

  static void build(cl_program program, cl_device_id device, String options) {
    around(() -> CL.clBuildProgram(program, 1, new cl_device_id[] {device}, options, null, null));
  }

  // The replacement of clCreateCommandQueue does not exist in OpenCL 1.2.
  @SuppressWarnings("deprecation")
  static cl_command_queue createQueue(cl_context context, cl_device_id device, long properties) {
    return around(() -> CL.clCreateCommandQueue(context, device, properties, null));
  }

  static cl_kernel createKernel(cl_program program, String name) {
    return around(() -> CL.clCreateKernel(program, name, null));
  }

  static cl_mem createBuffer(cl_context context, long flags, long bytes, @Nullable Pointer host) {
    return around(() -> CL.clCreateBuffer(context, flags, bytes, host, null));
  }

  static void setArgument(cl_kernel kernel, int index, long bytes, Pointer value) {
    around(() -> CL.clSetKernelArg(kernel, index, bytes, value));
  }

  static void write(
      cl_command_queue queue,
      cl_mem buffer,
      long offset,
      long bytes,
      Pointer data,
      @Nullable cl_event event) {
    around(() -> CL.clEnqueueWriteBuffer(queue, buffer, true, offset, bytes, data, 0, null, event));
  }

  static void read(
      cl_command_queue queue,
      cl_mem buffer,
      long offset,
      long bytes,
      Pointer data,
      @Nullable cl_event event) {
    around(() -> CL.clEnqueueReadBuffer(queue, buffer, true, offset, bytes, data, 0, null, event));
  }

  static void launch(
      cl_command_queue queue, cl_kernel kernel, long groups, long items, @Nullable cl_event event) {
    long[] global = {groups * items};
    long[] local = {items};
    around(() -> CL.clEnqueueNDRangeKernel(queue, kernel, 1, null, global, local, 0, null, event));
  }

  static void flush(cl_command_queue queue) {
    around(() -> CL.clFlush(queue));
  }

  static void finish(cl_command_queue queue) {
    around(() -> CL.clFinish(queue));
  }

  static void release(cl_context context) {
    around(() -> CL.clReleaseContext(context));
  }

  static void release(cl_program program) {
    around(() -> CL.clReleaseProgram(program));
  }

  static void release(cl_command_queue queue) {
    around(() -> CL.clReleaseCommandQueue(queue));
  }

  static void release(cl_kernel kernel) {
    around(() -> CL.clReleaseKernel(kernel));
  }

  static void release(cl_mem buffer) {
    around(() -> CL.clReleaseMemObject(buffer));
  }

  static void release(cl_event event) {
    around(() -> CL.clReleaseEvent(event));
  }

  private static Answer answer(Question question) {
    return around(
        () -> {
          long[] size = new long[1];
          question.ask(0, new Pointer(), size);
          byte[] bytes = new byte[(int) size[0]];
          question.ask(bytes.length, Pointer.to(bytes), size);
          return new Answer(bytes);
        });
  }
}
