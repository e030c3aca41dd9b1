package io.warpfront.report.internal.match;

import io.warpfront.curve.Note;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.NoteList;
import io.warpfront.curve.internal.Setting;
import io.warpfront.format.internal.Json;
import io.warpfront.motion.BlendOptions;
import io.warpfront.motion.Body;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipMatch;
import io.warpfront.motion.ClipOptions;
import io.warpfront.report.internal.figure.FigureAnimation;
import io.warpfront.report.internal.figure.StickFigure;
import io.warpfront.report.internal.page.Base64Arrays;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.Match;
import io.warpfront.shape.Matcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Two clips and their blends at a few weights, as stick figures, and the paths of their feet. */
public final class ClipScene {
  /** The bytes of all poses, before Base64 adds a third. */
  public static final int POSE_BYTES = 13_000_000;

  private final ClipMatch pair;
  private final Match match;
  private final BlendOptions options;
  private final NoteList notes;

  private ClipScene(ClipMatch pair, BlendOptions options) {
    this.pair = pair;
    this.match = pair.match();
    this.options = options;
    this.notes = new NoteList(pair.notes());
  }

  public static Scene of(Matcher matcher, ClipMatch pair, BlendOptions options) {
    return of(matcher, pair, options, POSE_BYTES);
  }

  public static Scene of(Matcher matcher, ClipMatch pair, BlendOptions options, int poseBytes) {
    boolean loops = pair.a().isLoop() && pair.b().isLoop();
    return pair.match().options().closed() && !loops
        ? inJointSpace(pair)
        : new ClipScene(pair, options).scene(matcher, poseBytes);
  }

  private static Scene inJointSpace(ClipMatch pair) {
    NoteList notes = new NoteList(pair.notes());
    notes.accept(
        "Clips matched as closed curves have no blend unless both are loops; they are drawn in"
            + " joint space");
    Scene curves = CurveScene.of(pair.match(), notes.all());
    return new Scene(
        curves.kind(),
        pair.match(),
        curves.data(),
        pair.space().joints(),
        byLimbs(pair),
        curves.notes());
  }

  private static boolean byLimbs(ClipMatch pair) {
    return pair.space().coordinates() == ClipOptions.Coordinates.LIMBS;
  }

  private Scene scene(Matcher matcher, int poseBytes) {
    StickFigure a = StickFigure.of(pair.a(), match.searchedA(), false);
    StickFigure b = StickFigure.of(pair.b(), match.searchedB(), false);
    double[] weights = weights(4);
    if (bytes(a, b, weights) > poseBytes) {
      a = StickFigure.of(pair.a(), match.searchedA(), true);
      b = StickFigure.of(pair.b(), match.searchedB(), true);
      weights = weights(2);
      notes.accept("Thinned: blends were computed at every 0.5 of the weight, not at every 0.25");
    }
    int stride = (int) Math.ceil(bytes(a, b, weights) / poseBytes);
    if (stride > 1) {
      notes.accept(thinned(stride));
    }
    if (a.isSimplified() || b.isSimplified()) {
      notes.accept("Thinned: the figures leave out minor joints, such as fingers, eyes or markers");
    }
    if (options.scheme() != BlendOptions.Scheme.WARPED) {
      notes.accept(
          "The blend plays the "
              + options.scheme().name().toLowerCase(Locale.ROOT)
              + " scheme, which does not use the warp");
    }
    if (!options.cleanup()) {
      notes.accept("The blend plays without cleanup: no drift removal and no foot planting");
    }
    Json data =
        new Json()
            .put("figureA", a.data())
            .put("figureB", b.data())
            .put("a", FigureAnimation.of(a, pair.a().clip(), match.searchedA(), stride))
            .put("b", FigureAnimation.of(b, pair.b().clip(), match.searchedB(), stride))
            .put("blends", blends(a, weights, stride))
            .put("clocks", clocks())
            .put("feet", feet(matcher));
    return new Scene("clips", match, data, pair.space().joints(), byLimbs(pair), notes.all());
  }

  static String thinned(int stride) {
    return "Thinned: the figures hold 1 frame in "
        + stride
        + " and are interpolated between; frame numbers are still the files' own";
  }

  /** Even steps, and the weight asked for. The blend of weight 0 is A itself. */
  private double[] weights(int steps) {
    DoubleStream even = DoubleStream.iterate(1, w -> w > 0, w -> w - 1.0 / steps);
    return DoubleStream.concat(even, DoubleStream.of(options.weight()))
        .filter(weight -> weight > 0)
        .distinct()
        .sorted()
        .toArray();
  }

  /** What all poses would take, unthinned. */
  private double bytes(StickFigure a, StickFigure b, double[] weights) {
    double framesA = Span.ofA(match).length() + 1;
    double framesB = Span.ofB(match).length() + 1;
    double framesOfB = framesB * pair.a().clip().rate() / pair.b().clip().rate();
    double blended = Arrays.stream(weights).map(w -> framesA + w * (framesOfB - framesA)).sum();
    return (framesA + blended) * FigureAnimation.bytesOfPose(a.size())
        + framesB * FigureAnimation.bytesOfPose(b.size());
  }

  /** One blend at a time, so that only one is in memory. */
  private List<Json> blends(StickFigure figure, double[] weights, int stride) {
    List<Json> animations = new ArrayList<>();
    for (double weight : weights) {
      Clip blend = pair.blend(options.withWeight(weight));
      notes.acceptAll(blend.notes());
      FrameRange all = new FrameRange(0, blend.frames() - 1);
      animations.add(FigureAnimation.of(figure, blend, all, stride).put("weight", weight));
    }
    return animations;
  }

  /** At each node of the warp, the seconds at which the blends of weight 0 and 1 play it. */
  private List<String> clocks() {
    double[] nodes = MatchData.nodesInA(match);
    Span a = Span.inA(match.warp());
    Span b = Span.inB(match.warp());
    Warp warp = options.scheme().timing(match.warp());
    return List.of(
        seconds(Arrays.stream(nodes), a, pair.a()),
        seconds(Arrays.stream(nodes).map(warp::at), b, pair.b()));
  }

  private static String seconds(DoubleStream frames, Span span, Body body) {
    return Base64Arrays.doubles(frames.map(f -> (f - span.from()) / body.clip().rate()).toArray());
  }

  private @Nullable Json feet(Matcher matcher) {
    if (!pair.a().hasLegs()) {
      notes.accept(
          Note.of(
              "No foot trajectories: no legs were recognised; name the knees with ",
              Setting.KNEES));
      return null;
    }
    FootPlot plot = new FootPlot(matcher, pair, options);
    notes.acceptAll(plot.notes());
    return plot.data();
  }
}
