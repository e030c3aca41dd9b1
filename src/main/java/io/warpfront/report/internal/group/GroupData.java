package io.warpfront.report.internal.group;

import io.warpfront.curve.Notes;
import io.warpfront.curve.internal.NoteList;
import io.warpfront.curve.internal.Wording;
import io.warpfront.format.internal.Json;
import io.warpfront.recording.Signal;
import io.warpfront.report.internal.page.Base64Arrays;
import io.warpfront.shape.MatchOptions;
import io.warpfront.study.AlignedEvent;
import io.warpfront.study.AlignedGroup;
import io.warpfront.study.AlignedInput;
import io.warpfront.study.Mode;
import io.warpfront.study.internal.signal.Sampling;
import io.warpfront.study.internal.signal.Spread;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What the page of a group tells its script. */
public final class GroupData {
  /** The inputs whose curves a page holds, and their values together. */
  private static final int MOST_CURVES = 200;

  private static final long MOST_VALUES = 3_000_000;

  /** The modes that a page draws, of shape and of timing. */
  private static final int MOST_MODES = 6;

  private final AlignedGroup group;
  private final NoteList notes = new NoteList();
  private final Json data;

  public GroupData(AlignedGroup group) {
    this.group = group;
    Set<AlignedInput> drawn = drawn();
    boolean cycles = group.inputs().get(0).cycle().isPresent();
    Map<String, String> names = shortNames();
    this.data =
        new Json()
            .put("points", group.points())
            .put("channels", group.channels().stream().map(GroupData::label).toList())
            .put("busiest", busiest())
            .put("planar", isPlanar())
            .put("whole", cycles ? "cycle" : isPlanar() ? "outline" : "duration")
            .put(
                "inputs",
                group.inputs().stream().map(it -> input(it, names, drawn.contains(it))).toList())
            .put(
                "bands",
                new Json()
                    .put("before", band(group.stretchedMean(), group.stretchedSd()))
                    .put("after", band(group.mean(), group.sd())))
            .put("modes", modes(group.modes()))
            .put("timingModes", modes(group.timingModes()))
            .put("events", group.events().stream().map(GroupData::event).toList())
            .put("motion", ModeAnimation.of(group, MOST_MODES, notes));
    if (Math.max(group.modes().size(), group.timingModes().size()) > MOST_MODES) {
      notes.accept(
          "Thinned: the first " + MOST_MODES + " modes are drawn; the tables have them all");
    }
  }

  public Json json() {
    return data;
  }

  /** What was thinned. */
  public Notes notes() {
    return notes.all();
  }

  /** Outliers take up to half of the room, and the rest is spread over the others. */
  private Set<AlignedInput> drawn() {
    long values = 2L * group.points() * group.channels().size();
    int room = (int) Math.min(MOST_CURVES, Math.max(2, MOST_VALUES / values));
    List<AlignedInput> all = group.inputs();
    if (all.size() <= room) {
      return new HashSet<>(all);
    }
    Set<AlignedInput> drawn =
        new HashSet<>(
            Sampling.evenly(
                all.stream().filter(it -> it.outlier().isPresent()).toList(), room / 2));
    drawn.addAll(
        Sampling.evenly(
            all.stream().filter(it -> it.outlier().isEmpty()).toList(), room - drawn.size()));
    notes.accept(
        Wording.format(
            "Thinned: %s of the %s inputs are drawn as curves; the bands, modes and scores are of all",
            drawn.size(), all.size()));
    return drawn;
  }

  /** Each item's name without the folder that all share. */
  private Map<String, String> shortNames() {
    List<String> names = group.inputs().stream().map(AlignedInput::name).distinct().toList();
    String first = names.get(0);
    int start = 0;
    for (int at = 1; at < first.length(); at++) {
      String folder = first.substring(0, at);
      if ((folder.endsWith("/") || folder.endsWith("\\"))
          && names.stream().allMatch(it -> it.startsWith(folder))) {
        start = at;
      }
    }
    int from = start;
    return names.stream().collect(Collectors.toMap(name -> name, name -> name.substring(from)));
  }

  private Json input(AlignedInput input, Map<String, String> names, boolean drawn) {
    return new Json()
        .put("name", names.get(input.name()) + input.toString().substring(input.name().length()))
        .put("shape", input.shapeDistance())
        .put("timing", input.timingDistance())
        .put("scores", Arrays.stream(input.scores()).limit(MOST_MODES).toArray())
        .put("timingScores", Arrays.stream(input.timingScores()).limit(MOST_MODES).toArray())
        .put("outlier", input.outlier().orElse(null))
        .put("curves", drawn ? curves(input) : null);
  }

  /** Where a closed curve's file happens to start is no timing, so its warp is drawn from 0. */
  private Json curves(AlignedInput input) {
    double start = input.stretchedPercent(input.warp().b(0));
    double[] warp = new double[group.points()];
    Arrays.setAll(warp, point -> (input.stretchedPercent(input.warp().at(point)) - start) / 100);
    return new Json()
        .put("before", packed(input.stretched()))
        .put("after", packed(input.aligned()))
        .put("warp", Base64Arrays.floats(warp));
  }

  private static Json band(double[][] mean, double[][] sd) {
    return new Json().put("mean", packed(mean)).put("sd", packed(sd));
  }

  private static List<Json> modes(List<Mode> modes) {
    return modes.stream()
        .limit(MOST_MODES)
        .map(
            it ->
                new Json()
                    .put("share", it.share())
                    .put("less", packed(it.at(-2)))
                    .put("more", packed(it.at(2))))
        .toList();
  }

  private static Json event(AlignedEvent event) {
    return new Json()
        .put("name", event.name())
        .put("before", event.stretched())
        .put("after", event.aligned());
  }

  private static String packed(double[][] rows) {
    return Base64Arrays.floats(Sampling.flat(rows));
  }

  private static String label(Signal channel) {
    return channel.name() + (channel.unit().isEmpty() ? "" : " (" + channel.unit() + ")");
  }

  /** The channel whose mean swings most. */
  private int busiest() {
    double[] swings = new Spread(group.mean()).deviation();
    int best = 0;
    for (int channel = 1; channel < swings.length; channel++) {
      best = swings[channel] > swings[best] || Double.isNaN(swings[best]) ? channel : best;
    }
    return best;
  }

  /** Two channels with other names may be two angles, which are read against time. */
  private boolean isPlanar() {
    MatchOptions options = group.library().matchOptions();
    List<String> names =
        group.channels().stream().map(it -> it.name().toLowerCase(Locale.ROOT)).toList();
    return names.size() == 2
        && (options.closed()
            || options.ignoreRotation()
            || names.equals(List.of("x", "y"))
            || names.equals(List.of("channel 1", "channel 2")));
  }
}
