package io.warpfront.shape.internal.stretch;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Ends;
import io.warpfront.engine.internal.Energy;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Solution;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.internal.grid.PreparedCurve;
import io.warpfront.shape.internal.math.Polygons;
import io.warpfront.shape.internal.math.Warps;
import io.warpfront.shape.internal.search.Searches;
import java.util.Optional;

/**
 * Finds the stretch of a capture that is most like a query, both ends free.
 *
 * <p>With S the summed scores of a warp, and A and B the lengths of query and stretch, the energy A
 * + B − 2S favours short stretches: a still one costs just A. So what is minimised is the score 1 −
 * 2S / (A + B). A stretch beats a score r exactly if A + B − 2cS is negative for c = 1 / (1 − r),
 * and the engine minimises that when the query's velocities are multiplied by c. Repeating this
 * with each better score reaches the optimum in a few sweeps (Dinkelbach's method).
 *
 * <p>When scale is ignored the score is 1 − S / sqrt(A·B), and c = B / S. Each sweep then still
 * improves the score, but the optimum is local in c.
 */
public final class StretchFinder {
  private static final int MAX_SWEEPS = 12;

  /** Scores closer than this are equal: the engines resolve no more. */
  private static final double SAME_SCORE = 1e-5;

  /** Bounds c where nothing is like the query. */
  private static final double WORST_SCORE = 0.99;

  /** Settling the ends may raise a score by this share of it, plus {@link #SLACK}. */
  private static final double SETTLING = 0.1;

  private static final double SLACK = 0.002;

  private final Searches searches;
  private final MatchOptions options;
  private final Curve capture;
  private final int firstFrame;
  private final Srv query;

  /**
   * A stretch, and how unlike the query it is.
   *
   * @param warp from the query's samples to the capture's frames
   * @param score 0 for the same motion, and 1 for a still or unrelated one
   * @param gain the factor c that tests for a better stretch
   */
  public record Occurrence(Warp warp, double distance, double score, double gain) {
    public FrameRange frames() {
      return new FrameRange((int) warp.b(0), (int) warp.b(warp.size() - 1));
    }
  }

  /** Takes curves that were prepared with these options, and a query that moves. */
  public StretchFinder(
      Searches searches, PreparedCurve query, PreparedCurve capture, MatchOptions options) {
    this.searches = searches;
    this.options = options;
    this.capture = capture.srv().curve();
    this.firstFrame = capture.range().from();
    Srv sampled = query.sampled(segmentsAtRateOf(capture, query)).srv();
    // Both have length 1 then; the first guess is that they move equally fast.
    this.query =
        options.ignoreScale()
            ? scaled(sampled, (double) sampled.segments() / capture.segments())
            : sampled;
  }

  private static int segmentsAtRateOf(PreparedCurve capture, PreparedCurve query) {
    double ratio = capture.rate().orElse(Double.NaN) / query.rate().orElse(Double.NaN);
    double segments = Math.rint(query.segments() * (Double.isNaN(ratio) ? 1 : ratio));
    // More than the steepest warp can hold fit nowhere, however many they are.
    double tooMany = (capture.segments() + 1.0) * Problem.MAX_WINDOW;
    return (int) Math.max(1, Math.min(segments, tooMany));
  }

  /** Whether the frames from one to another are enough to hold the query. */
  public boolean fits(int from, int to) {
    return (long) (to - from) * options.maxSlope() >= query.segments();
  }

  /**
   * The best stretch within some frames of the capture, unless none is like the query at all.
   *
   * @param firstGain that of a stretch with a similar score, which saves a sweep, or else 1
   */
  public Optional<Occurrence> best(FrameRange within, double firstGain) {
    Srv part = part(within.from(), within.to());
    Optional<Occurrence> best = Optional.empty();
    double gain = firstGain;
    for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
      double before = best.map(Occurrence::score).orElse(Double.POSITIVE_INFINITY);
      for (Solution found :
          searches.stretches(
              problem(scaled(query, gain * gain), part).withEnds(Ends.INSIDE), Progress.NONE)) {
        Occurrence stretch = measure(part, within.from(), found.warp());
        if (best.isEmpty() || stretch.score() < best.get().score()) {
          best = Optional.of(stretch);
        }
      }
      if (best.isEmpty() || best.get().score() > before - SAME_SCORE) {
        break;
      }
      gain = best.get().gain();
    }
    return best.filter(stretch -> stretch.score() < WORST_SCORE);
  }

  /** The stretch with the ends that {@link StretchEnds} gives it, if that costs next to nothing. */
  public Occurrence settled(Occurrence stretch, FrameRange within) {
    Warp onCapture = Warps.map(stretch.warp(), a -> a, b -> b - firstFrame);
    StretchEnds ends = new StretchEnds(query.curve(), capture, onCapture, options.ignoreScale());
    int from = Math.max(within.from(), firstFrame + ends.first());
    int to = Math.min(within.to(), firstFrame + ends.last());
    boolean spans = fits(from, to) && to - from <= (long) options.maxSlope() * query.segments();
    if (!spans || stretch.frames().equals(new FrameRange(from, to))) {
      return stretch;
    }
    Srv part = part(from, to);
    Solution found = searches.solve(problem(query, part), Progress.NONE);
    Occurrence moved = measure(part, from, found.warp());
    return moved.score() <= (1 + SETTLING) * stretch.score() + SLACK ? moved : stretch;
  }

  private Problem problem(Srv a, Srv b) {
    return Problem.of(a, b, options.maxSlope()).withBend(options.bend());
  }

  private Srv part(int from, int to) {
    return Srv.of(capture.crop(from - firstFrame, to - firstFrame));
  }

  private Occurrence measure(Srv part, int partStart, Warp warp) {
    double a = query.length();
    double b = part.curve().crop((int) warp.b(0), (int) warp.b(warp.size() - 1)).length();
    double elastic = Energy.elastic(query, part, options.bend(), warp);
    Warp inFrames = Warps.map(warp, x -> x, y -> y + partStart);
    if (!options.ignoreScale()) {
      double score = elastic / (a + b);
      return new Occurrence(inFrames, Math.sqrt(elastic), score, 1 / likeness(score));
    }
    double score = b == 0 ? 1 : Math.max(0, 1 - (a + b - elastic) / 2 / Math.sqrt(a * b));
    double gain = (score < WORST_SCORE ? Math.sqrt(b / a) : 1) / likeness(score);
    return new Occurrence(inFrames, Math.sqrt(2 * score), score, gain);
  }

  private static double likeness(double score) {
    return 1 - Math.min(score, WORST_SCORE);
  }

  private static Srv scaled(Srv srv, double lengthFactor) {
    return Srv.of(Polygons.scale(srv.curve(), lengthFactor));
  }
}
