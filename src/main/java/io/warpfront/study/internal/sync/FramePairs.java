package io.warpfront.study.internal.sync;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Warp;
import io.warpfront.library.Item;
import io.warpfront.motion.Clip;
import io.warpfront.motion.internal.body.BodyHints;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.edit.EditableMotion;
import io.warpfront.recording.CarriedColumn;
import io.warpfront.recording.Recording;
import io.warpfront.recording.internal.Retiming;
import io.warpfront.recording.internal.signal.Gaps;
import io.warpfront.shape.FrameRange;
import io.warpfront.study.internal.signal.Resampling;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The frame of B that was taken with each frame of A, within the ranges of both. */
public final class FramePairs {
  private final Item a;
  private final Item b;
  private final double rate;

  /** For each frame of A; NaN where B has none. */
  private final double[] inB;

  private final Warp warp;

  public FramePairs(Item a, Item b, ClockMap clock) {
    Timebase timeA = Timebase.of(a);
    Timebase timeB = Timebase.of(b);
    this.a = a;
    this.b = b;
    this.rate = timeA.rate();
    this.inB = new double[a.frames()];
    double last = -1;
    for (int frame = 0; frame < inB.length; frame++) {
      double found = timeB.frame(clock.inB(timeA.seconds(frame)));
      boolean used = holds(a, frame) && holds(b, found);
      // Frames of A with one time stamp must still rise in B.
      inB[frame] = used ? Math.max(found, last + 1e-6 * Math.signum(last + 1)) : Double.NaN;
      last = used ? inB[frame] : last;
    }
    int[] shared = IntStream.range(0, inB.length).filter(f -> !Double.isNaN(inB[f])).toArray();
    if (shared.length < 2) {
      throw new InputException(a + " and " + b + " share fewer than two frames");
    }
    this.warp =
        Warp.of(
            IntStream.of(shared).asDoubleStream().toArray(),
            IntStream.of(shared).mapToDouble(frame -> inB[frame]).toArray());
  }

  private static boolean holds(Item item, double frame) {
    FrameRange range = item.range().orElseGet(() -> new FrameRange(0, item.frames() - 1));
    return frame >= range.from() && frame <= range.to();
  }

  public Warp warp() {
    return warp;
  }

  /** What B lost is a gap. A clip can hold none, so it keeps its pose there. */
  public Item aligned() {
    return b.clip()
        .map(clip -> Item.of("the aligned clip", aligned(clip)))
        .orElseGet(() -> Item.of("the aligned recording", aligned(b.recording().orElseThrow())));
  }

  private Clip aligned(Clip clip) {
    double[] frames =
        IntStream.rangeClosed((int) warp.a(0), (int) warp.a(warp.size() - 1))
            .mapToDouble(warp::at)
            .toArray();
    return EditableMotion.sample(new BodyModel(clip, BodyHints.NONE), frames, rate)
        .toClip((int) frames[0]);
  }

  private Recording aligned(Recording recording) {
    Recording moved = Retiming.aligned(recording, warp, rate);
    int first = (int) warp.a(0);
    int width = recording.columns();
    double[] values = new double[moved.frames() * width];
    for (int c = 0; c < width; c++) {
      double[] column = Gaps.column(recording, c);
      DoubleSummaryStatistics range =
          Arrays.stream(column).filter(Double::isFinite).summaryStatistics();
      for (int row = 0; row < moved.frames(); row++) {
        values[row * width + c] =
            at(column, inB[first + row], (range.getMax() - range.getMin()) / 2);
      }
    }
    Recording rebuilt =
        Recording.wrap(recording.signals(), values)
            .withEvents(moved.events())
            .withAnalog(moved.analog());
    return onClockOfA(
        moved.parameters().map(rebuilt::withParameters).orElse(rebuilt), moved.carried());
  }

  /** A leap, as of an angle that wraps round or of a trigger, has no values in between. */
  private static double at(double[] column, double frame, double leap) {
    double step =
        Resampling.at(column, Math.ceil(frame)) - Resampling.at(column, Math.floor(frame));
    return Resampling.at(column, Math.abs(step) > leap ? Math.rint(frame) : frame);
  }

  private Recording onClockOfA(Recording moved, List<CarriedColumn> carried) {
    int first = (int) warp.a(0);
    Recording timed =
        a.recording()
            .map(own -> Retiming.withClockOf(own, first, moved))
            .orElseGet(() -> moved.withRate(rate, first / rate));
    CarriedColumn time =
        CarriedColumn.ofNumbers(
            "time",
            CarriedColumn.Role.CLOCK,
            0,
            timed.frames(),
            row -> Math.rint(1e9 * timed.time(row).orElseThrow()) / 1e9);
    return timed.withCarried(Stream.concat(Stream.of(time), carried.stream()).toList());
  }
}
