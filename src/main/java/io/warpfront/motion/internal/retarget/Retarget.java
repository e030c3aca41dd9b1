package io.warpfront.motion.internal.retarget;

import io.warpfront.curve.InputException;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.internal.Wording;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.body.RestPose;
import io.warpfront.motion.internal.clip.ClipFrames;
import io.warpfront.motion.internal.clip.JointChannels;
import io.warpfront.shape.FrameRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * One body's motion, told through the joints and in the units of a reference body. All is in the
 * standard terms of {@link RestPose}. A joint that only the source has is folded into the paired
 * joints below it; one that only the reference has stays at rest.
 */
public final class Retarget {
  /** Rest bones further apart than this, in standard terms, are worth a warning. */
  private static final double ASKEW = Math.toRadians(60);

  /** Limbs that were corrected by more than this are worth a note. */
  private static final double CORRECTED = Math.toRadians(10);

  /**
   * Floors further apart than this share of a leg come from different origins, not from the shoes.
   */
  private static final double OTHER_FLOOR = 0.3;

  private final BodyModel reference;
  private final BodyModel source;
  private final double scale;

  /** For each reference joint, the source's joints that act for it: its partner first, then up. */
  private final int[][] chains;

  private final boolean[] kept;
  private final boolean byLimbs;

  public Retarget(BodyModel reference, BodyModel source) {
    this(reference, source, joint -> false, false);
  }

  /** {@code kept} picks the joints of the reference that are to keep their own motion. */
  Retarget(BodyModel reference, BodyModel source, IntPredicate kept, boolean byLimbs) {
    this.byLimbs = byLimbs;
    this.reference = reference;
    this.source = source;
    this.scale = LengthUnits.factor(source.rest().size(), reference.rest().size());
    this.chains = new int[reference.skeleton().size()][];
    this.kept = new boolean[chains.length];
    for (int joint = 0; joint < chains.length; joint++) {
      this.kept[joint] = reference.isPosed(joint) && kept.test(joint);
      chains[joint] = chain(joint).stream().mapToInt(Integer::intValue).toArray();
    }
  }

  public BodyModel source() {
    return source;
  }

  /**
   * Whether the source has a say in a posed joint; if not, a blend keeps the reference's motion.
   */
  public boolean drives(int joint) {
    return !kept[joint];
  }

  /**
   * Whether the source was made on the reference's skeleton, limb by limb, from another's motion.
   */
  public boolean isByLimbs() {
    return byLimbs;
  }

  /** Whether bones of the arms or legs point such different ways that a mix would shrink them. */
  boolean hasAskewLimbs() {
    return reference.posedJoints().stream().anyMatch(joint -> isLimbEnd(joint) && isAskew(joint));
  }

  /** Whether the reference wears a mesh, which the source's other bone lengths would distort. */
  boolean stretchesSkin() {
    return reference.skeleton().joint(0).attributes().containsKey(JointChannels.SKINNED)
        && hasOtherBones();
  }

  /** Whether any bone that both have differs in length. */
  boolean hasOtherBones() {
    return reference.posedJoints().stream().anyMatch(this::hasOtherLength);
  }

  /** Whether all but the short bones lie within an angle of the reference's, in standard terms. */
  boolean hasBonesWithin(double angle) {
    return reference.posedJoints().stream().noneMatch(joint -> isAskew(joint, angle));
  }

  /** Takes the source's lengths to the reference's unit. */
  public double scale() {
    return scale;
  }

  /** The rise that brings the source to the reference's floor; 0 if they share one. */
  public double lift() {
    if (!reference.hasLegs() || !source.hasLegs()) {
      return 0;
    }
    double gap = reference.floor() - scale * source.floor();
    return Math.abs(gap) > OTHER_FLOOR * reference.rest().size() ? gap : 0;
  }

  /** Refuses a mix of limb bones that point different ways, which would shrink them. */
  public void checkLimbs() {
    List<String> askew =
        JointPairing.names(reference, (body, joint) -> isLimbEnd(joint) && isAskew(joint));
    if (!askew.isEmpty()) {
      throw new InputException(
          both()
              + " cannot be blended: their rest poses could not be aligned at "
              + Wording.list(askew)
              + ". Retarget both to one rig, or export both with a T-pose as the rest pose");
    }
  }

  /** The local rotation of a posed joint of the reference. */
  public Rotation rotation(int frame, int joint) {
    if (chains[joint].length == 1) {
      return source.rotation(frame, chains[joint][0]);
    }
    Rotation rotation = Rotation.IDENTITY;
    for (int link : chains[joint]) {
      rotation = source.rotation(frame, link).times(rotation);
    }
    return rotation;
  }

  /** Whether {@link #rotation} changes at all within some frames. */
  public boolean turns(int joint, FrameRange range) {
    return Arrays.stream(chains[joint])
        .anyMatch(link -> ClipFrames.turns(source.clip(), link, range.from(), range.to(), 0));
  }

  /** Whether {@link #offset} changes from frame to frame. */
  public boolean shifts(int joint) {
    return isDirect(joint) && source.shifts(chains[joint][0]);
  }

  /** The offset of a posed joint of the reference. */
  public Vec3 offset(int frame, int joint) {
    int parent = reference.skeleton().joint(joint).parent();
    if (chains[joint].length == 0) {
      return reference.rest().bone(parent, joint);
    }
    int partner = chains[joint][0];
    if (isDirect(joint)) {
      Vec3 offset = source.clip().offset(frame, partner);
      return source.rest().parentCorrection(partner).inverse().apply(offset).times(scale);
    }
    Vec3 whole =
        source.rest().bone(JointPairing.pairedAncestor(source, partner, reference), partner);
    Vec3 kept =
        reference.rest().bone(JointPairing.pairedAncestor(reference, joint, source), parent);
    return whole.times(scale).minus(kept);
  }

