package io.warpfront.study;

import io.warpfront.study.internal.compare.Permutations;
import io.warpfront.study.internal.signal.Sampling;
import io.warpfront.study.internal.signal.Spread;
import java.util.ArrayList;
import java.util.List;

/**
 * Two groups in one respect, tested at all points and channels at once. Tables have a row for each
 * point from 0 to 100%, and a column for each channel. Immutable.
 */
public final class Contrast {
  private final List<String> channels;
  private final List<Spread> spreads;
  private final Permutations test;

  /** Takes each member's values, point after point. */
  Contrast(List<String> channels, List<double[]> first, List<double[]> second, boolean paired) {
    this.channels = List.copyOf(channels);
    this.spreads = List.of(spread(first), spread(second));
    this.test = new Permutations(first, second, paired);
  }

  private static Spread spread(List<double[]> members) {
    return new Spread(members.toArray(double[][]::new));
  }

  /** The names of the columns. */
  public List<String> channels() {
    return channels;
  }

  /** The mean of group 0 or 1. */
  public double[][] mean(int group) {
    return table(spreads.get(group).mean());
  }

  /** The standard deviation of its members. */
  public double[][] sd(int group) {
    return table(spreads.get(group).deviation());
  }

  /**
   * Student's t of the second group less the first; NaN where all are equal, or too few measured.
   */
  public double[][] t() {
    return table(test.t());
  }

  /** The largest |t|. */
  public double peak() {
    return test.peak();
  }

  /** What the largest |t| passes in only 5% of all relabellings. */
  public double threshold() {
    return test.threshold();
  }

  /** The share of the relabellings whose largest |t| is at least {@link #peak}. */
  public double p() {
    return test.p();
  }

  /** The number of relabellings: all that there are, or 10,000 seeded ones. */
  public int relabellings() {
    return test.relabellings();
  }

  /** The runs of points past the threshold, channel after channel. */
  public List<Effect> effects() {
    double[][] t = t();
    int last = t.length - 1;
    List<Effect> effects = new ArrayList<>();
    for (int channel = 0; channel < channels.size(); channel++) {
      for (int from = 0, to = 0; from <= last; from = ++to) {
        int sign = sign(t[from][channel]);
        while (to < last && sign(t[to + 1][channel]) == sign) {
          to++;
        }
        if (sign != 0) {
          effects.add(
              new Effect(channels.get(channel), 100.0 * from / last, 100.0 * to / last, sign));
        }
      }
    }
    return List.copyOf(effects);
  }

  private int sign(double t) {
    return test.exceeds(t) ? (int) Math.signum(t) : 0;
  }

  private double[][] table(double[] values) {
    return Sampling.rows(values, channels.size());
  }
}
