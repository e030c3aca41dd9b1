package io.warpfront.motion.internal.space;

import io.warpfront.curve.NoteSink;
import io.warpfront.curve.internal.CurveSource;
import io.warpfront.motion.ClipOptions.Coordinates;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.retarget.JointFit;
import io.warpfront.motion.internal.retarget.JointPairing;
import io.warpfront.motion.internal.retarget.Retarget;
import io.warpfront.motion.internal.retarget.TargetRig;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;

/** The curves of joint rotations: three coordinates, in radians, for each joint that counts. */
public final class JointCurves implements PoseCurves {
  private final JointFit fit;
  private final BodyModel reference;
  private final SortedMap<String, Double> weights;
  private final TargetRig rig;

  /** The space of some bodies, of which the first is the reference. */
  public JointCurves(
      List<BodyModel> bodies, JointFit fit, Coordinates coordinates, NoteSink notes) {
    this.fit = fit;
    this.reference = view(fit, bodies.get(0));
    this.weights = fit.weights();
    List<Retarget> others = new ArrayList<>();
    for (BodyModel body : bodies.subList(1, bodies.size())) {
      others.add(fit.onto(reference, view(fit, body)));
    }
    // Only Euler angles depend on which channels the joints have.
    this.rig =
        TargetRig.of(reference, coordinates == Coordinates.EULER ? others : List.of(), coordinates);
    if (fit.byPlace()) {
      notes.accept(
          "the joints' names do not pair, so the joints are paired by their places in the body");
    }
    others.forEach(other -> other.noteRestPoses(notes));
  }

  @Override
  public List<String> parts() {
    return weights.keySet().stream()
        .map(key -> reference.skeleton().joint(JointPairing.find(reference, key)).name())
        .toList();
  }

  @Override
  public CurveSource curve(BodyModel body) {
    return new RotationCurve(
        rig,
        fit.onto(reference, view(fit, body)),
        body.frames(),
        weights.keySet().stream().map(key -> JointPairing.find(reference, key)).toList(),
        weights.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  /**
   * Joints that pair by name are also read by name alone, so that stored distances do not depend on
   * what is guessed from a skeleton's shape.
   */
  private static BodyModel view(JointFit fit, BodyModel body) {
    if (fit.byPlace()) {
      return fit.keyed(body);
    }
    BodyModel named = body.asNamed();
    return named.root() == body.root() ? named : body;
  }
}
