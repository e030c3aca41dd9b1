package io.warpfront.recording.internal;

import io.warpfront.curve.Warp;
import io.warpfront.recording.Event;
import io.warpfront.recording.Recording;
import io.warpfront.recording.internal.signal.Gaps;
import io.warpfront.shape.internal.math.Warps;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Plays a recording in another's timing. Gaps stay gaps. */
public final class Retiming {
  private Retiming() {}

  /**
   * B in A's timing: all of B's signals in its own units and axes, with its events, and with one
   * frame for each frame of A that the warp covers.
   */
  public static Recording aligned(RecordingSpace space, Recording a, Recording b, Warp warp) {
    Recording aligned = sampled(b, space.member(b)::ownColumn, warp);
    boolean ownRate = b.rate().isPresent() && a.time(0).isEmpty();
    return withClockOf(
        a, firstFrame(warp), ownRate ? aligned.withRate(b.rate().getAsDouble()) : aligned);
  }

  /** The same, for a trial that was matched by its limbs with something that has a rate. */
  public static Recording aligned(Recording b, Warp warp, double rateOfA) {
    return sampled(b, column -> Gaps.column(b, column), warp).withRate(rateOfA);
  }

  private static int firstFrame(Warp warp) {
    return (int) Math.ceil(warp.a(0) - 1e-6);
  }

  private static Recording sampled(Recording b, IntFunction<double[]> columns, Warp warp) {
    int first = firstFrame(warp);
    int last = (int) Math.floor(Warps.lastA(warp) + 1e-6);
    double[] frames = IntStream.rangeClosed(first, last).mapToDouble(warp::at).toArray();
    double[] values = new double[Math.multiplyExact(frames.length, b.columns())];
    for (int c = 0; c < b.columns(); c++) {
      double[] column = columns.apply(c);
      for (int row = 0; row < frames.length; row++) {
        values[row * b.columns() + c] = Gaps.between(f -> column[f], column.length, frames[row]);
      }
    }
    List<Event> events =
        EventPairs.carried(b.events(), warp.inverse()).stream()
            .map(e -> new Event(e.name(), e.frame() - first))
            .toList();
    return Recording.wrap(b.signals(), values).withEvents(events).withName("the aligned recording");
  }

  /** A recording at the times that a model has from a frame on, if it has any. */
  static Recording withClockOf(Recording model, int first, Recording recording) {
    Recording timed =
        model.rate().isPresent()
            ? recording.withRate(model.rate().getAsDouble(), model.time(first).orElseThrow())
            : recording;
    if (!model.listsTimes()) {
      return timed;
    }
    return timed.withTimes(
        IntStream.range(first, first + recording.frames())
            .mapToDouble(frame -> model.time(frame).orElseThrow())
            .toArray());
  }
}
