package io.warpfront.report;

import io.warpfront.curve.Notes;
import io.warpfront.curve.internal.Flags;
import io.warpfront.curve.internal.ShortNames;
import io.warpfront.format.internal.Json;
import io.warpfront.library.Hit;
import io.warpfront.library.Hits;
import io.warpfront.library.ItemMatch;
import io.warpfront.motion.BlendOptions;
import io.warpfront.motion.ClipMatch;
import io.warpfront.recording.RecordingMatch;
import io.warpfront.report.internal.match.ClipScene;
import io.warpfront.report.internal.match.CurveScene;
import io.warpfront.report.internal.match.MatchData;
import io.warpfront.report.internal.match.RecordingScene;
import io.warpfront.report.internal.match.ReportMarkup;
import io.warpfront.report.internal.match.Scene;
import io.warpfront.report.internal.match.WarpViews;
import io.warpfront.report.internal.page.Page;
import io.warpfront.shape.Match;
import io.warpfront.shape.Matcher;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A match as one HTML page that works offline: it plays the clips or shows the curves, plots the
 * warp, and lets people pick landmarks. Long inputs are thinned, and the page says how. It holds no
 * more of a path than tells the inputs apart. Immutable.
 *
 * <pre>{@code
 * ClipMatch pair = ClipMatch.of(matcher, walk, limp);
 * Report.of(matcher, pair).write(Path.of("report.html"));
 * }</pre>
 */
public final class Report {
  private final Function<BlendOptions, Scene> scene;

  /** The inputs' own names, which may be paths. */
  private final List<String> inputs;

  /** Those given in their place, or none. */
  private final List<String> names;

  private final BlendOptions blend;
  private final List<String> command;
  private final List<Hit> hits;

  private Report(Function<BlendOptions, Scene> scene, String a, String b) {
    this(scene, List.of(a, b), List.of(), BlendOptions.defaults(), List.of(), List.of());
  }

  private Report(
      Function<BlendOptions, Scene> scene,
      List<String> inputs,
      List<String> names,
      BlendOptions blend,
      List<String> command,
      List<Hit> hits) {
    this.scene = scene;
    this.inputs = inputs;
    this.names = names;
    this.blend = blend;
    this.command = command;
    this.hits = hits;
  }

  /** The page of two curves, of any dimension. They are called A and B until named. */
  public static Report of(Match match) {
    return new Report(blend -> CurveScene.of(match, Notes.NONE), "A", "B");
  }

  /**
   * The page of two clips, under the clips' names.
   *
   * @param matcher finds the warp without landmarks, to compare with; it must be open on {@link
   *     #write}
   */
  public static Report of(Matcher matcher, ClipMatch pair) {
    return new Report(
        blend -> ClipScene.of(matcher, pair, blend),
        pair.a().clip().name(),
        pair.b().clip().name());
  }

  /**
   * The page of two recordings, under their names. Markers are played, other channels are drawn as
   * curves, and events and gaps are marked on the timelines.
   */
  public static Report of(RecordingMatch pair) {
    return new Report(blend -> RecordingScene.of(pair, blend), pair.a().name(), pair.b().name());
  }

  /** The page of the first two of some matched items, of whatever kind. */
  public static Report of(Matcher matcher, ItemMatch pair) {
    return pair.recordings()
        .map(Report::of)
        .orElseGet(() -> of(matcher, pair.clips().orElseThrow().matches().get(0)));
  }

  /** Sets what the page calls the two inputs. */
  public Report withNames(String a, String b) {
    return new Report(scene, inputs, List.of(a, b), blend, command, hits);
  }

  /**
   * Sets the weight at which the page opens, and for clips the scheme and cleanup that it plays.
   */
  public Report withBlend(BlendOptions blend) {
    return new Report(scene, inputs, names, blend, command, hits);
  }

  /**
   * Sets the command that the page offers for matching again. The page adds the landmarks that were
   * picked, as options, and its notes name flags in place of Java methods. Both parts are shell
   * text, quoted by the caller.
   *
   * @param always the command, without any landmarks; if it is empty, the page offers none
   * @param withLandmarks options to add only if there are landmarks; may be empty
   */
  public Report withCommand(String always, String withLandmarks) {
    return new Report(scene, inputs, names, blend, List.of(always, withLandmarks), hits);
  }

  /**
   * Lists what a search found, above the match of its query with its first hit. The page's distance
   * is then that hit's, which may differ a little from that of the hit's frames when cut out.
   */
  public Report withHits(Hits found) {
    return new Report(scene, inputs, names, blend, command, found.hits());
  }

  /**
   * Writes the page, replacing the file only when it is whole.
   *
   * @throws io.warpfront.curve.InputException if the file cannot be written, or the inputs share
   *     nothing
   */
  public void write(Path file) {
    Scene shown = scene.apply(blend);
    WarpViews warp = new WarpViews(shown.match());
    Notes all = shown.notes().and(warp.notes());
    ShortNames cut =
        ShortNames.among(Stream.concat(inputs.stream(), hits.stream().map(Hit::name)).toList());
    List<String> notes = cut.in(command.isEmpty() ? all : Flags.spell(all));
    List<String> called = names.isEmpty() ? inputs.stream().map(cut::of).toList() : names;
    Json data =
        MatchData.of(shown.match(), called.get(0), called.get(1))
            .put("views", warp.views())
            .put("weight", blend.weight())
            .put("command", command.isEmpty() || command.get(0).isEmpty() ? null : command)
            .put("scene", shown.data());
    new Page(called.get(0) + " and " + called.get(1))
        .style("report.css")
        .body(ReportMarkup.of(shown, called, notes, hits, cut))
        .script(shown.kind() + ".js", data)
        .write(file);
  }
}
