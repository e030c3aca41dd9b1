package io.warpfront.study.internal.sync;

import static java.util.Comparator.comparingDouble;

import io.warpfront.curve.InputException;
import io.warpfront.curve.internal.Wording;
import io.warpfront.recording.Recording;
import io.warpfront.recording.internal.signal.Gaps;
import io.warpfront.recording.internal.signal.SignalNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * How the clocks of two tables run against each other, in seconds from their items' first frames.
 */
public final class Synchrony {
  /** Below this the two hardly show one movement, and a doubt names that as its reason. */
  private static final double WEAK = 0.5;

  private final List<String> names = new ArrayList<>();
  private final double overlap;
  private final double rate;
  private final Reading reading;
  private final ClockMap clock;

  /** An offset in seconds, and the correlation over the overlap that it gives. */
  public record Candidate(double offset, double correlation) {}

  /**
   * Synchronises two tables whose columns correspond.
   *
   * @throws InputException if one is too short, or if they agree at no offset
   */
  public Synchrony(Compared first, Compared second) {
    Recording a = first.table();
    Recording b = second.table();
    Timebase timeA = new Timebase(a);
    Timebase timeB = new Timebase(b);
    List<String> all = SignalNames.ofColumns(b);
    double common = Math.min(timeA.rate(), timeB.rate());
    requireFit(a, timeA, common);
    requireFit(b, timeB, common);
    List<double[]> ofA = new ArrayList<>();
    List<double[]> ofB = new ArrayList<>();
    for (int c = 0; c < a.columns(); c++) {
      double[] one = Gaps.column(a, c);
      double[] other = Gaps.column(b, c);
      if (varies(one) && varies(other)) {
        names.add(all.get(c));
        ofA.add(one);
        ofB.add(other);
      }
    }
    if (names.isEmpty()) {
      throw new InputException("no channel changes in both " + a.name() + " and " + b.name());
    }
    TrackPair pair =
        TrackPair.of(EvenTrack.of(ofA, timeA, common), EvenTrack.of(ofB, timeB, common), common);
    this.rate = pair.rate();
    this.reading =
        ClockSearch.in(pair)
            .orElseThrow(
                () -> new InputException(a.name() + " and " + b.name() + " agree at no offset"));
    ClockMap own = reading.clock().times(1 / rate);
    this.overlap =
        Math.min(timeA.duration(), own.inA(timeB.duration())) - Math.max(0, own.offset());
    this.clock = own.from(first.start(), second.start());
  }

  private static void requireFit(Recording recording, Timebase time, double rate) {
    double samples = time.duration() * rate;
    if (!(samples >= 2 * Correlogram.FEWEST_SAMPLES)) {
      throw new InputException(
          Wording.format(
              "%s lasts %s s, which is too short to synchronise at %s samples a second",
              recording.name(), Wording.number(time.duration()), Wording.number(rate)));
    }
    if (samples > 100.0 * recording.frames()) {
      throw new InputException(
          Wording.format(
              "%s spans %s s, but its frames fill less than a hundredth of that; check its times",
              recording.name(), Wording.number(time.duration())));
    }
  }

  private static boolean varies(double[] column) {
    double first = Double.NaN;
    for (double value : column) {
      first = Double.isNaN(first) ? value : first;
      if (value < first || value > first) {
        return true;
      }
    }
    return false;
  }

  public ClockMap clock() {
    return clock;
  }

  /** The names of B's channels that run opposite. */
  public List<String> opposite() {
    return reading.flipped().stream().map(names::get).toList();
  }

  /** The seconds of A in which B was running too. */
  public double overlap() {
    return overlap;
  }

  public Candidate best() {
    return candidate(reading.peak());
  }

  public Optional<Candidate> runnerUp() {
    return reading.runnerUp().map(this::candidate);
  }

  /** The best peaks, in the order of their offsets. */
  public List<Candidate> peaks(int most) {
    return reading.peaks().stream()
        .sorted(comparingDouble(peak -> -peak.rating()))
        .limit(most)
        .sorted(comparingDouble(Peak::shift))
        .map(this::candidate)
        .toList();
  }

  private Candidate candidate(Peak peak) {
    return new Candidate(
        clock.offset() + (peak.shift() - reading.peak().shift()) / rate, peak.correlation());
  }

  /** Why the result is not certain, if it is not. */
  public Optional<String> doubt() {
    if (reading.isCertain()) {
      return Optional.empty();
    }
    String shared = Wording.number(overlap, 3);
    if (best().correlation() < WEAK) {
      return Optional.of(
          Wording.format(
              "the recordings hardly resemble each other, with a correlation of %s at best",
              Wording.number(best().correlation(), 2)));
    }
    return Optional.of(
        reading.runnerUp().filter(it -> it.rating() > 0).isEmpty()
            ? "the " + shared + " s that they would share hold too little movement"
            : Wording.format(
                "an offset of %s s fits almost as well, and the %s s that they would share cannot tell the two apart",
                Wording.number(runnerUp().orElseThrow().offset(), 5), shared));
  }
}
