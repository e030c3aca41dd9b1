package io.warpfront.study.internal.cycle;

import io.warpfront.shape.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Follows a trial through the phases of a typical cycle, by Viterbi's recursion.
 *
 * <p>Time goes in ticks, of which a cycle at the usual pace has one for each phase. In a tick the
 * movement advances by up to three phases, pauses in one, or is something else altogether. A phase
 * is known by its velocity, which may be somewhat greater or smaller than the typical one.
 */
final class PhaseTracker {
  static final int PHASES = 32;

  /** The state of a tick that shows another movement. */
  private static final int OFF = PHASES;

  /** The cost of advancing by 0, 1, 2 and 3 phases. */
  private static final double[] PACE = {0.15, 0, 0.15, 0.5};

  private static final double LEAST_GAIN = 0.6;
  private static final double GREATEST_GAIN = 1.6;

  /** A tick is off if the cycle leaves more than about this share of its velocity unexplained. */
  private static final double UNEXPLAINED = 0.55;

  /** Added to that, so that standing still counts as a pause. */
  private static final double IDLE = 0.04;

  /** The cost of starting or ending a bout. */
  private static final double SWITCH = 1.5;

  private final double[][] typical;
  private final double[] energies;
  private final double meanEnergy;

  /** Takes the velocity of each phase. */
  PhaseTracker(double[][] typical) {
    this.typical = typical;
    this.energies = Arrays.stream(typical).mapToDouble(v -> Vectors.dot(v, v)).toArray();
    this.meanEnergy = Arrays.stream(energies).average().orElseThrow();
  }

  /** The bouts of the movement in a trial, given its velocity in each tick. */
  List<Bout> track(double[][] velocities) {
    byte[][] cameFrom = new byte[velocities.length][PHASES + 1];
    double[] costs = new double[PHASES + 1];
    for (int tick = 0; tick < velocities.length; tick++) {
      costs = advance(costs, velocities[tick], cameFrom[tick]);
    }
    int[] states = new int[velocities.length];
    for (int tick = states.length - 1, state = Vectors.lowest(costs, 0, OFF); tick >= 0; tick--) {
      states[tick] = state;
      state = cameFrom[tick][state];
    }
    return bouts(states, velocities);
  }

  private double[] advance(double[] costs, double[] velocity, byte[] cameFrom) {
    double energy = Vectors.dot(velocity, velocity);
    double unit = (energy + meanEnergy) / 2;
    double[] next = new double[PHASES + 1];
    for (int phase = 0; phase < PHASES; phase++) {
      double moving = unexplained(velocity, energy, phase) / unit;
      int from = phase;
      double least = costs[phase] + energy / unit + IDLE / 2;
      for (int pace = 0; pace <= PACE.length; pace++) {
        int before = pace == PACE.length ? OFF : (phase - pace + PHASES) % PHASES;
        double cost = costs[before] + moving + (before == OFF ? SWITCH : PACE[pace]);
        if (cost < least) {
          least = cost;
          from = before;
        }
      }
      next[phase] = least;
      cameFrom[phase] = (byte) from;
    }
    int best = Vectors.lowest(costs, 0, OFF);
    boolean staysOff = costs[OFF] <= costs[best] + SWITCH;
    next[OFF] = (staysOff ? costs[OFF] : costs[best] + SWITCH) + UNEXPLAINED * energy / unit + IDLE;
    cameFrom[OFF] = (byte) (staysOff ? OFF : best);
    return next;
  }

  /** What is left of a velocity's energy once that of a phase, at the best gain, is taken off. */
  private double unexplained(double[] velocity, double energy, int phase) {
    double along = Vectors.dot(velocity, typical[phase]);
    double gain =
        along <= LEAST_GAIN * energies[phase]
            ? LEAST_GAIN
            : Math.min(GREATEST_GAIN, along / energies[phase]);
    return energy - 2 * gain * along + gain * gain * energies[phase];
  }

  private List<Bout> bouts(int[] states, double[][] velocities) {
    List<Bout> bouts = new ArrayList<>();
    for (int from = 0, to = 0; from < states.length; from = ++to) {
      while (to < states.length && states[to] != OFF) {
        to++;
      }
      int[] phases = Arrays.copyOfRange(states, from, to);
      for (int k = 1; k < phases.length; k++) {
        phases[k] = phases[k - 1] + Math.floorMod(phases[k] - phases[k - 1], PHASES);
      }
      if (phases.length > 0 && phases[phases.length - 1] - phases[0] >= 3 * PHASES / 4) {
        double unexplained = 0;
        double energy = 0;
        for (int tick = from; tick < to; tick++) {
          double own = Vectors.dot(velocities[tick], velocities[tick]);
          unexplained += Math.min(own, unexplained(velocities[tick], own, states[tick]));
          energy += own;
        }
        bouts.add(new Bout(from, phases, unexplained / energy));
      }
    }
    return bouts;
  }
}
