package io.warpfront.motion.internal.retarget;

import io.warpfront.motion.ClipOptions.Coordinates;
import io.warpfront.motion.internal.body.BodyModel;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Collectors;

/** Puts clips on the rig of a reference body, once it is settled which joints count. Immutable. */
public final class Retargeter {
  private final BodyModel reference;
  private final Coordinates coordinates;
  private final SortedMap<String, Double> weights;

  /** The first body is the reference. */
  public Retargeter(List<BodyModel> bodies, List<JointRule> rules, Coordinates coordinates) {
    this.reference = bodies.get(0);
    this.coordinates = coordinates;
    this.weights = Collections.unmodifiableSortedMap(JointPairing.weights(bodies, rules));
  }

  public BodyModel reference() {
    return reference;
  }

  /** The coordinates in which rotations are matched and mixed. */
  public Coordinates coordinates() {
    return coordinates;
  }

  /** The weight of each joint that counts, by key. */
  public SortedMap<String, Double> weights() {
    return weights;
  }

  /** A body's motion on the rig of another, which is most often the reference. */
  public Retarget onto(BodyModel target, BodyModel body) {
    JointPairing.check(target, body, this::counts);
    return new Retarget(target, body);
  }

  /** Whether a posed joint of a body counts. */
  public boolean counts(BodyModel body, int joint) {
    return weights.containsKey(body.names().key(joint));
  }

  /**
   * A body's posed joints in the groups that have a square-root velocity each: those that count,
   * and the rest. An SRV divides by the speed of all its joints, so noisy hands would shake the
   * legs.
   */
  public List<List<Integer>> groups(BodyModel body) {
    Map<Boolean, List<Integer>> groups =
        body.posedJoints().stream().collect(Collectors.partitioningBy(j -> counts(body, j)));
    return groups.values().stream().filter(group -> !group.isEmpty()).toList();
  }
}
