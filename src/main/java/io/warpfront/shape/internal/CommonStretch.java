package io.warpfront.shape.internal;

import io.warpfront.curve.Warp;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Workers;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.internal.grid.GridPair;
import io.warpfront.shape.internal.grid.PreparedCurve;
import io.warpfront.shape.internal.math.Warps;
import io.warpfront.shape.internal.search.Alignment;
import io.warpfront.shape.internal.search.Searches;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.DoubleAccumulator;

/**
 * The part of a motion that all of several takes show, over which their mean is found.
 *
 * <p>Every take is matched with free ends to a reference. The frames of the reference that all of
 * those warps cover give each take its own frames. Of a few references the best is kept.
 *
 * @param cropped each input's frames, in order; empty if it shares too little with the others
 * @param length how much of the reference is kept, in seconds or else in samples
 */
record CommonStretch(List<Optional<PreparedCurve>> cropped, double length) {

  /** The inputs tried as the reference. */
  private static final int CANDIDATES = 5;

  /**
   * A take that overlaps the reference by less than this share would shrink the mean of all others.
   */
  static final double LEAST_OVERLAP = 0.5;

  /** Takes curves that were prepared with these options, which have free ends. */
  static CommonStretch of(Searches searches, List<PreparedCurve> inputs, MatchOptions options) {
    List<PreparedCurve> sorted =
        inputs.stream().sorted(Comparator.comparingDouble(CommonStretch::duration)).toList();
    int count = Math.min(CANDIDATES, sorted.size());
    CommonStretch best = new CommonStretch(List.of(), Double.NEGATIVE_INFINITY);
    // The longest first, since the others can then often be given up early.
    for (int k = count - 1; k >= 0; k--) {
      double toBeat = best.kept() == inputs.size() ? best.length : Double.NEGATIVE_INFINITY;
      CommonStretch other =
          around(sorted.get(k * sorted.size() / count), inputs, searches, options, toBeat);
      boolean isBetter =
          other.kept() == best.kept() ? other.length >= best.length : other.kept() > best.kept();
      best = isBetter ? other : best;
    }
    return best;
  }

  long kept() {
    return cropped.stream().filter(Optional::isPresent).count();
  }

  static double duration(PreparedCurve curve) {
    return curve.segments() / curve.rate().orElse(1);
  }

  /** Once the stretch is shorter than {@code toBeat}, the remaining inputs are left out. */
  private static CommonStretch around(
      PreparedCurve reference,
      List<PreparedCurve> inputs,
      Searches searches,
      MatchOptions options,
      double toBeat) {
    DoubleAccumulator start = new DoubleAccumulator(Math::max, reference.range().from());
    DoubleAccumulator end = new DoubleAccumulator(Math::min, reference.range().to());
    List<Optional<Warp>> warps =
        Workers.map(
            inputs,
            input -> {
              if ((end.get() - start.get()) / reference.rate().orElse(1) < toBeat) {
                return Optional.empty();
              }
              Optional<Warp> warp = overlap(new GridPair(reference, input, options), searches);
              warp.ifPresent(it -> start.accumulate(it.a(0)));
              warp.ifPresent(it -> end.accumulate(Warps.lastA(it)));
              return warp;
            },
            Progress.NONE);
    double from = start.get();
    double to = end.get();
    List<Optional<PreparedCurve>> cropped = new ArrayList<>();
    for (int k = 0; k < inputs.size(); k++) {
      cropped.add(warps.get(k).flatMap(warp -> frames(warp, from, to)).map(inputs.get(k)::cropped));
    }
    return new CommonStretch(cropped, (to - from) / reference.rate().orElse(1));
  }

  /** The grid warp in the user's frames, if it covers enough of one of the two curves. */
  static Optional<Warp> overlap(GridPair pair, Searches searches) {
    Alignment found = GridSearch.align(pair, searches, Progress.NONE);
    return SettledEnds.of(found.problem(), found.solution(), searches)
        .path()
        .map(pair::toFrames)
        .filter(warp -> overlaps(pair, warp));
  }

  /** Whether a warp, in frames, takes in enough of either input. */
  static boolean overlaps(GridPair pair, Warp warp) {
    return Warps.lastA(warp) - warp.a(0) >= LEAST_OVERLAP * pair.sourceA().segments()
        || Warps.lastB(warp) - warp.b(0) >= LEAST_OVERLAP * pair.sourceB().segments();
  }

  private static Optional<FrameRange> frames(Warp warp, double from, double to) {
    int first = (int) Math.round(warp.at(from));
    int last = (int) Math.round(warp.at(to));
    return first < last ? Optional.of(new FrameRange(first, last)) : Optional.empty();
  }
}
