package io.warpfront.cli.summary;

import io.warpfront.cli.print.Table;
import io.warpfront.cli.print.Text;
import io.warpfront.format.internal.Json;
import io.warpfront.study.Sync;

/** What {@code sync} prints. */
public final class SyncSummary {
  private SyncSummary() {}

  public static Json json(Sync sync) {
    return new Json()
        .put("offset", sync.offset())
        .put("drift", sync.drift())
        .put("overlap", sync.overlap())
        .put("correlation", sync.correlation())
        .put("runnerUp", sync.runnerUp().map(SyncSummary::json).orElse(null))
        .put("certain", sync.certain())
        .put("losses", sync.losses().stream().map(SyncSummary::json).toList());
  }

  private static Json json(Sync.Peak peak) {
    return new Json().put("offset", peak.offset()).put("correlation", peak.correlation());
  }

  private static Json json(Sync.Loss loss) {
    return new Json()
        .put("input", loss.inA() ? "a" : "b")
        .put("at", loss.at())
        .put("seconds", loss.seconds());
  }

  public static Table table(Sync sync) {
    String order = sync.offset() < 0 ? "before" : "after";
    return new Table()
        .row("Offset", Text.format("%.4f s: B starts %s A", sync.offset(), order))
        .row(
            "Drift",
            sync.drift() == 0
                ? "none found"
                : Text.format(
                    "%.1f parts in a million: B's clock is %s",
                    1e6 * sync.drift(), sync.drift() > 0 ? "slower" : "faster"))
        .row("Overlap", Text.format("%.2f s", sync.overlap()))
        .row("Correlation", Text.format("%.3f", sync.correlation()))
        .row(
            "Runner-up",
            sync.runnerUp()
                .map(it -> Text.format("%.3f, at %.4f s", it.correlation(), it.offset()))
                .orElse("none"))
        .row("Certain", sync.certain() ? "yes" : "no");
  }
}
