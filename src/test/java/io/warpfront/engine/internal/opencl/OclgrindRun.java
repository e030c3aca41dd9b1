package io.warpfront.engine.internal.opencl;

import io.warpfront.curve.Landmark;
import io.warpfront.curve.LandmarkSpace;
import io.warpfront.engine.EngineKind;
import io.warpfront.engine.Profile;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Engine;
import io.warpfront.engine.internal.Engines;
import io.warpfront.engine.internal.Form;
import io.warpfront.engine.internal.Outcome;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Pull;
import io.warpfront.engine.internal.Solution;
import io.warpfront.engine.internal.packed.KernelShape;
import io.warpfront.engine.internal.packed.Layout;
import io.warpfront.engine.internal.wavefront.Backend;
import io.warpfront.engine.internal.wavefront.WavefrontEngine;
import java.util.List;
import java.util.Random;

/**
 * The searches that {@link OclgrindTest} runs on the simulator. Each process makes one: the check
 * for uninitialised values is confused by a buffer that takes the place of a released one.
 */
final class OclgrindRun {
  /** The simulator is slow, so the landmarks are tried on small tiles. */
  private static final KernelShape SMALL = new KernelShape(1, 48, 48, 16, 1);

  private final ClDevice device = Platforms.devices().get(0);
  private final Random random = new Random(1);
  private final int window;

  private OclgrindRun(int window) {
    this.window = window;
  }

  /** Takes a window, then "landmarks", "usual", or the line of a barrier to leave out. */
  public static void main(String[] args) {
    OclgrindRun run = new OclgrindRun(Integer.parseInt(args[0]));
    System.out.println(run.device.name() + " " + run.device.limits());
    switch (args[1]) {
      case "landmarks" -> run.everyLandmarkForm();
      case "usual" -> run.usualTilesWithBacktracking();
      default -> run.without(args[1]);
    }
  }

  private void everyLandmarkForm() {
    int wide = 50 - window;
    int tall = window == 1 ? wide : 17;
    int few = Math.min(wide, wide / window + 2);
    // At the widest window a node near a landmark costs 2,000 pieces, so fewer rows must do.
    int banded = window == Problem.MAX_WINDOW ? few + 1 : tall;
    List<Problem> problems =
        List.of(
            withLandmarks(banded, wide, LandmarkSpace.TIME, false).withBand(9),
            withLandmarks(few, wide, LandmarkSpace.CURVE, false),
            withLandmarks(tall, few, LandmarkSpace.TIME, true));
    Outcome<double[]> found = engine(SMALL, "").energies(problems, Progress.NONE);
    for (int k = 0; k < problems.size(); k++) {
      judge(problems.get(k), found.value()[k]);
    }
    System.out.println(found.run().launch().orElseThrow());
  }

  private void usualTilesWithBacktracking() {
    KernelShape usual = Plan.usualShapes(device, Plan.profileFor(device, Profile.AUTO)).get(0);
    int m = usual.vectors() + 2;
    Problem problem = plain(window == 1 ? m : m / window + 1, m);
    Outcome<Solution> found = engine(usual, "").solve(problem, Progress.NONE);
    judge(problem, found.value().energy());
    System.out.println(found.run().launch().orElseThrow());
  }

  private void without(String barrier) {
    try {
      engine(SMALL, barrier).energies(List.of(plain(12, 12)), Progress.NONE);
    } catch (RuntimeException e) {
      System.out.println("wrong: " + e);
    }
  }

  private Engine engine(KernelShape shape, String leftOut) {
    Layout layout = new Layout(shape, window);
    System.out.println("fits: " + Plan.fits(device, layout));
    String source = KernelSource.of(layout);
    ClProgram program =
        new ClProgram(
            new OclgrindContext(device),
            Plan.of(device, layout),
            leftOut.isEmpty() ? source : source.replace(leftOut, ""),
            List.of());
    return new WavefrontEngine(
        new Backend() {
          @Override
          public EngineKind kind() {
            return EngineKind.OPENCL;
          }

          @Override
          public Program prepare(int any) {
            return program;
          }

          @Override
          public void close() {
            program.close();
          }
        });
  }

  private Problem plain(int n, int m) {
    return Problem.of(Form.walk(random, n, 2), Form.walk(random, m, 2), window);
  }

  /** A soft, weighted landmark between frames and a hard one, both symmetric. */
  private Problem withLandmarks(int n, int m, LandmarkSpace space, boolean circular) {
    List<Landmark> landmarks =
        List.of(
            Landmark.of(0.13 * n, 0.07 * m).withWeight(2),
            Landmark.of(0.9 * n, 0.9 * m).withBound(space == LandmarkSpace.TIME ? 2 : 0.05));
    Problem plain = plain(n, m);
    return plain.withPull(new Pull(landmarks, plain.totalLength(), true, space, circular, 1));
  }

  private static void judge(Problem problem, double energy) {
    double expected = Engines.cpu().solve(problem, Progress.NONE).value().energy();
    System.out.println(Math.abs(energy - expected) <= problem.tolerance() ? "right" : "wrong");
  }
}