  /** The end site of a joint of the reference: its partner's if that has one, else its own. */
  public Vec3 tip(int joint) {
    int partner = chains[joint].length == 0 ? -1 : chains[joint][0];
    Optional<Vec3> theirs = partner < 0 ? Optional.empty() : tip(source, partner);
    return theirs.map(tip -> tip.times(scale)).or(() -> tip(reference, joint)).orElse(Vec3.ZERO);
  }

  /** How the rest poses differ, which bears on matching and blending alike. */
  public void noteRestPoses(NoteSink notes) {
    List<String> limbs = JointPairing.names(reference, (body, joint) -> isCorrected(joint));
    if (!limbs.isEmpty()) {
      notes.accept(both() + " rest in different poses; aligned at " + Wording.list(limbs));
    }
    List<String> askew = JointPairing.names(reference, (body, joint) -> isAskew(joint));
    if (!askew.isEmpty()) {
      notes.accept(
          both()
              + " have rest poses that could not be aligned at "
              + Wording.list(askew)
              + "; retarget both to one rig for a sound result");
    }
  }

  /** What was converted or lost on the way to the reference's skeleton. */
  public void noteConversions(NoteSink notes) {
    String name = source.clip().name();
    if (scale != 1) {
      notes.accept(name + " seems to use another unit; lengths scaled by " + Wording.number(scale));
    }
    if (!source.up().equals(reference.up())) {
      notes.accept(both() + " have different up axes; the result has the first's");
    }
    double lift = lift();
    if (lift != 0) {
      String way = lift > 0 ? "raised" : "lowered";
      notes.accept(
          name
              + " seems to have its floor elsewhere; "
              + way
              + " by "
              + Wording.number(Math.abs(lift)));
    }
    if (hasRootMotion(source) && !hasRootMotion(reference)) {
      String hips = reference.skeleton().joint(reference.root()).name();
      notes.accept(name + " has a root-motion bone, but the result has all its travel in " + hips);
    }
    List<String> lacking =
        JointPairing.names(
            reference, (body, j) -> body.turns(j) && chains[j].length == 0 && drives(j));
    if (!lacking.isEmpty()) {
      notes.accept(name + " has no " + Wording.list(lacking) + "; taken to be at rest there");
    }
    List<String> extra =
        JointPairing.names(
            source, (body, j) -> body.turns(j) && JointPairing.partner(body, j, reference) < 0);
    if (!extra.isEmpty()) {
      notes.accept("the result has no " + Wording.list(extra) + ", which " + name + " has");
    }
  }

  private String both() {
    return reference.clip().name() + " and " + source.clip().name();
  }

  private List<Integer> chain(int joint) {
    List<Integer> chain = new ArrayList<>();
    int partner = JointPairing.partner(reference, joint, source);
    if (reference.isPosed(joint)
        && partner >= 0
        && !JointPairing.hangsElsewhere(reference, joint, source)) {
      int top = JointPairing.pairedAncestor(source, partner, reference);
      for (int link = partner; link != top; link = source.skeleton().joint(link).parent()) {
        chain.add(link);
      }
    }
    return chain;
  }

  /** Whether a joint and its parent pair with a joint and its parent. */
  private boolean isDirect(int joint) {
    int parent = reference.skeleton().joint(joint).parent();
    return chains[joint].length == 1 && (parent == reference.root() || chains[parent].length > 0);
  }

  private boolean isCorrected(int joint) {
    return chains[joint].length > 0
        && swing(reference, joint).inverse().times(swing(source, chains[joint][0])).angle()
            > CORRECTED;
  }

  private boolean hasOtherLength(int joint) {
    if (chains[joint].length == 0) {
      return false;
    }
    double ours = reference.skeleton().joint(joint).offset().length();
    double theirs = source.skeleton().joint(chains[joint][0]).offset().length();
    return !isDirect(joint) || Math.abs(ours - scale * theirs) > 1e-3 * reference.rest().size();
  }

  private boolean isLimbEnd(int joint) {
    return reference.limbs().all().stream()
            .anyMatch(limb -> joint == limb.middle() || joint == limb.lower())
        || List.of("elbow", "wrist").contains(reference.names().stem(joint));
  }

  private static boolean hasRootMotion(BodyModel body) {
    return body.rootMotionBones().stream()
        .anyMatch(joint -> body.turns(joint) || body.shifts(joint));
  }

  private boolean isAskew(int joint) {
    return isAskew(joint, ASKEW);
  }

  private boolean isAskew(int joint, double angle) {
    Vec3 ours = reference.rest().bone(reference.skeleton().joint(joint).parent(), joint);
    Vec3 theirs = offset(source.firstFrame(), joint);
    return Math.min(ours.length(), theirs.length()) > 0.1 * reference.rest().size()
        && Rotation.between(ours, theirs).angle() > angle;
  }

  private static Rotation swing(BodyModel body, int joint) {
    return body.rest().toStandard(joint, Rotation.IDENTITY);
  }

  private static Optional<Vec3> tip(BodyModel body, int joint) {
    return body.skeleton()
        .joint(joint)
        .endSite()
        .map(body.rest().correction(joint).inverse()::apply);
  }
}
