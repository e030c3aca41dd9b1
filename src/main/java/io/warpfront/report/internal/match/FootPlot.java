package io.warpfront.report.internal.match;

import io.warpfront.curve.Landmark;
import io.warpfront.curve.Note;
import io.warpfront.curve.Notes;
import io.warpfront.curve.internal.Setting;
import io.warpfront.engine.Progress;
import io.warpfront.format.internal.Json;
import io.warpfront.motion.Anatomy;
import io.warpfront.motion.BlendOptions;
import io.warpfront.motion.BlendOptions.Scheme;
import io.warpfront.motion.Body;
import io.warpfront.motion.ClipMatch;
import io.warpfront.motion.Gait;
import io.warpfront.motion.Pose;
import io.warpfront.motion.Vec3;
import io.warpfront.shape.EndMode;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.Match;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import io.warpfront.shape.Stretch;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The paths of the feet in A, in B and in the four ways to blend them, with and without cleanup. Of
 * long clips it takes the opening of the longest stretch, since a plot of a thousand steps shows
 * none.
 */
final class FootPlot {
  private static final int MOST_SECONDS = 12;

  /** Bodies that stay within this many legs of their start are plotted against time. */
  private static final double ON_THE_SPOT = 2;

  private final Matcher matcher;
  private final ClipMatch pair;
  private final BlendOptions options;
  private final FrameRange rangeA;
  private final FrameRange rangeB;
  private final boolean byTime;

  FootPlot(Matcher matcher, ClipMatch pair, BlendOptions options) {
    this.matcher = matcher;
    this.pair = pair;
    this.options = options;
    Match match = pair.match();
    Stretch longest =
        Collections.max(
            match.stretches(),
            Comparator.comparingInt(it -> it.rangeA().to() - it.rangeA().from()));
    double lastA = longest.rangeA().from() + MOST_SECONDS * pair.a().clip().rate();
    double lastB = longest.rangeB().from() + MOST_SECONDS * pair.b().clip().rate();
    // Where A must be cut anyway, the cut also keeps B short, which may run many times as fast.
    boolean isCut = lastA < longest.rangeA().to();
    this.rangeA =
        upTo(longest.rangeA(), isCut ? Math.min(lastA, match.warp().inverse().at(lastB)) : lastA);
    this.rangeB =
        match.options().closed()
            ? longest.rangeB()
            : upTo(longest.rangeB(), match.warp().at(rangeA.to()));
    this.byTime = staysOnTheSpot(pair.a(), rangeA) && staysOnTheSpot(pair.b(), rangeB);
  }

  Notes notes() {
    return isWhole()
        ? Notes.NONE
        : Notes.of(
            Note.of(
                "Thinned: the foot trajectories and the slide of their blends cover frames "
                    + rangeA
                    + " of A and "
                    + rangeB
                    + " of B, matched on their own; ",
                Setting.RANGE_A,
                " and ",
                Setting.RANGE_B,
                " show another stretch"));
  }

  Json data() {
    List<Landmark> landmarks =
        pair.match().landmarks().stream()
            .filter(landmark -> holds(rangeA, landmark.a()) && holds(rangeB, landmark.b()))
            .toList();
    ClipMatch guided = isWhole() ? pair : rematch(landmarks);
    ClipMatch free = landmarks.isEmpty() ? guided : rematch(List.of());
    BlendOptions warped = options.withScheme(Scheme.WARPED);
    return new Json()
        .put("a", ofInput(pair.a(), guided, warped.withWeight(0)))
        .put("b", ofInput(pair.b(), guided, warped.withWeight(1)))
        .put("linear", both(guided, options.withScheme(Scheme.LINEAR)))
        .put("unwarped", both(guided, options.withScheme(Scheme.UNWARPED)))
        .put("warped", both(free, warped))
        .put("guided", landmarks.isEmpty() ? null : both(guided, warped))
        .put("cleanup", options.cleanup())
        .put("whole", isWhole())
        .put("byTime", byTime);
  }

  private static boolean staysOnTheSpot(Body body, FrameRange range) {
    Pose first = body.clip().pose(range.from());
    double near = ON_THE_SPOT * Anatomy.of(body).legLength(first).orElse(0);
    Vec3 start = first.position(body.root());
    return IntStream.rangeClosed(range.from(), range.to())
        .allMatch(
            frame -> body.clip().pose(frame).position(body.root()).minus(start).length() < near);
  }

  private static FrameRange upTo(FrameRange range, double frame) {
    int last = (int) Math.min(range.to(), Math.rint(frame));
    return new FrameRange(range.from(), Math.max(range.from() + 1, last));
  }

  private static boolean holds(FrameRange range, double frame) {
    return frame >= range.from() && frame <= range.to();
  }

  private boolean isWhole() {
    return rangeA.equals(pair.match().rangeA());
  }

  /** The ends of an opening are pinned, which a hard bound might not allow, so all are soft. */
  private ClipMatch rematch(List<Landmark> landmarks) {
    double none = Double.POSITIVE_INFINITY;
    MatchOptions narrowed =
        pair.match()
            .options()
            .withRangeA(rangeA.from(), rangeA.to())
            .withRangeB(rangeB.from(), rangeB.to())
            .withLandmarks(landmarks.stream().map(landmark -> landmark.withBound(none)).toList())
            .withWithin(none)
            .withEnds(EndMode.PINNED)
            .withGaps(false)
            .withVerify(false)
            .withProgress(Progress.NONE);
    return pair.rematch(matcher, narrowed);
  }

  private Json both(ClipMatch matched, BlendOptions blend) {
    return new Json()
        .put("plain", paths(matched, blend.withCleanup(false)))
        .put("cleaned", paths(matched, blend.withCleanup(true)));
  }

  private Json paths(ClipMatch matched, BlendOptions blend) {
    Body body = Body.of(matched.blend(blend), matched.clipOptions());
    Gait gait = Gait.of(body);
    return FootPaths.of(body, gait, matched.a().up(), byTime).put("slide", gait.footSlide());
  }

  /**
   * An input is drawn on A's skeleton, to share the axes, but its slide is that of its own file.
   */
  private Json ofInput(Body input, ClipMatch matched, BlendOptions alone) {
    Body drawn = Body.of(matched.blend(alone), matched.clipOptions());
    return FootPaths.of(drawn, Gait.of(drawn), matched.a().up(), byTime)
        .put("slide", input.hasLegs() ? Gait.of(input).footSlide() : null);
  }
}
