package io.warpfront.study.internal.sync;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** How well two tracks agree at each shift, and the peaks of that. */
final class Correlogram {
  /** No fewer samples than this make an overlap. */
  static final int FEWEST_SAMPLES = 8;

  /** A channel whose correlation is below this is upside down, and not just unrelated. */
  private static final double OPPOSITE = -0.5;

  /** A parabola misjudges a peak's top by up to this share of the fall to its neighbours. */
  private static final double UNRESOLVED = 0.15;

  private final int least;
  private final double memory;
  private final List<float[]> channels = new ArrayList<>();
  private final float[] counts;

  /** Takes the shifts in a range, and the samples that make one observation. */
  Correlogram(
      SlidingPearson pearson, EvenTrack a, EvenTrack b, int least, int most, double memory) {
    this.least = least;
    this.memory = memory;
    this.counts = new float[most - least + 1];
    int width = a.channels().size();
    for (int c = 0; c < width; c++) {
      SlidingPearson.Result result = pearson.of(a.channel(c), b.channel(c), least, most);
      channels.add(result.correlations());
      for (int k = 0; k < counts.length; k++) {
        counts[k] += result.counts()[k] / width;
      }
    }
  }

  /** Takes every shift. */
  Correlogram(SlidingPearson pearson, EvenTrack a, EvenTrack b, double memory) {
    this(pearson, a, b, FEWEST_SAMPLES - b.samples(), a.samples() - FEWEST_SAMPLES, memory);
  }

  /** The peaks in the order of their shifts. */
  List<Peak> peaks() {
    return peaks(false);
  }

  Optional<Peak> best() {
    return peaks().stream().max(comparingDouble(Peak::rating));
  }

  /** The channels that are upside down where the tracks agree best if signs do not count. */
  List<Integer> opposed() {
    List<Peak> unsigned = peaks(true);
    if (unsigned.isEmpty()) {
      return List.of();
    }
    int at =
        (int) Math.round(Collections.max(unsigned, comparingDouble(Peak::rating)).shift()) - least;
    return IntStream.range(0, channels.size())
        .filter(c -> channels.get(c)[at] < OPPOSITE)
        .boxed()
        .toList();
  }

  /** Squared, a channel that is only noise cannot move a peak. */
  private List<Peak> peaks(boolean unsigned) {
    float[] sums = new float[counts.length];
    for (float[] channel : channels) {
      for (int k = 0; k < sums.length; k++) {
        sums[k] += channel[k] * (unsigned ? channel[k] : Math.abs(channel[k]));
      }
    }
    List<Peak> peaks = new ArrayList<>();
    for (int k = 1; k < sums.length - 1; k++) {
      if (sums[k] > 0 && sums[k] > sums[k - 1] && sums[k] >= sums[k + 1]) {
        double rise = (double) sums[k] - sums[k - 1];
        double fall = (double) sums[k] - sums[k + 1];
        peaks.add(peak(k, (rise - fall) / (rise + fall) / 2, unsigned));
      }
    }
    return peaks;
  }

  private Peak peak(int at, double fraction, boolean unsigned) {
    double correlation = 0;
    double likeness = 0;
    for (float[] channel : channels) {
      double fall = channel[at] - (channel[at - 1] + (double) channel[at + 1]) / 2;
      double slope = (channel[at + 1] - (double) channel[at - 1]) / 2;
      double top = channel[at] + fraction * (slope - fraction * fall);
      top = Math.max(-1, Math.min(1, unsigned ? Math.abs(top) : top));
      double blur = 1e-6 + UNRESOLVED * Math.abs(fall);
      correlation += top;
      likeness += Math.log((1 + top + blur) / (1 - top + blur)) / 2;
    }
    int width = channels.size();
    return new Peak(
        least + at + fraction, correlation / width, likeness / width, counts[at] / memory);
  }
}
