package io.warpfront.cli.summary;

import io.warpfront.cli.option.MatchedPair;
import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.Table;
import io.warpfront.cli.print.Text;
import io.warpfront.curve.Landmark;
import io.warpfront.curve.Warp;
import io.warpfront.library.Item;
import io.warpfront.shape.EndMode;
import io.warpfront.shape.Execution;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.Match;
import io.warpfront.shape.internal.MatchResult;
import java.util.stream.Collectors;

/** A match at a glance: the distance, what ran and for how long, and where each landmark landed. */
public final class MatchSummary {
  /** Energies closer than this share of the length differ by single precision alone. */
  private static final double ROUNDING = 1e-7;

  private MatchSummary() {}

  public static void print(MatchedPair pair, Console console) {
    Match match = pair.match();
    Table facts =
        new Table()
            .row("A", input(pair.a(), match.searchedA()))
            .row("B", input(pair.b(), match.searchedB()))
            .row("Distance", distance(match));
    boolean inPart = match.options().gaps() || match.options().ends() == EndMode.FREE;
    if (inPart) {
      facts.row("Shared", StretchTable.shares(match));
    }
    if (match.options().closed()) {
      facts.row("Start", Text.format("frame %.2f of B", start(match)));
    }
    match.rotation().ifPresent(rotation -> facts.row("Rotation", rotation(rotation)));
    facts.row("Engine", engine(match));
    if (!match.exact() && match.verifiedEnergy().isEmpty()) {
      facts.row("Search", "fast, so the warp is not proven to be the best");
    }
    match.verifiedEnergy().ifPresent(energy -> facts.row("Verified", verified(match, energy)));
    console.print(facts.row("Time", time(pair)));
    if (inPart && !match.stretches().isEmpty()) {
      console.printApart(StretchTable.of(match));
    }
    if (!match.landmarks().isEmpty()) {
      console.printApart(landmarks(match));
    }
    if (!pair.items().eventsInB().isEmpty()) {
      Table events = new Table("Event", "In A", "In B");
      pair.items()
          .eventsInB()
          .forEach(
              e ->
                  events.row(
                      e.getKey().name(),
                      Text.format("%.1f", e.getKey().frame()),
                      Text.format("%.1f", e.getValue())));
      console.printApart(events);
    }
  }

  private static String input(Item file, FrameRange range) {
    return file + ", frames " + range.from() + " to " + range.to();
  }

  /** A start that rounds to a whole lap is B's first frame. */
  private static double start(Match match) {
    Warp warp = match.warp();
    double lap = warp.b(warp.size() - 1) - warp.b(0);
    int first = match.rangeB().from();
    return warp.b(0) > first + lap - 0.005 ? first : warp.b(0);
  }

  private static String distance(Match match) {
    int channels = MatchResult.behind(match).wholeA().channels();
    return Text.format(
        "%s over %d channel%s%s",
        Text.number(match.distance()),
        channels,
        channels == 1 ? "" : "s",
        match.options().ignoreScale() ? ", both scaled to length 1" : "");
  }

  private static String rotation(double[][] matrix) {
    return matrix.length == 2
        ? Text.format(
            "B turned by %.1f degrees", Math.toDegrees(Math.atan2(matrix[1][0], matrix[0][0])))
        : "B turned to fit A; --json gives the matrix";
  }

  private static String engine(Match match) {
    Execution execution = match.execution();
    String profile =
        MatchResult.behind(match).launch().map(it -> ", " + it.profile() + " profile").orElse("");
    return Text.name(execution.engine()) + " on " + execution.device() + profile;
  }

  private static String verified(Match match, double energy) {
    if (!match.exact()) {
      double above = MatchJson.aboveOptimum(match, energy);
      return Text.format(
          "energy %s by the fast search, which is %s",
          Text.number(match.gridEnergy()),
          above < ROUNDING
              ? "the optimum"
              : Text.format(
                  "%.1e of the total length above the optimum, %s", above, Text.number(energy)));
    }
    return Text.format(
        "energy %s; the CPU in double precision finds %s",
        Text.number(match.gridEnergy()), Text.number(energy));
  }

  private static String time(MatchedPair pair) {
    return MatchJson.seconds(pair).entrySet().stream()
        .filter(part -> part.getValue() >= 0.005 || part.getKey().equals("search"))
        .map(part -> part.getKey() + " " + Text.duration(part.getValue()))
        .collect(Collectors.joining(", "));
  }

  private static Table landmarks(Match match) {
    Table table = new Table("Landmark", "Reached", "Miss");
    for (Landmark landmark : match.landmarks()) {
      double miss = match.miss(landmark);
      table.row(
          Text.frame(landmark.a()) + ":" + Text.frame(landmark.b()),
          Text.format("%.2f", match.reached(landmark)),
          Math.abs(miss) < 0.005 ? "0.00" : Text.format("%+.2f", miss));
    }
    return table;
  }
}
