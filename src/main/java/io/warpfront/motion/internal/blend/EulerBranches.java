package io.warpfront.motion.internal.blend;

import io.warpfront.curve.internal.Wording;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.math.Track;
import io.warpfront.motion.internal.retarget.JointPairing;
import io.warpfront.motion.internal.retarget.Retarget;
import io.warpfront.motion.internal.retarget.TargetRig;
import io.warpfront.shape.FrameRange;
import java.util.List;

/**
 * Finds the joints whose Euler angles cannot be mixed. Every rotation has two triples of angles,
 * and a clip that passes near gimbal lock goes over from one to the other. If the other clips do
 * not, the mean of the angles is from then on a pose that none of them has.
 */
final class EulerBranches {
  private EulerBranches() {}

  /** The posed joints at which some part leaves the first part's branch. */
  static List<Integer> parted(
      TargetRig rig, BlendClock clock, List<ClipMixer.Part> parts, List<Retarget> sources) {
    int anchor = (int) parts.get(0).warp().b(0);
    return rig.reference().posedJoints().stream()
        .filter(
            joint -> {
              Track first =
                  played(rig, joint, sources.get(0), clock.framesOf(parts.get(0)), anchor);
              for (int k = 1; k < parts.size(); k++) {
                Track other =
                    played(rig, joint, sources.get(k), clock.framesOf(parts.get(k)), anchor);
                if (leaves(rig, joint, first, other)) {
                  return true;
                }
              }
              return false;
            })
        .toList();
  }

  static String note(BodyModel reference, List<Integer> parted) {
    return "the clips' Euler angles go separate ways near gimbal lock at "
        + Wording.list(JointPairing.names(reference, (body, joint) -> parted.contains(joint)))
        + "; mixed as rotation vectors there";
  }

  private static Track played(
      TargetRig rig, int joint, Retarget source, double[] frames, int anchor) {
    FrameRange range = source.source().framesAround(frames[0], frames[frames.length - 1]);
    Track own = rig.track(joint, source, range, anchor);
    Track played = new Track(frames.length, 3);
    for (int k = 0; k < frames.length; k++) {
      played.set(k, own.get((int) Math.round(frames[k]) - range.from()));
    }
    return played;
  }

  /** Equivalent angles differ by half turns, so any real difference is far above 1. */
  private static boolean leaves(TargetRig rig, int joint, Track first, Track other) {
    for (int frame = 0; frame < first.frames(); frame++) {
      Vec3 own = other.get(frame);
      Vec3 nearest = rig.coordinates(joint, rig.rotation(joint, own), first.get(frame));
      if (nearest.minus(own).length() > 1) {
        return true;
      }
    }
    return false;
  }
}
