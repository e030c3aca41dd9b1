package io.warpfront.cli.bridge;

import io.warpfront.engine.EngineOptions;
import io.warpfront.engine.Threads;
import io.warpfront.shape.Matcher;
import io.warpfront.shape.internal.ElasticMatcher;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The matchers that live on between calls, so that each device starts only once. */
final class KeptMatchers {
  private static final Map<List<?>, Matcher> KEPT = new HashMap<>();

  private KeptMatchers() {}

  /** A device that has started keeps its share of the cores, so that is part of the choice. */
  static synchronized Matcher lend(EngineOptions options) {
    List<?> choice =
        List.of(options.engine(), options.devices(), options.profile(), Threads.count());
    return ElasticMatcher.behind(KEPT.computeIfAbsent(choice, any -> Matcher.create(options)))
        .lent();
  }

  static synchronized void closeAll() {
    KEPT.values().forEach(Matcher::close);
    KEPT.clear();
  }
}
