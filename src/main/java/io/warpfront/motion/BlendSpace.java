package io.warpfront.motion;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.Notes;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Setting;
import io.warpfront.motion.internal.blend.BlendClock;
import io.warpfront.motion.internal.blend.ClipMixer;
import io.warpfront.motion.internal.blend.Weights;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Any number of clips, lined up in time so that they can be blended at any weights. Immutable.
 *
 * <p>Each clip is matched with the first, and a blend is the weighted mean of the square-root
 * velocities along those warps. The warps do not depend on the weights, so the blend changes
 * continuously with them, and for two clips it is that of {@link ClipMatch#blend}.
 *
 * <pre>{@code
 * BlendSpace gaits = BlendSpace.of(matcher, List.of(walk, limp, sneak));
 * Clip mostlyWalk = gaits.blend(BlendOptions.defaults(), 2, 1, 1);
 * }</pre>
 */
public final class BlendSpace {
  private final List<ClipMatch> matches;
  private final List<Body> bodies;
  private final JointSpace space;

  private BlendSpace(List<ClipMatch> matches, ClipOptions options) {
    this.matches = matches;
    this.bodies =
        Stream.concat(Stream.of(matches.get(0).a()), matches.stream().map(ClipMatch::b)).toList();
    this.space = matches.size() == 1 ? matches.get(0).space() : JointSpace.of(bodies, options);
  }

  /** Matches with the default options. */
  public static BlendSpace of(Matcher matcher, List<Clip> clips) {
    return of(matcher, clips, ClipOptions.defaults(), MatchOptions.defaults());
  }

  /**
   * Matches the first clip, as A, with each of the others, as B.
   *
   * @throws InputException if there are fewer than two clips, or if there are more and the options
   *     name frames of B, which would mean other moments in each clip
   */
  public static BlendSpace of(
      Matcher matcher, List<Clip> clips, ClipOptions clipOptions, MatchOptions options) {
    if (clips.size() < 2) {
      throw new InputException("a blend needs at least two clips");
    }
    if (clips.size() > 2 && !options.landmarks().isEmpty()) {
      throw new InputException(
          Note.of(
              "a landmark belongs to one pair of clips; for more than two, use ",
              Setting.AUTO_LANDMARKS));
    }
    if (clips.size() > 2 && options.rangeB().isPresent()) {
      throw new InputException(Note.of(Setting.RANGE_B, " is for a blend of two clips"));
    }
    if (options.closed()) {
      throw new InputException(
          Note.of("clips matched as closed curves cannot be blended; drop ", Setting.CLOSED));
    }
    List<ClipMatch> matches =
        clips.stream()
            .skip(1)
            .map(clip -> ClipMatch.of(matcher, clips.get(0), clip, clipOptions, options))
            .toList();
    return new BlendSpace(matches, clipOptions);
  }

  /** The clips, in order. */
  public List<Body> bodies() {
    return bodies;
  }

  /** The first clip's match with each of the others, in order. */
  public List<ClipMatch> matches() {
    return matches;
  }

  /** What was left out, mended or aligned in any of the matches. */
  public Notes notes() {
    return matches.stream().map(ClipMatch::notes).reduce(Notes.NONE, Notes::and);
  }

  /**
   * The blend, with the first clip's joint names, rate, units, starting place and heading.
   *
   * @param options its scheme and cleanup; their weight is not used
   * @param weights one for each clip, none negative; they are scaled to sum to 1
   */
  public Clip blend(BlendOptions options, double... weights) {
    return ClipMixer.mix(parts(options, weights), space.retargeter(), options)
        .withName("the blend");
  }

  /** For each clip, the warp from the frames of that blend to the frames that play then. */
  public List<Warp> timings(BlendOptions options, double... weights) {
    List<ClipMixer.Part> parts = parts(options, weights);
    BlendClock clock = new BlendClock(parts, bodies.get(0).clip().rate());
    double[] frames = IntStream.range(0, clock.frames()).asDoubleStream().toArray();
    return parts.stream().map(part -> Warp.of(frames, clock.framesOf(part))).toList();
  }

  private List<ClipMixer.Part> parts(BlendOptions options, double[] weights) {
    double[] shares = Weights.shares(weights, bodies.size());
    List<Warp> warps = matches.stream().map(pair -> pair.match().warp()).toList();
    // With free ends, each match covers its own stretch of the first clip.
    double from = warps.stream().mapToDouble(warp -> warp.a(0)).max().orElseThrow();
    double to = warps.stream().mapToDouble(warp -> warp.a(warp.size() - 1)).min().orElseThrow();
    if (to - from < 1) {
      throw new InputException(
          "no stretch of " + bodies.get(0).clip().name() + " is shared by all the other clips");
    }
    double[] span = {from, to};
    List<ClipMixer.Part> parts = new ArrayList<>();
    parts.add(new ClipMixer.Part(bodies.get(0).model(), Warp.of(span, span), shares[0]));
    for (Warp warp : warps) {
      DoubleStream inner =
          options.scheme() == BlendOptions.Scheme.WARPED
              ? IntStream.range(0, warp.size())
                  .mapToDouble(warp::a)
                  .filter(a -> a > from + 1e-9 && a < to - 1e-9)
              : DoubleStream.empty();
      double[] nodes = DoubleStream.concat(inner, DoubleStream.of(span)).sorted().toArray();
      Warp cropped = Warp.of(nodes, Arrays.stream(nodes).map(warp::at).toArray());
      parts.add(
          new ClipMixer.Part(bodies.get(parts.size()).model(), cropped, shares[parts.size()]));
    }
    return parts;
  }
}
