package io.warpfront.engine.internal.opencl;

import io.warpfront.curve.Landmark;
import io.warpfront.curve.LandmarkSpace;
import io.warpfront.engine.EngineKind;
import io.warpfront.engine.Profile;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Chain;
import io.warpfront.engine.internal.Ends;
import io.warpfront.engine.internal.Engine;
import io.warpfront.engine.internal.Form;
import io.warpfront.engine.internal.Outcome;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Pull;
import io.warpfront.engine.internal.Solution;
import io.warpfront.engine.internal.choice.Engines;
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
  private static final KernelShape SMALL = new KernelShape(1, 24, 48, 16, 2);

  private final ClDevice device = Platforms.devices().get(0);
  private final Random random = new Random(1);
  private final int window;

  private OclgrindRun(int window) {
    this.window = window;
  }

  /**
   * Takes a window, then "landmarks", "free", "chain", "counts", "usual", or the line of a barrier
   * to leave out.
   */
  public static void main(String[] args) {
    OclgrindRun run = new OclgrindRun(Integer.parseInt(args[0]));
    System.out.println(run.device.name() + " " + run.device.limits());
    switch (args[1]) {
      case "landmarks" -> run.everyLandmarkForm();
      case "free" -> run.freeEndsAndBend();
      case "chain" -> run.chain();
      case "counts" -> run.oneFullTile();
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

  /** Two columns of tiles, so that seeds and exits pass between them. */
  private void freeEndsAndBend() {
    Problem free = plain(20, 50).withEnds(Ends.free(0.6));
    Problem problem = free.withPull(soft(free)).withBend(2);
    judge(problem, engine(SMALL, "").solve(problem, Progress.NONE).value().energy());
  }

  private void chain() {
    Problem problem = plain(20, 50).withEnds(Ends.chain(0.7, new Chain(0.5, true, false)));
    Engine device = engine(new Layout(SMALL, window, true), "");
    List<Solution> expected = Engines.cpu().stretches(problem, Progress.NONE).value();
    List<Solution> found = device.stretches(problem, Progress.NONE).value();
    double gap = sum(found) - sum(expected);
    System.out.println(found.size() > 1 && Math.abs(gap) < problem.tolerance() ? "right" : "wrong");
  }

  private static double sum(List<Solution> stretches) {
    return stretches.stream().mapToDouble(Solution::elastic).sum();
  }

  private static Pull soft(Problem problem) {
    List<Landmark> landmarks = List.of(Landmark.of(6.5, 20), Landmark.of(14, 31.5));
    return Pull.of(landmarks, problem.totalLength(), true, LandmarkSpace.TIME);
  }

  private void usualTilesWithBacktracking() {
    KernelShape usual = usualShape();
    int m = usual.vectors() + 2;
    // Free ends let a few rows, which is all that the simulator has time for, meet a wide grid.
    Problem problem = plain(window == Problem.MAX_WINDOW ? 3 : 17, m).withEnds(Ends.free(2));
    Outcome<Solution> found = engine(usual, "").solve(problem, Progress.NONE);
    judge(problem, found.value().energy());
    System.out.println(found.run().launch().orElseThrow());
  }

  /** As wide as tiles come, and as low as a card gets them for a pair of 20,000 frames. */
  private void oneFullTile() {
    Layout layout = new Layout(usualShape(), window);
    int columns = layout.widthStep() * layout.widthSteps();
    Problem problem = Problem.of(Form.walk(random, 64, 56), Form.walk(random, columns, 56), window);
    judge(problem, engine(usualShape(), "").energies(List.of(problem), Progress.NONE).value()[0]);
    System.out.println(problem.cells() + " cells");
  }

  private KernelShape usualShape() {
    return Plan.usualShapes(device, Plan.profileFor(device, Profile.AUTO)).stream()
        .filter(shape -> Plan.fits(device, new Layout(shape, window)))
        .findFirst()
        .orElseThrow();
  }

  private void without(String barrier) {
    try {
      engine(SMALL, barrier).energies(List.of(plain(12, 12)), Progress.NONE);
    } catch (RuntimeException e) {
      System.out.println("wrong: " + e);
    }
  }

  private Engine engine(KernelShape shape, String leftOut) {
    return engine(new Layout(shape, window), leftOut);
  }

  private Engine engine(Layout layout, String leftOut) {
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
          public Program prepare(int any, boolean chains) {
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
