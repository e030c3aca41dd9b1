package io.warpfront.cli.option;

import io.warpfront.curve.Curve;
import io.warpfront.shape.Match;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import io.warpfront.shape.Mean;
import io.warpfront.shape.internal.ElasticMatcher;
import io.warpfront.shape.internal.PreparedMatcher;
import io.warpfront.shape.internal.grid.PreparedCurve;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** Tells matching apart from reading and joint space, which a clip's match does in one call. */
final class TimedMatcher implements PreparedMatcher {
  private final Matcher matcher;
  private final long created = System.nanoTime();
  private final AtomicLong nanosMatching = new AtomicLong();

  TimedMatcher(Matcher matcher) {
    this.matcher = matcher;
  }

  @Override
  public Match match(PreparedCurve a, PreparedCurve b, MatchOptions options) {
    long start = System.nanoTime();
    Match match = ElasticMatcher.behind(matcher).match(a, b, options);
    nanosMatching.addAndGet(System.nanoTime() - start);
    return match;
  }

  /** Starts the device for a match that will follow. The wait counts as that match's setup. */
  void startEarly(MatchOptions options) {
    long start = System.nanoTime();
    ElasticMatcher.behind(matcher).engine().startEarly(options.maxSlope());
    nanosMatching.addAndGet(System.nanoTime() - start);
  }

  double secondsOutsideMatches() {
    return (System.nanoTime() - created - nanosMatching.get()) / 1e9;
  }

  @Override
  public Mean mean(List<Curve> curves, MatchOptions options) {
    return matcher.mean(curves, options);
  }

  @Override
  public void close() {
    matcher.close();
  }
}
