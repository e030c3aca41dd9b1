package io.warpfront.cli.summary;

import io.warpfront.cli.option.MatchedPair;
import io.warpfront.cli.print.Text;
import io.warpfront.curve.Landmark;
import io.warpfront.curve.Warp;
import io.warpfront.engine.internal.Run;
import io.warpfront.format.internal.Json;
import io.warpfront.shape.EndMode;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.Match;
import io.warpfront.shape.Stretch;
import io.warpfront.shape.internal.MatchResult;
import io.warpfront.shape.internal.math.Warps;
import io.warpfront.shape.internal.refine.Refiner.Refined;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A match for scripts. docs/json.md describes the fields. */
public final class MatchJson {
  private MatchJson() {}

  public static Json of(MatchedPair pair) {
    Match match = pair.match();
    Json json =
        new Json()
            .put("frames", List.of(frames(match.searchedA()), frames(match.searchedB())))
            .put("ranges", List.of(ends(match.searchedA()), ends(match.searchedB())))
            .put("channels", MatchResult.behind(match).wholeA().channels())
            .put("engine", match.execution().engine())
            .put("device", match.execution().device());
    MatchResult.behind(match).launch().ifPresent(launch -> json.put("launch", launch(launch)));
    json.put("exact", match.exact()).put("gridEnergy", match.gridEnergy());
    match
        .verifiedEnergy()
        .ifPresent(
            energy ->
                json.put("verifiedEnergy", energy)
                    .put("aboveOptimum", aboveOptimum(match, energy)));
    json.put("lambda", match.lambda()).put("distance", match.distance());
    MatchResult.behind(match)
        .refinement()
        .ifPresent(refinement -> json.put("refinement", refinement(refinement)));
    boolean oneWarp = !match.options().gaps() && !match.stretches().isEmpty();
    if (oneWarp) {
      Supplier<Double> length = match::geodesicLength;
      json.put("geodesicLength", length);
    }
    match.rotation().ifPresent(rotation -> json.put("rotation", rotation));
    if (match.options().ignoreScale()) {
      json.put("scales", List.of(match.scaleA(), match.scaleB()));
    }
    json.put("landmarks", match.landmarks().stream().map(at -> landmark(match, at)).toList())
        .put("seconds", seconds(pair));
    if (!pair.a().events().isEmpty()) {
      json.put(
          "events",
          pair.items().eventsInB().stream()
              .map(
                  e ->
                      new Json()
                          .put("name", e.getKey().name())
                          .put("a", e.getKey().frame())
                          .put("b", e.getValue()))
              .toList());
    }
    if (match.options().gaps() || match.options().ends() == EndMode.FREE) {
      json.put("onlyA", match.leftOutA().stream().map(MatchJson::ends).toList())
          .put("onlyB", match.leftOutB().stream().map(MatchJson::ends).toList())
          .put("stretches", match.stretches().stream().map(MatchJson::stretch).toList());
    }
    return match.options().gaps() ? json : json.put("warp", oneWarp ? match.warp() : List.of());
  }

  private static Json stretch(Stretch stretch) {
    Warp warp = stretch.warp();
    return new Json()
        .put("a", List.of(frame(warp.a(0)), frame(Warps.lastA(warp))))
        .put("b", List.of(frame(warp.b(0)), frame(Warps.lastB(warp))))
        .put("score", stretch.score())
        .put("warp", warp);
  }

  /** Without a decimal point where it is whole, so that a script can index with it. */
  private static Number frame(double position) {
    if (position == Math.rint(position)) {
      return (long) position;
    }
    return position;
  }

  /** By how much the grid energy exceeds the optimum, as a share of the curves' total length. */
  static double aboveOptimum(Match match, double optimum) {
    MatchResult result = MatchResult.behind(match);
    double length = result.wholeA().length() + result.wholeB().length();
    return length > 0 ? Math.max(0, match.gridEnergy() - optimum) / length : 0;
  }

  static int frames(FrameRange range) {
    return range.to() - range.from() + 1;
  }

  public static List<Integer> ends(FrameRange range) {
    return List.of(range.from(), range.to());
  }

  private static Json launch(Run.Launch launch) {
    return new Json()
        .put("profile", launch.profile())
        .put("groupSize", launch.groupSize())
        .put("tiles", launch.tiles());
  }

  private static Json refinement(Refined refinement) {
    return new Json()
        .put("start", refinement.start())
        .put("energy", refinement.energy())
        .put("iterations", refinement.iterations());
  }

  private static Json landmark(Match match, Landmark landmark) {
    return new Json()
        .put("a", landmark.a())
        .put("b", landmark.b())
        .put("reached", match.reached(landmark));
  }

  /** The time that each phase took, in their order. */
  static Map<String, Double> seconds(MatchedPair pair) {
    Match match = pair.match();
    Map<String, Double> seconds = new LinkedHashMap<>(Map.of("read", pair.readSeconds()));
    seconds.put("setup", match.execution().setupSeconds());
    seconds.put("search", match.execution().searchSeconds());
    seconds.put("refine", MatchResult.behind(match).refinement().map(Refined::seconds).orElse(0.0));
    pair.laterSeconds().forEach((phase, time) -> seconds.put(Text.name(phase), time));
    return seconds;
  }
}
