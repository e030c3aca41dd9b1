package io.warpfront.motion.internal.space;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.internal.CurveSource;
import io.warpfront.curve.internal.Pieces;
import io.warpfront.curve.internal.Wording;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.body.JointNames;
import io.warpfront.motion.internal.body.Leg;
import io.warpfront.motion.internal.body.LimbFrames;
import io.warpfront.motion.internal.body.LimbJoints;
import io.warpfront.motion.internal.body.Limbs;
import io.warpfront.motion.internal.body.RestPose;
import io.warpfront.motion.internal.clip.ClipFrames;
import io.warpfront.motion.internal.clip.Hierarchy;
import io.warpfront.motion.internal.clip.WorldPose;
import io.warpfront.motion.internal.math.RotationMath;
import io.warpfront.motion.internal.math.Track;
import io.warpfront.motion.internal.math.Vec3Math;
import io.warpfront.motion.internal.retarget.JointRule;
import io.warpfront.shape.FrameRange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The curves of limb directions: the unit vector of each limb, as seen from the way that the body
 * heads, times a weight that follows the limb's length. They depend on neither a rig's joints nor
 * its rest pose. Only the limbs that all the bodies have count.
 */
public final class LimbCurves implements PoseCurves {
  /** σ, in seconds, that takes the sway of each stride out of the heading. */
  private static final double SWAY = 0.2;

  /** The way from the ankle to the ball of a foot that has no toe joint, in the foot's axes. */
  private static final Vec3 FOOT = new Vec3(0, -0.4, 1);

  /** A limb of one body: the joint that turns it, and where it points in a pose. */
  private record Segment(int joint, double weight, Function<WorldPose, Vec3> direction) {}

  private final Map<String, Double> weights = new LinkedHashMap<>();

  /**
   * The space of some bodies that have legs.
   *
   * @param rules factors for the limbs whose own names, or whose joints' names, they fit
   * @param chosen whether the user asked for limbs, and so needs no note
   */
  public LimbCurves(List<BodyModel> bodies, List<JointRule> rules, boolean chosen, NoteSink notes) {
    List<Map<String, Segment>> all = bodies.stream().map(LimbCurves::segments).toList();
    List<String> shared =
        all.get(0).keySet().stream()
            .filter(name -> all.stream().allMatch(one -> one.containsKey(name)))
            .toList();
    Map<String, Double> factors = new HashMap<>();
    for (JointRule rule : rules) {
      List<String> fitting =
          shared.stream().filter(name -> fits(rule.glob(), name, bodies, all)).toList();
      if (fitting.isEmpty() && (rule.weight() > 0 || !fitsAnyJoint(rule.glob(), bodies))) {
        throw new InputException(
            Wording.format(
                "the clips are matched by their limbs, and none fits '%s'; they are %s",
                rule.glob(), Wording.list(shared)));
      }
      fitting.forEach(name -> factors.put(name, rule.weight()));
    }
    double usual = rules.isEmpty() || rules.get(0).weight() == 0 ? 1 : 0;
    all.get(0)
        .forEach(
            (name, segment) ->
                weights.put(
                    name,
                    shared.contains(name)
                        ? segment.weight() * factors.getOrDefault(name, usual)
                        : 0));
    weights.values().removeIf(weight -> weight == 0);
    if (weights.isEmpty()) {
      throw new InputException("no limb of weight above 0 is left to match");
    }
    if (!chosen) {
      notes.accept(
          "the skeletons differ, so the clips are compared by the directions of their limbs");
    }
    List<String> armless =
        bodies.stream()
            .filter(body -> body.limbs().arms().isEmpty())
            .map(body -> body.clip().name())
            .toList();
    if (!armless.isEmpty() && armless.size() < bodies.size()) {
      notes.accept("found no arms in " + Wording.list(armless) + ", so the arms do not count");
    }
  }

  @Override
  public List<String> parts() {
    return List.copyOf(weights.keySet());
  }

