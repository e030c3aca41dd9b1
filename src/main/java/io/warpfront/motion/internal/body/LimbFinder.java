package io.warpfront.motion.internal.body;

import io.warpfront.motion.Clip;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.clip.ClipFrames;
import io.warpfront.motion.internal.clip.Hierarchy;
import io.warpfront.motion.internal.clip.WorldPose;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Settles which joints are the limbs. The user's word goes first, then the joints' names, and then
 * the skeleton's shape, which also overrules names that cannot be true.
 */
final class LimbFinder {
  private static final int POSES = 24;

  /** Limbs by shape must score better by this factor to overrule the names. */
  private static final double CLEARLY_BETTER = 1.2;

  /** Mean sines by which knees must bend backwards, or feet point backwards, to be believed. */
  private static final double BACKWARD_KNEES = -0.05;

  private static final double BACKWARD_FEET = -0.4;

  private final Skeleton skeleton;
  private final JointNames names;
  private final List<WorldPose> poses;
  private final LimbShapes shapes;

  /** Judges by a few of the given frames. */
  LimbFinder(Clip clip, int[] frames, JointNames names, boolean[] turning) {
    this.skeleton = clip.skeleton();
    this.names = names;
    int count = Math.min(POSES, frames.length);
    this.poses =
        IntStream.range(0, count)
            .mapToObj(k -> ClipFrames.pose(clip, frames[k * frames.length / count]))
            .toList();
    WorldPose zero =
        new WorldPose(skeleton, j -> clip.offset(frames[0], j), j -> Rotation.IDENTITY);
    this.shapes = new LimbShapes(skeleton, poses, zero, turning);
  }

  /**
   * The limbs, given what the names say.
   *
   * @param kneesGiven whether the user named the knees, and so their sides
   */
  Limbs find(Limbs named, boolean kneesGiven) {
    List<LimbJoints> namedLegs = named.legs().stream().map(Leg::joints).toList();
    List<LimbJoints> legs = namedLegs;
    List<LimbJoints> arms = named.arms();
    Optional<LimbShapes.Person> person = shapes.person();
    if (person.isPresent()) {
      List<LimbJoints> shapedLegs = person.get().legs().limbs();
      List<LimbJoints> shapedArms = person.get().arms().limbs();
      legs = settle(legs, shapedLegs, shapedArms, kneesGiven);
      arms = settle(arms, shapedArms, shapedLegs, false);
    }
    if (legs.isEmpty()) {
      return named;
    }
    boolean legsNamed = share(legs, namedLegs);
    List<Leg> found = legs.stream().map(limb -> leg(limb, named.legs())).toList();
    boolean legsTurned = !kneesGiven && facesBackwards(found, legsNamed);
    found = legsTurned ? List.of(found.get(1), found.get(0)) : found;
    boolean armsTurned = !arms.isEmpty() && crosses(arms, found);
    boolean exchanged = (legsTurned && legsNamed) || (armsTurned && share(arms, named.arms()));
    arms = armsTurned ? List.of(arms.get(1), arms.get(0)) : arms;
    Limbs headless = new Limbs(found, arms, -1, exchanged);
    return new Limbs(found, arms, head(named.head(), headless), exchanged);
  }

  /** One pair of limbs, from those by name, those by shape, and the other pair by shape. */
  private List<LimbJoints> settle(
      List<LimbJoints> named, List<LimbJoints> shaped, List<LimbJoints> other, boolean given) {
    if (share(named, shaped)) {
      int first = shaped.get(0).middle() == named.get(0).middle() ? 0 : 1;
      return List.of(
          completed(named.get(0), shaped.get(first)),
          completed(named.get(1), shaped.get(1 - first)));
    }
    if (named.isEmpty()) {
      return shaped;
    }
    boolean lie =
        share(named, other)
            || shapes.score(shaped.get(0), shaped.get(1))
                > CLEARLY_BETTER * shapes.score(named.get(0), named.get(1));
    return lie && !given && !names.isGiven(named.get(0).middle()) ? shaped : named;
  }

  /** An end of a limb that has no telling name was a guess, and its shape tells better. */
  private LimbJoints completed(LimbJoints named, LimbJoints shaped) {
    boolean sound = shapes.size(named) > 0;
    IntPredicate told =
        j -> names.isGiven(j) || (sound && names.stem(j).matches("thigh|ankle|upperarm|wrist"));
    return new LimbJoints(
        told.test(named.upper()) ? named.upper() : shaped.upper(),
        named.middle(),
        told.test(named.lower()) ? named.lower() : shaped.lower());
  }

  private Leg leg(LimbJoints limb, List<Leg> named) {
    int ankle = limb.lower();
    int ball =
        named.stream()
            .filter(leg -> leg.ankle() == ankle)
            .map(Leg::ball)
            .findFirst()
            .orElse(Math.max(ankle, shapes.next(ankle)));
    return new Leg(limb.upper(), limb.middle(), ankle, ball);
  }

  private int head(int named, Limbs limbs) {
    boolean possible =
        named >= 0
            && !limbs.isCarriedBy(skeleton, named)
            && limbs.all().stream()
                .noneMatch(limb -> Hierarchy.isAbove(skeleton, limb.upper(), named));
    return possible || limbs.arms().isEmpty() ? named : shapes.head(limbs);
  }

  /** Whether, with the first leg as the left, the knees bend and the feet point the wrong way. */
  private boolean facesBackwards(List<Leg> legs, boolean named) {
    double knees = 0;
    double feet = 0;
    double weight = 0.5 / poses.size();
    for (WorldPose pose : poses) {
      Vec3 left = pose.span(legs.get(1).hip(), legs.get(0).hip()).direction();
      for (Leg leg : legs) {
        Vec3 shin = pose.span(leg.knee(), leg.ankle()).direction();
        Vec3 foot = leg.toes(pose).minus(pose.position(leg.ankle()));
        knees += weight * pose.span(leg.hip(), leg.knee()).direction().cross(shin).dot(left);
        feet += weight * foot.direction().cross(shin).dot(left);
      }
    }
    // A bird's legs bend backwards, but its feet do not.
    return named
        ? (knees < BACKWARD_KNEES && feet < 0.1) || (feet < BACKWARD_FEET && knees < 0.02)
        : 2 * knees + feet < 0;
  }

  /** Whether the first arm is on the side of the second leg. */
  private boolean crosses(List<LimbJoints> arms, List<Leg> legs) {
    double agreement = 0;
    for (WorldPose pose : poses) {
      Vec3 left = pose.span(legs.get(1).hip(), legs.get(0).hip());
      agreement += pose.span(arms.get(1).upper(), arms.get(0).upper()).dot(left);
    }
    return agreement < 0;
  }

  /** Whether two pairs of limbs have the same knees or elbows, in either order. */
  private static boolean share(List<LimbJoints> some, List<LimbJoints> others) {
    return !some.isEmpty() && middles(some).equals(middles(others));
  }

  private static Set<Integer> middles(List<LimbJoints> limbs) {
    return limbs.stream().map(LimbJoints::middle).collect(Collectors.toSet());
  }
}
