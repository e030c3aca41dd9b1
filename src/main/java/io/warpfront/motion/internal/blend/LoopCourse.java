package io.warpfront.motion.internal.blend;

import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.edit.Bearing;
import io.warpfront.motion.internal.edit.EditableMotion;
import io.warpfront.motion.internal.edit.RootPath;
import io.warpfront.motion.internal.retarget.Retarget;
import io.warpfront.shape.FrameRange;
import java.util.Optional;

/**
 * Where a blend of loops goes. A loop's first heading is only one moment of the hips' swing, so
 * straight loops are compared by their bearings. Those that face about the first one's way were
 * made for one set, and the blend goes between them. Any other is first turned to that way.
 */
final class LoopCourse {
  private static final double ONE_SET = Math.toRadians(30);

  private final double leg;
  private final double bearing;
  private boolean straight;
  private Vec3 travel = Vec3.ZERO;
  private double turn;

  /** Takes the first part's three rounds. */
  LoopCourse(BodyModel reference) {
    RootPath first = RootPath.of(reference, new FrameRange(0, 2 * reference.lastFrame() / 3), 1);
    this.leg = reference.rest().size();
    this.bearing = Bearing.of(first, 2 * leg);
    this.straight = Bearing.isStraight(first);
  }

  /**
   * Adds a part.
   *
   * @param rounds its three rounds on its own rig, whose travel no retargeting has bent
   * @param path its two rounds on the reference's rig
   */
  void add(BodyModel rounds, Retarget source, RootPath path, double weight) {
    double scale = source.isByLimbs() ? leg / rounds.rest().size() : source.scale();
    Vec3 round = rounds.rootPosition(rounds.lastFrame() / 3).minus(rounds.rootPosition(0));
    double gap = bearing - Bearing.of(path, 2 * leg);
    double own = Math.IEEEremainder(gap, 2 * Math.PI);
    double turned = Math.abs(own) < ONE_SET ? gap - own : gap;
    straight &= Bearing.isStraight(path);
    turn += weight * turned;
    travel = travel.plus(Rotation.about(1, turned).apply(round).times(scale * weight));
  }

  /** What to add to the mean of the parts' headings; empty if a loop turns. */
  Optional<Double> turn() {
    return straight ? Optional.of(turn) : Optional.empty();
  }

  /** The loop that two mixed rounds give. */
  EditableMotion close(EditableMotion twice) {
    EditableMotion loop = twice.folded(travel.y());
    if (straight) {
      Bearing.steer(loop.root(), travel, leg);
    }
    return loop;
  }
}
