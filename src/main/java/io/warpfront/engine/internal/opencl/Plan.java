package io.warpfront.engine.internal.opencl;

import io.warpfront.engine.Profile;
import io.warpfront.engine.internal.packed.KernelShape;
import io.warpfront.engine.internal.packed.Layout;
import io.warpfront.engine.internal.wavefront.Geometry;
import java.util.ArrayList;
import java.util.List;

/** How the work is sized for one device, kernel shape and window, from the device's own limits. */
record Plan(ClDevice device, Layout layout, Geometry geometry) {
  /** Multiply-adds for each compute unit between two waits of the host. */
  private static final double BATCH_WORK = 1e10;

  /** A GPU keeps checkpoints in an eighth of its memory, up to this, however short the curves. */
  private static final long GPU_SPARE_BYTES = 1 << 30;

  /** On a CPU, touching fresh memory soon costs more than the recomputation that it saves. */
  private static final long CPU_SPARE_BYTES = 8 << 20;

  private static final int CPU_BANDS = 24;

  /** Between checkpoints far apart, a GPU recomputes few parts at once, and most of it is idle. */
  private static final int GPU_BANDS = 96;

  /** The groups that a GPU's compute unit holds at once, by its registers and local memory. */
  private static final int GROUPS_IN_A_UNIT = 3;

  private static final int MOST_TABLES_ON_A_CPU = 16;
  private static final long MOST_TABLE_BYTES = 64 << 20;

  static Plan of(ClDevice device, Layout layout) {
    ClDevice.Limits limits = device.limits();
    long edgeBytes = (long) layout.edge() * Float.BYTES;
    long room = Math.min(limits.bufferBytes(), limits.globalBytes() / 2);
    long spare = device.isCpu() ? CPU_SPARE_BYTES : Math.min(GPU_SPARE_BYTES, room / 4);
    Geometry.EdgeBudget budget =
        new Geometry.EdgeBudget(
            (int) (spare / edgeBytes),
            device.isCpu() ? CPU_BANDS : GPU_BANDS,
            (int) Math.min(1 << 30, room / edgeBytes));
    KernelShape shape = layout.shape();
    // A core is as quick as its vectors are wide, and far slower without any.
    double pace = !device.isCpu() ? 1 : shape.lanes() > 1 ? shape.lanes() / 4.0 : 1.0 / 16;
    double batchWork = limits.computeUnits() * BATCH_WORK * pace;
    int units = limits.computeUnits();
    long tableRoom = Math.min(MOST_TABLE_BYTES, room) / ((long) layout.table() * Float.BYTES);
    int tables = (int) Math.max(1, Math.min(2L * units, tableRoom));
    Geometry.Parallelism parallelism =
        device.isCpu()
            ? new Geometry.Parallelism(units, Math.min(MOST_TABLES_ON_A_CPU, tables), false)
            : new Geometry.Parallelism(GROUPS_IN_A_UNIT * units, tables, true);
    return new Plan(
        device,
        layout,
        new Geometry(
            shape.height(),
            layout.widthStep(),
            layout.widthSteps(),
            parallelism,
            batchWork,
            budget));
  }

  static Profile profileFor(ClDevice device, Profile asked) {
    if (asked != Profile.AUTO) {
      return asked;
    }
    return device.hasVectorCores() ? Profile.CPU : Profile.GPU;
  }

  /** The profile's usual shape, then ever smaller ones for devices that cannot take it. */
  static List<KernelShape> usualShapes(ClDevice device, Profile profile) {
    if (profile == Profile.GPU) {
      // Four adjacent columns are fastest on an H100, but overflow the registers of AMD's chips.
      int adjacent = device.platform().contains("NVIDIA") ? 4 : 2;
      return List.of(
          new KernelShape(1, 256 / adjacent, 256, 256, adjacent),
          new KernelShape(1, 128 / adjacent, 128, 128, adjacent),
          new KernelShape(1, 32, 64, 64, 2),
          new KernelShape(1, 1, 64, 64, 1));
    }
    int lanes = lanes(device);
    // With AVX2, the kernel multiplies four rows by three vectors; else eight rows by two.
    int unroll = lanes == 8 ? 3 : 2;
    int columns = lanes == 16 ? 384 : 320;
    return List.of(
        new KernelShape(lanes, 1, columns / lanes / unroll * unroll, 256, unroll),
        new KernelShape(lanes, 1, 128 / lanes / unroll * unroll, 128, unroll));
  }

  /** The shapes that tuning tries. */
  static List<KernelShape> candidateShapes(ClDevice device, Profile profile) {
    List<KernelShape> shapes = new ArrayList<>(List.of(usualShapes(device, profile).get(0)));
    if (profile == Profile.GPU) {
      for (int columns : new int[] {128, 256}) {
        for (int adjacent : new int[] {1, 2, 4}) {
          shapes.add(new KernelShape(1, columns / adjacent, columns, columns, adjacent));
        }
      }
      shapes.add(new KernelShape(1, 32, 64, 64, 2));
      shapes.add(new KernelShape(1, 96, 288, 256, 3));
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

  static int lanes(ClDevice device) {
    return Math.max(4, Math.min(16, Integer.highestOneBit(device.limits().vectorLanes())));
  }
}
