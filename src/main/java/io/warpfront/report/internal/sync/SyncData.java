package io.warpfront.report.internal.sync;

import io.warpfront.format.internal.Json;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.signal.Gaps;
import io.warpfront.report.internal.page.Base64Arrays;
import io.warpfront.study.Sync;
import io.warpfront.study.internal.signal.Resampling;
import io.warpfront.study.internal.signal.Spread;
import io.warpfront.study.internal.sync.Timebase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Both recordings on A's clock, and the evidence for their offset. */
public final class SyncData {
  private static final int MOST_CHANNELS = 12;

  /** The samples of one recording in all its channels. */
  private static final int MOST_VALUES = 400_000;

  /** The moments of the overlap at which B is fitted to A. */
  private static final int MOMENTS = 2000;

  private final Sync sync;
  private final Recording a;
  private final Recording b;
  private final Timebase timeA;
  private final Timebase timeB;
  private final List<String> notes = new ArrayList<>();
  private final Json data;

  /** What brings a column of B to the mean, the spread and the direction that A's has. */
  private record Fit(int column, double gain, double shift, double correlation) {}

  public SyncData(Sync sync, List<String> names) {
    List<Recording> tables = sync.compared();
    this.sync = sync;
    this.a = tables.get(0);
    this.b = tables.get(1);
    this.timeA = new Timebase(a);
    this.timeB = new Timebase(b);
    List<Fit> fits =
        IntStream.range(0, a.columns())
            .mapToObj(this::fit)
            .sorted(Comparator.comparing(fit -> -fit.correlation))
            .limit(MOST_CHANNELS)
            .toList();
    if (fits.size() < a.columns()) {
      notes.add(
          "Thinned: of "
              + a.columns()
              + " channels, the "
              + fits.size()
              + " that agree best are drawn");
    }
    int room = MOST_VALUES / fits.size();
    if (Math.max(a.frames(), b.frames()) > room) {
      notes.add("Thinned: a recording is drawn from " + room + " means of its samples");
    }
    this.data =
        new Json()
            .put("names", names)
            .put("channels", fits.stream().map(fit -> channel(fit, room)).toList())
            .put("best", peak(new Sync.Peak(sync.offset(), sync.correlation())))
            .put("runnerUp", sync.runnerUp().map(SyncData::peak).orElse(null))
            .put("peaks", sync.peaks().stream().map(SyncData::peak).toList())
            .put(
                "windows",
                sync.windows().stream()
                    .map(it -> List.of(it.timeInB() + it.offset(), it.offset()))
                    .toList())
            .put("line", line());
  }

  public Json json() {
    return data;
  }

  /** What was thinned. */
  public List<String> notes() {
    return notes;
  }

  private static double start(Recording table) {
    return table.time(0).orElseThrow();
  }

  private double frameOfA(double time) {
    return timeA.frame(time - start(a));
  }

  private double frameOfB(double time) {
    return timeB.frame(sync.timeInB(time) - start(b));
  }

  /** So many times from the overlap's start to its end, on A's clock. */
  private double[] overlap(int count) {
    return between(
        Math.max(start(a), sync.timeInA(start(b))),
        Math.min(start(a) + timeA.duration(), sync.timeInA(start(b) + timeB.duration())),
        count);
  }

  private static double[] between(double from, double to, int count) {
    return IntStream.range(0, count)
        .mapToDouble(k -> from + (to - from) * k / (count - 1))
        .toArray();
  }

  private Fit fit(int column) {
    double[] ofA = Gaps.column(a, column);
    double[] ofB = Gaps.column(b, column);
    double[][] pairs =
        Arrays.stream(overlap(MOMENTS))
            .mapToObj(
                t ->
                    new double[] {Resampling.at(ofA, frameOfA(t)), Resampling.at(ofB, frameOfB(t))})
            .filter(pair -> !Double.isNaN(pair[0] + pair[1]))
            .toArray(double[][]::new);
    if (pairs.length < 2) {
      return new Fit(column, 1, 0, 0);
    }
    Spread spread = new Spread(pairs);
    double[] mean = spread.mean();
    double[] sd = spread.deviation();
    double products =
        Arrays.stream(pairs).mapToDouble(it -> (it[0] - mean[0]) * (it[1] - mean[1])).sum();
    double correlation = sd[0] * sd[1] > 0 ? products / (pairs.length - 1) / (sd[0] * sd[1]) : 0;
    double gain = correlation == 0 ? 1 : Math.copySign(sd[0] / sd[1], correlation);
    return new Fit(column, gain, mean[0] - gain * mean[1], Math.abs(correlation));
  }

  private Json channel(Fit fit, int room) {
    Signal signal = a.signals().get(fit.column);
    String name = signal.name().isEmpty() ? "channel " + (fit.column + 1) : signal.name();
    double[] inA = between(start(a), start(a) + timeA.duration(), Math.min(room, a.frames()));
    double[] inB =
        between(
            sync.timeInA(start(b)),
            sync.timeInA(start(b) + timeB.duration()),
            Math.min(room, b.frames()));
    double[] scaled =
        Arrays.stream(Gaps.column(b, fit.column)).map(it -> fit.shift + fit.gain * it).toArray();
    return new Json()
        .put("name", name + (name.contains(signal.unit()) ? "" : " (" + signal.unit() + ")"))
        .put("a", signal(Gaps.column(a, fit.column), inA, this::frameOfA))
        .put("b", signal(scaled, inB, this::frameOfB));
  }

  private static Json signal(double[] column, double[] times, DoubleUnaryOperator frames) {
    return new Json()
        .put("start", times[0])
        .put("step", times[1] - times[0])
        .put(
            "values",
            Base64Arrays.floats(
                Resampling.over(column, Arrays.stream(times).map(frames).toArray())));
  }

  /** The fitted offset through the overlap, densely enough to show its jumps. */
  private List<List<Double>> line() {
    return Arrays.stream(overlap(MOMENTS / 4))
        .mapToObj(time -> List.of(time, time - sync.timeInB(time)))
        .filter(point -> !point.get(1).isNaN())
        .toList();
  }

  private static Json peak(Sync.Peak peak) {
    return new Json().put("offset", peak.offset()).put("correlation", peak.correlation());
  }
}
