package io.warpfront.engine.internal.bench;

import io.warpfront.engine.DeviceException;
import io.warpfront.engine.Profile;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Engine;
import io.warpfront.engine.internal.choice.DeviceCheck;
import io.warpfront.engine.internal.opencl.ClDevice;
import io.warpfront.engine.internal.opencl.OpenClBackend;
import io.warpfront.engine.internal.packed.KernelShape;
import io.warpfront.engine.internal.wavefront.Backend;
import io.warpfront.engine.internal.wavefront.WavefrontEngine;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Times a device's candidate kernel shapes on one case, and finds the best that is right. */
public final class Tuner {
  /** Timing is noisy, so a shape must beat the best before it by this factor. */
  private static final double CLEARLY_FASTER = 1.03;

  /**
   * One shape's result.
   *
   * @param fault why it was dropped; empty if it was not
   */
  public record Candidate(KernelShape shape, double cellsPerSecond, String fault) {}

  /** All that was tried on a device, and the best of it. */
  public record Tuning(String device, List<Candidate> candidates, KernelShape best) {}

  private final double secondsForACase;

  public Tuner(double secondsForACase) {

    this.secondsForACase = secondsForACase;
  }

  public Tuning tune(ClDevice device, Profile profile, Progress progress) {
    return tune(
        device,
        OpenClBackend.candidateShapes(device, profile),
        shape -> OpenClBackend.of(device, shape),
        progress);
  }

  Tuning tune(
      ClDevice device,
      List<KernelShape> shapes,
      Function<KernelShape, Backend> backends,
      Progress progress) {
    List<Candidate> candidates = new ArrayList<>();
    Trial trial = null;
    Candidate best = null;
    for (KernelShape shape : shapes) {
      Candidate candidate;
      try (Backend backend = backends.apply(shape)) {
        DeviceCheck.run(backend, Case.USUAL.window(), Case.USUAL.channels());
        Engine engine = new WavefrontEngine(backend);
        trial = trial == null ? sizedFor(engine) : trial;
        Measurement measurement = trial.run(engine);
        String fault = measurement.correct() ? "" : "its result was wrong";
        candidate = new Candidate(shape, measurement.cellsPerSecond(), fault);
      } catch (DeviceException e) {
        candidate = new Candidate(shape, Double.NaN, String.valueOf(e.getMessage()));
      }
      candidates.add(candidate);
      if (candidate.fault.isEmpty()
          && (best == null || candidate.cellsPerSecond > CLEARLY_FASTER * best.cellsPerSecond)) {
        best = candidate;
      }
      progress.advanced((double) candidates.size() / shapes.size());
    }
    if (best == null) {
      throw new DeviceException("no kernel shape works: " + candidates.get(0).fault);
    }

    return new Tuning(device.name(), List.copyOf(candidates), best.shape);
  }

  /**
   * The longest case that takes a small part of the time allowed: a large card needs a long one.
   */
  private Trial sizedFor(Engine engine) {
    int frames = 1000;
    while (true) {
      Trial trial = new Trial(new Case(frames, Case.USUAL.channels(), Case.USUAL.window()));
      if (frames >= 128_000 || trial.run(engine).seconds() > secondsForACase / 25) {
        return trial;
      }
      frames *= 2;
    }
  }
}
