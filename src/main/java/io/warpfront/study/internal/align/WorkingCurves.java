package io.warpfront.study.internal.align;

import io.warpfront.curve.Curve;
import io.warpfront.curve.internal.Cores;
import io.warpfront.curve.internal.Quantiles;
import io.warpfront.curve.internal.Spline;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.internal.math.Polygons;
import io.warpfront.study.internal.signal.Denoiser;
import io.warpfront.study.internal.trial.Excerpt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The copies of a group on which its warps are found: denoised, and all with one number of
 * segments.
 *
 * <p>Where a signal is flat, its velocity is all noise and any warp fits. So signals get one more
 * channel, which rises evenly with time. It is slight beside real movement, and in a flat stretch
 * it keeps the warp even.
 */
final class WorkingCurves {
  private static final int FEWEST_SEGMENTS = 100;

  /** Longer inputs are matched on this many segments, unless more points are asked for. */
  private static final int MOST_SEGMENTS = 1000;

  /** The rise of the channel of time, as a share of the curves' length. */
  private static final double CLOCK = 0.25;

  /** Its least rise in a segment, in units of the noise that the smoothing leaves there. */
  private static final double CLOCK_OVER_NOISE = 5;

  private final MatchOptions options;
  final int segments;
  private final Denoiser denoiser;
  private final List<Curve> curves = new ArrayList<>();
  private final double[] scales;
  private final double clock;

  WorkingCurves(List<Excerpt> excerpts, int points, MatchOptions options) {
    List<Curve> given = excerpts.stream().map(Excerpt::matched).toList();
    int usual =
        (int)
            Math.round(Quantiles.median(excerpts.stream().mapToDouble(Excerpt::frames).toArray()));
    this.options = options;
    this.segments = Math.max(FEWEST_SEGMENTS, Math.min(usual, Math.max(MOST_SEGMENTS, points - 1)));
    this.denoiser =
        options.smoothingMillis().isPresent() || isOutline()
            ? Denoiser.none(given.get(0).channels())
            : Denoiser.fittedTo(given);
    curves.addAll(Cores.map(excerpts, excerpt -> resampled(excerpt, excerpt.matched())));
    double length = curves.stream().mapToDouble(Curve::length).average().orElseThrow();
    this.scales =
        curves.stream()
            .mapToDouble(it -> options.ignoreScale() && it.length() > 0 ? length / it.length() : 1)
            .toArray();
    for (int k = 0; k < scales.length; k++) {
      curves.set(k, scales[k] == 1 ? curves.get(k) : Polygons.scale(curves.get(k), scales[k]));
    }
    double noise = denoiser.travelOfNoise(given);
    this.clock = length > 0 ? Math.max(CLOCK * length, CLOCK_OVER_NOISE * noise) : 1;
  }

  /**
   * Closed and freely turned curves are shapes in space: their corners count, and time does not.
   */
  private boolean isOutline() {
    return options.closed() || options.ignoreRotation();
  }

  private Curve resampled(Excerpt excerpt, Curve given) {
    double step = excerpt.frames() / segments;
    Curve smooth = options.closed() ? given : denoiser.smooth(given, step > 1.5 ? 0.4 * step : 0);
    double[] positions = Polygons.evenly(excerpt.frames(), segments);
    Arrays.setAll(positions, k -> positions[k] + excerpt.lead());
    return isOutline()
        ? Polygons.sample(smooth, positions, false)
        : new Spline(smooth, false).sample(positions);
  }

  int noisyChannels() {
    return denoiser.noisyChannels();
  }

  /** The factor that brought a curve to the group's mean length; 1 unless scale is ignored. */
  double scale(int index) {
    return scales[index];
  }

  /** Without the channel of time. */
  Curve plain(int index) {
    return curves.get(index);
  }

  /** As they are matched. */
  List<Curve> timed() {
    return isOutline() ? curves : Cores.map(curves, this::withClock);
  }

  private Curve withClock(Curve curve) {
    int width = curve.channels() + 1;
    double[] values = new double[curve.samples() * width];
    Arrays.setAll(
        values,
        k ->
            k % width == width - 1
                ? clock * Math.floorDiv(k, width) / segments
                : curve.get(k / width, k % width));
    return Curve.wrap(values, width);
  }
}
