package io.warpfront.motion;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.Notes;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.CurveSource;
import io.warpfront.curve.internal.Pieces;
import io.warpfront.curve.internal.Setting;
import io.warpfront.motion.internal.blend.ClipMixer;
import io.warpfront.motion.internal.blend.LoopParts;
import io.warpfront.motion.internal.edit.EditableMotion;
import io.warpfront.motion.internal.edit.Rounds;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.Match;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import io.warpfront.shape.internal.ElasticMatcher;
import io.warpfront.shape.internal.math.Warps;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Two clips, lined up in time. The warp is found between cleaned copies in {@link JointSpace}, and
 * applied to the whole, unsmoothed clips. Immutable.
 *
 * <pre>{@code
 * ClipOptions strides = ClipOptions.defaults().withAutoLandmarks(3);
 * ClipMatch pair = ClipMatch.of(matcher, walk, limp, strides, MatchOptions.defaults());
 * Clip halfway = pair.blend(BlendOptions.defaults().withWeight(0.5));
 * }</pre>
 */
public final class ClipMatch {
  private final Body a;
  private final Body b;
  private final JointSpace space;
  private final ClipOptions clipOptions;
  private final List<CurveSource> curves;
  private final Match match;

  /** A program often asks for one blend twice, to write it and to show it in a report. */
  private volatile SoftReference<KeptBlend> lastBlend = new SoftReference<>(null);

  private record KeptBlend(List<Object> options, Clip clip) {}

  private ClipMatch(
      Body a,
      Body b,
      JointSpace space,
      ClipOptions clipOptions,
      List<CurveSource> curves,
      Match match) {
    this.a = a;
    this.b = b;
    this.space = space;
    this.clipOptions = clipOptions;
    this.curves = curves;
    this.match = match;
  }

  /** Matches with the default options. */
  public static ClipMatch of(Matcher matcher, Clip a, Clip b) {
    return of(matcher, a, b, ClipOptions.defaults(), MatchOptions.defaults());
  }

  /**
   * Finds the warp from A to B. Unless the options say otherwise, the copies are smoothed by 25 ms,
   * and two {@linkplain Body#isLoop loops} are matched as closed curves.
   *
   * @throws InputException if the skeletons do not correspond, or the options do not fit the clips
   */
  public static ClipMatch of(
      Matcher matcher, Clip a, Clip b, ClipOptions clipOptions, MatchOptions options) {
    List<Body> bodies =
        Pieces.mapTasks(
            List.<Supplier<Body>>of(
                () -> Body.of(a, clipOptions), () -> Body.of(b, clipOptions.forB())),
            Math.min(a.frames(), b.frames()),
            Supplier::get);
    JointSpace space = JointSpace.of(bodies, clipOptions);
    List<CurveSource> curves = bodies.stream().map(space::source).toList();
    return of(matcher, bodies.get(0), bodies.get(1), space, curves, clipOptions, options);
  }

  /**
   * Matches the same clips with other options, and with no automatic landmarks. For long clips this
   * is much quicker than starting anew.
   */
  public ClipMatch rematch(Matcher matcher, MatchOptions options) {
    return of(matcher, a, b, space, curves, clipOptions.withAutoLandmarks(0), options);
  }

