package io.warpfront.study.internal.sync;

import java.util.List;
import java.util.Optional;

/**
 * Two tracks with the same channels and the same rate.
 *
 * @param rate samples a second
 * @param memory the samples that make one independent observation
 */
record TrackPair(EvenTrack a, EvenTrack b, double rate, double memory, SlidingPearson pearson) {
  /** Longer tracks are thinned, as far as that loses none of their movement. */
  private static final int LONG = 1 << 15;

  /** A track with this memory, in samples, holds nothing that half of its rate would miss. */
  private static final double OVERSAMPLED = 8;

  static TrackPair of(EvenTrack a, EvenTrack b, double rate) {
    double ofA = a.memory();
    double ofB = b.memory();
    return Math.min(a.samples(), b.samples()) > LONG && Math.min(ofA, ofB) >= OVERSAMPLED
        ? of(a.halved(), b.halved(), rate / 2)
        : new TrackPair(a, b, rate, Math.sqrt(ofA * ofB), new SlidingPearson());
  }

  /** With some channels of B upside down. */
  TrackPair flipped(List<Integer> channels) {
    return new TrackPair(a, b.flipped(channels), rate, memory, pearson);
  }

  /** The samples in some seconds, but enough for a correlation however slow the rate is. */
  int samplesIn(double seconds) {
    return (int) Math.max(4 * Correlogram.FEWEST_SAMPLES, Math.min(1e9, seconds * rate));
  }

  /** The first sample of B that lies within A under a clock. */
  int firstShared(ClockMap clock) {
    return (int) Math.max(0, -clock.offset());
  }

  /** The sample of B after the last such. */
  int endOfShared(ClockMap clock) {
    double end = b.samples() - Math.max(0, clock.inA(b.samples()) - a.samples());
    return (int) Math.max(firstShared(clock), end);
  }

  /** Of two tracks at this rate, at every shift. */
  Correlogram correlogram(EvenTrack one, EvenTrack other) {
    return new Correlogram(pearson, one, other, memory);
  }

  /** The best place in A for a part of B, within some samples of an offset. */
  Optional<Peak> near(int from, int to, double offset, int reach) {
    int start = (int) Math.max(0, from + offset - reach);
    int end = (int) Math.min(a.samples(), to + offset + reach);
    int spare = (to - from) / 2;
    int most = end - start - (to - from) + (end == a.samples() ? spare : 0);
    int least = start == 0 ? -spare : 0;
    return end - start <= spare || most <= least
        ? Optional.empty()
        : new Correlogram(pearson, a.part(start, end), b.part(from, to), least, most, memory)
            .best()
            .map(peak -> peak.moved(start - from));
  }
}
