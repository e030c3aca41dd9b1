package io.warpfront.motion;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Notes;
import io.warpfront.curve.Warp;
import io.warpfront.motion.internal.blend.ClipMixer;
import io.warpfront.motion.internal.blend.Weights;
import io.warpfront.motion.internal.edit.Rounds;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import java.util.List;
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

  private BlendSpace(List<ClipMatch> matches) {
    this.matches = matches;
    this.bodies =
        Stream.concat(Stream.of(matches.get(0).a()), matches.stream().map(ClipMatch::b)).toList();
    this.space =
        matches.size() == 1
            ? matches.get(0).space()
            : JointSpace.of(bodies, matches.get(0).clipOptions());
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
    Weights.checkOptions(clips.size(), options);
    List<ClipMatch> matches =
        clips.stream()
            .skip(1)
            .map(clip -> ClipMatch.of(matcher, clips.get(0), clip, clipOptions, options))
            .toList();
    return of(matches);
  }

  /** The space of matches that all have the same clip as A. */
  public static BlendSpace of(List<ClipMatch> matches) {
    return new BlendSpace(List.copyOf(matches));
  }

  /** The clips, in order. A loop whose warp runs on into its next round is continued so far. */
  public List<Body> bodies() {
    return IntStream.range(0, bodies.size())
        .mapToObj(
            k ->
                k > 0 && matches.get(k - 1).match().options().closed() && bodies.get(k).isLoop()
                    ? new Body(Rounds.of(bodies.get(k).model(), 2))
                    : bodies.get(k))
        .toList();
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
    return ClipMixer.mix(parts(options, weights), space.retargeter, options).withName("the blend");
  }

  /** For each clip, the warp from the frames of that blend to the frames that play then. */
  public List<Warp> timings(BlendOptions options, double... weights) {
    return ClipMixer.timings(parts(options, weights));
  }

  private List<ClipMixer.Part> parts(BlendOptions options, double[] weights) {
    return ClipMatch.parts(matches, options, Weights.shares(weights, bodies.size()));
  }
}
