package io.warpfront.report.internal.match;

import io.warpfront.curve.NoteSink;
import io.warpfront.format.internal.Json;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import io.warpfront.report.internal.page.Base64Arrays;
import io.warpfront.report.internal.page.Thinning;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.Match;
import java.util.List;
import java.util.stream.IntStream;

/** The matched channels of two recordings in their own units, for the page to plot one by one. */
final class ChannelData {
  private static final int MOST_POINTS = 4000;

  /** Of all channels of one recording together. They take 2 MB. */
  private static final int MOST_VALUES = 400_000;

  private final Match match;
  private final Recording a;
  private final Recording b;
  private final int stride;

  /** Takes each recording as a table with a signal for each channel, and with its gaps. */
  ChannelData(Match match, Recording a, Recording b, NoteSink notes) {
    this.match = match;
    this.a = a;
    this.b = b;
    int frames = 1 + (int) Math.max(Span.ofA(match).length(), Span.ofB(match).length());
    this.stride = Thinning.stride(frames, Math.min(MOST_POINTS, MOST_VALUES / a.columns()));
    if (stride > 1) {
      notes.accept("Thinned: the plot of the channels holds 1 frame in " + stride);
    }
  }

  /** The channels of these markers are their places about the body's centre. */
  Json data(List<String> markers) {
    List<Signal> channels = a.signals();
    return new Json()
        .put("names", channels.stream().map(Signal::name).toList())
        .put("axes", channels.stream().map(channel -> axis(channel, markers)).toList())
        .put("a", values(a, match.searchedA()))
        .put("b", values(b, match.searchedB()));
  }

  private static String axis(Signal channel, List<String> markers) {
    boolean centred = markers.contains(channel.name().replaceFirst("\\.[xyz]$", ""));
    String unit = channel.unit();
    String what = centred ? "About the body’s centre" : channel.name();
    return unit.isEmpty() || what.endsWith(unit + ")") || what.endsWith(unit + "]")
        ? what
        : what + " (" + unit + ")";
  }

  private Json values(Recording table, FrameRange range) {
    int[] frames = Thinning.kept(range.from(), Math.min(range.to(), table.frames() - 1), stride);
    List<String> columns =
        IntStream.range(0, table.columns())
            .mapToObj(c -> IntStream.of(frames).mapToDouble(f -> table.value(f, c)).toArray())
            .map(Base64Arrays::floats)
            .toList();
    return new Json()
        .put("frames", Base64Arrays.doubles(IntStream.of(frames).asDoubleStream().toArray()))
        .put("values", columns);
  }
}
