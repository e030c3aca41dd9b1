package io.warpfront.motion.internal.space;

import io.warpfront.curve.Curve;
import io.warpfront.motion.ClipOptions.Coordinates;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.math.Track;
import io.warpfront.motion.internal.math.Vec3Math;
import io.warpfront.motion.internal.retarget.JointPairing;
import io.warpfront.motion.internal.retarget.Retarget;
import io.warpfront.motion.internal.retarget.Retargeter;
import io.warpfront.motion.internal.retarget.TargetRig;
import io.warpfront.shape.FrameRange;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/** The curves of joint rotations: three coordinates, in radians, for each joint that counts. */
public final class JointCurves {
  private final Retargeter retargeter;
  private final BodyModel reference;
  private final SortedMap<String, Double> weights;
  private final TargetRig rig;
  private final List<String> notes;

  /** The space of the reference and these other bodies. */
  public JointCurves(Retargeter retargeter, List<BodyModel> bodies) {
    this.retargeter = retargeter;
    this.reference = retargeter.reference();
    this.weights = retargeter.weights();
    List<Retarget> others = bodies.stream().map(body -> retargeter.onto(reference, body)).toList();
    Coordinates coordinates = retargeter.coordinates();
    // Only Euler angles depend on which channels the joints have.
    this.rig =
        TargetRig.of(reference, coordinates == Coordinates.EULER ? others : List.of(), coordinates);
    this.notes = others.stream().flatMap(other -> other.restNotes().stream()).distinct().toList();
  }

  /** The reference's names of the joints that count, in the order of their channels. */
  public List<String> joints() {
    return weights.keySet().stream()
        .map(key -> reference.skeleton().joint(JointPairing.find(reference, key)).name())
        .toList();
  }

  /** Where the bodies' rest poses differ. */
  public List<String> notes() {
    return notes;
  }

  /** One weighted sample for each frame of a body's clip. */
  public Curve curve(BodyModel body) {
    FrameRange range = body.frames();
    Retarget source = retargeter.onto(reference, body);
    int channels = 3 * weights.size();
    double[] values = new double[Math.multiplyExact(body.clip().frames(), channels)];
    int column = 0;
    for (Map.Entry<String, Double> entry : weights.entrySet()) {
      int joint = JointPairing.find(reference, entry.getKey());
      Track track = rig.track(joint, source, range, reference.firstFrame());
      for (int frame = 0; frame < body.clip().frames(); frame++) {
        Vec3 point = track.get(Math.max(0, Math.min(frame, range.to()) - range.from()));
        Vec3Math.write(point.times(entry.getValue()), values, frame * channels + column);
      }
      column += 3;
    }
    return Curve.of(values, channels).withRate(body.clip().rate());
  }
}
