package io.warpfront.study.internal.cycle;

import io.warpfront.curve.Curve;
import io.warpfront.curve.internal.CurveArrays;
import io.warpfront.shape.internal.math.Polygons;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A trial in which seeds are sought: as it is, or with its still frames cut out, since repetitions
 * with uneven rests between them have no period.
 *
 * @param trial the index of the trial
 */
record SeedSource(int trial, Curve curve, DoubleUnaryOperator frames) {
  /** A frame is still below this share of the speed at which half of the way is travelled. */
  private static final double STILL = 0.15;

  static SeedSource whole(int trial, Curve curve) {
    return new SeedSource(trial, curve, frame -> frame);
  }

  SeedSource withoutRests() {
    double[] speeds = new double[curve.samples() - 1];
    Arrays.setAll(speeds, k -> CurveArrays.distance(curve.at(k), curve.at(k + 1)));
    double[] sorted = speeds.clone();
    Arrays.sort(sorted);
    int usual = 0;
    for (double way = sorted[0]; way < curve.length() / 2 && usual < sorted.length - 1; ) {
      way += sorted[++usual];
    }
    double least = STILL * sorted[usual];
    double[] kept =
        IntStream.rangeClosed(0, speeds.length)
            .filter(k -> k == 0 || speeds[k - 1] >= least)
            .asDoubleStream()
            .toArray();
    return new SeedSource(
        trial,
        Polygons.sample(curve, kept, false),
        frame -> kept[(int) Math.min(kept.length - 1, frame)]);
  }

  /** The trial's frame for one of this curve's. */
  double frameOf(double frame) {
    return frames.applyAsDouble(frame);
  }
}
