package io.warpfront.study.internal.cycle;

import static java.util.Comparator.comparingInt;

import io.warpfront.curve.Curve;
import io.warpfront.curve.internal.Quantiles;
import io.warpfront.shape.internal.math.Vectors;
import io.warpfront.study.internal.signal.Denoiser;
import io.warpfront.study.internal.signal.PrincipalComponents;
import io.warpfront.study.internal.signal.Robust;
import io.warpfront.study.internal.signal.Sampling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the movements that repeat in some trials, in time linear in their frames.
 *
 * <p>The most promising {@link Seed} is followed through all trials as a {@link Movement}, then the
 * best seed that it leaves uncovered, and so on. All trials share one typical cycle, so that their
 * cuts lie at one phase.
 */
public final class CycleFinder {
  /** The principal axes that stand in for the channels, and the poses that they are found from. */
  private static final int AXES = 8;

  private static final int POSES = 1000;
  private static final int MOST_SEEDS = 10;

  /** The most cycles that may turn out to be parts of one, as two steps are of a stride. */
  private static final int MOST_PARTS = 3;

  /** Neighbouring cycles that are less alike than this may be so by chance. */
  private static final double WORST_MISFIT = 0.25;

  private static final double WORST_MISFIT_OF_ONE = 0.15;

  private static final double MOST_OF_THE_MOTION = 0.7;

  /** Trials that move in more than this share of their frames have no rests to speak of. */
  private static final double MOSTLY_MOVING = 0.8;

  private final List<Curve> trials;

  private CycleFinder(List<Curve> trials) {
    this.trials = trials;
  }

  /**
   * The cycles of each movement that repeats; first that with the most. The trials have the same
   * channels and the same rate.
   */
  public static List<List<Repetition>> movements(List<Curve> trials) {
    List<Curve> reduced = onPrincipalAxes(trials);
    return reduced.isEmpty() ? List.of() : new CycleFinder(reduced).find();
  }

  /** Empty if nothing moves. */
  private static List<Curve> onPrincipalAxes(List<Curve> trials) {
    List<double[]> poses = new ArrayList<>();
    Random random = new Random(0); // Even steps could fall on one phase of every cycle.
    for (int k = 0; k < POSES; k++) {
      Curve trial = trials.get(k % trials.size());
      double span = trial.samples() - 1;
      double at = random.nextDouble() * span;
      // Differences over all time scales, so that slow drift does not take every axis.
      double lag = Math.pow(span, random.nextDouble() * 0.7);
      poses.add(Vectors.plus(trial.at(at + lag), -1, trial.at(at - lag)));
    }
    List<PrincipalComponents.Component> axes =
        new PrincipalComponents(poses.toArray(double[][]::new), AXES).components();
    if (axes.isEmpty()) {
      return List.of();
    }
    List<Curve> reduced = new ArrayList<>();
    for (Curve trial : trials) {
      double[] values = new double[trial.samples() * axes.size()];
      for (int frame = 0; frame < trial.samples(); frame++) {
        double[] pose = trial.at(frame);
        for (int axis = 0; axis < axes.size(); axis++) {
          values[frame * axes.size() + axis] = Vectors.dot(pose, axes.get(axis).direction());
        }
      }
      Curve curve = Curve.of(values, axes.size());
      reduced.add(Denoiser.fittedTo(List.of(curve)).smooth(curve, 0));
    }
    return reduced;
  }

  /** The movements that repeat, from the seeds of some sources. */
  private List<Movement> grow(List<SeedSource> sources) {
    List<Movement> tried = new ArrayList<>();
    List<Movement> repeating = new ArrayList<>();
    for (Seed seed : SeedSearch.in(sources)) {
      if (tried.size() < MOST_SEEDS
          && tried.stream().noneMatch(other -> explains(other, seed, repeating.contains(other)))) {
        Movement movement = inWholeCycles(new Movement(trials, seed));
        tried.add(movement);
        if (repeats(movement)) {
          repeating.add(movement);
        }
      }
    }
    return repeating;
  }

  private List<List<Repetition>> find() {
    List<SeedSource> whole =
        IntStream.range(0, trials.size())
            .mapToObj(k -> SeedSource.whole(k, trials.get(k)))
            .toList();
    List<SeedSource> moving = whole.stream().map(SeedSource::withoutRests).toList();
    List<Movement> repeating = new ArrayList<>(grow(whole));
    if (frames(moving) < MOSTLY_MOVING * frames(whole)) {
      repeating.addAll(grow(moving));
    }
    Map<Movement, Double> merits =
        repeating.stream().collect(Collectors.toMap(it -> it, this::merit));
    repeating.sort(Comparator.comparing(merits::get, Comparator.reverseOrder()));
    List<List<Repetition>> distinct = new ArrayList<>();
    for (int k = 0; k < repeating.size(); k++) {
      List<Repetition> cycles = repeating.get(k).cycles;
      List<Movement> earlier = repeating.subList(0, k);
      long taken =
          cycles.stream()
              .filter(
                  it ->
                      earlier.stream()
                          .anyMatch(other -> other.covers(it.trial(), (it.from() + it.to()) / 2)))
              .count();
      if (2 * taken < cycles.size()) {
        distinct.add(withEvenRests(repeating.get(k).sharpestCycles()));
      }
    }
    distinct.sort(comparingInt(cycles -> -cycles.size()));
    return distinct;
  }

