package io.warpfront.engine.internal.choice;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Landmark;
import io.warpfront.curve.LandmarkSpace;
import io.warpfront.curve.internal.Srv;
import io.warpfront.curve.internal.Subdivision;
import io.warpfront.curve.internal.Wording;
import io.warpfront.engine.DeviceException;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Engine;
import io.warpfront.engine.internal.KnownWarp;
import io.warpfront.engine.internal.NoPathException;
import io.warpfront.engine.internal.Outcome;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Pull;
import io.warpfront.engine.internal.wavefront.Backend;
import io.warpfront.engine.internal.wavefront.Geometry;
import io.warpfront.engine.internal.wavefront.WavefrontEngine;
import java.util.Arrays;
import java.util.List;

/**
 * Holds a device to the CPU on a small problem with landmarks. Its tiles are of full size and it
 * has the user's channels, because some drivers go wrong only in long loops.
 */
public final class DeviceCheck {
  /** Keeps the CPU's part of the check to a few milliseconds. */
  private static final double BAND = 12;

  private DeviceCheck() {}

  /**
   * Runs the check, as a single search and as a batch.
   *
   * @throws DeviceException if the device fails, or gives another energy
   */
  public static void run(Backend backend, int window, int channels) {
    int side = side(backend, window);
    Problem plain = new KnownWarp(side, channels).problem(window).withBand(BAND);
    // The last tiles have no landmark, so that the kernel's plain steps are checked too.
    List<Landmark> landmarks =
        List.of(
            Landmark.of(Math.floor(side / 4.0) + 0.5, side / 4.0 + 6),
            Landmark.of(0.4 * side, 0.4 * side + 5).withBound(6));
    Problem problem =
        plain.withPull(Pull.of(landmarks, 8 * plain.totalLength(), true, LandmarkSpace.TIME));
    double expected = optimum(problem);
    single(backend, problem, expected);
    batch(backend, List.of(problem, problem), new double[] {expected, expected});
    subdivided(backend, plain);
  }

  /** The rows of a subdivided curve may take another way through the kernel than its plain copy. */
  private static void subdivided(Backend backend, Problem plain) {
    Curve few = plain.a().curve().crop(0, plain.n() / Subdivision.FEWEST_PARTS / 8);
    Srv a = Srv.of(new Subdivision(few, false, Subdivision.FEWEST_PARTS));
    Srv b = Srv.of(plain.b().curve().crop(0, a.segments()));
    List<Problem> both =
        List.of(Problem.of(a, b, plain.window()), Problem.of(Srv.of(a.curve()), b, plain.window()));
    double[] energies = new WavefrontEngine(backend).energies(both, Progress.NONE).value();
    compare(backend, both.get(0), energies[0], energies[1]);
  }

  /** A batch has no paths to check its energies by, but a lost score shows as no number. */
  static Outcome<double[]> plausible(Outcome<double[]> batch) {
    if (Arrays.stream(batch.value()).anyMatch(Double::isNaN)) {
      throw new DeviceException(batch.run().device() + " lost its scores in a batch");
    }
    return batch;
  }

  /** The side of the smallest square grid that has several of the widest tiles each way. */
  static int side(Backend backend, int window) {
    Geometry geometry = backend.prepare(window).geometry();
    int width = geometry.lanes() * geometry.slots();
    return width * Math.max(2, geometry.height() / width + 1);
  }

  static double optimum(Problem problem) {
    try (Engine cpu = Engines.cpu()) {
      return cpu.energies(List.of(problem), Progress.NONE).value()[0];
    }
  }

  static void single(Backend backend, Problem problem, double expected) {
    double energy;
    try {
      energy = new WavefrontEngine(backend).solve(problem, Progress.NONE).value().energy();
    } catch (NoPathException e) {
      energy = Double.POSITIVE_INFINITY;
    }
    compare(backend, problem, energy, expected);
  }

  static void batch(Backend backend, List<Problem> problems, double[] expected) {
    double[] energies = new WavefrontEngine(backend).energies(problems, Progress.NONE).value();
    for (int k = 0; k < energies.length; k++) {
      compare(backend, problems.get(k), energies[k], expected[k]);
    }
  }

  static void compare(Backend backend, Problem problem, double energy, double expected) {
    if (!(Math.abs(energy - expected) <= problem.tolerance())) {
      throw new DeviceException(
          Wording.format(
              "%s got a test case wrong: energy %s in place of %s",
              backend.prepare(problem.window()).device(), energy, expected));
    }
  }
}
