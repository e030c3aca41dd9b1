package io.warpfront.shape.internal;

import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Cores;
import io.warpfront.curve.internal.NoteList;
import io.warpfront.curve.internal.Setting;
import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Bend;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Workers;
import io.warpfront.shape.EndMode;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Mean;
import io.warpfront.shape.internal.geodesic.Closure;
import io.warpfront.shape.internal.grid.GridPair;
import io.warpfront.shape.internal.grid.PreparedCurve;
import io.warpfront.shape.internal.math.Polygons;
import io.warpfront.shape.internal.math.Vectors;
import io.warpfront.shape.internal.math.Warps;
import io.warpfront.shape.internal.search.Alignment;
import io.warpfront.shape.internal.search.Searches;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;

/**
 * Finds the mean by turns: match every input to it, then average their warped square-root
 * velocities over each of its segments. Both steps minimise the summed squared distance, one over
 * the warps and one over the mean, so that sum falls.
 */
public final class KarcherMean {
  private static final int MAX_ITERATIONS = 30;

  /** Iteration ends when it gains less than this share of the sum. */
  private static final double SETTLED = 1e-3;

  /** The inputs tried as the first guess. */
  private static final int CANDIDATES = 5;

  private final List<PreparedCurve> inputs;
  private final MatchOptions options;
  private final Searches searches;

  /** Whether open inputs were taken whole, so that their ends may bend the warps. */
  private final EndMode ends;

  /**
   * One input against a guess; {@code warp} leads from the guess's samples into the problem's B.
   */
  private record Fit(Alignment alignment, Warp warp) {}

  private record Guess(PreparedCurve curve, List<Fit> fits) {
    double energy() {
      return fits.stream().mapToDouble(fit -> fit.alignment().solution().elastic()).sum();
    }
  }

  private KarcherMean(Searches searches, List<PreparedCurve> inputs, MatchOptions options) {
    this.inputs = inputs;
    this.options = options.withProgress(Progress.NONE).withEnds(EndMode.PINNED);
    this.ends = options.ends();
    this.searches = searches;
  }

  /**
   * The mean of curves that were prepared with these options. With free ends it is the mean of the
   * {@link CommonStretch}.
   *
   * @param leaveOut hears the name of each input that has no part in that, and the reason
   */
  public static Mean of(
      Searches searches,
      List<PreparedCurve> inputs,
      MatchOptions options,
      BiConsumer<String, String> leaveOut) {
    if (options.gaps()) {
      throw new InputException("only single matches can have gaps");
    }
    if (inputs.isEmpty()) {
      throw new InputException("a mean needs at least one curve");
    }
    if (options.bend() != Bend.NONE) {
      throw new InputException(Note.of("a mean needs the plain metric; drop ", Setting.BEND));
    }
    if (!options.landmarks().isEmpty()) {
      throw new InputException("a mean takes no landmarks, since they belong to one pair");
    }
    inputs.forEach(input -> GridPair.requireSameChannels(inputs.get(0), input));
    MatchOptions free = options.withEnds(EndMode.FREE);
    Optional<List<PreparedCurve>> cropped =
        switch (options.ends()) {
          case PINNED -> Optional.empty();
          case FREE -> Optional.of(common(searches, inputs, free, leaveOut));
          case AUTO -> commonToAll(searches, inputs, free);
        };
    return new KarcherMean(
            searches,
            cropped.orElse(inputs),
            cropped.isPresent() ? free : options.withEnds(EndMode.PINNED))
        .find(options.progress());
  }

  /**
   * The stretch of inputs that do not start and stop together, if it takes in every one, and half
   * of the shortest.
   */
  private static Optional<List<PreparedCurve>> commonToAll(
      Searches searches, List<PreparedCurve> inputs, MatchOptions free) {
    if (areTogether(searches, inputs, free)) {
      return Optional.empty();
    }
    CommonStretch common = CommonStretch.of(searches, inputs, free);
    double shortest = inputs.stream().mapToDouble(CommonStretch::duration).min().orElseThrow();
    return common.kept() == inputs.size()
            && common.length() >= CommonStretch.LEAST_OVERLAP * shortest
        ? Optional.of(common.cropped().stream().flatMap(Optional::stream).toList())
        : Optional.empty();
  }

  /** One input that is apart from the first decides, and the rest then need no search. */
  private static boolean areTogether(
      Searches searches, List<PreparedCurve> inputs, MatchOptions free) {
    AtomicBoolean together = new AtomicBoolean(true);
    Workers.map(
        inputs.subList(1, inputs.size()),
        input -> {
          if (together.get() && !AutomaticEnds.areTogether(inputs.get(0), input, free, searches)) {
            together.set(false);
          }
          return input;
        },
        Progress.NONE);
    return together.get();
  }

  private static List<PreparedCurve> common(
      Searches searches,
      List<PreparedCurve> inputs,
      MatchOptions options,
      BiConsumer<String, String> leaveOut) {
    CommonStretch common = CommonStretch.of(searches, inputs, options);
    if (common.kept() < Math.min(2, inputs.size())) {
      throw new InputException(
          Note.format(
              "the inputs have no stretch in common, so they have no mean; a higher %s accepts a"
                  + " looser likeness",
              Setting.SKIP_COST));
    }
    List<Optional<PreparedCurve>> cropped = common.cropped();
    for (int k = 0; k < inputs.size(); k++) {
      if (cropped.get(k).isEmpty()) {
        leaveOut.accept(inputs.get(k).name(), "it shares too little with the other inputs");
      }
    }
    return cropped.stream().flatMap(Optional::stream).toList();
  }

