package io.warpfront.report;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Notes;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.ShortNames;
import io.warpfront.format.internal.Json;
import io.warpfront.library.ItemJoin;
import io.warpfront.library.ItemMatch;
import io.warpfront.motion.BlendOptions;
import io.warpfront.motion.BlendSpace;
import io.warpfront.motion.Body;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Join;
import io.warpfront.motion.internal.blend.Weights;
import io.warpfront.motion.internal.math.Ease;
import io.warpfront.report.internal.figure.FigureAnimation;
import io.warpfront.report.internal.figure.StickFigure;
import io.warpfront.report.internal.match.ClipScene;
import io.warpfront.report.internal.page.Base64Arrays;
import io.warpfront.report.internal.page.Markup;
import io.warpfront.report.internal.page.Page;
import io.warpfront.report.internal.page.Resources;
import io.warpfront.report.internal.page.Thinning;
import io.warpfront.shape.FrameRange;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A self-contained HTML page that plays a join, or a blend of several clips, beside the clips that
 * it was made from. Immutable.
 *
 * <pre>{@code
 * PlayerPage.of(Join.of(matcher, List.of(walk, run))).write(Path.of("join.html"));
 * }</pre>
 */
public final class PlayerPage {
  private static final String ONLY_CLIPS =
      "this page plays clips; for trials, make the Report of two";

  /**
   * @param timing from the result's frames to the input's
   * @param shares pairs of a frame of the result and the input's share of it, linear in between
   */
  private record Lane(Body body, Warp timing, List<double[]> shares) {
    FrameRange range() {
      return new FrameRange((int) timing.b(0), (int) Math.ceil(timing.b(timing.size() - 1) - 1e-6));
    }
  }

  private final String title;
  private final Clip result;
  private final List<Lane> lanes;
  private final Notes notes;

  private PlayerPage(String title, Clip result, List<Lane> lanes, Notes notes) {
    this.title = title;
    this.result = result;
    this.lanes = lanes;
    this.notes = notes;
  }

  /** The page of a join of items, which must be clips. */
  public static PlayerPage of(ItemJoin join) {
    return of(join.clips().orElseThrow(() -> new InputException(ONLY_CLIPS)));
  }

  /** The page of a blend of items, of which one at least must be a clip. */
  public static PlayerPage of(ItemMatch match, BlendOptions options, double... weights) {
    return of(match.clips().orElseThrow(() -> new InputException(ONLY_CLIPS)), options, weights);
  }

  /** The page of a join. */
  public static PlayerPage of(Join join) {
    List<Lane> lanes = new ArrayList<>();
    List<Join.Passage> passages = join.passages();
    for (int k = 0; k <= passages.size(); k++) {
      List<double[]> shares = new ArrayList<>();
      shares.addAll(k == 0 ? List.of(new double[] {0, 1}) : fade(passages.get(k - 1), true));
      shares.addAll(
          k == passages.size()
              ? List.of(new double[] {join.clip().frames() - 1, 1})
              : fade(passages.get(k), false));
      lanes.add(new Lane(join.bodies().get(k), join.timings().get(k), shares));
    }
    return new PlayerPage("A join of " + lanes.size() + " clips", join.clip(), lanes, join.notes());
  }

  /** The page of the blend that {@link BlendSpace#blend} makes from these arguments. */
  public static PlayerPage of(BlendSpace space, BlendOptions options, double... weights) {
    Clip blend = space.blend(options, weights);
    double[] shares = Weights.shares(weights, weights.length);
    List<Lane> lanes = new ArrayList<>();
    for (Warp timing : space.timings(options, weights)) {
      int k = lanes.size();
      List<double[]> level =
          List.of(new double[] {0, shares[k]}, new double[] {blend.frames() - 1, shares[k]});
      lanes.add(new Lane(space.bodies().get(k), timing, level));
    }
    Notes notes = space.notes().and(blend.notes());
    return new PlayerPage("A blend of " + lanes.size() + " clips", blend, lanes, notes);
  }

  /** The notes that the page shows. */
  public Notes notes() {
    return notes;
  }

  /** Shows these notes in place of the result's own. */
  public PlayerPage withNotes(List<String> notes) {
    return new PlayerPage(title, result, lanes, Notes.from(notes));
  }

  /** Writes the page, and replaces the file only when it is whole. */
  public void write(Path file) {
    FrameRange all = new FrameRange(0, result.frames() - 1);
    StickFigure figure = StickFigure.of(lanes.get(0).body(), lanes.get(0).range(), false);
    List<StickFigure> figures =
        lanes.stream().map(lane -> StickFigure.of(lane.body(), lane.range(), false)).toList();
    double bytes = (double) result.frames() * FigureAnimation.bytesOfPose(figure.size());
    for (int k = 0; k < lanes.size(); k++) {
      FrameRange range = lanes.get(k).range();
      bytes +=
          (range.to() - range.from() + 1.0)
              * (FigureAnimation.bytesOfPose(figures.get(k).size()) + 2 * Double.BYTES);
    }
    int stride = (int) Math.ceil(bytes / ClipScene.POSE_BYTES);
    ShortNames names =
        ShortNames.among(lanes.stream().map(lane -> lane.body().clip().name()).toList());
    List<String> shown = new ArrayList<>(names.in(notes));
    if (stride > 1) {
      shown.add("Thinned: the figures hold 1 frame in " + stride + " and are interpolated between");
    }
    Json data =
        new Json()
            .put("figure", figure.data())
            .put("take", FigureAnimation.of(figure, result, all, stride))
            .put("last", all.to())
            .put(
                "inputs",
                IntStream.range(0, lanes.size())
                    .mapToObj(k -> data(lanes.get(k), figures.get(k), stride, names))
                    .toList());
    new Page(title)
        .style("report.css")
        .style("player.css")
        .body(Resources.text("player.html").formatted(title, Markup.items(shown)))
        .script("player.js", data)
        .write(file);
  }

  private static Json data(Lane lane, StickFigure figure, int stride, ShortNames names) {
    Warp timing = lane.timing();
    int[] nodes = Thinning.kept(0, timing.size() - 1, timing.size() > 1000 ? stride : 1);
    return new Json()
        .put("name", names.of(lane.body().clip().name()))
        .put("figure", figure.data())
        .put("take", FigureAnimation.of(figure, lane.body().clip(), lane.range(), stride))
        .put("times", Base64Arrays.doubles(IntStream.of(nodes).mapToDouble(timing::a).toArray()))
        .put("frames", Base64Arrays.doubles(IntStream.of(nodes).mapToDouble(timing::b).toArray()))
        .put("shares", lane.shares().stream().map(at -> List.of(at[0], at[1])).toList());
  }

  private static List<double[]> fade(Join.Passage passage, boolean in) {
    FrameRange frames = passage.frames();
    return IntStream.rangeClosed(0, 16)
        .mapToObj(
            k -> {
              double arrived = Ease.between(0, 16, k);
              return new double[] {
                frames.from() + k * (frames.to() - frames.from()) / 16.0, in ? arrived : 1 - arrived
              };
            })
        .toList();
  }
}