  /** A movement that failed rules out only the seeds of a like period. */
  private static boolean explains(Movement movement, Seed seed, boolean repeats) {
    double ratio = seed.period() / movement.seed.period();
    boolean same =
        seed.source().trial() == movement.seed.source().trial()
            && Math.abs(seed.end() - movement.seed.end()) < seed.period();
    // What repeats may be several cycles at once, so a shorter seed that is nearly as good gets its
    // turn.
    boolean rival =
        ratio <= 0.7
            && seed.misfit() < WORST_MISFIT / 4
            && seed.promise() > movement.seed.promise() / 2;
    return (repeats ? !rival : ratio > 0.7 && ratio < 1.4)
        && (same || movement.covers(seed.source().trial(), seed.end()));
  }

  /** A short still phase that recurs evenly, as a foot's swing does in its force, is no pause. */
  private List<Repetition> withEvenRests(List<Repetition> cycles) {
    double[] rests =
        IntStream.range(1, cycles.size())
            .filter(k -> cycles.get(k).trial() == cycles.get(k - 1).trial())
            .mapToDouble(k -> cycles.get(k).from() - cycles.get(k - 1).to())
            .toArray();
    double usual = rests.length > 0 ? Quantiles.median(rests) : 0;
    if (usual == 0 || usual > cycles.get(0).frames() || Robust.usualReach(rests) > 2 * usual / 3) {
      return cycles;
    }
    List<Repetition> joined = new ArrayList<>();
    for (int k = 0; k < cycles.size(); k++) {
      Repetition cycle = cycles.get(k);
      boolean followed =
          k + 1 < cycles.size()
              && cycles.get(k + 1).trial() == cycle.trial()
              && cycles.get(k + 1).from() - cycle.to() < 2 * usual;
      double to = followed ? cycles.get(k + 1).from() : cycle.to() + usual;
      if (to < trials.get(cycle.trial()).samples() - 1) {
        joined.add(new Repetition(cycle.trial(), cycle.from(), to));
      }
    }
    return joined;
  }

  private static double frames(List<SeedSource> sources) {
    return sources.stream().mapToDouble(source -> source.curve().samples()).sum();
  }

  /**
   * Decides between two readings of the same frames: by the motion that they explain, and among
   * equals for more cycles, and for cycles that follow each other without a break.
   */
  private double merit(Movement movement) {
    List<Repetition> cycles = movement.cycles;
    long joints =
        IntStream.range(1, cycles.size())
            .filter(k -> cycles.get(k - 1).to() == cycles.get(k).from())
            .count();
    boolean unbroken = joints >= 0.8 * (cycles.size() - trials.size());
    return Math.log(movement.wholeShare())
        - 3 * misfit(movement)
        + 0.2 * Math.log(cycles.size())
        + (unbroken ? 0.12 : 0);
  }

  private double misfit(Movement movement) {
    return movement.cycles.size() > 1 ? misfit(movement.cycles, 1) : movement.seed.misfit();
  }

  /** Where every second or third cycle is far more alike than neighbours are, those make one. */
  private Movement inWholeCycles(Movement movement) {
    List<Repetition> cycles = movement.cycles;
    for (int parts = 2; parts <= MOST_PARTS && cycles.size() >= 2 * parts; parts++) {
      double neighbours = misfit(cycles, 1);
      if (neighbours > 0.03 && misfit(cycles, parts) < neighbours / 3) {
        for (int k = cycles.size() / 2 - parts; k + parts <= cycles.size(); k++) {
          Repetition first = cycles.get(k);
          Repetition last = cycles.get(k + parts - 1);
          double period = last.to() - first.from();
          if (first.trial() == last.trial() && period < (parts + 1) * movement.seed.period()) {
            SeedSource source = SeedSource.whole(first.trial(), trials.get(first.trial()));
            Movement longer =
                new Movement(
                    trials,
                    new Seed(source, first.from(), period, neighbours, Double.POSITIVE_INFINITY));
            return longer.cycles.size() > 1 && misfit(longer) < neighbours / 2 ? longer : movement;
          }
        }
      }
    }
    return movement;
  }

  /** The median misfit of cycles that are so many apart. */
  private double misfit(List<Repetition> cycles, int apart) {
    List<Integer> firsts = IntStream.range(0, cycles.size() - apart).boxed().toList();
    return Quantiles.median(
        Sampling.evenly(firsts, 200).stream()
            .mapToDouble(k -> Repetition.misfit(shape(cycles.get(k)), shape(cycles.get(k + apart))))
            .toArray());
  }

  private double[] shape(Repetition cycle) {
    return cycle.shapeIn(trials.get(cycle.trial()));
  }

  private boolean repeats(Movement movement) {
    List<Repetition> cycles = movement.cycles;
    if (cycles.isEmpty()) {
      return false;
    }
    double misfit = misfit(movement);
    // In a single channel a few swings may look alike; a whole body never repeats by chance.
    int axes = trials.get(0).channels();
    boolean certain = axes >= AXES / 2 && movement.seed.misfit() < WORST_MISFIT / 4;
    double worst =
        axes == 1 && cycles.size() < 8
            ? WORST_MISFIT_OF_ONE
            : certain && cycles.size() > 2 ? 2 * WORST_MISFIT : WORST_MISFIT;
    // A movement that is only a part of its trials must run on for three cycles, or be very exact.
    boolean evident = movement.longestBout() > 2.75 || movement.coverage() > MOST_OF_THE_MOTION;
    return misfit < (evident ? worst : cycles.size() > 1 ? worst / 3 : 0);
  }
}
