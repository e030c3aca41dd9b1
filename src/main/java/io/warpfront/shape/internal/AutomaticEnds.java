package io.warpfront.shape.internal;

import io.warpfront.curve.Warp;
import io.warpfront.engine.Progress;
import io.warpfront.shape.EndMode;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.SearchMode;
import io.warpfront.shape.internal.grid.GridPair;
import io.warpfront.shape.internal.grid.PreparedCurve;
import io.warpfront.shape.internal.math.Warps;
import io.warpfront.shape.internal.search.Searches;
import java.util.List;

/** Decides {@link EndMode#AUTO}, by searches that cost little beside the match itself. */
final class AutomaticEnds {
  /**
   * The samples that are tried at each end of long curves. Curves of up to twice as many are tried
   * whole.
   */
  private static final int SHORT = 1500;

  /**
   * Long curves start or stop together if neither has more than this share of those samples to
   * itself.
   */
  private static final double SLACK = 0.02;

  private AutomaticEnds() {}

  /** The ends for one match. */
  static EndMode of(PreparedCurve a, PreparedCurve b, MatchOptions options, Searches searches) {
    if (areTogether(a, b, options, searches)) {
      return EndMode.PINNED;
    }
    // A trial would then cost as much as the match itself, which shows whether enough is shared.
    if (!isLong(a, b) || options.search() == SearchMode.FAST) {
      return EndMode.FREE;
    }
    GridPair pair = new GridPair(a, b, options.withEnds(EndMode.FREE).withSearch(SearchMode.FAST));
    return CommonStretch.overlap(pair, searches).isPresent() ? EndMode.FREE : EndMode.PINNED;
  }

  /** Whether two curves start and stop together, or have no ends to free. */
  static boolean areTogether(
      PreparedCurve a, PreparedCurve b, MatchOptions options, Searches searches) {
    if (options.closed()) {
      return true;
    }
    if (isLong(a, b)) {
      MatchOptions free =
          options
              .withEnds(EndMode.FREE)
              .withLandmarks(List.of())
              .withBand(Double.POSITIVE_INFINITY)
              .withSearch(SearchMode.EXACT);
      return endsMeet(a, b, true, free, searches) && endsMeet(a, b, false, free, searches);
    }
    GridPair pair = new GridPair(a, b, options.withEnds(EndMode.PINNED));
    Warp warp = pair.toFrames(GridSearch.align(pair, searches, Progress.NONE).solution().warp());
    return EndNotes.steepShare(
            warp, pair.a().srv().curve(), pair.b().srv().curve(), pair.landmarks())
        < EndNotes.BENT;
  }

  /** Whether a search with free ends covers enough of one of its curves to stand for both. */
  static boolean sharesEnough(GridPair pair, GridSearch found) {
    return found.stretches().stream()
        .map(part -> part.toWhole().apply(part.solution().warp()))
        .map(pair::toFrames)
        .anyMatch(warp -> CommonStretch.overlaps(pair, warp));
  }

  private static boolean isLong(PreparedCurve a, PreparedCurve b) {
    return Math.min(a.segments(), b.segments()) > 2 * SHORT;
  }

  private static boolean endsMeet(
      PreparedCurve a, PreparedCurve b, boolean starts, MatchOptions free, Searches searches) {
    GridPair pair = new GridPair(end(a, starts), end(b, starts), free);
    return CommonStretch.overlap(pair, searches)
        .filter(
            warp ->
                (starts
                        ? warp.a(0) - a.range().from() + warp.b(0) - b.range().from()
                        : a.range().to() - Warps.lastA(warp) + b.range().to() - Warps.lastB(warp))
                    <= SLACK * SHORT)
        .isPresent();
  }

  private static PreparedCurve end(PreparedCurve curve, boolean start) {
    int from = start ? curve.range().from() : curve.range().to() - SHORT;
    return curve.cropped(new FrameRange(from, from + SHORT));
  }
}
