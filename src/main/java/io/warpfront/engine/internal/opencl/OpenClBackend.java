package io.warpfront.engine.internal.opencl;

import io.warpfront.engine.DeviceException;
import io.warpfront.engine.EngineKind;
import io.warpfront.engine.Profile;
import io.warpfront.engine.internal.packed.KernelShape;
import io.warpfront.engine.internal.packed.Layout;
import io.warpfront.engine.internal.wavefront.Backend;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The tuned kernel on one OpenCL device, which is started on first use. */
public final class OpenClBackend implements Backend {
  private final Supplier<ClDevice> finder;
  private final BiFunction<ClDevice, List<String>, List<KernelShape>> shapes;
  private final UnaryOperator<Plan> adjustPlan;
  private final Function<Layout, String> source;
  private final Map<Integer, ClProgram> programs = new HashMap<>();
  private @Nullable Context context;

  /**
   * Creates a backend with every part open to change.
   *
   * @param shapes lists the shapes to try on a device, best first, and may add notes
   */
  OpenClBackend(
      Supplier<ClDevice> finder,
      BiFunction<ClDevice, List<String>, List<KernelShape>> shapes,
      UnaryOperator<Plan> adjustPlan,
      Function<Layout, String> source) {
    this.finder = finder;
    this.shapes = shapes;
    this.adjustPlan = adjustPlan;
    this.source = source;
  }

  /** In the shape that tuning found best for the device, or else the profile's usual one. */
  public static OpenClBackend of(Supplier<ClDevice> finder, Profile asked) {
    return new OpenClBackend(
        finder,
        (device, notes) -> {
          Profile profile = Plan.profileFor(device, asked);
          List<KernelShape> shapes = new ArrayList<>();
          TunedShapes.ofUser().find(device, profile, notes::add).ifPresent(shapes::add);
          shapes.addAll(Plan.usualShapes(device, profile));
          return shapes;
        },
        plan -> plan,
        KernelSource::of);
  }

  /** In exactly the given shape. */
  public static OpenClBackend of(ClDevice device, KernelShape shape) {
    return new OpenClBackend(
        () -> device, (any, notes) -> List.of(shape), plan -> plan, KernelSource::of);
  }

  /** The shapes worth trying on a device, the usual one first. */
  public static List<KernelShape> candidateShapes(ClDevice device, Profile asked) {
    return Plan.candidateShapes(device, Plan.profileFor(device, asked));
  }

  @Override
  public EngineKind kind() {
    return EngineKind.OPENCL;
  }

  @Override
  public synchronized Program prepare(int window) {
    if (context == null) {
      context = new Context(finder.get());
    }
    Context started = context;
    return programs.computeIfAbsent(window, w -> SignalGuard.around(() -> build(started, window)));
  }

  @Override
  public synchronized void close() {
    programs.values().forEach(ClProgram::close);
    programs.clear();
    if (context != null) {
      context.close();
      context = null;
    }
  }

  private ClProgram build(Context started, int window) {
    ClDevice device = started.device();
    List<String> notes = new ArrayList<>();
    for (KernelShape shape : shapes.apply(device, notes)) {
      Layout layout = new Layout(shape, window);
      if (!Plan.fits(device, layout)) {
        continue;
      }
      Plan plan = adjustPlan.apply(Plan.of(device, layout));
      ClProgram program = new ClProgram(started, plan, source.apply(layout), notes);
      boolean ready = false;
      try {
        if (program.canLaunch()) {
          program.warmUp();
          ready = true;
          return program;
        }
      } finally {
        if (!ready) {
          program.close();
        }
      }
    }
    throw new DeviceException(
        device.name() + " has too little local memory or too small groups for window " + window);
  }
}
