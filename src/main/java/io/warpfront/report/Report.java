package io.warpfront.report;

import io.warpfront.curve.Notes;
import io.warpfront.curve.internal.Flags;
import io.warpfront.format.internal.Json;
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

/**
 * A match as one HTML page that works offline: it plays the clips or shows the curves, plots the
 * warp, and lets people pick landmarks. Long inputs are thinned, and the page says how. Immutable.
 *
 * <pre>{@code
 * ClipMatch pair = ClipMatch.of(matcher, walk, limp);
 * Report.of(matcher, pair).write(Path.of("report.html"));
 * }</pre>
 */
public final class Report {
  private final Function<BlendOptions, Scene> scene;
  private final List<String> names;
  private final BlendOptions blend;
  private final List<String> command;

  private Report(
      Function<BlendOptions, Scene> scene,
      List<String> names,
      BlendOptions blend,
      List<String> command) {
    this.scene = scene;
    this.names = names;
    this.blend = blend;
    this.command = command;
  }

  /** The page of two curves, of any dimension. They are called A and B until named. */
  public static Report of(Match match) {
    return new Report(
        blend -> CurveScene.of(match), List.of("A", "B"), BlendOptions.defaults(), List.of());
  }

  /**
   * The page of two clips, under the clips' names.
   *
   * @param matcher finds the warp without landmarks, to compare with; it must be open on {@link
   *     #write}
   */
  public static Report of(Matcher matcher, ClipMatch pair) {
    List<String> names = List.of(pair.a().clip().name(), pair.b().clip().name());
    return new Report(
        blend -> ClipScene.of(matcher, pair, blend), names, BlendOptions.defaults(), List.of());
  }

  /**
   * The page of two recordings, under their names. Markers are played, other channels are drawn as
   * curves, and events and gaps are marked on the timelines.
   */
  public static Report of(RecordingMatch pair) {
    List<String> names = List.of(pair.a().name(), pair.b().name());
    return new Report(
        blend -> RecordingScene.of(pair, blend), names, BlendOptions.defaults(), List.of());
  }

  /** The page of the first two of some matched items, of whatever kind. */
  public static Report of(Matcher matcher, ItemMatch pair) {
    return pair.recordings()
        .map(Report::of)
        .orElseGet(() -> of(matcher, pair.clips().orElseThrow().matches().get(0)));
  }

  /** Sets what the page calls the two inputs. */
  public Report withNames(String a, String b) {
    return new Report(scene, List.of(a, b), blend, command);
  }

  /**
   * Sets the weight at which the page opens, and for clips the scheme and cleanup that it plays.
   */
  public Report withBlend(BlendOptions blend) {
    return new Report(scene, names, blend, command);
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
    return new Report(scene, names, blend, List.of(always, withLandmarks));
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
    List<String> notes = command.isEmpty() ? all : Flags.spell(all);
    Json data =
        MatchData.of(shown.match(), names.get(0), names.get(1))
            .put("views", warp.views())
            .put("weight", blend.weight())
            .put("command", command.isEmpty() || command.get(0).isEmpty() ? null : command)
            .put("scene", shown.data());
    new Page(names.get(0) + " and " + names.get(1))
        .style("report.css")
        .body(ReportMarkup.of(shown, names.get(0), names.get(1), notes))
        .script(shown.kind() + ".js", data)
        .write(file);
  }
}