  private static ClipMatch of(
      Matcher matcher,
      Body bodyA,
      Body bodyB,
      JointSpace space,
      List<CurveSource> curves,
      ClipOptions clipOptions,
      MatchOptions options) {
    FrameRange rangeA = bodyA.model().framesIn(options.rangeA());
    FrameRange rangeB = bodyB.model().framesIn(options.rangeB());
    MatchOptions full =
        JointSpace.closedForLoops(List.of(bodyA, bodyB), JointSpace.withDefaultSmoothing(options))
            .withRangeA(rangeA.from(), rangeA.to())
            .withRangeB(rangeB.from(), rangeB.to());
    List<Double> passesA = Gait.firstPasses(bodyA, rangeA, clipOptions.autoLandmarks());
    List<Double> passesB = Gait.firstPasses(bodyB, rangeB, clipOptions.autoLandmarks());
    for (int k = 0; k < passesA.size(); k++) {
      full = full.withLandmark(passesA.get(k), passesB.get(k));
    }
    boolean loops = full.closed() && bodyA.isLoop() && bodyB.isLoop();
    List<CurveSource> matched =
        loops
            ? curves.stream()
                .<CurveSource>map(curve -> new CurveSource.Stored(Rounds.closed(curve.whole())))
                .toList()
            : curves;
    Match match = ElasticMatcher.match(matcher, matched.get(0), matched.get(1), full);
    return new ClipMatch(bodyA, bodyB, space, clipOptions, curves, match);
  }

  /** The first clip. */
  public Body a() {
    return a;
  }

  /** The second clip. */
  public Body b() {
    return b;
  }

  /** The space in which they were matched. */
  public JointSpace space() {
    return space;
  }

  /** The options by which the clips were read and turned into curves. */
  public ClipOptions clipOptions() {
    return clipOptions;
  }

  /** The warp, the distance and the landmarks, automatic ones included, in the files' frames. */
  public Match match() {
    return match;
  }

  /** What was left out, mended or aligned on the way, and the match's own notes. */
  public Notes notes() {
    return a.notes().and(b.notes()).and(space.notes()).and(match.notes());
  }

  /** B in A's timing: B's skeleton and travel, with one frame for each matched frame of A. */
  public Clip aligned() {
    Warp warp = openWarp();
    if (a.isLoop() && LoopParts.goesRound(b.model(), warp)) {
      return LoopParts.along(b.model(), warp, a.clip().rate()).withName("the aligned clip");
    }
    double[] frames =
        IntStream.rangeClosed(match.rangeA().from(), match.rangeA().to())
            .mapToDouble(warp::at)
            .toArray();
    int anchor = match.rangeB().from();
    return EditableMotion.sample(b.model(), frames, a.clip().rate())
        .toClip(anchor)
        .withName("the aligned clip");
  }

  /**
   * A motion between A and B, in timing as well as in posture, travel and bone lengths. It has A's
   * joint names, rate, units, starting place and heading. Its {@linkplain Clip#notes() notes} tell
   * what had to be converted.
   */
  public Clip blend(BlendOptions options) {
    List<Object> key = List.of(options.weight(), options.scheme(), options.cleanup());
    KeptBlend kept = lastBlend.get();
    if (kept == null || !kept.options().equals(key)) {
      kept = new KeptBlend(key, mix(options));
      lastBlend = new SoftReference<>(kept);
    }
    return kept.clip();
  }

  private Clip mix(BlendOptions options) {
    double[] weights = {1 - options.weight(), options.weight()};
    return ClipMixer.mix(parts(List.of(this), options, weights), space.retargeter, options)
        .withName("the blend");
  }

  /**
   * What goes into a blend of the clip that some matches have as A with each that they have as B.
   */
  static List<ClipMixer.Part> parts(
      List<ClipMatch> matches, BlendOptions options, double[] shares) {
    Body first = matches.get(0).a;
    List<Warp> warps =
        Warps.overCommonSpan(
            matches.stream().map(ClipMatch::openWarp).toList(), first.clip().name());
    return IntStream.range(0, warps.size())
        .mapToObj(
            k ->
                new ClipMixer.Part(
                    (k == 0 ? first : matches.get(k - 1).b).model(),
                    options.scheme().timing(warps.get(k)),
                    shares[k]))
        .toList();
  }

  private Warp openWarp() {
    if (match.options().closed() && !(a.isLoop() && LoopParts.goesRound(b.model(), match.warp()))) {
      throw new InputException(
          Note.of(
              "clips matched as closed curves cannot be retimed unless both are loops; drop ",
              Setting.CLOSED));
    }
    return match.warp();
  }
}
