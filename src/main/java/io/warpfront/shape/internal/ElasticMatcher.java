package io.warpfront.shape.internal;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.curve.internal.CurveSource;
import io.warpfront.curve.internal.Pieces;
import io.warpfront.engine.internal.Engine;
import io.warpfront.shape.Match;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import io.warpfront.shape.Mean;
import io.warpfront.shape.internal.grid.PreparedCurve;
import io.warpfront.shape.internal.search.Searches;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/** The matcher: owns an engine, and lends it to the packages that match many curves. */
public final class ElasticMatcher implements Matcher {
  private final Engine engine;
  private final boolean ownsEngine;
  private final AtomicLong nanosMatching = new AtomicLong();

  /** Takes the engine over, and closes it in the end. */
  public ElasticMatcher(Engine engine) {
    this(engine, true);
  }

  private ElasticMatcher(Engine engine, boolean ownsEngine) {
    this.engine = engine;
    this.ownsEngine = ownsEngine;
  }

  /** A matcher on the same engine, which leaves that open when it is closed. */
  public Matcher lent() {
    return new ElasticMatcher(engine, false);
  }

  /** What is behind a matcher from {@link Matcher#create}. */
  public static ElasticMatcher behind(Matcher matcher) {
    if (matcher instanceof ElasticMatcher elastic) {
      return elastic;
    }
    throw new IllegalArgumentException("the matcher must come from Matcher.create");
  }

  public Engine engine() {
    return engine;
  }

  @Override
  public Match match(Curve a, Curve b, MatchOptions options) {
    return match(this, new CurveSource.Stored(a), new CurveSource.Stored(b), options);
  }

  /**
   * Matches curves that are made only as far as they are needed, if the matcher is one of these.
   */
  public static Match match(Matcher matcher, CurveSource a, CurveSource b, MatchOptions options) {
    if (!(matcher instanceof ElasticMatcher own)) {
      return matcher.match(a.whole(), b.whole(), options);
    }
    List<PreparedCurve> both =
        Pieces.mapTasks(
            List.<Supplier<PreparedCurve>>of(
                () -> PreparedCurve.of("A", a, options.rangeA(), options),
                () -> PreparedCurve.of("B", b, options.rangeB(), options)),
            Math.min(a.samples(), b.samples()),
            Supplier::get);
    long start = System.nanoTime();
    Match match = MatchSteps.match(own.engine, both.get(0), both.get(1), options);
    own.nanosMatching.addAndGet(System.nanoTime() - start);
    return match;
  }

  /** The time that its matches have taken so far, apart from preparing their curves. */
  public double secondsMatching() {
    return nanosMatching.get() / 1e9;
  }

  @Override
  public Mean mean(List<Curve> curves, MatchOptions options) {
    if (options.rangeA().isPresent() || options.rangeB().isPresent()) {
      throw new InputException("a mean takes no ranges; crop its curves first");
    }
    List<PreparedCurve> prepared = new ArrayList<>();
    for (Curve curve : curves) {
      prepared.add(PreparedCurve.of("curve " + prepared.size(), curve, Optional.empty(), options));
    }
    return KarcherMean.of(
        new Searches(engine()),
        prepared,
        options,
        (name, reason) -> {
          throw new InputException("the mean cannot take in " + name + ": " + reason);
        });
  }

  @Override
  public void close() {
    if (ownsEngine) {
      engine.close();
    }
  }
}
