package io.warpfront.shape;

import io.warpfront.engine.EngineKind;
import io.warpfront.engine.EngineOptions;

/** The matcher that tests of the host's mathematics share. It holds no device to release. */
public final class OnCpu {
  public static final Matcher MATCHER =
      Matcher.create(EngineOptions.defaults().withEngine(EngineKind.CPU));

  public static final MatchOptions DEFAULTS = MatchOptions.defaults();
  public static final MatchOptions GRID = DEFAULTS.withRefine(false);

  private OnCpu() {}
}
