package io.warpfront.engine.internal.opencl;

import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;
import org.jocl.cl_program;

/**
 * When the host writes part of a buffer, Oclgrind 21.10 takes the rest of it as uninitialised for
 * good, whatever kernels store there. So this context has a kernel make the host's writes to any
 * buffer that kernels write too.
 */
final class OclgrindContext extends Context {
  private static final String COPY =
      """
      kernel void copy(global const int *from, global int *to, long first) {
        to[first + get_global_id(0)] = from[get_global_id(0)];
      }
      """;

  private final cl_program copying;

  OclgrindContext(ClDevice device) {
    super(device);
    copying = build(COPY);
  }

  @Override
  Queue openQueue() {
    return new Queue(this) {
      @Override
      void write(cl_mem buffer, long firstWord, Pointer data, long words) {
        long flags = Driver.ask(buffer, CL.CL_MEM_FLAGS).number();
        if (flags == CL.CL_MEM_READ_ONLY) {
          super.write(buffer, firstWord, data, words);
          return;
        }
        cl_mem source = buffer(CL.CL_MEM_READ_ONLY, words, null);
        super.write(source, 0, data, words);
        cl_kernel copy = kernel(copying, "copy");
        CL.clSetKernelArg(copy, 0, Sizeof.cl_mem, Pointer.to(source));
        CL.clSetKernelArg(copy, 1, Sizeof.cl_mem, Pointer.to(buffer));
        CL.clSetKernelArg(copy, 2, Sizeof.cl_long, Pointer.to(new long[] {firstWord}));
        launch(copy, words, 1);
      }
    };
  }
}
