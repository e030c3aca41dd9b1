package io.warpfront.motion;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.curve.Warp;
import io.warpfront.motion.ClipOptions.Coordinates;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.MatchOptions;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;

/**
 * The space in which clips are curves: three coordinates, in radians, for each joint that counts.
 * Joints pair by the meaning of their names, and rest poses and up axes are brought to one
 * standard. The root stays out, so neither units nor the direction of travel matter. Immutable.
 */
public final class JointSpace {
  private static final double SMOOTHING_MILLIS = 25;

  private final Body reference;
  private final Coordinates coordinates;
  private final SortedMap<String, Double> weights;
  private final Rig rig;
  private final List<String> notes;

  private JointSpace(List<Body> bodies, ClipOptions options) {
    this.reference = bodies.get(0);
    this.coordinates = options.coordinates();
    this.weights = Pairing.weights(bodies, options);
    List<Retarget> others = new ArrayList<>();
    Set<String> found = new LinkedHashSet<>();
    for (Body body : bodies.subList(1, bodies.size())) {
      others.add(retarget(body));
      found.addAll(others.get(others.size() - 1).restNotes());
    }
    // Only Euler angles depend on which channels the joints have.
    this.rig =
        Rig.of(reference, coordinates == Coordinates.EULER ? others : List.of(), coordinates);
    this.notes = List.copyOf(found);
  }

  /**
   * The space that all these bodies share. The first is the reference, whose names, skeleton and
   * units results take. To learn whether one more body fits, try the space of it and the first.
   *
   * @throws InputException if the skeletons do not correspond, listing what could not be paired
   */
  public static JointSpace of(List<Body> bodies, ClipOptions options) {
    if (bodies.isEmpty()) {
      throw new InputException("a joint space needs at least one clip");
    }
    return new JointSpace(bodies, options);
  }

  /** The options with the smoothing that suits captures, 25 ms, unless they set their own. */
  public static MatchOptions withDefaultSmoothing(MatchOptions options) {
    return options.withSmoothingMillis(options.smoothingMillis().orElse(SMOOTHING_MILLIS));
  }

  /** The reference's names of the joints that count. Joint k has the channels 3k to 3k + 2. */
  public List<String> joints() {
    return weights.keySet().stream()
        .map(key -> reference.skeleton().joint(Pairing.find(reference, key)).name())
        .toList();
  }

  /** Where the bodies' rest poses differ. */
  public List<String> notes() {
    return notes;
  }

  /**
   * A body's curve, weighted but not smoothed, at its rate. It has one sample for each frame of the
   * file; a rest pose at an end repeats the nearest frame of the motion, and should be left out by
   * cropping to {@link Body#firstFrame()} and {@link Body#lastFrame()}.
   */
  public Curve curve(Body body) {
    FrameRange range = body.frames();
    Retarget source = retarget(body);
    int channels = 3 * weights.size();
    double[] values = new double[Math.multiplyExact(body.clip().frames(), channels)];
    int column = 0;
    for (Map.Entry<String, Double> entry : weights.entrySet()) {
      int joint = Pairing.find(reference, entry.getKey());
      Track track = rig.track(joint, source, range, reference.firstFrame());
      for (int frame = 0; frame < body.clip().frames(); frame++) {
        Vec3 point = track.get(Math.max(0, Math.min(frame, range.to()) - range.from()));
        point.times(entry.getValue()).write(values, frame * channels + column);
      }
      column += 3;
    }
    return Curve.of(values, channels).withRate(body.clip().rate());
  }

  /**
   * The elastic average of aligned clips, as a clip: the mean of their square-root velocities over
   * all joints, in their mean timing, free of drift and with planted feet. It has the first body's
   * skeleton, rate, starting place and heading.
   *
   * @param warps for each body, the warp to its frames from one common parameter, such as the
   *     samples of a mean curve; all must span the same positions of that parameter
   */
  public Clip average(List<Body> bodies, List<Warp> warps) {
    if (bodies.isEmpty() || bodies.size() != warps.size()) {
      throw new InputException("an average needs one or more clips, and a warp for each");
    }
    List<Blender.Part> parts = new ArrayList<>();
    for (int k = 0; k < bodies.size(); k++) {
      Pairing.check(bodies.get(0), bodies.get(k), this::counts);
      parts.add(new Blender.Part(bodies.get(k), warps.get(k), 1.0 / bodies.size()));
    }
    return Blender.blend(parts, this, BlendOptions.defaults()).withName("the mean");
  }

  Coordinates coordinates() {
    return coordinates;
  }

  /** Whether a posed joint of a body counts. */
  boolean counts(Body body, int joint) {
    return weights.containsKey(body.names().key(joint));
  }

  /**
   * A body's posed joints in the groups that have a square-root velocity each: those that count,
   * and the rest. An SRV divides by the speed of all its joints, so noisy hands would shake the
   * legs.
   */
  List<List<Integer>> groups(Body body) {
    Map<Boolean, List<Integer>> groups =
        body.posedJoints().stream().collect(Collectors.partitioningBy(j -> counts(body, j)));
    return groups.values().stream().filter(group -> !group.isEmpty()).toList();
  }

  private Retarget retarget(Body body) {
    Pairing.check(reference, body, this::counts);
    return new Retarget(reference, body);
  }
}
