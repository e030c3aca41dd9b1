package io.warpfront.study.internal.sync;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Finds the best reading of two tracks.
 *
 * <p>Short tracks are slid over each other whole. In long ones, drift and lost frames spoil that
 * peak, so short probes of the one are first sought in the other. Each guess is followed through
 * the overlap and judged on all of it, and the search ends with the first that is certain.
 */
final class ClockSearch {
  /** A probe's seconds, over which no drift blurs a movement. */
  private static final double PROBE = 30;

  private static final double SHORTEST_PROBE = 8;

  /** Where probes are taken, as shares of the shorter track. Any overlap holds one of its ends. */
  private static final double[] PLACES = {0.5, 0, 1, 0.25, 0.75, 0.1, 0.9};

  private ClockSearch() {}

  /** Empty if the tracks agree at no shift. */
  static Optional<Reading> in(TrackPair pair) {
    int shorter = Math.min(pair.a().samples(), pair.b().samples());
    int probe = Math.min(pair.samplesIn(PROBE), shorter / 3);
    List<Reading> readings = new ArrayList<>();
    for (int k = 0; k < PLACES.length && probe >= pair.samplesIn(SHORTEST_PROBE); k++) {
      int from = (int) (PLACES[k] * (shorter - probe));
      Optional<Reading> found = fromProbe(pair, from, from + probe);
      if (found.filter(Reading::isCertain).isPresent()) {
        return found;
      }
      found.ifPresent(readings::add);
    }
    fromProbe(pair, 0, shorter).ifPresent(readings::add);
    return readings.stream().reduce((one, other) -> one.or(other, pair));
  }

  /** A sensor may be mounted either way up, so channels that run opposite are tried turned too. */
  private static Optional<Reading> fromProbe(TrackPair pair, int from, int to) {
    Correlogram plain = probe(pair, from, to);
    Optional<Reading> upright = follow(pair, plain, from, List.of());
    List<Integer> opposed = plain.opposed();
    if (opposed.isEmpty()) {
      return upright;
    }
    TrackPair turned = pair.flipped(opposed);
    return follow(turned, probe(turned, from, to), from, opposed)
        .map(reading -> upright.map(other -> other.or(reading, pair)).orElse(reading))
        .or(() -> upright);
  }

  private static boolean probesB(TrackPair pair) {
    return pair.b().samples() <= pair.a().samples();
  }

  private static Correlogram probe(TrackPair pair, int from, int to) {
    return probesB(pair)
        ? pair.correlogram(pair.a(), pair.b().part(from, to))
        : pair.correlogram(pair.a().part(from, to), pair.b());
  }

  private static Optional<Reading> follow(
      TrackPair pair, Correlogram probe, int from, List<Integer> flipped) {
    return probe
        .best()
        .map(peak -> peak.shift() + (probesB(pair) ? -from : from))
        .flatMap(
            offset ->
                Reading.of(pair, ClockTracker.follow(pair, offset), flipped)
                    .or(() -> Reading.of(pair, ClockMap.shift(offset), flipped)));
  }
}
