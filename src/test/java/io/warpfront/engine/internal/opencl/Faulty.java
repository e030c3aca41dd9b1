package io.warpfront.engine.internal.opencl;

import io.warpfront.engine.Profile;
import io.warpfront.engine.internal.Engine;
import io.warpfront.engine.internal.wavefront.WavefrontEngine;
import io.warpfront.testing.OpenCl;
import java.util.function.UnaryOperator;

/** The real OpenCL engine, made to go wrong in the ways that devices do. */
public final class Faulty {
  private Faulty() {}

  public static Engine refusingTheBuild() {
    return engine(OpenCl.require(), source -> source + "\nnot OpenCL;");
  }

  /** As a driver with a faulty compiler might. */
  public static Engine miscalculating() {
    return engine(OpenCl.require(), source -> source.replace("sums[k] += ", "sums[k] -= "));
  }

  public static Engine withBuffersOfAtMost(long bytes) {
    ClDevice real = OpenCl.require();
    ClDevice.Limits limits = real.limits();
    ClDevice.Limits small =
        new ClDevice.Limits(
            2, limits.vectorLanes(), limits.groupSize(), limits.localBytes(), bytes, 4 * bytes);
    return engine(
        new ClDevice(real.index(), real.name(), "", "", real.kind(), small, 0), source -> source);
  }

  /** Works in the first tiles, then loses its scores, as a device that was reset would. */
  public static Engine failingMidway() {
    String healthy = "*edgeAt(edges, job->bottom) = base;";
    String failing = "*edgeAt(edges, job->bottom) = job->startI > 600 ? NAN : base;";
    return engine(OpenCl.require(), source -> source.replace(healthy, failing));
  }

  private static Engine engine(ClDevice device, UnaryOperator<String> source) {
    return new WavefrontEngine(
        new OpenClBackend(
            () -> device,
            (any, notes) -> Plan.usualShapes(device, Plan.profileFor(device, Profile.AUTO)),
            plan -> plan,
            source.compose(KernelSource::of)));
  }
}