  @Override
  public CurveSource curve(BodyModel body) {
    Map<String, Segment> own = body.isHumanoid() ? segments(body) : Map.of();
    List<Segment> segments = new ArrayList<>();
    weights.forEach(
        (name, weight) -> {
          Segment segment = own.get(name);
          if (segment == null) {
            throw new InputException("found no " + name + " in " + body.clip().name());
          }
          segments.add(new Segment(segment.joint(), weight, segment.direction()));
        });
    FrameRange range = body.frames();
    IntUnaryOperator played = frame -> Math.max(range.from(), Math.min(frame, range.to()));
    Track headings = headings(body, range);
    boolean[] needed = new boolean[body.skeleton().size()];
    for (int part : body.limbs().parts().values()) {
      Hierarchy.path(body.skeleton(), -1, part).forEach(joint -> needed[joint] = true);
    }
    int channels = 3 * segments.size();
    double[] values = new double[Math.multiplyExact(body.clip().frames(), channels)];
    Pieces.forEachIndex(
        body.clip().frames(),
        frame -> {
          WorldPose pose = ClipFrames.pose(body.clip(), played.applyAsInt(frame), j -> needed[j]);
          double heading = headings.get(played.applyAsInt(frame) - range.from(), 0);
          Rotation view = Rotation.about(1, -heading).times(body.world().rotation());
          for (int k = 0; k < segments.size(); k++) {
            Vec3 direction = view.apply(segments.get(k).direction().apply(pose).direction());
            Vec3Math.write(
                direction.times(segments.get(k).weight()), values, frame * channels + 3 * k);
          }
        });
    return new CurveSource.Stored(Curve.wrap(values, channels).withRate(body.clip().rate()));
  }

  /** The way that the pelvis faces, without its sway, which would enter every limb's direction. */
  private static Track headings(BodyModel body, FrameRange range) {
    int pelvis = body.limbs().pelvis(body.skeleton());
    Track headings = new Track(range.to() - range.from() + 1, 1);
    for (int k = 0; k < headings.frames(); k++) {
      Rotation hips =
          body.placement(range.from() + k, pelvis).rotation().times(body.limbFrames().axes(pelvis));
      headings.set(
          k,
          0,
          k == 0
              ? RotationMath.twist(hips, RestPose.UP)
              : RotationMath.heading(hips, headings.get(k - 1, 0)));
    }
    return headings.smoothed(SWAY * body.clip().rate());
  }

  private static Map<String, Segment> segments(BodyModel body) {
    Limbs limbs = body.limbs();
    LimbFrames frames = body.limbFrames();
    Map<String, Segment> segments = new LinkedHashMap<>();
    for (int side = 0; side < 2; side++) {
      String prefix = side == 0 ? "left " : "right ";
      Leg leg = limbs.legs().get(side);
      segments.put(prefix + "thigh", bone(leg.hip(), leg.knee(), 1));
      segments.put(prefix + "shin", bone(leg.knee(), leg.ankle(), 1));
      segments.put(
          prefix + "foot",
          leg.ball() == leg.ankle()
              ? new Segment(leg.ankle(), 0.35, pose -> frames.of(pose, leg.ankle()).apply(FOOT))
              : bone(leg.ankle(), leg.ball(), 0.35));
      if (!limbs.arms().isEmpty()) {
        LimbJoints arm = limbs.arms().get(side);
        segments.put(prefix + "upper arm", bone(arm.upper(), arm.middle(), 0.7));
        segments.put(prefix + "forearm", bone(arm.middle(), arm.lower(), 0.6));
      }
    }
    int chest = limbs.chest(body.skeleton());
    if (chest >= 0) {
      segments.put(
          "trunk", new Segment(chest, 0.8, pose -> frames.top(pose).minus(frames.hips(pose))));
    }
    if (limbs.head() >= 0) {
      segments.put(
          "head",
          new Segment(limbs.head(), 0.6, pose -> frames.skull(pose).minus(frames.top(pose))));
    }
    return segments;
  }

  private static Segment bone(int from, int to, double weight) {
    return new Segment(from, weight, pose -> pose.span(from, to));
  }

  private static boolean fits(
      String glob, String name, List<BodyModel> bodies, List<Map<String, Segment>> all) {
    return JointNames.pattern(glob).matcher(name).matches()
        || IntStream.range(0, bodies.size())
            .anyMatch(
                k ->
                    bodies
                        .get(k)
                        .names()
                        .matches(Objects.requireNonNull(all.get(k).get(name)).joint(), glob));
  }

  private static boolean fitsAnyJoint(String glob, List<BodyModel> bodies) {
    return bodies.stream()
        .anyMatch(
            body ->
                body.posedJoints().stream().anyMatch(joint -> body.names().matches(joint, glob)));
  }
}
