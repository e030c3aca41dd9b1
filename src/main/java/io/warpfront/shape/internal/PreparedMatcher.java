package io.warpfront.shape.internal;

import io.warpfront.curve.Curve;
import io.warpfront.curve.internal.CurveSource;
import io.warpfront.curve.internal.Pieces;
import io.warpfront.shape.Match;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import io.warpfront.shape.internal.grid.PreparedCurve;
import java.util.List;
import java.util.function.Supplier;

/** A matcher of Warpfront's own, which needs no more of a curve than its prepared copy. */
public interface PreparedMatcher extends Matcher {
  /** Matches curves that were prepared with these options. */
  Match match(PreparedCurve a, PreparedCurve b, MatchOptions options);

  @Override
  default Match match(Curve a, Curve b, MatchOptions options) {
    return match(this, new CurveSource.Stored(a), new CurveSource.Stored(b), options);
  }

  /** Matches on any matcher. One that a program has wrapped gets whole curves. */
  static Match match(Matcher matcher, CurveSource a, CurveSource b, MatchOptions options) {
    if (!(matcher instanceof PreparedMatcher own)) {
      return matcher.match(a.whole(), b.whole(), options);
    }
    List<PreparedCurve> both =
        Pieces.mapTasks(
            List.<Supplier<PreparedCurve>>of(
                () -> PreparedCurve.of("A", a, options.rangeA(), options),
                () -> PreparedCurve.of("B", b, options.rangeB(), options)),
            Math.min(a.samples(), b.samples()),
            Supplier::get);
    return own.match(both.get(0), both.get(1), options);
  }
}
