package io.warpfront.engine.internal;

import io.warpfront.curve.Landmark;
import io.warpfront.curve.LandmarkSpace;
import io.warpfront.engine.DeviceException;
import io.warpfront.engine.Progress;
import java.util.Collections;
import java.util.List;

/** Holds a device to the CPU on a tiny problem with landmarks that spans several tiles. */
public final class DeviceCheck {
  /** More than a tile of any usual shape, each way. */
  private static final int SEGMENTS = 330;

  /** Keeps the CPU's part of the check to a few milliseconds. */
  private static final double BAND = 24;

  /** Enough copies to reach every device of a shared engine. */
  private static final int COPIES = 8;

  private DeviceCheck() {}

  /**
   * Runs the check.
   *
   * @throws DeviceException if the device fails, or gives another energy
   */
  public static void run(Engine device, Engine cpu, int window) {
    Problem plain = new KnownWarp(SEGMENTS, 3).problem(window);
    List<Landmark> landmarks = List.of(Landmark.of(90.5, 96), Landmark.of(260, 255).withBound(6));
    Problem problem =
        plain
            .withBand(BAND)
            .withPull(Pull.of(landmarks, 8 * plain.totalLength(), true, LandmarkSpace.TIME));
    double expected = cpu.solve(problem, Progress.NONE).value().energy();
    try {
      Outcome<Solution> single = device.solve(problem, Progress.NONE);
      compare(single.value().energy(), expected, problem, single.run());
      Outcome<double[]> batch =
          device.energies(Collections.nCopies(COPIES, problem), Progress.NONE);
      for (double energy : batch.value()) {
        compare(energy, expected, problem, batch.run());
      }
    } catch (NoPathException e) {
      throw new DeviceException("the OpenCL device found no warp in a test case that has one", e);
    }
  }

  private static void compare(double energy, double expected, Problem problem, Run run) {
    if (!(Math.abs(energy - expected) <= problem.tolerance())) {
      throw new DeviceException(
          run.device() + " got a test case wrong: energy " + energy + " in place of " + expected);
    }
  }
}