  private Mean find(Progress progress) {
    Guess guess = fit(inAverageTiming(mostCentral()));
    List<Double> energies = new ArrayList<>(List.of(guess.energy()));
    boolean settled = false;
    while (!settled && energies.size() <= MAX_ITERATIONS) {
      // The number of iterations is not known, but is seldom above ten.
      progress.advanced(1 - Math.pow(0.8, energies.size()));
      Guess next = fit(average(guess));
      settled = guess.energy() - next.energy() <= SETTLED * guess.energy();
      if (next.energy() < guess.energy()) {
        guess = next;
        energies.add(guess.energy());
      }
    }
    PreparedCurve mean = guess.curve();
    List<MatchResult> matches =
        Workers.map(
            inputs,
            input -> MatchSteps.match(searches.engine(), mean, input, options),
            Progress.NONE);
    NoteList notes = new NoteList(searches.notes());
    matches.forEach(match -> notes.acceptAll(match.searchNotes()));
    if (ends == EndMode.PINNED && !options.closed()) {
      double steep = matches.stream().mapToDouble(EndNotes::steepShare).average().orElseThrow();
      notes.acceptAll(EndNotes.ifBent(steep, "the warps to the mean"));
    }
    if (!settled) {
      notes.accept("the mean was still moving after " + MAX_ITERATIONS + " iterations");
    }
    progress.advanced(1);
    return new Mean(
        mean.srv().curve(), List.copyOf(matches), List.copyOf(energies), notes.all(), ends);
  }

  /** Of the inputs of middling length, the one nearest to all. */
  private Guess mostCentral() {
    List<PreparedCurve> sorted =
        inputs.stream().sorted(comparingInt(PreparedCurve::segments)).toList();
    int first = Math.max(0, (sorted.size() - CANDIDATES) / 2);
    List<Curve> candidates =
        sorted.stream().skip(first).limit(CANDIDATES).map(input -> input.srv().curve()).toList();
    if (options.closed() || options.ignoreRotation()) {
      return candidates.stream().map(this::fit).min(comparingDouble(Guess::energy)).orElseThrow();
    }
    // Energies alone take less than half the time of their warps.
    List<Double> energies = candidates.stream().map(this::energy).toList();
    return fit(candidates.get(energies.indexOf(Collections.min(energies))));
  }

  private double energy(Curve curve) {
    PreparedCurve mean = prepared(curve);
    List<Problem> problems = Cores.map(inputs, it -> new GridPair(mean, it, options).problem());
    return Arrays.stream(searches.energies(problems, Progress.NONE)).sum();
  }

  private PreparedCurve prepared(Curve mean) {
    return PreparedCurve.of("the mean", mean, Optional.empty(), options.withSmoothingMillis(0));
  }

  /** The guess, resampled so that the inputs' warps from it average to the uniform one. */
  private Curve inAverageTiming(Guess guess) {
    int n = guess.curve().segments();
    double[] positions = Polygons.evenly(n, n);
    double[] shares = new double[n + 1];
    for (Fit fit : guess.fits()) {
      double weight = 1.0 / fit.alignment().problem().m() / inputs.size();
      Vectors.add(shares, weight, Warps.at(fit.warp(), positions));
    }
    OptionalDouble rate =
        inputs.stream().allMatch(input -> input.rate().isPresent())
            ? inputs.stream().mapToDouble(input -> input.rate().getAsDouble()).max()
            : OptionalDouble.empty();
    double[] retimed =
        Warps.at(Warp.of(shares, positions), Polygons.evenly(shares[n], segments(rate)));
    Curve curve = Polygons.sample(guess.curve().srv().curve(), retimed, false);
    return rate.isPresent() ? curve.withRate(rate.getAsDouble()) : curve;
  }

  /** The inputs' mean count at the given rate, or more if the window could not span the longest. */
  private int segments(OptionalDouble rate) {
    double[] counts =
        inputs.stream()
            .mapToDouble(
                input ->
                    rate.isPresent()
                        ? input.segments() * rate.getAsDouble() / input.rate().getAsDouble()
                        : input.segments())
            .toArray();
    double spanning = Math.ceil(Arrays.stream(counts).max().orElseThrow() / options.maxSlope());
    return (int) Math.max(spanning, Math.rint(Arrays.stream(counts).average().orElseThrow()));
  }

  private Guess fit(Curve curve) {
    PreparedCurve mean = prepared(curve);
    return new Guess(mean, Workers.map(inputs, input -> fit(mean, input), Progress.NONE));
  }

  private Fit fit(PreparedCurve mean, PreparedCurve input) {
    GridPair gridPair = new GridPair(mean, input, options);
    Alignment alignment = GridSearch.align(gridPair, searches, Progress.NONE);
    return new Fit(
        alignment,
        Warps.map(alignment.solution().warp(), gridPair.a().timeline()::toFrame, b -> b));
  }

  /** The best mean for fixed warps. Its first point is the average of theirs. */
  private Curve average(Guess guess) {
    Curve old = guess.curve().srv().curve();
    int channels = old.channels();
    double[] srv = new double[guess.curve().segments() * channels];
    double[] first = new double[channels];
    for (Fit fit : guess.fits()) {
      Srv input = fit.alignment().problem().b();
      Warps.forEachPiece(
          fit.warp(),
          (i, j, weight) -> {
            for (int c = 0; c < channels; c++) {
              srv[i * channels + c] += weight / inputs.size() * input.at(j, c);
            }
          });
      Vectors.add(first, 1.0 / inputs.size(), fit.alignment().problem().b().curve().at(0));
    }
    return Polygons.like(
        old, Closure.integrate(options.closed() ? Closure.project(srv, channels) : srv, first));
  }
}
