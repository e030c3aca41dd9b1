package io.warpfront.recording.internal;

import io.warpfront.curve.Warp;
import io.warpfront.recording.Analog;
import io.warpfront.recording.CarriedColumn;
import io.warpfront.recording.Event;
import io.warpfront.recording.Recording;
import io.warpfront.recording.internal.signal.Gaps;
import io.warpfront.shape.internal.math.Warps;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Plays a recording in another's timing. Gaps stay gaps. */
public final class Retiming {
  private Retiming() {}

  /**
   * B in A's timing: all of B's signals in its own units and axes, with all that goes with them,
   * and with one frame for each frame of A that the warp covers.
   */
  public static Recording aligned(RecordingSpace space, Recording a, Recording b, Warp warp) {
    Recording aligned = sampled(b, space.member(b)::ownColumn, warp, a.rate());
    int first = firstFrame(warp);
    boolean ownRate = b.rate().isPresent() && a.time(0).isEmpty();
    List<CarriedColumn> carried = new ArrayList<>(clocks(a, aligned.frames(), row -> first + row));
    if (carried.isEmpty()) {
      double pace =
          a.rate().isPresent() && b.rate().isPresent()
              ? b.rate().getAsDouble() / a.rate().getAsDouble()
              : 1;
      carried.addAll(evenClocks(b, warp.at(first), pace, aligned.frames()));
    }
    carried.addAll(aligned.carried());
    return withClockOf(a, first, ownRate ? aligned.withRate(b.rate().getAsDouble()) : aligned)
        .withCarried(carried);
  }

  /** A table's columns of time and counts, for rows that lie at some of its frames. */
  static List<CarriedColumn> clocks(Recording table, int rows, IntToDoubleFunction frame) {
    return table.carried().stream()
        .filter(column -> column.role() == CarriedColumn.Role.CLOCK)
        .map(column -> column.at(rows, frame))
        .toList();
  }

  /** Those columns from a frame on, in even steps of so many frames, also past the table's end. */
  private static List<CarriedColumn> evenClocks(
      Recording table, double from, double pace, int rows) {
    int last = table.frames() - 1;
    return clocks(table, 2, end -> end * last).stream()
        .filter(ends -> ends.number(1) > ends.number(0))
        .map(
            ends ->
                CarriedColumn.ofNumbers(
                    ends.name(),
                    ends.role(),
                    ends.place(),
                    rows,
                    row ->
                        ends.number(0)
                            + (ends.number(1) - ends.number(0))
                                * (Math.rint(from) + pace * row)
                                / last))
        .toList();
  }

  /** The same, for a trial that was matched by its limbs with something that has a rate. */
  public static Recording aligned(Recording b, Warp warp, double rateOfA) {
    return sampled(b, column -> Gaps.column(b, column), warp, OptionalDouble.of(rateOfA))
        .withRate(rateOfA);
  }

  private static int firstFrame(Warp warp) {
    return (int) Math.ceil(warp.a(0) - 1e-6);
  }

  private static Recording sampled(
      Recording b, IntFunction<double[]> columns, Warp warp, OptionalDouble rate) {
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
            .map(e -> e.at(e.frame() - first))
            .toList();
    double slower = rate.isPresent() ? b.rate().orElse(rate.getAsDouble()) / rate.getAsDouble() : 1;
    Recording aligned =
        Recording.wrap(b.signals(), values)
            .withEvents(events)
            .withAnalog(b.analog().stream().map(it -> retimed(it, frames, slower)).toList())
            .withCarried(
                b.carried().stream()
                    .filter(column -> column.role() != CarriedColumn.Role.CLOCK)
                    .map(column -> column.at(frames.length, row -> frames[row]))
                    .toList())
            .withName("the aligned recording");
    return b.parameters()
        .map(all -> all instanceof FrameBound bound ? bound.retimed() : all)
        .map(aligned::withParameters)
        .orElse(aligned);
  }

  /**
   * A channel whose frames lie at some of its old ones, and each last so many times as long. It
   * keeps its rate as nearly as whole samples allow. Within the last frame it runs at its own
   * speed.
   */
  private static Analog retimed(Analog channel, double[] frames, double slower) {
    int most = Integer.MAX_VALUE / frames.length;
    int perFrame = (int) Math.max(1, Math.min(most, Math.rint(channel.perFrame() * slower)));
    return Analog.of(
        channel.name(),
        channel.unit(),
        perFrame,
        frames.length * perFrame,
        sample -> {
          int row = sample / perFrame;
          double step = row + 1 < frames.length ? frames[row + 1] - frames[row] : slower;
          return channel.at(frames[row] + step * (sample % perFrame) / perFrame);
        });
  }

  /** A recording at the times that a model has from a frame on, if it has any. */
  public static Recording withClockOf(Recording model, int first, Recording recording) {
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
