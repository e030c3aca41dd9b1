package io.warpfront.study.internal.sync;

import static java.util.Comparator.comparingDouble;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One way to lay two tracks over each other, and how far it leads all others.
 *
 * <p>In a repeating movement every stride gives a high peak, so the height of the best says little.
 * What counts is its lead over the runner-up, in standard errors of Fisher's z. Those shrink with
 * the independent observations that the overlap holds.
 *
 * @param clock in samples
 * @param flipped the channels of B that were turned upside down
 * @param peaks all peaks under this clock, for drawing
 * @param observations of the overlap, without its rests
 */
record Reading(
    ClockMap clock,
    List<Integer> flipped,
    Peak peak,
    Optional<Peak> runnerUp,
    List<Peak> peaks,
    double observations) {
  /** The lead that is certain, in standard errors. */
  static final double CERTAIN = 5.5;

  /** However long the overlap, a smaller lead in z may be owed to the sampling. */
  private static final double LEAST_LEAD = 0.05;

  /** Empty if the clock's offset is no peak. */
  static Optional<Reading> of(TrackPair pair, ClockMap clock, List<Integer> flipped) {
    List<Peak> peaks = pair.correlogram(pair.a(), onRateOfA(pair.b(), clock)).peaks();
    double busy = busyShare(pair, clock);
    return best(peaks.stream().filter(it -> isSame(it, clock.offset(), pair)))
        .map(
            peak ->
                new Reading(
                    clock.withOffset(peak.shift()),
                    flipped,
                    peak,
                    best(peaks.stream().filter(it -> !isSame(it, peak.shift(), pair))),
                    peaks,
                    peak.observations() * busy));
  }

  /** The better of two readings. The other may be its runner-up. */
  Reading or(Reading other, TrackPair pair) {
    if (other.peak.rating() > peak.rating()) {
      return other.or(this, pair);
    }
    boolean rival =
        other.flipped.size() < flipped.size() && !isSame(other.peak, peak.shift(), pair);
    Optional<Peak> next =
        rival ? best(Stream.concat(runnerUp.stream(), Stream.of(other.peak))) : runnerUp;
    return new Reading(clock, flipped, peak, next, peaks, observations);
  }

  double lead() {
    return peak.rating() - Math.max(0, runnerUp.map(Peak::rating).orElse(0.0));
  }

  boolean isCertain() {
    return lead() > LEAST_LEAD && lead() * Math.sqrt(observations) > CERTAIN;
  }

  private static Optional<Peak> best(Stream<Peak> peaks) {
    return peaks.max(comparingDouble(Peak::rating));
  }

  private static boolean isSame(Peak peak, double shift, TrackPair pair) {
    return Math.abs(peak.shift() - shift) <= pair.memory();
  }

  /** B without its drift and with its losses put right, so that one shift fits all of it. */
  private static EvenTrack onRateOfA(EvenTrack b, ClockMap clock) {
    if (clock.isShift()) {
      return b;
    }
    ClockMap fromStart = clock.withOffset(0);
    double[] positions = new double[(int) fromStart.inA(b.samples() - 1) + 1];
    for (int k = 0; k < positions.length; k++) {
      positions[k] = fromStart.inB(k);
    }
    return b.at(positions);
  }

  private static double busyShare(TrackPair pair, ClockMap clock) {
    return pair.b().part(pair.firstShared(clock), pair.endOfShared(clock)).busyShare();
  }
}
