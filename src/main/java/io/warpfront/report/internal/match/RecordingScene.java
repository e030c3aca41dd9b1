package io.warpfront.report.internal.match;

import io.warpfront.curve.Note;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.NoteList;
import io.warpfront.curve.internal.Setting;
import io.warpfront.curve.internal.Wording;
import io.warpfront.format.internal.Json;
import io.warpfront.motion.BlendOptions;
import io.warpfront.recording.Recording;
import io.warpfront.recording.RecordingMatch;
import io.warpfront.recording.internal.RecordingMixer;
import io.warpfront.recording.internal.RecordingSpace;
import io.warpfront.recording.internal.marker.MarkerTrack;
import io.warpfront.recording.internal.signal.Gaps;
import io.warpfront.report.internal.figure.FigureAnimation;
import io.warpfront.report.internal.figure.MarkerFigure;
import io.warpfront.report.internal.page.Base64Arrays;
import io.warpfront.shape.Match;
import io.warpfront.shape.internal.math.Warps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Two trials and their blends as figures of markers; other recordings as curves. */
public final class RecordingScene {
  private static final double[] WEIGHTS = {0.25, 0.5, 0.75, 1};

  private final RecordingMatch pair;
  private final Match match;
  private final RecordingSpace space;
  private final NoteList notes;

  private RecordingScene(RecordingMatch pair) {
    this.pair = pair;
    this.match = pair.match();
    this.space = RecordingSpace.of(pair);
    this.notes = new NoteList(pair.notes());
  }

  public static Scene of(RecordingMatch pair, BlendOptions options) {
    RecordingScene maker = new RecordingScene(pair);
    Json channels = maker.channels();
    Scene scene =
        maker.space.holdsMarkers() && !pair.match().options().closed()
            ? maker.markers(options)
            : CurveScene.of(pair.match(), maker.notes.all());
    scene
        .data()
        .put("channels", channels)
        .put("marks", new Json().put("a", maker.marks(pair.a())).put("b", maker.marks(pair.b())));
    return scene;
  }

  /** Null for an outline, and for columns without names. */
  private @Nullable Json channels() {
    if (match.options().closed() || space.channelNames().stream().allMatch(String::isEmpty)) {
      return null;
    }
    ChannelData channels =
        new ChannelData(match, space.measured(pair.a()), space.measured(pair.b()), notes);
    return channels.data(space.holdsMarkers() ? space.track(pair.a()).paths().names() : List.of());
  }

  private Json marks(Recording recording) {
    List<Json> events =
        space.events(recording).stream()
            .map(event -> new Json().put("name", event.name()).put("frame", event.frame()))
            .toList();
    return new Json().put("events", events).put("gaps", space.gaps(recording));
  }

  private Scene markers(BlendOptions options) {
    MarkerTrack a = space.track(pair.a());
    MarkerTrack b = space.track(pair.b());
    MarkerFigure figure = new MarkerFigure(a);
    double stature = MarkerFigure.stature(a);
    double poses =
        (WEIGHTS.length + 2) * (Math.max(Span.ofA(match).length(), Span.ofB(match).length()) + 1);
    int stride =
        (int) Math.ceil(poses * FigureAnimation.bytesOfPose(figure.size()) / ClipScene.POSE_BYTES);
    if (stride > 1) {
      notes.accept(ClipScene.thinned(stride));
    }
    if (pair.a().rate().isEmpty() || pair.b().rate().isEmpty()) {
      notes.accept(
          Note.of(
              "Without a frame rate the markers play at "
                  + Wording.number(Gaps.rateOrUsual(pair.a()))
                  + " frames a second; give ",
              Setting.FPS));
    }
    Warp warp = options.scheme().timing(match.warp());
    List<Json> blends = new ArrayList<>();
    for (double weight : WEIGHTS) {
      MarkerTrack blend =
          space.track(
              RecordingMixer.blend(
                  space,
                  List.of(pair),
                  options.scheme(),
                  new double[] {1 - weight, weight},
                  NoteSink.NONE));
      blends.add(figure.animation(blend, blend.window(), stature, stride).put("weight", weight));
    }
    double[] nodes = MatchData.nodesInA(match);
    Json data =
        new Json()
            .put("figureA", figure.data(a))
            .put("figureB", figure.data(b))
            .put("a", figure.animation(a, match.searchedA(), stature, stride))
            .put("b", figure.animation(b, match.searchedB(), stature, stride))
            .put("blends", blends)
            .put(
                "clocks",
                List.of(seconds(nodes, pair.a()), seconds(Warps.at(warp, nodes), pair.b())))
            .put("feet", null);
    return new Scene("clips", match, data, List.of(), false, notes.all());
  }

  private static String seconds(double[] frames, Recording trial) {
    return Base64Arrays.doubles(
        Arrays.stream(frames)
            .map(frame -> (frame - frames[0]) / Gaps.rateOrUsual(trial))
            .toArray());
  }
}
