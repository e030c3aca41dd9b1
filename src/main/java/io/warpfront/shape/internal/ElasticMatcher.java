package io.warpfront.shape.internal;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.curve.Warp;
import io.warpfront.engine.DeviceException;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Engine;
import io.warpfront.engine.internal.Engines;
import io.warpfront.engine.internal.NoPathException;
import io.warpfront.engine.internal.Problem;
import io.warpfront.shape.Match;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import io.warpfront.shape.Mean;
import io.warpfront.shape.Refinement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The steps of a match, and the door to the engine for packages that match many curves. */
public final class ElasticMatcher implements Matcher {
  private final Engine engine;

  /** Takes the engine over, and closes it in the end. */
  public ElasticMatcher(Engine engine) {
    this.engine = engine;
  }

  /** What is behind a matcher from {@link Matcher#create}. */
  public static ElasticMatcher behind(Matcher matcher) {
    if (matcher instanceof ElasticMatcher elastic) {
      return elastic;
    }
    throw new IllegalArgumentException("the matcher must come from Matcher.create");
  }

  public Engine engine() {
    return engine;
  }

  @Override
  public Match match(Curve a, Curve b, MatchOptions options) {
    return match(
        PreparedCurve.of("A", a, options.rangeA(), options),
        PreparedCurve.of("B", b, options.rangeB(), options),
        options);
  }

  /** Matches curves that were prepared with these options. */
  public Match match(PreparedCurve a, PreparedCurve b, MatchOptions options) {
    Pairing pairing = new Pairing(a, b, options);
    Searches searches = new Searches(engine);
    double searchShare = options.verify() ? 0.5 : 1;
    Alignment alignment =
        align(pairing, searches, Searches.part(options.progress(), 0, searchShare));
    OptionalDouble verified =
        options.verify()
            ? OptionalDouble.of(
                verify(alignment, searches, Searches.part(options.progress(), searchShare, 1)))
            : OptionalDouble.empty();
    List<String> notes = new ArrayList<>(pairing.notes());
    notes.addAll(searches.notes());
    if (alignment.solution().touchesBand()) {
      notes.add(
          Wording.format(
              "the warp touches the band of %s frames; a wider --band may give a better match",
              options.band()));
    }
    Warp warp = alignment.solution().warp();
    Optional<Refinement> refinement = Optional.empty();
    if (options.refine()) {
      Refiner refiner = new Refiner(alignment.problem(), alignment.solution());
      if (!refiner.canMeetBounds()) {
        throw pairing.impossible(Gate.missed(alignment.problem(), warp));
      }
      Refiner.Refined refined = refiner.refine(options);
      warp = refined.warp();
      refinement = Optional.of(refined);
    } else {
      notes.addAll(pairing.widened(Gate.missed(alignment.problem(), warp)));
    }
    return new MatchResult(
        pairing, alignment, warp, refinement, verified, searches.execution(), notes);
  }

  @Override
  public Mean mean(List<Curve> curves, MatchOptions options) {
    if (options.rangeA().isPresent() || options.rangeB().isPresent()) {
      throw new InputException("a mean takes no ranges; crop its curves first");
    }
    List<PreparedCurve> prepared = new ArrayList<>();
    for (Curve curve : curves) {
      prepared.add(PreparedCurve.of("curve " + prepared.size(), curve, Optional.empty(), options));
    }
    return KarcherMean.of(this, new Searches(engine()), prepared, options);
  }

  static Alignment align(Pairing pairing, Searches searches, Progress progress) {
    try {
      return PlacementSearch.best(pairing.problem(), pairing.options(), searches, progress);
    } catch (NoPathException failure) {
      throw pairing.explain(failure);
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
      throw new DeviceException(
          Wording.format(
              "verification failed: %s found energy %s, which is %s from that of double precision on"
                  + " the CPU; they may differ by %s. %s",
              searches.execution().device(),
              alignment.energy(),
              Math.abs(energy - alignment.energy()),
              problem.tolerance(),
              alignment.solution().needsDoublePrecision(problem)
                  ? "The landmark terms are too large for single precision; lower --lambda, or use --engine cpu"
                  : "Use --engine cpu, and check the device's driver"));
    }
    return energy;
  }

  @Override
  public void close() {
    engine.close();
  }
}
