package io.warpfront.cli.summary;

import io.warpfront.cli.print.Table;
import io.warpfront.cli.print.Text;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.Match;
import io.warpfront.shape.Stretch;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;

/** What two inputs share and what only one has, in the order of time, like a diff. */
final class StretchTable {
  private StretchTable() {}

  /** Ranges are written as {@code --range-a} takes them. */
  static Table of(Match match) {
    Table table = new Table("In", "Frames of A", "Frames of B", "Score");
    Deque<FrameRange> onlyA = new ArrayDeque<>(match.leftOutA());
    Deque<FrameRange> onlyB = new ArrayDeque<>(match.leftOutB());
    for (Stretch stretch : match.stretches()) {
      addLeftOut(table, onlyA, stretch.rangeA().from(), onlyB, stretch.rangeB().from());
      table.row(
          "both",
          stretch.rangeA().toString(),
          stretch.rangeB().toString(),
          Text.format("%.3f", stretch.score()));
    }
    addLeftOut(table, onlyA, Integer.MAX_VALUE, onlyB, Integer.MAX_VALUE);
    return table;
  }

  private static void addLeftOut(
      Table table, Deque<FrameRange> onlyA, int beforeA, Deque<FrameRange> onlyB, int beforeB) {
    if (!onlyA.isEmpty() && onlyA.getFirst().from() < beforeA) {
      table.row("only A", onlyA.removeFirst().toString(), "-", "-");
    }
    if (!onlyB.isEmpty() && onlyB.getFirst().from() < beforeB) {
      table.row("only B", "-", onlyB.removeFirst().toString(), "-");
    }
  }

  /** How much of each input is matched. */
  static String shares(Match match) {
    int count = match.stretches().size();
    return count == 0
        ? "nothing"
        : Text.format(
            "%.0f%% of A and %.0f%% of B%s",
            percent(match, Stretch::rangeA, match.searchedA()),
            percent(match, Stretch::rangeB, match.searchedB()),
            count > 1 ? ", in " + count + " stretches" : "");
  }

  private static double percent(Match match, Function<Stretch, FrameRange> side, FrameRange whole) {
    return 100.0
        * match.stretches().stream().map(side).mapToInt(MatchJson::frames).sum()
        / MatchJson.frames(whole);
  }
}
