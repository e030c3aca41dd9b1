package io.warpfront.motion.internal.export;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.internal.Setting;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.body.RestPose;
import io.warpfront.motion.internal.clip.ClipRewrite;
import io.warpfront.motion.internal.clip.NodeFrame;
import io.warpfront.motion.internal.math.RigidTransform;
import io.warpfront.motion.internal.math.RotationMath;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A motion with left and right exchanged, on the same skeleton.
 *
 * <p>Every reflection is −Q for a rotation Q. If Q(j) takes the axes of a joint's partner p to its
 * own, the joint turns by {@code Q(parent) · R(p) · Q(j)⁻¹}. Q(p) is the inverse of Q(j), and both
 * follow from the skeleton, so a second mirror undoes the first.
 */
public final class Mirror {
  private static final Rotation HALF_TURN = Rotation.about(0, Math.PI);

  /** Bones further from each other's images than this are not the same bone. */
  private static final double WIDEST_SWING = Math.toRadians(100);

  /** Bones within this share of a leg are each other's images, and nearly so. */
  private static final double SYMMETRIC = 0.005;

  private static final double NEARLY_SYMMETRIC = 0.06;

  /** A person's two collarbones, hips or feet differ by up to this, though neither is posed. */
  private static final double BUILD = Math.toRadians(10);

  private final BodyModel body;
  private final Skeleton skeleton;
  private final int[] partners;
  private final Rotation[] flips;

  private Mirror(BodyModel body) {
    this.body = body;
    this.skeleton = body.skeleton();
    this.partners = SidePairs.of(body);
    this.flips = new Rotation[skeleton.size()];
    if (!findFlips(joint -> true, SYMMETRIC)
        && !findFlips(joint -> partners[joint] == joint, NEARLY_SYMMETRIC)) {
      findFlips(joint -> false, 0);
    }
  }

  /**
   * A symmetric rig may rest in a lopsided pose, with its head turned. Its nodes' own axes then
   * tell the symmetry, since those of two partners are quarter turns apart.
   *
   * @param byNodes the joints whose nodes are to be trusted so
   * @return whether all bones then meet their partners' images within a share of a leg
   */
  private boolean findFlips(IntPredicate byNodes, double tolerance) {
    for (int j = 0; j < flips.length; j++) {
      int partner = partners[j] == SidePairs.NONE ? j : partners[j];
      if (partner >= j) {
        Optional<Rotation> own =
            byNodes.test(j) ? NodeFrame.of(skeleton.joint(j)) : Optional.empty();
        boolean upright = partner == j && (own.isEmpty() || !body.isPosed(j));
        Rotation flip = upright ? betweenStandardAxes(j, j) : flip(j, partner);
        Optional<Rotation> other = NodeFrame.of(skeleton.joint(partner));
        if (own.isPresent() && other.isPresent()) {
          Rotation between = quarterTurns(own.get().inverse().times(flip).times(other.get()));
          flip = own.get().times(between).times(other.get().inverse());
        }
        flips[partner] = flip.inverse();
        flips[j] = flip;
      }
    }
    return IntStream.range(1, flips.length).allMatch(joint -> isImage(joint, tolerance));
  }

  /** Whether the flips lay a joint's bone on its partner's. A sliding joint may rest anywhere. */
  private boolean isImage(int joint, double tolerance) {
    if (partners[joint] == SidePairs.NONE || !body.isPosed(joint) || body.shifts(joint)) {
      return true;
    }
    Vec3 image =
        flips[skeleton.joint(joint).parent()].apply(skeleton.joint(partners[joint]).offset());
    return skeleton.joint(joint).offset().plus(image).length() < tolerance * body.rest().size();
  }

  /**
   * The image in the upright plane that holds the origin and the rig's forward axis.
   *
   * @throws InputException if no joint has a partner on the other side
   */
  public static Clip of(BodyModel body) {
    Mirror mirror = new Mirror(body);
    int[] partners = mirror.partners;
    if (IntStream.range(0, partners.length).noneMatch(j -> partners[j] > j)) {
      throw new InputException(
          Note.format(
              "%s has no left and right joints to exchange; drop %s",
              body.clip().name(), Setting.MIRROR));
    }
    Rotation facing = Rotation.about(1, RootChain.ahead(body));
    Rotation world = facing.times(HALF_TURN).times(facing.inverse());
    RootChain chain =
        new RootChain(
            body,
            RootChain.animated(body, body.rootMotionBones()),
            (frame, j, old) ->
                new RigidTransform(
                    world.times(old.rotation()).times(mirror.flips[j].inverse()),
                    world.apply(old.position()).times(-1)));
    return ClipRewrite.of(
        body.clip(),
        j ->
            chain.moves(j)
                || (partners[j] != SidePairs.NONE && !body.rootMotionBones().contains(j)),
        (frame, j) -> chain.moves(j) ? chain.local(frame, j) : mirror.local(frame, j));
  }

  /** A joint keeps its own bone, and takes only its partner's departure from that one's. */
  private RigidTransform local(int frame, int joint) {
    int partner = partners[joint];
    Rotation above = flips[skeleton.joint(joint).parent()];
    Vec3 slide = body.clip().offset(frame, partner).minus(skeleton.joint(partner).offset());
    return new RigidTransform(
        above.times(body.clip().rotation(frame, partner)).times(flips[joint].inverse()),
        skeleton.joint(joint).offset().minus(above.apply(slide)));
  }

  /** Where the sides rest differently, the flip also swings the one bone onto the other. */
  private Rotation flip(int joint, int partner) {
    Rotation plain =
        body.rest().stands()
            ? flips[skeleton.joint(joint).parent()]
            : betweenStandardAxes(joint, partner);
    List<Integer> paired =
        skeleton.children(joint).stream().filter(j -> partners[j] != SidePairs.NONE).toList();
    Vec3 own = Vec3.ZERO;
    Vec3 other = Vec3.ZERO;
    for (int child : paired) {
      own = own.plus(skeleton.joint(child).offset());
      other = other.plus(skeleton.joint(partners[child]).offset());
    }
    Rotation swing = Rotation.between(plain.apply(other).times(-1), own);
    boolean free = skeleton.joint(joint).rotationOrder().size() == 3;
    boolean posed = swing.angle() > BUILD || !body.rest().stands() || !endsALimb(joint);
    return free && posed && swing.angle() < WIDEST_SWING ? swing.times(plain) : plain;
  }

  /** Such joints lack an axis in AMC files, but not in their copies, which must mirror alike. */
  private boolean endsALimb(int joint) {
    return body.limbs().all().stream()
        .anyMatch(limb -> joint == limb.lower() || joint == skeleton.joint(limb.upper()).parent());
  }

  /** Rounded to quarter turns, so that nothing of the motion is left in it. */
  private Rotation betweenStandardAxes(int joint, int partner) {
    return quarterTurns(
        body.rest()
            .correction(joint)
            .times(HALF_TURN)
            .times(body.rest().correction(partner).inverse()));
  }

  private static Rotation quarterTurns(Rotation flip) {
    return RotationMath.aiming(
        RestPose.nearestAxis(flip.apply(RestPose.UP)),
        RestPose.nearestAxis(flip.apply(RestPose.LEFT)));
  }
}
