package io.warpfront.study.internal.sync;

import io.warpfront.study.internal.signal.Resampling;
import io.warpfront.study.internal.sync.ClockMap.Local;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Follows the offset through the overlap in short windows, to find drift and lost frames. */
final class ClockTracker {
  /** A shorter overlap, in seconds, shows no drift. */
  private static final double SHORTEST = 15;

  /** The seconds either way in which a window seeks its offset. */
  private static final double REACH = 8;

  private static final double WINDOW = 3;
  private static final double LONGEST_WINDOW = 20;
  private static final int FEWEST_WINDOWS = 8;
  private static final int MOST_WINDOWS = 100;

  /** The smallest jump, in samples. */
  private static final double FINEST = 0.4;

  /** How often the windows are sought anew, beyond a loss that is longer than their reach. */
  private static final int MOST_LONG_LOSSES = 8;

  /** The seconds that are then sought, and where: as shares of the way to the overlap's end. */
  private static final double PART = 15;

  private static final double[] PLACES = {0.75, 1, 0.3};

  private final TrackPair pair;
  private final List<Local> locals = new ArrayList<>();
  private final int stride;
  private final int window;

  private ClockTracker(TrackPair pair, int overlap) {
    this.pair = pair;
    int usual = Math.min(pair.samplesIn(WINDOW), overlap / FEWEST_WINDOWS);
    this.stride = Math.max(usual, overlap / MOST_WINDOWS);
    this.window = Math.min(stride, pair.samplesIn(LONGEST_WINDOW));
  }

  /** The clocks, in samples, from an offset that holds somewhere in the overlap. */
  static ClockMap follow(TrackPair pair, double offset) {
    ClockMap plain = ClockMap.shift(offset);
    int from = pair.firstShared(plain);
    int to = pair.endOfShared(plain);
    if (to - from < Math.max(SHORTEST * pair.rate(), FEWEST_WINDOWS * pair.samplesIn(0))) {
      return plain;
    }
    ClockTracker tracker = new ClockTracker(pair, to - from);
    tracker.measure(from, to, tracker.stride, offset, pair.samplesIn(REACH));
    for (int round = 0; round < MOST_LONG_LOSSES; round++) {
      if (!tracker.extend(true) && !tracker.extend(false)) {
        break;
      }
    }
    ClockFit fit = tracker.fit();
    return fit.runs.isEmpty() ? plain : tracker.clock(fit);
  }

  /** Replaces the local offsets between two samples of B, by those of windows so far apart. */
  private void measure(int from, int to, int step, double offset, int reach) {
    locals.removeIf(local -> local.at() >= from && local.at() < to);
    int length = Math.min(step, window);
    for (int start = from; start + length <= to; start += step) {
      double middle = start + (length - 1) / 2.0;
      pair.near(start, start + length, offset, reach)
          .ifPresent(peak -> locals.add(new Local(middle, peak.shift())));
    }
    locals.sort(Comparator.comparingDouble(Local::at));
  }

  private ClockFit fit() {
    return new ClockFit(locals, FINEST, Math.max(FINEST, pair.memory() / 2));
  }

