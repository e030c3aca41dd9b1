package io.warpfront.shape.internal;

import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Setting;
import io.warpfront.curve.internal.Wording;
import io.warpfront.engine.DeviceException;
import io.warpfront.engine.EngineKind;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Engine;
import io.warpfront.engine.internal.Engines;
import io.warpfront.engine.internal.NoPathException;
import io.warpfront.engine.internal.Problem;
import io.warpfront.shape.Match;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Refinement;
import io.warpfront.shape.internal.grid.GridPair;
import io.warpfront.shape.internal.grid.PreparedCurve;
import io.warpfront.shape.internal.refine.HardBound;
import io.warpfront.shape.internal.refine.Refiner;
import io.warpfront.shape.internal.search.Alignment;
import io.warpfront.shape.internal.search.Searches;
import io.warpfront.shape.internal.search.StartAndRotationSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The steps of one match: the grid search, its verification, and refinement. */
final class MatchSteps {
  private MatchSteps() {}

  /** Matches curves that were prepared with these options. */
  static Match match(Engine engine, PreparedCurve a, PreparedCurve b, MatchOptions options) {
    GridPair gridPair = new GridPair(a, b, options);
    Searches searches = new Searches(engine);
    double searchShare = options.verify() ? 0.5 : 1;
    Alignment alignment =
        align(gridPair, searches, Searches.part(options.progress(), 0, searchShare));
    OptionalDouble verified =
        options.verify()
            ? OptionalDouble.of(
                verify(alignment, searches, Searches.part(options.progress(), searchShare, 1)))
            : OptionalDouble.empty();
    List<String> notes = new ArrayList<>(gridPair.notes());
    notes.addAll(searches.notes());
    if (alignment.solution().touchesBand()) {
      notes.add(
          Wording.format(
              "the warp touches the band of %s frames; a wider %s may give a better match",
              options.band(), Setting.BAND));
    }
    Warp warp = alignment.solution().warp();
    Optional<Refinement> refinement = Optional.empty();
    if (options.refine()) {
      Refiner refiner = new Refiner(alignment.problem(), alignment.solution());
      if (!refiner.canMeetBounds()) {
        throw gridPair.impossible(HardBound.missed(alignment.problem(), warp));
      }
      Refiner.Refined refined = refiner.refine(options);
      warp = refined.warp();
      refinement = Optional.of(refined);
    } else {
      notes.addAll(gridPair.widened(HardBound.missed(alignment.problem(), warp)));
    }
    return new MatchResult(
        gridPair, alignment, warp, refinement, verified, searches.execution(), notes);
  }

  static Alignment align(GridPair gridPair, Searches searches, Progress progress) {
    try {
      return StartAndRotationSearch.best(
          gridPair.problem(), gridPair.options(), searches, progress);
    } catch (NoPathException failure) {
      throw gridPair.explain(failure);
    }
  }

  private static double verify(Alignment alignment, Searches searches, Progress progress) {
    Problem problem = alignment.problem();
    double energy;
    try (Engine cpu = Engines.cpu()) {
      energy = cpu.solve(problem, progress).value().energy();
    } catch (NoPathException none) {
      energy = Double.POSITIVE_INFINITY;
    }
    if (!(Math.abs(energy - alignment.energy()) <= problem.tolerance())) {
      String onCpu = Setting.ENGINE.with(EngineKind.CPU);
      throw new DeviceException(
          Wording.format(
              "verification failed: %s found energy %s, which is %s from that of double precision on"
                  + " the CPU; they may differ by %s. %s",
              searches.execution().device(),
              alignment.energy(),
              Math.abs(energy - alignment.energy()),
              problem.tolerance(),
              alignment.solution().needsDoublePrecision(problem)
                  ? "The landmark terms are too large for single precision; lower "
                      + Setting.LAMBDA
                      + ", or use "
                      + onCpu
                  : "Use " + onCpu + ", and check the device's driver"));
    }
    return energy;
  }
}
