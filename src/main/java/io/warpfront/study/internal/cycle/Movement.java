package io.warpfront.study.internal.cycle;

import static io.warpfront.study.internal.cycle.PhaseTracker.PHASES;
import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;

import io.warpfront.curve.Curve;
import io.warpfront.curve.internal.CurveArrays;
import io.warpfront.curve.internal.Gaussian;
import io.warpfront.shape.internal.math.Polygons;
import io.warpfront.shape.internal.math.Vectors;
import io.warpfront.study.internal.signal.Sampling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The movement of one seed, followed through all trials and cut into cycles. */
final class Movement {
  /** The times that the typical cycle is learned from what was found, and looked for again. */
  private static final int ROUNDS = 3;

  /** A cut this many phases beyond a trial's end is taken to lie on it. */
  private static final double SLACK = 0.15;

  /** How much more misfit than the best one a bout may have. */
  private static final double LEEWAY = 0.15;

  /** A phase below this share of the cycle's mean squared speed is a rest. */
  private static final double RESTING = 0.3;

  /** σ of the smoothing, in ticks. */
  private static final double SMOOTHING = 0.8;

  /** The fewest and the most cycles from which the precision of a phase is judged. */
  private static final int ENOUGH_TO_JUDGE = 8;

  private static final int JUDGED = 60;

  /** The gain in precision, as a share of a cycle, for which another phase is taken. */
  private static final double WORTH_A_CHANGE = 0.0002;

  final Seed seed;
  private final double tick;
  private final List<Curve> smoothed;
  private final List<double[][]> velocities;
  private final int fullest;

  /** In the order of their trials and frames. */
  final List<Repetition> cycles;

  private final double[][] typical;
  private List<List<Bout>> bouts = List.of();

  private record Ends(int trial, Cut from, Cut to) {}

  Movement(List<Curve> trials, Seed seed) {
    this.seed = seed;
    this.tick = seed.period() / PHASES;
    this.smoothed = trials.stream().map(this::smooth).toList();
    this.velocities = smoothed.stream().map(this::velocities).toList();
    Curve guess =
        Sampling.stretch(
            seed.source().curve(), seed.from(), seed.from() + seed.period(), 4 * PHASES);
    guess = Polygons.like(guess, Gaussian.smooth(guess.toArray(), guess.channels(), 4 * SMOOTHING));
    this.typical =
        Sampling.rows(
            Sampling.steps(Sampling.stretch(guess, 0, 4 * PHASES, PHASES)), guess.channels());
    for (int round = 0; round < ROUNDS; round++) {
      bouts =
          velocities.stream().map(new PhaseTracker(typical)::track).map(Movement::likest).toList();
      learn();
    }
    this.fullest = fullestPhase();
    this.cycles = cutAt(fullest);
  }

  /**
   * The same, or the cycles from another phase that is much better defined. A long trial can spare
   * the one cycle that this may cost, but an exercise stays cut at its rests.
   */
  List<Repetition> sharpestCycles() {
    long breaks =
        IntStream.range(1, cycles.size())
            .filter(k -> cycles.get(k - 1).to() != cycles.get(k).from())
            .count();
    boolean rests = isRest(fullest) && 4 * breaks > cycles.size();
    if (rests || cycles.size() < ENOUGH_TO_JUDGE) {
      return cycles;
    }
    int best = fullest;
    double least = fit(Sampling.evenly(endsAt(fullest), JUDGED)) - WORTH_A_CHANGE;
    for (int turn = PHASES / 8; turn < PHASES && least > 0; turn += PHASES / 8) {
      int phase = (fullest + turn) % PHASES;
      double error = fit(Sampling.evenly(endsAt(phase), JUDGED));
      best = error < least ? phase : best;
      least = Math.min(least, error);
    }
    List<Repetition> sharper = best == fullest ? cycles : cutAt(best);
    return sharper.size() >= cycles.size() - cycles.size() / 20 ? sharper : cycles;
  }

  /** Whether a frame lies in one of the bouts. */
  boolean covers(int trial, double frame) {
    return bouts.get(trial).stream()
        .anyMatch(
            it ->
                frame >= tick * it.arrival(it.first()) && frame <= tick * it.departure(it.last()));
  }

  /** The cycles that the longest bout goes through, whole or not. */
  double longestBout() {
    return bouts.stream()
            .flatMap(List::stream)
            .mapToDouble(it -> it.last() - it.first())
            .max()
            .orElse(0)
        / PHASES;
  }

