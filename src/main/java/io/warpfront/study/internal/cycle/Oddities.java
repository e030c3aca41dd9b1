package io.warpfront.study.internal.cycle;

import io.warpfront.curve.internal.Quantiles;
import io.warpfront.curve.internal.Wording;
import io.warpfront.shape.internal.math.Vectors;
import io.warpfront.study.internal.signal.Robust;
import io.warpfront.study.internal.signal.Sampling;
import io.warpfront.study.internal.trial.Excerpt;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** Says which of a trial's cycles stand out from its others, in duration or in shape. */
public final class Oddities {
  /**
   * Among any number of cycles, a duration this far from the usual is a pause or a missed event.
   */
  private static final double BROKEN = 1.6;

  /** No duration within this ratio of the usual is odd, however even the others are. */
  private static final double EVEN = 1.25;

  /** Likewise for the distance from the usual shape, where 1 is that of an unrelated one. */
  private static final double ALIKE = 0.25;

  private Oddities() {}

  /** Whether a cycle of so many times the usual duration is not one whole, unbroken cycle. */
  public static boolean isBroken(double ratio) {
    return ratio > BROKEN || ratio < 1 / BROKEN;
  }

  /** For each of a trial's cycles, how it is odd. */
  public static List<Optional<String>> of(List<Excerpt> cycles) {
    Iterator<Optional<String>> ofMain =
        amongAlike(cycles.stream().filter(cycle -> !cycle.other()).toList()).iterator();
    return cycles.stream()
        .map(cycle -> cycle.other() ? Optional.of("is another movement") : ofMain.next())
        .toList();
  }

  private static List<Optional<String>> amongAlike(List<Excerpt> cycles) {
    double[] durations = cycles.stream().mapToDouble(cycle -> Math.log(cycle.frames())).toArray();
    double usual = Quantiles.median(durations);
    double reach =
        Math.min(Math.log(BROKEN), Math.max(Math.log(EVEN), Robust.usualReach(durations)));
    double[] distances = distancesFromUsualShape(cycles);
    double greatest = Robust.greatestUsual(distances, ALIKE);
    List<Optional<String>> oddities = new ArrayList<>();
    for (int k = 0; k < cycles.size(); k++) {
      if (Math.abs(durations[k] - usual) > reach) {
        oddities.add(
            Optional.of(
                "lasts "
                    + Wording.number(Math.exp(durations[k] - usual), 2)
                    + " times as long as usual"));
      } else {
        oddities.add(
            distances[k] > greatest ? Optional.of("moves unlike the others") : Optional.empty());
      }
    }
    return oddities;
  }

  private static double[] distancesFromUsualShape(List<Excerpt> cycles) {
    double[] usual =
        Vectors.mean(Sampling.evenly(cycles, 200).stream().map(Oddities::shape).toList());
    return cycles.stream()
        .mapToDouble(it -> Math.sqrt(Repetition.misfit(shape(it), usual)))
        .toArray();
  }

  private static double[] shape(Excerpt cycle) {
    int first = cycle.trial().first();
    return new Repetition(0, cycle.from() - first, cycle.to() - first)
        .shapeIn(cycle.trial().matched());
  }
}
