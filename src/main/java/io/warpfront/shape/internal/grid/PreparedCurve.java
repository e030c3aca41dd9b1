package io.warpfront.shape.internal.grid;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.internal.CurveArrays;
import io.warpfront.curve.internal.CurveSource;
import io.warpfront.curve.internal.Gaussian;
import io.warpfront.curve.internal.Setting;
import io.warpfront.curve.internal.Spline;
import io.warpfront.curve.internal.Srv;
import io.warpfront.curve.internal.Subdivision;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.internal.math.Polygons;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;

/** A curve cropped, closed, smoothed and scaled once, for any number of matches and threads. */
public final class PreparedCurve {
  /** Resamplings kept. A library at two or three rates needs no more. */
  private static final int KEPT = 4;

  private final String name;
  private final FrameRange range;
  private final CurveSource whole;
  private final Curve cleaned;
  private final MatchOptions options;
  private final Map<Integer, Sampled> bySegments = new ConcurrentHashMap<>();

  /**
   * The curve as the grid sees it.
   *
   * @param scale the factor that its coordinates were multiplied by
   */
  public record Sampled(Srv srv, Timeline timeline, double scale) {}

  private PreparedCurve(String name, CurveSource curve, FrameRange range, MatchOptions options) {
    this.name = name;
    this.range = range;
    this.options = options;
    this.whole = curve;
    this.cleaned = smoothed();
  }

  /**
   * Prepares a curve as the options say, but for their ranges.
   *
   * @param name what errors and notes call the curve
   */
  public static PreparedCurve of(
      String name, Curve curve, Optional<FrameRange> range, MatchOptions options) {
    return of(name, new CurveSource.Stored(curve), range, options);
  }

  /** The same for a curve that need not be at hand. */
  public static PreparedCurve of(
      String name, CurveSource curve, Optional<FrameRange> range, MatchOptions options) {
    FrameRange all = new FrameRange(0, curve.samples() - 1);
    FrameRange kept = range.orElse(all);
    if (kept.to() > all.to()) {
      throw new InputException(
          "range " + kept + " runs past the end of " + name + "; keep it within " + all);
    }
    return new PreparedCurve(name, curve, kept, options);
  }

  /** Other frames of the same curve, prepared alike. */
  public PreparedCurve cropped(FrameRange frames) {
    return new PreparedCurve(name, whole, frames, options);
  }

  private Curve smoothed() {
    double millis = options.smoothingMillis().orElse(0);
    if (millis == 0) {
      return original();
    }
    if (whole.rate().isEmpty()) {
      throw new InputException(
          Note.of(
              "smoothing is in milliseconds, but " + name + " has no frame rate; give one (",
              Setting.FPS,
              ")"));
    }
    double sigma = millis / 1000 * whole.rate().getAsDouble();
    if (options.closed()) {
      double[] closed = CurveArrays.of(original());
      return Polygons.close(whole.curveOf(Gaussian.smoothClosed(closed, channels(), sigma)));
    }
    return whole.curveOf(
        Gaussian.smoothInPlace(whole.copy(range.from(), range.to()), channels(), sigma));
  }

  public String name() {
    return name;
  }

  public FrameRange range() {
    return range;
  }

  /** Cropped and closed, with its own coordinates. It is not kept, and may be costly to make. */
  public Curve original() {
    Curve cropped = whole.crop(range.from(), range.to());
    return options.closed() ? Polygons.close(cropped) : cropped;
  }

  /** Cropped, closed and smoothed, but not scaled. */
  public Curve cleaned() {
    return cleaned;
  }

  public int segments() {
    return cleaned.samples() - 1;
  }

  public int channels() {
    return whole.channels();
  }

  public OptionalDouble rate() {
    return whole.rate();
  }

  /** The curve at its own frames, smoothed and scaled. */
  public Srv srv() {
    return sampled(segments()).srv();
  }

  public Sampled sampled(int segments) {
    return sampled(segments, true);
  }

  /** The same, with whether the resampling is worth keeping for other matches. */
  Sampled sampled(int segments, boolean keep) {
    boolean kept =
        segments == segments()
            || bySegments.containsKey(segments)
            || (keep && bySegments.size() < KEPT);
    return kept ? bySegments.computeIfAbsent(segments, this::sample) : sample(segments);
  }

  /** About how many numbers a resampling takes; none at the curve's own frames. */
  public long valuesOfResampling(int segments) {
    if (isSubdivided(segments)) {
      return 2L * (segments() * (long) channels() + segments);
    }
    return segments == segments() ? 0 : (long) segments * channels();
  }

  private boolean isSubdivided(int segments) {
    return segments % segments() == 0
        && segments / segments() >= Subdivision.FEWEST_PARTS
        && cleaned.rate().isPresent()
        && !options.ignoreScale();
  }

  private Sampled sample(int segments) {
    Timeline timeline = new Timeline(range.from(), segments(), segments);
    if (isSubdivided(segments)) {
      Subdivision chords = new Subdivision(cleaned, options.closed(), segments / segments());
      return new Sampled(Srv.of(chords), timeline, 1);
    }
    Curve curve = timeline.isResampled() ? resampled(timeline) : cleaned;
    double scale = options.ignoreScale() && curve.length() > 0 ? 1 / curve.length() : 1;
    return new Sampled(Srv.of(scale == 1 ? curve : Polygons.scale(curve, scale)), timeline, scale);
  }

  /** Motion is smooth between its frames, but an outline's corners are part of its shape. */
  private Curve resampled(Timeline timeline) {
    double[] positions = Polygons.evenly(timeline.frames(), timeline.segments());
    if (cleaned.rate().isEmpty()) {
      return Polygons.sample(cleaned, positions, false);
    }
    Spline spline = new Spline(cleaned, options.closed());
    return spline.sample(positions).withRate(cleaned.rate().getAsDouble() * timeline.density());
  }
}
