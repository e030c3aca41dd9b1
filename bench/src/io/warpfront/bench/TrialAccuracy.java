package io.warpfront.bench;

import io.warpfront.curve.Warp;
import io.warpfront.format.Recordings;
import io.warpfront.motion.ClipMatch;
import io.warpfront.recording.Recording;
import io.warpfront.recording.RecordingMatch;
import io.warpfront.recording.RecordingOptions;
import io.warpfront.recording.TrialTwins;
import io.warpfront.recording.internal.EventPairs;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * How well the five gait-s4 trials line up: the mean miss of the laboratory's events, which the
 * matcher is not told, and how far a trial's warp onto a copy with gaps strays from the identity.
 */
public final class TrialAccuracy {
  private static final int SEEDS = 10;

  private TrialAccuracy() {}

  /** Takes the folder of the C3D files. */
  public static void main(String[] args) {
    List<Recording> trials =
        IntStream.rangeClosed(3, 7)
            .mapToObj(k -> Recordings.read(Path.of(args[0], "gait-s4-0" + k + ".c3d")))
            .toList();
    RecordingOptions angles = RecordingOptions.defaults().withChannels("*Angles", 1);
    try (Matcher matcher = Matcher.create()) {
      misses("uniform stretch", trials, (a, b) -> Warp.uniform(a.frames() - 1, b.frames() - 1));
      misses("markers", trials, (a, b) -> RecordingMatch.of(matcher, a, b).match().warp());
      misses(
          "model angles",
          trials,
          (a, b) ->
              RecordingMatch.of(matcher, a, b, angles, MatchOptions.defaults()).match().warp());
      misses("limbs", trials, (a, b) -> ClipMatch.of(matcher, a.limbs(), b.limbs()).match().warp());
      double distance = 0;
      double stray = 0;
      for (Recording trial : trials) {
        distance =
            Math.max(
                distance,
                RecordingMatch.of(matcher, trial, TrialTwins.disguised(trial, "Ann:"))
                    .match()
                    .distance());
        for (int seed = 0; seed < SEEDS; seed++) {
          stray =
              Math.max(
                  stray,
                  TrialTwins.strayOf(
                      RecordingMatch.of(matcher, trial, TrialTwins.knockedOut(trial, seed))
                          .match()
                          .warp()));
        }
      }
      System.out.printf(
          Locale.ROOT,
          "turned, moved, in metres, reordered and prefixed: distance at most %.1g%n",
          distance);
      System.out.printf(
          Locale.ROOT, "a tenth knocked out: the warp strays by at most %.2f frames%n", stray);
    }
  }

  private static void misses(
      String name, List<Recording> trials, BiFunction<Recording, Recording, Warp> lineUp) {
    DoubleSummaryStatistics misses = new DoubleSummaryStatistics();
    for (int k = 0; k < trials.size(); k++) {
      for (Recording b : trials.subList(k + 1, trials.size())) {
        Warp warp = lineUp.apply(trials.get(k), b);
        EventPairs.landmarks(trials.get(k).events(), b.events())
            .forEach(pair -> misses.accept(Math.abs(warp.at(pair.a()) - pair.b())));
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%-16s mean miss %.2f frames, worst %.1f, of %d events%n",
        name,
        misses.getAverage(),
        misses.getMax(),
        misses.getCount());
  }
}