  /**
   * Where the windows stop agreeing before the overlap ends, seeks the rest in all of A. A loss may
   * be longer than their reach, or leave too little for a run of them.
   */
  private boolean extend(boolean forwards) {
    ClockFit fit = fit();
    if (fit.runs.isEmpty()) {
      return false;
    }
    List<Local> run = fit.runs.get(forwards ? fit.runs.size() - 1 : 0);
    Local edge = run.get(forwards ? run.size() - 1 : 0);
    ClockMap there = ClockMap.shift(edge.offset());
    int from = forwards ? (int) edge.at() + window / 2 : pair.firstShared(there);
    int to = forwards ? pair.endOfShared(there) : (int) edge.at() - window / 2;
    int length = Math.min(pair.samplesIn(PART), 2 * (to - from) / 3);
    double usual = misfit((int) edge.at() - window / 2, (int) edge.at() + window / 2, there);
    for (int k = 0; k < PLACES.length && length >= pair.samplesIn(0); k++) {
      int start = from + (int) ((forwards ? PLACES[k] : 1 - PLACES[k]) * (to - from - length));
      ClockMap line = new ClockMap(fit.level(run), fit.drift(), List.of(), List.of());
      Optional<Double> other = rival(start, start + length, line, usual);
      if (other.isPresent()) {
        int step = Math.min(stride, Math.max(pair.samplesIn(0), (to - from) / FEWEST_WINDOWS));
        int reach = pair.samplesIn(step < stride ? 0 : REACH);
        measure(forwards ? from : 0, forwards ? pair.b().samples() : to, step, other.get(), reach);
        if (agreeing(fit()) > agreeing(fit)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * The offset at which a part of B fits best, if that is certainly better than under a clock. None
   * is sought unless the part's misfit is well above the usual one.
   */
  private Optional<Double> rival(int from, int to, ClockMap clock, double usual) {
    double own = misfit(from, to, clock);
    if (!(own > 2 * usual)) {
      return Optional.empty();
    }
    double errors = Math.sqrt((to - from) / pair.memory());
    // Fisher's z falls by half of the logarithm of the misfit.
    Predicate<Double> better =
        offset ->
            Math.log(own / misfit(from, to, ClockMap.shift(offset))) / 2 * errors > Reading.CERTAIN;
    // A short part would fit somewhere in a long track by chance.
    int reach = to - from < pair.samplesIn(REACH) ? pair.samplesIn(REACH) : pair.a().samples();
    return pair.near(from, to, clock.inA(from) - from, reach).map(Peak::shift).filter(better);
  }

  /** The mean over the samples that both tracks have. */
  private double misfit(int from, int to, ClockMap clock) {
    return IntStream.range(from, to)
        .mapToDouble(at -> misfit(at, clock))
        .filter(it -> it > 0)
        .average()
        .orElse(Double.NaN);
  }

  private static int agreeing(ClockFit fit) {
    return fit.runs.stream().mapToInt(List::size).sum();
  }

  private ClockMap clock(ClockFit fit) {
    List<ClockMap.Jump> jumps = new ArrayList<>();
    for (int k = 1; k < fit.runs.size(); k++) {
      List<Local> before = fit.runs.get(k - 1);
      List<Local> after = fit.runs.get(k);
      ClockMap early = new ClockMap(fit.level(before), fit.drift(), List.of(), List.of());
      ClockMap late = early.withOffset(fit.level(after));
      int from = (int) before.get(before.size() - 1).at() - window / 2;
      int to = (int) after.get(0).at() + window / 2;
      jumps.add(new ClockMap.Jump(change(from, to, early, late), late.offset() - early.offset()));
    }
    List<Local> windows = fit.runs.stream().flatMap(List::stream).toList();
    return new ClockMap(fit.level(fit.runs.get(0)), fit.drift(), jumps, windows);
  }

  /** The place in B up to which one line fits best, and after which the other does. */
  private double change(int from, int to, ClockMap early, ClockMap late) {
    int lostByA = (int) Math.round(Math.max(0, early.offset() - late.offset()));
    int best = from;
    double least = 0;
    double sum = 0;
    for (int at = from; at + lostByA < to; at++) {
      sum += misfit(at, early) - misfit(at + lostByA, late);
      if (sum < least) {
        least = sum;
        best = at;
      }
    }
    return best + 0.5;
  }

  private double misfit(int inB, ClockMap clock) {
    double sum = 0;
    for (int c = 0; c < pair.a().channels().size(); c++) {
      double miss =
          Resampling.at(pair.a().channel(c), clock.inA(inB))
              - Resampling.at(pair.b().channel(c), inB);
      sum += Double.isNaN(miss) ? 0 : miss * miss;
    }
    return sum;
  }
}
