package io.warpfront.recording.internal;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.internal.CurveArrays;
import io.warpfront.curve.internal.Wording;
import io.warpfront.motion.Join;
import io.warpfront.motion.JoinOptions;
import io.warpfront.motion.internal.join.PassageFinder;
import io.warpfront.motion.internal.math.Ease;
import io.warpfront.recording.Event;
import io.warpfront.recording.Recording;
import io.warpfront.shape.FrameRange;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Marker trials played in turn, at the first one's rate. Each fades into the next where the end of
 * the one is most like the start of the other, and the body travels on from where it is.
 */
public record TrialJoin(Recording trial, List<Join.Passage> passages) {

  /**
   * A passage is looked for within this many seconds of a trial's end, and of the next one's start.
   */
  private static final double REACH = 2;

  /** The poses along a passage by which it is judged. */
  private static final int PROBES = 6;

  /**
   * Poses this many metres apart are as good as equal, so that the passage that keeps most wins.
   */
  private static final double NOISE = 0.01;

  /** A trial on the result's clock: its frame at the result's frame 0, and its frames for each. */
  private record Timing(double origin, double pace) {
    double frame(double inResult) {
      return origin + pace * inResult;
    }

    double inResult(double frame) {
      return (frame - origin) / pace;
    }
  }

  /** Joins the trials of a space of markers, each within its frames. */
  public static TrialJoin of(
      RecordingSpace space,
      List<Recording> trials,
      List<FrameRange> frames,
      JoinOptions join,
      NoteSink notes) {
    double rate = trials.get(0).rate().orElseThrow();
    double shortest =
        IntStream.range(0, trials.size())
            .mapToDouble(
                k ->
                    (frames.get(k).to() - frames.get(k).from())
                        / trials.get(k).rate().orElseThrow())
            .min()
            .orElseThrow();
    int overlap =
        (int)
            Math.max(
                1,
                rate * join.overlap().orElse(Math.min(PassageFinder.USUAL_SECONDS, shortest / 4)));
    if (overlap > rate * shortest / 2) {
      throw new InputException(
          "a passage may last at most half of the shortest trial, which is "
              + Wording.number(shortest / 2)
              + " s");
    }
    List<Timing> timings = new ArrayList<>(List.of(new Timing(frames.get(0).from(), 1)));
    List<Join.Passage> passages = new ArrayList<>();
    for (int k = 1; k < trials.size(); k++) {
      Timing leaving = timings.get(k - 1);
      double pace = trials.get(k).rate().orElseThrow() / rate;
      FrameRange window = frames.get(k);
      int last = (int) leaving.inResult(frames.get(k - 1).to()) - overlap;
      int first =
          (int)
              Math.min(
                  last,
                  Math.max(
                      k == 1 ? last / 3.0 : passages.get(k - 2).frames().to(),
                      last - REACH * rate));
      int latest =
          (int)
              Math.max(
                  window.from(),
                  Math.min(
                      window.from() + REACH * rate * pace,
                      (window.from() + window.to()) / 2.0 - overlap * pace));
      Curve before = space.curve(trials.get(k - 1));
      Curve after = space.curve(trials.get(k));
      Timing best = leaving;
      int start = first;
      double least = Double.POSITIVE_INFINITY;
      for (int at = first; at <= last; at++) {
        for (int entry = window.from(); entry <= latest; entry++) {
          Timing entering = new Timing(entry - pace * at, pace);
          double lostSeconds = (last - at + (entry - window.from()) / pace) / rate;
          double cost =
              (mismatch(before, leaving, after, entering, at, overlap) + NOISE * NOISE)
                  * (1 + lostSeconds);
          if (cost < least) {
            least = cost;
            best = entering;
            start = at;
          }
        }
      }
      timings.add(best);
      passages.add(
          new Join.Passage(
              span(leaving, start, overlap),
              span(best, start, overlap),
              new FrameRange(start, start + overlap)));
    }
    int length =
        1 + (int) (timings.get(passages.size()).inResult(frames.get(passages.size()).to()) + 1e-6);
    return new TrialJoin(
        played(space, trials, timings, passages, length, notes).withName("the join"), passages);
  }

  /** The mean squared difference of the two trials' channels along a passage. */
  private static double mismatch(
      Curve before, Timing leaving, Curve after, Timing entering, int start, int overlap) {
    double sum = 0;
    for (int probe = 0; probe < PROBES; probe++) {
      double at = start + overlap * probe / (PROBES - 1.0);
      sum +=
          CurveArrays.squaredDistance(before.at(leaving.frame(at)), after.at(entering.frame(at)));
    }
    return sum / PROBES / before.channels();
  }

  private static FrameRange span(Timing timing, int start, int overlap) {
    int from = (int) Math.round(timing.frame(start));
    return new FrameRange(
        from, Math.max(from + 1, (int) Math.round(timing.frame(start + overlap))));
  }

  private static Recording played(
      RecordingSpace space,
      List<Recording> trials,
      List<Timing> timings,
      List<Join.Passage> passages,
      int frames,
      NoteSink notes) {
    List<RecordingWeaver.Strand> strands = new ArrayList<>();
    List<Event> events = new ArrayList<>();

    for (int k = 0; k < trials.size(); k++) {
      int own = k;
      Timing timing = timings.get(k);
      DoubleUnaryOperator weight =
          at -> entered(passages, own, at) - entered(passages, own + 1, at);
      strands.add(RecordingWeaver.Strand.of(trials.get(k), timing::frame, weight::applyAsDouble));
      for (Event event : space.events(trials.get(k))) {
        double at = timing.inResult(event.frame());
        if (at >= 0 && at <= frames - 1 && weight.applyAsDouble(at) > 0.5) {
          events.add(event.at(at));
        }
      }
    }
    return RecordingWeaver.weave(space, strands, frames, timings.get(0).origin(), notes)
        .withRate(trials.get(0).rate().orElseThrow())
        .withEvents(space.adopted(events));
  }

  /** How far a trial has faded in at a frame of the result, from 0 to 1 and without a jolt. */
  private static double entered(List<Join.Passage> passages, int trial, double frame) {
    if (trial == 0 || trial > passages.size()) {
      return trial == 0 ? 1 : 0;
    }
    FrameRange passage = passages.get(trial - 1).frames();
    return Ease.between(passage.from(), passage.to(), frame);
  }
}
