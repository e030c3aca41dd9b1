package io.warpfront.study.internal.cycle;

import io.warpfront.shape.internal.math.Vectors;

/** An unbroken run of one movement: the phase in each of its ticks, counted on past each cycle. */
final class Bout {
  /** The phases by which the tracking may be off. */
  static final int NEAR = 3;

  /** The phases on either side of a cut within which a pause counts as being at the cut. */
  private static final int AROUND = 5;

  /** A halt of this many ticks is a pause. */
  static final int PAUSE = PhaseTracker.PHASES / 3;

  private final int firstTick;
  private final int[] phases;

  /** The share of its velocities that the typical cycle leaves unexplained. */
  final double misfit;

  /**
   * For each phase from the first, the time at which it is reached and that at which it is left.
   */
  private final double[] arrivals;

  private final double[] departures;

  Bout(int firstTick, int[] phases, double misfit) {
    this.misfit = misfit;
    this.firstTick = firstTick;
    this.phases = phases;
    this.arrivals = new double[last() - first() + 1];
    this.departures = new double[arrivals.length];
    arrivals[0] = firstTick + 0.5;
    departures[0] = arrivals[0];
    for (int k = 1; k < phases.length; k++) {
      double time = firstTick + k + 0.5;
      for (int phase = phases[k - 1] + 1; phase <= phases[k]; phase++) {
        arrivals[phase - first()] =
            time - (double) (phases[k] - phase) / (phases[k] - phases[k - 1]);
        departures[phase - first()] = arrivals[phase - first()];
      }
      departures[phases[k] - first()] = time;
    }
  }

  int first() {
    return phases[0];
  }

  int last() {
    return phases[phases.length - 1];
  }

  /** The time in ticks at which a phase is reached. Beyond the bout, the usual pace goes on. */
  double arrival(int phase) {
    return phase > last()
        ? departures[departures.length - 1] + phase - last()
        : timeOf(arrivals, phase);
  }

  /** Likewise, the time at which it is left. */
  double departure(int phase) {
    return phase < first() ? arrivals[0] + phase - first() : timeOf(departures, phase);
  }

  private double timeOf(double[] times, int phase) {
    int inside = Math.max(first(), Math.min(last(), phase));
    return times[inside - first()] + phase - inside;
  }

  boolean pausesNear(int phase) {
    return resumes(phase) - stops(phase) > PAUSE;
  }

  /** When a phase would be reached if the movement before it went on at the usual pace. */
  double stops(int phase) {
    return departure(phase - AROUND) + AROUND;
  }

  /** Likewise, judged from the movement after it. */
  double resumes(int phase) {
    return arrival(phase + AROUND) - AROUND;
  }

  /** Adds each tick's velocity to the sum of its phase, but for the ticks of pauses. */
  void addTo(double[][] sums, int[] counts, double[][] velocities) {
    for (int k = 0; k < phases.length; k++) {
      if (departure(phases[k]) - arrival(phases[k]) <= 2) {
        Vectors.add(sums[phases[k] % sums.length], 1, velocities[firstTick + k]);
        counts[phases[k] % sums.length]++;
      }
    }
  }
}
