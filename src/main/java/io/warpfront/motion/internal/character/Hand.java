package io.warpfront.motion.internal.character;

import io.warpfront.motion.Rotation;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.body.LimbFrames;
import io.warpfront.motion.internal.body.LimbJoints;
import io.warpfront.motion.internal.body.RestPose;
import io.warpfront.motion.internal.clip.Hierarchy;
import io.warpfront.motion.internal.clip.WorldPose;
import io.warpfront.motion.internal.edit.Bearing;
import io.warpfront.motion.internal.math.RotationMath;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The digits of one hand, found by their shape in the neutral pose.
 *
 * @param palm the joint that turns the whole hand, which is the elbow in a rig without wrists
 * @param fingers from the index to the little finger, each from its knuckle outwards
 * @param thumb from its base outwards
 * @param axes y along the fingers and x towards the thumb, in the neutral pose's world
 */
record Hand(int palm, List<List<Integer>> fingers, List<Integer> thumb, Rotation axes) {
  private static final int FEWEST_DIGITS = 3;
  private static final Pattern THUMB = Pattern.compile("thumb|finger0");
  private static final Pattern IN_THE_PALM = Pattern.compile("carpal|palm|inhand");

  /** A body's left or right hand, if it has a thumb and at least two fingers. */
  static Optional<Hand> of(BodyModel body, int side) {
    if (body.limbs().arms().isEmpty()) {
      return Optional.empty();
    }
    LimbJoints arm = body.limbs().arms().get(side);
    Skeleton skeleton = body.skeleton();
    // Digits hang from the wrist, from a palm below it, or straight from the forearm.
    return Stream.of(List.of(arm.lower()), skeleton.children(arm.lower()), List.of(arm.middle()))
        .flatMap(List::stream)
        .map(palm -> digits(body, palm))
        .filter(digits -> digits.size() >= FEWEST_DIGITS)
        .findFirst()
        .map(digits -> of(body, arm, digits));
  }

  private static Hand of(BodyModel body, LimbJoints arm, List<List<Integer>> digits) {
    int wrist = arm.lower();
    WorldPose pose = body.limbFrames().neutral().pose();
    Vec3 mean = direction(pose, digits);
    List<Integer> thumb =
        digits.stream()
            .filter(digit -> THUMB.matcher(body.names().stem(digit.get(0))).find())
            .findFirst()
            .orElseGet(
                () ->
                    Collections.min(
                        digits,
                        Comparator.comparingDouble(d -> direction(pose, List.of(d)).dot(mean))));
    List<List<Integer>> fingers =
        digits.stream()
            .filter(digit -> !digit.equals(thumb))
            .map(digit -> fromKnuckle(body, wrist, digit))
            .sorted(Comparator.comparingDouble(d -> pose.span(thumb.get(1), d.get(0)).length()))
            .toList();
    Vec3 across = pose.span(fingers.get(fingers.size() - 1).get(0), fingers.get(0).get(0));
    int palm = Hierarchy.commonAncestor(body.skeleton(), wrist, thumb.get(0));
    return new Hand(palm, fingers, thumb, RotationMath.aiming(direction(pose, fingers), across));
  }

  /**
   * How far a resting hand is rolled about its forearm. At 0 the thumb points the way that the
   * elbow bends, as it does in a T-pose with the palms down.
   */
  static double roll(BodyModel body, int side) {
    LimbFrames frames = body.limbFrames();
    return of(body, side)
        .map(
            hand ->
                frames
                    .lowerBone(frames.neutral().pose(), body.limbs().arms().get(side))
                    .inverse()
                    .apply(hand.axes.apply(RestPose.LEFT)))
        .map(Bearing::direction)
        .orElse(0.0);
  }

  /** The chains of two or more joints that hang from a joint. */
  private static List<List<Integer>> digits(BodyModel body, int palm) {
    List<List<Integer>> digits = new ArrayList<>();
    for (int base : body.skeleton().children(palm)) {
      List<Integer> chain = new ArrayList<>(List.of(base));
      for (List<Integer> next = body.skeleton().children(base);
          next.size() == 1;
          next = body.skeleton().children(next.get(0))) {
        chain.add(next.get(0));
      }
      if (chain.size() >= 2) {
        digits.add(chain);
      }
    }
    return digits;
  }

  /** Some rigs start each finger with a bone that lies in the palm. */
  private static List<Integer> fromKnuckle(BodyModel body, int wrist, List<Integer> digit) {
    WorldPose pose = body.limbFrames().neutral().pose();
    boolean inThePalm =
        IN_THE_PALM.matcher(body.names().stem(digit.get(0))).find()
            || pose.span(digit.get(0), digit.get(1)).length()
                > pose.span(wrist, digit.get(0)).length();
    return inThePalm && digit.size() > 2 ? digit.subList(1, digit.size()) : digit;
  }

  private static Vec3 direction(WorldPose pose, List<List<Integer>> digits) {
    return digits.stream()
        .map(digit -> pose.span(digit.get(0), digit.get(1)).direction())
        .reduce(Vec3.ZERO, Vec3::plus)
        .direction();
  }
}
