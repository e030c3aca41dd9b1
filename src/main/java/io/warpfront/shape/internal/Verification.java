package io.warpfront.shape.internal;

import io.warpfront.curve.Note;
import io.warpfront.curve.internal.Setting;
import io.warpfront.engine.DeviceException;
import io.warpfront.engine.EngineKind;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Engine;
import io.warpfront.engine.internal.NoPathException;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Solution;
import io.warpfront.engine.internal.choice.Engines;
import io.warpfront.shape.internal.GridSearch.Part;
import io.warpfront.shape.internal.search.Searches;
import java.util.List;

/** Repeats a match's searches on the CPU in double precision, over the whole grid. */
final class Verification {
  private Verification() {}

  /** The energy that the second search finds; a {@link DeviceException} if the first was wrong. */
  static double energy(GridSearch found, String device, Progress progress) {

    List<Progress> shares =
        Searches.parts(progress, found.searched().stream().map(Part::problem).toList());
    double energy = found.energy();
    for (int k = 0; k < shares.size(); k++) {
      Part part = found.searched().get(k);
      energy =
          checked(part.problem(), part.solution(), device, shares.get(k))
              + (energy - part.solution().energy());
    }
    return energy;
  }

  private static double checked(Problem problem, Solution found, String device, Progress progress) {
    double claimed = found.energy();
    double energy;
    try (Engine cpu = Engines.cpu()) {
      energy = cpu.solve(problem.withFast(false), progress).value().energy();
    } catch (NoPathException none) {
      energy = Double.POSITIVE_INFINITY;
    }
    boolean mayBeAbove = problem.fast() && claimed > energy;
    if (!mayBeAbove && !(Math.abs(energy - claimed) <= problem.tolerance())) {
      Note.Mention onCpu = Setting.ENGINE.with(EngineKind.CPU);
      throw new DeviceException(
          Note.format(
              "verification failed: %s found energy %s, which is %s from that of double precision on"
                  + " the CPU; they may differ by %s. %s",
              device,
              claimed,
              Math.abs(energy - claimed),
              problem.tolerance(),
              found.needsDoublePrecision(problem)
                  ? Note.format(
                      "The landmark terms are too large for single precision; lower %s, or use %s",
                      Setting.LAMBDA, onCpu)
                  : Note.of("Use ", onCpu, ", and check the device's driver")));
    }
    return energy;
  }
}
