package io.warpfront.engine.internal.bench;

import io.warpfront.curve.Warp;
import io.warpfront.engine.EngineKind;
import io.warpfront.engine.EngineOptions;
import io.warpfront.engine.Profile;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Engine;
import io.warpfront.engine.internal.KnownWarp;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Run;
import io.warpfront.engine.internal.Solution;
import io.warpfront.engine.internal.choice.Engines;
import io.warpfront.engine.internal.opencl.ClDevice;
import io.warpfront.engine.internal.opencl.DeviceClock;
import io.warpfront.engine.internal.opencl.PeakMeter;
import io.warpfront.engine.internal.opencl.Platforms;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Runs the sweeps and the workloads on one engine and device at a time. */
public final class Benchmark {
  private static final double SWEEPS_SHARE = 0.6;

  private final double secondsForACase;
  private final BiFunction<Problem, Solution, Warp> refiner;

  /**
   * Creates a benchmark.
   *
   * @param secondsForACase leaves out what an engine's pace so far says would take longer
   * @param refiner the step that follows the search in a whole match
   */
  public Benchmark(double secondsForACase, BiFunction<Problem, Solution, Warp> refiner) {
    this.secondsForACase = secondsForACase;
    this.refiner = refiner;
  }

  /** The devices with the given names or indices; all devices if there is no name. */
  public static List<ClDevice> devices(List<String> names) {
    List<ClDevice> all = Platforms.devices();
    return names.isEmpty()
        ? all
        : names.stream().map(name -> Platforms.named(all, name)).distinct().toList();
  }

  public Series onCpu(Progress progress) {
    return run(clock -> Engines.cpu(), JavaPeak.multiplyAddsPerSecond(), progress);
  }

  public Series on(ClDevice device, EngineKind kind, Profile profile, Progress progress) {
    EngineOptions options =
        EngineOptions.defaults()
            .withEngine(kind)
            .withDevices(List.of(Integer.toString(device.index())))
            .withProfile(kind == EngineKind.OPENCL ? profile : Profile.AUTO);
    return run(
        clock -> Engines.open(options, clock), PeakMeter.multiplyAddsPerSecond(device), progress);
  }

  /** The sweeps run with the clock off, since its events cost a little time. */
  Series run(Function<DeviceClock, Engine> engines, double peak, Progress progress) {
    Run first;
    List<Measurement> measurements;
    try (Engine engine = engines.apply(DeviceClock.OFF)) {
      Problem tiny = new KnownWarp(2, Case.USUAL.channels()).problem(Case.USUAL.window());
      first = engine.solve(tiny, Progress.NONE).run();
      measurements = sweeps(engine, share -> progress.advanced(SWEEPS_SHARE * share));
    }
    double pace =
        measurements.stream().mapToDouble(Measurement::multiplyAddsPerSecond).max().orElseThrow();
    List<Workload> chosen =
        Workload.ALL.stream()
            .filter(work -> work.expectedMultiplyAdds() / pace <= secondsForACase)
            .toList();
    List<Breakdown> workloads = new ArrayList<>();
    if (!chosen.isEmpty()) {
      DeviceClock clock = new DeviceClock();
      try (Engine engine = engines.apply(clock)) {
        WorkloadTimer timer = new WorkloadTimer(engine, clock, refiner);
        for (Workload workload : chosen) {
          workloads.add(timer.time(workload));
          progress.advanced(SWEEPS_SHARE + (1 - SWEEPS_SHARE) * workloads.size() / chosen.size());
        }
      }
    }
    return new Series(
        first.engine(), first.device(), peak, measurements, List.copyOf(workloads), first.notes());
  }

  private List<Measurement> sweeps(Engine engine, Progress progress) {
    List<Case> cases = Case.all();
    List<Measurement> measurements = new ArrayList<>();
    double pace = 0;
    for (int k = 0; k < cases.size(); k++) {
      if (k == 0 || cases.get(k).multiplyAdds() / pace <= secondsForACase) {
        Measurement measurement = new Trial(cases.get(k)).run(engine);
        measurements.add(measurement);
        pace = Math.max(pace, measurement.multiplyAddsPerSecond());
      }
      progress.advanced((k + 1.0) / cases.size());
    }
    return List.copyOf(measurements);
  }
}
