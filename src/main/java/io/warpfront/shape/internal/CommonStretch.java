package io.warpfront.shape.internal;

import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Cores;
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
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
    List<Attempt> attempts =
        IntStream.range(0, count)
            .mapToObj(k -> new Attempt(sorted.get(k * sorted.size() / count), new ArrayList<>()))
            .toList();
    int atOnce = Math.max(Cores.count(), inputs.size() / 10);
    // Further inputs can only make an attempt worse, so only the best so far need go on.
    while (true) {
      Attempt best =
          Collections.max(
              attempts,
              Comparator.comparingLong(Attempt::lost).reversed().thenComparing(Attempt::length));
      int done = best.warps.size();
      if (done == inputs.size()) {
        List<Optional<FrameRange>> ranges = best.ranges();
        return new CommonStretch(
            IntStream.range(0, done)
                .mapToObj(k -> ranges.get(k).map(inputs.get(k)::cropped))
                .toList(),
            best.length());
      }
      best.warps.addAll(
          Workers.map(
              inputs.subList(done, Math.min(inputs.size(), done + atOnce)),
              input -> overlap(new GridPair(best.reference, input, options), searches),
              Progress.NONE));
    }
  }

  long kept() {
    return cropped.stream().filter(Optional::isPresent).count();
  }

  static double duration(PreparedCurve curve) {
    return curve.segments() / curve.rate().orElse(1);
  }

  /** A reference, and its warps to the first few inputs. */
  private record Attempt(PreparedCurve reference, List<Optional<Warp>> warps) {
    double from() {
      return found().mapToDouble(warp -> warp.a(0)).max().orElse(reference.range().from());
    }

    double to() {
      return found().mapToDouble(Warps::lastA).min().orElse(reference.range().to());
    }

    double length() {
      return (to() - from()) / reference.rate().orElse(1);
    }

    List<Optional<FrameRange>> ranges() {
      double from = from();
      double to = to();
      return warps.stream().map(it -> it.flatMap(warp -> frames(warp, from, to))).toList();
    }

    long lost() {
      return ranges().stream().filter(Optional::isEmpty).count();
    }

    private Stream<Warp> found() {
      return warps.stream().flatMap(Optional::stream);
    }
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