  /** The share of all the trials' motion that lies in the bouts. */
  double coverage() {
    double inside = 0;
    double all = 0;
    for (int trial = 0; trial < bouts.size(); trial++) {
      double[] speeds =
          Arrays.stream(velocities.get(trial))
              .mapToDouble(v -> Math.sqrt(Vectors.dot(v, v)))
              .toArray();
      all += Arrays.stream(speeds).sum();
      for (Bout bout : bouts.get(trial)) {
        inside +=
            Arrays.stream(
                    speeds, (int) bout.arrival(bout.first()), (int) bout.departure(bout.last()) + 1)
                .sum();
      }
    }
    return inside / all;
  }

  /** The share of all the trials' motion that lies in whole cycles. */
  double wholeShare() {
    double inside = 0;
    for (Repetition cycle : cycles) {
      inside += smoothed.get(cycle.trial()).crop((int) cycle.from(), (int) cycle.to()).length();
    }
    return inside / smoothed.stream().mapToDouble(Curve::length).sum();
  }

  private Curve smooth(Curve trial) {
    return Polygons.like(
        trial, Gaussian.smooth(trial.toArray(), trial.channels(), SMOOTHING * tick));
  }

  private double[][] velocities(Curve trial) {
    double[][] rows = new double[(int) ((trial.samples() - 1) / tick)][];
    Arrays.setAll(rows, k -> Vectors.plus(trial.at((k + 1) * tick), -1, trial.at(k * tick)));
    return rows;
  }

  /** Another exercise may pass for this one, but fits clearly worse than the trial's best bout. */
  private static List<Bout> likest(List<Bout> bouts) {
    double best =
        bouts.stream()
            .mapToDouble(
                it -> it.misfit + (it.last() - it.first() < 3 * PHASES / 2 ? LEEWAY / 2 : 0))
            .min()
            .orElse(0);
    return bouts.stream().filter(bout -> bout.misfit <= best + LEEWAY).toList();
  }

  private void learn() {
    double[][] sums = new double[PHASES][typical[0].length];
    int[] counts = new int[PHASES];
    for (int trial = 0; trial < bouts.size(); trial++) {
      for (Bout bout : bouts.get(trial)) {
        bout.addTo(sums, counts, velocities.get(trial));
      }
    }
    for (int phase = 0; phase < PHASES; phase++) {

      // The old velocity counts as one more, for a phase that every bout has skipped.
      int count = counts[phase] + 1;
      typical[phase] =
          Arrays.stream(Vectors.plus(sums[phase], 1, typical[phase]))
              .map(sum -> sum / count)
              .toArray();
    }
  }

  /**
   * The phase that gives the most whole cycles with no pause inside, which for an exercise is its
   * rest. Among equals it is the one of the fastest movement, where a cut is best defined.
   */
  private int fullestPhase() {
    double fastest = IntStream.range(0, PHASES).mapToDouble(this::briskness).max().orElseThrow();
    double[] merits = new double[PHASES];
    for (int phase = 0; phase < PHASES; phase++) {
      merits[phase] = 0.05 * briskness(phase) / fastest;
      for (Bout bout : bouts.stream().flatMap(List::stream).toList()) {
        for (int start : starts(bout, phase)) {
          int beyond =
              Math.max(0, bout.first() - start) + Math.max(0, start + PHASES - bout.last());
          merits[phase] +=
              1
                  - 0.1 * beyond
                  + (!bout.pausesNear(start + PHASES) ? 0 : isRest(phase) ? 0.5 : -0.1);
        }
      }
    }
    return IntStream.range(0, PHASES).boxed().max(comparingDouble(k -> merits[k])).orElseThrow();
  }

  private double briskness(int phase) {
    return IntStream.rangeClosed(phase - Bout.NEAR, phase + Bout.NEAR)
        .mapToObj(k -> typical[Math.floorMod(k, PHASES)])
        .mapToDouble(v -> Vectors.dot(v, v))
        .sum();
  }

  private boolean isRest(int phase) {
    double mean =
        Arrays.stream(typical).mapToDouble(v -> Vectors.dot(v, v)).average().orElseThrow();
    return Vectors.dot(typical[phase], typical[phase]) < RESTING * mean;
  }

