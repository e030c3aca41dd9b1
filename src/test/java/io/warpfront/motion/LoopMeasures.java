package io.warpfront.motion;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.motion.internal.clip.Hierarchy;
import io.warpfront.shape.FrameRange;
import java.util.List;
import java.util.stream.IntStream;

/** What an animator would check in a straight, Y-up loop, from the joints' places alone. */
public record LoopMeasures(Clip clip, List<Pose> poses, int root) {
  public static LoopMeasures of(Clip clip) {
    return new LoopMeasures(
        clip,
        IntStream.range(0, clip.frames()).mapToObj(clip::pose).toList(),
        Body.of(clip).root());
  }

  /** The cycle that the generated clips' best stride gives, from a share of the way through it. */
  static Clip cycle(Clip take, double phase) {
    FrameRange best = Loop.of(take, LoopOptions.defaults()).range();
    Clip twice = Loop.of(take, LoopOptions.defaults().withRepeats(2)).clip();
    int period = best.to() - best.from();
    return Twins.head(Twins.thinned(twice, (int) (phase * period), 1), period + 1);
  }

  public Vec3 travel() {
    return place(period(), root).minus(place(0, root));
  }

  /** The direction of travel, in degrees from +Z towards +X. */
  public double course() {
    return Math.toDegrees(Math.atan2(travel().x(), travel().z()));
  }

  /** How far the last pose is from the first, one stride further on. */
  public double opening() {
    return joints()
        .mapToDouble(j -> place(period(), j).minus(place(0, j)).minus(travel()).length())
        .max()
        .orElseThrow();
  }

  /** The greatest acceleration of a joint in a frame, where frame 0 follows the last but one. */
  double acceleration(int frame) {
    return joints()
        .mapToDouble(
            j -> {
              Vec3 before =
                  frame == 0 ? place(period() - 1, j).minus(travel()) : place(frame - 1, j);
              return before.plus(place(frame + 1, j)).minus(place(frame, j).times(2)).length();
            })
        .max()
        .orElseThrow();
  }

  /** Closed within a length, with a seam that accelerates no more than frames away from it. */
  public void assertSeamless(double gap) {
    assertThat(opening()).as("opening").isLessThan(gap);
    assertThat(acceleration(0))
        .as("acceleration at the seam")
        .isLessThan(
            IntStream.range(2, period() - 1).mapToDouble(this::acceleration).max().orElseThrow());
  }

  private IntStream joints() {
    return IntStream.range(0, clip.skeleton().size())
        .filter(j -> j == root || Hierarchy.isAbove(clip.skeleton(), root, j));
  }

  private int period() {
    return poses.size() - 1;
  }

  private Vec3 place(int frame, int joint) {
    return poses.get(frame).position(joint);
  }
}
