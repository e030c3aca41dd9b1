package io.warpfront.engine.internal.bench;

import io.warpfront.engine.EngineKind;
import io.warpfront.engine.EngineOptions;
import io.warpfront.engine.Profile;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Engine;
import io.warpfront.engine.internal.Engines;
import io.warpfront.engine.internal.KnownWarp;
import io.warpfront.engine.internal.Run;
import io.warpfront.engine.internal.opencl.ClDevice;
import io.warpfront.engine.internal.opencl.PeakMeter;
import io.warpfront.engine.internal.opencl.Platforms;
import java.util.ArrayList;
import java.util.List;

/** Runs the sweeps on one engine and device at a time. */
public final class Benchmark {
  private final double secondsForACase;

  /** Leaves out the cases that an engine's pace so far says would take longer than this. */
  public Benchmark(double secondsForACase) {
    this.secondsForACase = secondsForACase;
  }

  /** The devices with the given names or indices; all devices if there is no name. */
  public static List<ClDevice> devices(List<String> names) {
    List<ClDevice> all = Platforms.devices();
    return names.isEmpty()
        ? all
        : names.stream().map(name -> Platforms.named(all, name)).distinct().toList();
  }

  public Series onCpu(Progress progress) {
    return run(Engines.cpu(), JavaPeak.multiplyAddsPerSecond(), progress);
  }

  public Series on(ClDevice device, EngineKind kind, Profile profile, Progress progress) {
    EngineOptions options =
        EngineOptions.defaults()
            .withEngine(kind)
            .withDevices(List.of(Integer.toString(device.index())))
            .withProfile(kind == EngineKind.OPENCL ? profile : Profile.AUTO);
    return run(Engines.open(options), PeakMeter.multiplyAddsPerSecond(device), progress);
  }

  Series run(Engine engine, double peak, Progress progress) {
    try (engine) {
      Run first = engine.solve(new KnownWarp(2, 1).problem(7), Progress.NONE).run();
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
      return new Series(first.engine(), first.device(), peak, List.copyOf(measurements));
    }
  }
}
