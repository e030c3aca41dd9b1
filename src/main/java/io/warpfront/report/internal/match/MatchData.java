package io.warpfront.report.internal.match;

import io.warpfront.curve.Landmark;
import io.warpfront.curve.Warp;
import io.warpfront.format.internal.Json;
import io.warpfront.report.internal.page.Base64Arrays;
import io.warpfront.report.internal.page.Thinning;
import io.warpfront.shape.EndMode;
import io.warpfront.shape.Match;
import io.warpfront.shape.Stretch;
import io.warpfront.shape.internal.math.Warps;
import java.util.Arrays;
import java.util.List;

/** What every report tells its script of a match, all in the files' own frames. */
public final class MatchData {
  /** The nodes of the warp that a page holds. */
  static final int MOST_NODES = 50_000;

  private MatchData() {}

  public static Json of(Match match, String nameA, String nameB) {
    Warp warp = match.warp();
    double[] nodes = nodesInA(match);
    return new Json()
        .put("a", input(nameA, Span.ofA(match)))
        .put("b", input(nameB, Span.ofB(match)))
        .put("closed", match.options().closed())
        .put("warpA", Base64Arrays.doubles(nodes))
        .put("warpB", Base64Arrays.doubles(Warps.at(warp, nodes)))
        .put("stretches", match.stretches().stream().map(MatchData::stretch).toList())
        .put("partial", match.options().gaps() || match.options().ends() == EndMode.FREE)
        .put("landmarks", landmarks(match));
  }

  /** The positions in A of the nodes that a page holds, the ends of all stretches among them. */
  static double[] nodesInA(Match match) {
    int stride = Thinning.stride(match.warp().size(), MOST_NODES);
    return match.stretches().stream()
        .map(Stretch::warp)
        .flatMapToDouble(
            warp -> Arrays.stream(Thinning.kept(0, warp.size() - 1, stride)).mapToDouble(warp::a))
        .toArray();
  }

  private static Json stretch(Stretch stretch) {
    return new Json()
        .put("a", Span.inA(stretch.warp()).ends())
        .put("b", Span.inB(stretch.warp()).ends())
        .put("score", stretch.score());
  }

  private static Json input(String name, Span span) {
    return new Json().put("name", name).put("from", span.from()).put("to", span.to());
  }

  /** As they were given: a bound that all share belongs to the command, not to the list. */
  private static List<Json> landmarks(Match match) {
    List<Landmark> given = match.options().landmarks();
    return given.stream()
        .map(
            landmark ->
                new Json()
                    .put("a", landmark.a())
                    .put("b", landmark.b())
                    .put("weight", landmark.weight())
                    .put("within", landmark.within())
                    .put("miss", match.miss(landmark)))
        .toList();
  }
}