  /** Where a bout's whole cycles start. Its slow first and last moments may have been missed. */
  private static int[] starts(Bout bout, int phase) {
    int earliest = bout.first() - Bout.NEAR;
    return IntStream.iterate(
            earliest + Math.floorMod(phase - earliest, PHASES),
            start -> start + PHASES <= bout.last() + Bout.NEAR,
            start -> start + PHASES)
        .toArray();
  }

  private List<Ends> endsAt(int phase) {
    List<Ends> found = new ArrayList<>();
    for (int trial = 0; trial < bouts.size(); trial++) {
      for (Bout bout : bouts.get(trial)) {
        Cut shared = null;
        for (int start : starts(bout, phase)) {
          Cut from = shared == null ? cut(trial, bout, start, true) : shared;
          Cut to = cut(trial, bout, start + PHASES, false);
          shared = bout.pausesNear(start + PHASES) ? null : to;
          found.add(new Ends(trial, from, to));
        }
      }
    }
    return found;
  }

  /** Gives the likely error of the cuts. */
  private static double fit(List<Ends> found) {
    return found.isEmpty()
        ? Double.POSITIVE_INFINITY
        : Cut.fitAll(
            found.stream().flatMap(it -> Stream.of(it.from(), it.to())).distinct().toList());
  }

  private List<Repetition> cutAt(int phase) {
    List<Ends> found = endsAt(phase);
    if (Double.isInfinite(fit(found))) {
      return List.of();
    }
    // A trial of a whole number of cycles keeps them all only if it is cut on its very ends.

    Ends last = found.get(found.size() - 1);
    int end = smoothed.get(last.trial()).samples() - 1;
    return DoubleStream.of(0, found.get(0).from().shiftTo(0), last.to().shiftTo(end))
        .filter(shift -> Math.abs(shift) <= Bout.NEAR + 1)
        .mapToObj(shift -> whole(found, shift))
        .map(whole -> isRest(phase) ? whole : joined(whole))
        .max(comparingInt(List::size))
        .orElseThrow();
  }

  /** At a pause, one cycle ends as the movement stops, and the next starts as it resumes. */
  private Cut cut(int trial, Bout bout, int phase, boolean opening) {
    double stops = bout.stops(phase);
    double resumes = bout.resumes(phase);
    boolean paused = bout.pausesNear(phase);
    double time = !paused ? (stops + resumes) / 2 : opening ? resumes : stops;
    return new Cut(
        smoothed.get(trial), tick, bout, phase, time, !paused || !opening, !paused || opening);
  }

  /**
   * A pause in mid-movement may lie beside the cut and not on it. Then of the two frames that were
   * found on its sides, one shows the wrong pose, and that is the one within the pause.
   */
  private List<Repetition> joined(List<Repetition> cycles) {
    List<Repetition> joined = new ArrayList<>(cycles);
    for (int k = 1; k < joined.size(); k++) {
      Repetition before = joined.get(k - 1);
      Repetition after = joined.get(k);
      if (before.trial() == after.trial() && before.to() < after.from()) {
        Curve curve = smoothed.get(after.trial());
        double pause = (before.to() + after.from()) / 2;
        double stopping = travel(curve, before.to(), pause);
        double resuming = travel(curve, pause, after.from());
        double perTick = travel(curve, before.to() - 2 * tick, before.to() - tick);
        if (Math.abs(stopping - resuming) > SLACK * perTick && covers(after.trial(), pause)) {
          double frame = stopping > resuming ? before.to() : after.from();

          joined.set(k - 1, new Repetition(before.trial(), before.from(), frame));
          joined.set(k, new Repetition(after.trial(), frame, after.to()));
        }
      }
    }
    return joined;
  }

  private static double travel(Curve curve, double from, double to) {
    return CurveArrays.distance(curve.at(from), curve.at(to));
  }

  private List<Repetition> whole(List<Ends> found, double shift) {
    List<Repetition> whole = new ArrayList<>();
    for (Ends ends : found) {
      int last = smoothed.get(ends.trial()).samples() - 1;
      Repetition before = whole.isEmpty() ? null : whole.get(whole.size() - 1);
      double earliest = before != null && before.trial() == ends.trial() ? before.to() : 0;
      double from = Math.max(earliest, ends.from().frame(shift));
      double to = Math.min(last, ends.to().frame(shift));
      if (ends.from().frame(shift + SLACK) >= 0
          && ends.to().frame(shift - SLACK) <= last
          && to - from >= 2) {
        whole.add(new Repetition(ends.trial(), from, to));
      }
    }
    return whole;
  }
}
