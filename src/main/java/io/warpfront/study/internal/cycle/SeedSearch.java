package io.warpfront.study.internal.cycle;

import static java.util.Comparator.comparingDouble;

import io.warpfront.curve.Curve;
import io.warpfront.curve.internal.Gaussian;
import io.warpfront.shape.internal.math.Polygons;
import io.warpfront.study.internal.signal.Sampling;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds stretches that repeat, at every place and every period, in linear time.
 *
 * <p>The curve is halved again and again, and each copy is searched for one octave of periods. The
 * measure is McLeod and Wyvill's normalised square difference, of the velocities less their mean,
 * so that neither an offset nor steady travel counts.
 */
final class SeedSearch {
  /** The periods of an octave start here, in its own samples. */
  private static final int OCTAVE = 16;

  /** The shortest period, in frames. */
  private static final int SHORTEST = 8;

  private static final double WORST_MISFIT = 0.35;

  /** A swing below this share of the greatest that repeats is a tremor or a hum. */
  private static final double SLIGHTEST = 0.04;

  private final List<Seed> seeds = new ArrayList<>();
  private final List<Double> swings = new ArrayList<>();

  private SeedSearch() {}

  /** The most promising first. */
  static List<Seed> in(List<SeedSource> sources) {
    SeedSearch search = new SeedSearch();
    for (SeedSource source : sources) {
      Curve copy = source.curve();
      for (int step = 1; copy.samples() > 1.5 * (step == 1 ? SHORTEST : OCTAVE); step *= 2) {
        copy = Polygons.like(copy, Gaussian.smooth(copy.toArray(), copy.channels(), 0.7));
        search.octave(source, Sampling.steps(copy), copy.channels(), step);
        int half = (copy.samples() - 1) / 2;
        copy = Sampling.stretch(copy, 0, 2 * half, half);
      }
    }
    double least = SLIGHTEST * search.swings.stream().mapToDouble(it -> it).max().orElse(0);
    return IntStream.range(0, search.seeds.size())
        .filter(k -> search.swings.get(k) >= least)
        .mapToObj(search.seeds::get)
        .sorted(comparingDouble(seed -> -seed.promise()))
        .toList();
  }

  private void octave(SeedSource source, double[] velocities, int channels, int step) {
    int count = velocities.length / channels;
    int shortest = step == 1 ? SHORTEST : OCTAVE;
    for (int from = 0; from + 1.5 * shortest <= count; from += OCTAVE / 2) {
      Difference best = new Difference(WORST_MISFIT, 0);
      int period = 0;
      for (int lag = shortest; lag <= 2 * OCTAVE; lag++) {
        // Half a repetition will do only in a trial that has room for no more.
        int span = from == 0 ? Math.min(lag, count - lag) : lag;
        if (2 * span >= lag && from + lag + span <= count) {
          Difference found = difference(velocities, channels, from, lag, span);
          if (found.misfit() < best.misfit()) {
            best = found;
            period = lag;
          }
        }
      }
      if (period > 0) {
        double promise = best.speed() / step * Math.pow(1 - best.misfit() / WORST_MISFIT, 2);
        seeds.add(
            new Seed(source, (double) from * step, (double) period * step, best.misfit(), promise));
        swings.add(best.speed() * period);
      }
    }
  }

  private record Difference(double misfit, double speed) {}

  private static Difference difference(double[] v, int channels, int from, int lag, int span) {
    double apart = 0;
    double energy = 0;
    double travel = 0;
    for (int c = 0; c < channels; c++) {
      double sum = 0;
      for (int k = from * channels + c; k < (from + span) * channels; k += channels) {
        double later = v[k + lag * channels];
        apart += (v[k] - later) * (v[k] - later);
        energy += v[k] * v[k] + later * later;
        sum += v[k] + later;
      }
      travel += sum * sum / (2 * span);
    }
    double swing = energy - travel;
    return swing > 1e-9 * energy
        ? new Difference(apart / swing, Math.sqrt(swing / (2 * span)))
        : new Difference(1, 0);
  }
}
