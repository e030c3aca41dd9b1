package io.warpfront.engine.internal.opencl;

import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;
import org.jocl.cl_program;

/** Measures how many single-precision multiply-adds a device can do in a second. */
public final class PeakMeter {
  private static final int CHAINS = 12;
  private static final double SECONDS_IN_A_LAUNCH = 0.05;
  private static final int LAUNCHES = 5;

  private final Queue queue;
  private final cl_kernel kernel;
  private final int groups;
  private final int items;

  private PeakMeter(Queue queue, cl_program program, ClDevice device, int lanes) {
    this.queue = queue;
    groups = device.limits().computeUnits() * 32;
    items = device.isCpu() ? 1 : Math.min(128, device.limits().groupSize());
    kernel = queue.kernel(program, "peak");
    float[] zeros = new float[groups * items * lanes];
    cl_mem results = queue.buffer(CL.CL_MEM_READ_WRITE, zeros.length, null);
    queue.write(results, 0, Pointer.to(zeros), zeros.length);
    Driver.setArgument(kernel, 1, Sizeof.cl_float, Pointer.to(new float[] {0.5f}));
    queue.bind(kernel, 2, results);
  }

  /** The best of a few launches. */
  public static double multiplyAddsPerSecond(ClDevice device) {
    int lanes = device.isCpu() ? Plan.lanes(device) : 1;
    String source =
        KernelSource.define("CHAINS", CHAINS)
            + KernelSource.define("FLOATS", lanes == 1 ? "float" : "float" + lanes)
            + KernelSource.file("peak.cl");
    try (Context context = new Context(device)) {
      cl_program program = context.build(source);
      return context.get(
          "measuring its peak",
          () -> {
            try (Queue queue = context.openQueue()) {
              return new PeakMeter(queue, program, device, lanes).roundsPerSecond()
                  * CHAINS
                  * lanes;
            } finally {
              Driver.release(program);
            }
          });
    }
  }

  private double roundsPerSecond() {
    int rounds = 256;
    seconds(rounds); // The first launch may compile.
    while (seconds(rounds) < SECONDS_IN_A_LAUNCH && rounds < 1 << 28) {
      rounds *= 2;
    }
    double least = Double.POSITIVE_INFINITY;
    for (int launch = 0; launch < LAUNCHES; launch++) {
      least = Math.min(least, seconds(rounds));
    }
    return (double) rounds * groups * items / least;
  }

  private double seconds(int rounds) {
    queue.bind(kernel, 0, rounds);
    long started = System.nanoTime();
    queue.launch(kernel, groups, items);
    queue.finish();
    return (System.nanoTime() - started) / 1e9;
  }
}
