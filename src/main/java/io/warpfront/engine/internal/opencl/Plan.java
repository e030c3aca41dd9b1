package io.warpfront.engine.internal.opencl;

import io.warpfront.engine.Profile;
import io.warpfront.engine.internal.packed.KernelShape;
import io.warpfront.engine.internal.packed.Layout;
import io.warpfront.engine.internal.wavefront.Geometry;
import java.util.ArrayList;
import java.util.List;

/** How the work is sized for one device, kernel shape and window, from the device's own limits. */
record Plan(ClDevice device, Layout layout, Geometry geometry) {
  /**
   * Multiply-adds for each compute unit in one launch on a GPU. A unit of even a weak one does 5e9
   * a second, which makes 50 ms, where Windows resets a device after 2 s.
   */
  private static final double LAUNCH_WORK = 2.5e8;

  /** Multiply-adds for each compute unit between two waits of the host. */
  private static final double BATCH_WORK = 1e10;

  /** Checkpoints that a GPU always keeps: recomputing a narrow part leaves most of it idle. */
  private static final long GPU_SPARE_BYTES = 256 << 20;

  /** On a CPU, touching fresh memory soon costs more than the recomputation that it saves. */
  private static final long CPU_SPARE_BYTES = 8 << 20;

  private static final int BANDS = 24;
  private static final int MOST_LOOKAHEAD = 16;

  static Plan of(ClDevice device, Layout layout) {
    ClDevice.Limits limits = device.limits();
    long edgeBytes = (long) layout.edge() * Float.BYTES;
    long room = Math.min(limits.bufferBytes(), limits.globalBytes() / 2);
    long spare = device.isCpu() ? CPU_SPARE_BYTES : GPU_SPARE_BYTES;
    Geometry.EdgeBudget budget =
        new Geometry.EdgeBudget(
            (int) (spare / edgeBytes), BANDS, (int) Math.min(1 << 30, room / edgeBytes));
    KernelShape shape = layout.shape();
    boolean scalarOnCpu = device.isCpu() && shape.lanes() == 1;
    double batchWork = limits.computeUnits() * BATCH_WORK / (scalarOnCpu ? 16 : 1);
    int lookahead = Math.min(MOST_LOOKAHEAD, 2 * limits.computeUnits());
    return new Plan(
        device,
        layout,
        new Geometry(shape.height(), shape.lanes(), layout.slots(), lookahead, batchWork, budget));
  }

  static Profile profileFor(ClDevice device, Profile asked) {
    if (asked != Profile.AUTO) {
      return asked;
    }
    return device.isCpu() ? Profile.CPU : Profile.GPU;
  }

  /** The profile's usual shape, then ever smaller ones for devices that cannot take it. */
  static List<KernelShape> usualShapes(ClDevice device, Profile profile) {
    if (profile == Profile.GPU) {
      return List.of(
          new KernelShape(1, 128, 128, 128, 1),
          new KernelShape(1, 64, 64, 64, 1),
          new KernelShape(1, 32, 64, 64, 1),
          new KernelShape(1, 1, 64, 64, 1));
    }
    int lanes = lanes(device);
    // Eight lanes mean AVX2, whose 16 registers cannot hold the sums of two vectors of eight rows.
    int unroll = lanes == 8 ? 1 : 2;
    return List.of(
        new KernelShape(lanes, 1, 320 / lanes, 256, unroll),
        new KernelShape(lanes, 1, 128 / lanes, 128, unroll));
  }

  /** The shapes that tuning tries. */
  static List<KernelShape> candidateShapes(ClDevice device, Profile profile) {
    List<KernelShape> shapes = new ArrayList<>(List.of(usualShapes(device, profile).get(0)));
    if (profile == Profile.GPU) {
      for (int items : new int[] {64, 128, 256}) {
        shapes.add(new KernelShape(1, items, items, items / 2, 1));
        shapes.add(new KernelShape(1, items, items, items, 1));
        shapes.add(new KernelShape(1, items / 2, items, items, 2));
      }
    } else {
      int lanes = lanes(device);
      for (int columns : new int[] {192, 384, 576}) {
        shapes.add(new KernelShape(lanes, 1, columns / lanes, 256, 2));
        shapes.add(new KernelShape(lanes, 1, columns / lanes, 256, 3));
        shapes.add(new KernelShape(lanes, 1, columns / lanes, 512, 1));
      }
    }
    return shapes.stream().distinct().toList();
  }

  static boolean fits(ClDevice device, Layout layout) {
    return layout.shape().items() <= device.limits().groupSize()
        && layout.localBytes() <= device.limits().localBytes();
  }

  /** The most tiles in one launch. Only GPUs have a watchdog. */
  int tilesInALaunch(int multiplyAddsInACell) {
    if (device.isCpu()) {
      return Geometry.MOST_TILES_IN_A_BATCH;
    }
    double cells = (double) geometry.height() * geometry.slots() * geometry.lanes();
    int forEachUnit = (int) Math.max(1, LAUNCH_WORK / (cells * multiplyAddsInACell));
    return forEachUnit * device.limits().computeUnits();
  }

  static int lanes(ClDevice device) {
    return Math.max(4, Math.min(16, Integer.highestOneBit(device.limits().vectorLanes())));
  }
}
