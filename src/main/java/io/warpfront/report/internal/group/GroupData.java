package io.warpfront.report.internal.group;

import io.warpfront.curve.Notes;
import io.warpfront.curve.internal.NoteList;
import io.warpfront.curve.internal.ShortNames;
import io.warpfront.curve.internal.Wording;
import io.warpfront.format.internal.Json;
import io.warpfront.library.Item;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.signal.SignalNames;
import io.warpfront.report.internal.page.Base64Arrays;
import io.warpfront.shape.MatchOptions;
import io.warpfront.study.AlignedEvent;
import io.warpfront.study.AlignedGroup;
import io.warpfront.study.AlignedInput;
import io.warpfront.study.Comparison;
import io.warpfront.study.Contrast;
import io.warpfront.study.Mode;
import io.warpfront.study.internal.signal.Sampling;
import io.warpfront.study.internal.signal.Spread;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the page of a group tells its script. */
public final class GroupData {
  /** The inputs whose curves a page holds, and their values together. */
  private static final int MOST_CURVES = 200;

  private static final long MOST_VALUES = 3_000_000;

  /** The modes that a page draws, of shape and of timing. */
  private static final int MOST_MODES = 6;

  private final AlignedGroup group;
  private final NoteList notes = new NoteList();
  private final ShortNames names;
  private final int matched;
  private final Json data;

  public GroupData(AlignedGroup group) {
    this.group = group;
    this.names = ShortNames.among(group.library().items().stream().map(Item::name).toList());
    this.matched = group.channels().size() - group.carried().size();
    Set<AlignedInput> drawn = drawn();
    boolean cycles = group.inputs().get(0).cycle().isPresent();
    this.data =
        new Json()
            .put("points", group.points())
            .put("channels", group.channels().stream().map(GroupData::label).toList())
            .put("matched", matched)
            .put("asides", asides())
            .put("comparison", group.comparison().map(GroupData::comparison).orElse(null))
            .put("busiest", busiest())
            .put("planar", isPlanar())
            .put("whole", cycles ? "cycle" : isPlanar() ? "outline" : "duration")
            .put(
                "inputs", group.inputs().stream().map(it -> input(it, drawn.contains(it))).toList())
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

  public ShortNames names() {
    return names;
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

  private Json input(AlignedInput input, boolean drawn) {
    return new Json()
        .put("name", names.of(input.name()) + input.toString().substring(input.name().length()))
        .put("shape", input.shapeDistance())
        .put("timing", input.timingDistance())
        .put("scores", Arrays.stream(input.scores()).limit(MOST_MODES).toArray())
        .put("timingScores", Arrays.stream(input.timingScores()).limit(MOST_MODES).toArray())
        .put("outlier", input.outlier().orElse(null))
        .put("group", group.comparison().map(it -> side(it, input.name())).orElse(-1))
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

  private static int side(Comparison comparison, String name) {
    return comparison.members(0).contains(name) ? 0 : comparison.members(1).contains(name) ? 1 : -1;
  }

  private static Json comparison(Comparison comparison) {
    List<String> groups =
        IntStream.range(0, 2)
            .mapToObj(
                k -> comparison.groups().get(k) + " (n = " + comparison.members(k).size() + ")")
            .toList();
    Json json = new Json().put("groups", groups).put("carried", null);
    comparison.tests().forEach((name, test) -> json.put(name, contrast(test)));
    return json;
  }

  private static Json contrast(Contrast test) {
    List<Json> effects =
        test.effects().stream()
            .map(
                it ->
                    new Json()
                        .put("channel", test.channels().indexOf(it.channel()))
                        .put("from", it.from())
                        .put("to", it.to()))
            .toList();
    return new Json()
        .put("bands", List.of(band(test.mean(0), test.sd(0)), band(test.mean(1), test.sd(1))))
        .put("t", packed(test.t()))
        .put("threshold", test.threshold())
        .put("p", Findings.p(test))
        .put("effects", effects);
  }

  /** A matched marker is not where its file has it, which its axis must say. */
  private List<String> asides() {
    Set<String> markers =
        group.library().items().stream()
            .flatMap(item -> item.recording().stream())
            .flatMap(recording -> recording.signals().stream())
            .filter(Signal::isPosition)
            .flatMap(it -> IntStream.range(0, it.width()).mapToObj(it::columnName))
            .map(SignalNames::key)
            .collect(Collectors.toSet());
    return IntStream.range(0, group.channels().size())
        .mapToObj(
            k -> k < matched && markers.contains(SignalNames.key(group.channels().get(k).name())))
        .map(centred -> centred ? "about the body's centre" : "")
        .toList();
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

  /** The matched channel in which two groups differ most, or else whose mean swings most. */
  private int busiest() {
    double[] swings =
        group
            .comparison()
            .map(Comparison::shape)
            .filter(shape -> !shape.effects().isEmpty())
            .map(shape -> peaks(shape.t()))
            .orElseGet(() -> Arrays.copyOf(new Spread(group.mean()).deviation(), matched));
    int best = 0;
    for (int channel = 1; channel < swings.length; channel++) {
      best = swings[channel] > swings[best] || Double.isNaN(swings[best]) ? channel : best;
    }
    return best;
  }

  private static double[] peaks(double[][] t) {
    return IntStream.range(0, t[0].length)
        .mapToDouble(
            c ->
                Arrays.stream(t)
                    .mapToDouble(row -> Math.abs(row[c]))
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0))
        .toArray();
  }

  /** Two channels with other names may be two angles, which are read against time. */
  private boolean isPlanar() {
    MatchOptions options = group.library().matchOptions();
    List<String> names =
        group.channels().stream()
            .limit(matched)
            .map(it -> it.name().toLowerCase(Locale.ROOT))
            .toList();
    return names.size() == 2
        && (options.closed()
            || options.ignoreRotation()
            || names.equals(List.of("x", "y"))
            || names.equals(List.of("channel 1", "channel 2")));
  }
}
