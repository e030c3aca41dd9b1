package io.warpfront.engine.internal.opencl;

import io.warpfront.engine.DeviceException;
import io.warpfront.engine.EngineKind;
import io.warpfront.engine.Profile;
import io.warpfront.engine.internal.packed.KernelShape;
import io.warpfront.engine.internal.packed.Layout;
import io.warpfront.engine.internal.wavefront.Backend;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tuned kernel in one shape on one OpenCL device, which is started on first use. */
public final class OpenClBackend implements Backend {
  private final ClDevice device;
  private final KernelShape shape;
  private final DeviceClock clock;
  private final UnaryOperator<Plan> adjustPlan;
  private final Function<Layout, String> source;

  /** Empty where the device cannot take the shape. */
  private final Map<Layout, Optional<ClProgram>> programs = new HashMap<>();

  private @Nullable Context context;

  /** Creates a backend with every part open to change. */
  OpenClBackend(
      ClDevice device,
      KernelShape shape,
      DeviceClock clock,
      UnaryOperator<Plan> adjustPlan,
      Function<Layout, String> source) {
    this.device = device;
    this.shape = shape;
    this.clock = clock;
    this.adjustPlan = adjustPlan;
    this.source = source;
  }

  public static OpenClBackend of(ClDevice device, KernelShape shape) {
    return of(device, shape, DeviceClock.OFF);
  }

  public static OpenClBackend of(ClDevice device, KernelShape shape, DeviceClock clock) {
    return new OpenClBackend(device, shape, clock, plan -> plan, KernelSource::of);
  }

  /** The shape that tuning found best for the device, if any, then the profile's usual ones. */
  public static List<KernelShape> shapes(ClDevice device, Profile asked, Consumer<String> notes) {
    Profile profile = Plan.profileFor(device, asked);
    return Stream.concat(
            TunedShapes.ofUser().find(device, profile, notes).stream(),
            Plan.usualShapes(device, profile).stream())
        .distinct()
        .toList();
  }

  /** The shapes worth trying on a device, the usual one first. */
  public static List<KernelShape> candidateShapes(ClDevice device, Profile asked) {
    return Plan.candidateShapes(device, Plan.profileFor(device, asked));
  }

  public ClDevice device() {
    return device;
  }

  public KernelShape shape() {
    return shape;
  }

  /** Whether the device's limits allow the shape. Only the compiled kernel can tell for sure. */
  public boolean suits(int window) {
    return program(new Layout(shape, window)).isPresent();
  }

  @Override
  public EngineKind kind() {
    return EngineKind.OPENCL;
  }

  @Override
  public Program prepare(int window, boolean chains) {
    String fault = " has too little local memory or too small groups for window ";
    return program(new Layout(shape, window, chains))
        .orElseThrow(() -> new DeviceException(device.name() + fault + window));
  }

  @Override
  public synchronized void close() {
    programs.values().forEach(program -> program.ifPresent(ClProgram::close));
    programs.clear();
    if (context != null) {
      context.close();
      context = null;
    }
  }

  /** Starts the device, and compiles nothing yet. */
  public void start() {
    context();
  }

  private synchronized Context context() {
    if (context == null) {
      context = new Context(device, clock);
    }
    return context;
  }

  private synchronized Optional<ClProgram> program(Layout layout) {
    return programs.computeIfAbsent(layout, key -> SignalGuard.around(() -> build(layout)));
  }

  private Optional<ClProgram> build(Layout layout) {
    if (!Plan.fits(device, layout)) {
      return Optional.empty();
    }
    Plan plan = adjustPlan.apply(Plan.of(device, layout));
    ClProgram program = new ClProgram(context(), plan, source.apply(layout), List.of());
    boolean ready = false;
    try {
      if (program.canLaunch()) {
        program.warmUp();
        ready = true;
      }
      return ready ? Optional.of(program) : Optional.empty();
    } finally {
      if (!ready) {
        program.close();
      }
    }
  }
}
