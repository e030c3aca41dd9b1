package io.warpfront.bench;

import io.warpfront.curve.Landmark;
import io.warpfront.curve.LandmarkSpace;
import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.EngineKind;
import io.warpfront.engine.EngineOptions;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Ends;
import io.warpfront.engine.internal.Engine;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Pull;
import io.warpfront.engine.internal.choice.Engines;
import io.warpfront.testing.LongCaptures;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What landmarks, free ends and a bent metric add to the search of the 19,000-frame pair. Takes the
 * engine and the rounds, by default {@code opencl 3}. Needs WARPFRONT_DATA.
 */
public final class SearchOptions {
  private SearchOptions() {}

  public static void main(String[] args) {
    EngineKind kind =
        EngineKind.valueOf((args.length > 0 ? args[0] : "opencl").toUpperCase(Locale.ROOT));
    int rounds = args.length > 1 ? Integer.parseInt(args[1]) : 3;
    Problem plain =
        Problem.of(Srv.of(LongCaptures.joined(0, 4)), Srv.of(LongCaptures.joined(4, 8)), 7);
    Map<String, Problem> cases = new LinkedHashMap<>();
    cases.put("plain", plain);
    cases.put("300 landmarks", withLandmarks(plain, 300, false, LandmarkSpace.TIME));
    cases.put("300 symmetric landmarks", withLandmarks(plain, 300, true, LandmarkSpace.TIME));
    cases.put("free ends", plain.withEnds(Ends.free(0.7)));
    if (kind == EngineKind.OPENCL) {
      cases.put("bend 2", plain.withBend(2));
      cases.put("3 landmarks on the curve", withLandmarks(plain, 3, false, LandmarkSpace.CURVE));
    }
    Map<String, Double> least = new LinkedHashMap<>();
    try (Engine engine = Engines.open(EngineOptions.defaults().withEngine(kind))) {
      System.out.println(engine.solve(plain.withBand(500), Progress.NONE).run().device());
      // The cases take turns, so that a drifting machine slows all alike.
      for (int round = 0; round < rounds; round++) {
        cases.forEach(
            (name, problem) ->
                least.merge(
                    name, engine.solve(problem, Progress.NONE).run().searchSeconds(), Math::min));
      }
    }
    least.forEach(
        (name, seconds) ->
            System.out.printf(
                "%-26s %7.2f s %6.2f x%n", name, seconds, seconds / least.get("plain")));
  }

  private static Problem withLandmarks(
      Problem problem, int count, boolean symmetric, LandmarkSpace space) {
    List<Landmark> landmarks =
        IntStream.range(0, count)
            .mapToObj(
                k -> Landmark.of((k + 0.5) * problem.n() / count, (k + 0.5) * problem.m() / count))
            .toList();
    return problem.withPull(Pull.of(landmarks, 300 * problem.totalLength(), symmetric, space));
  }
}
