package io.warpfront.motion.internal.join;

import io.warpfront.curve.NoteSink;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Pieces;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipOptions.Coordinates;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.edit.EditableMotion;
import io.warpfront.motion.internal.edit.FootPlanting;
import io.warpfront.motion.internal.edit.Footing;
import io.warpfront.motion.internal.edit.RootMotionBones;
import io.warpfront.motion.internal.edit.RootPath;
import io.warpfront.motion.internal.math.Ease;
import io.warpfront.motion.internal.math.RotationMath;
import io.warpfront.motion.internal.math.Track;
import io.warpfront.motion.internal.math.Vec3Math;
import io.warpfront.motion.internal.retarget.Retarget;
import io.warpfront.motion.internal.retarget.Retargeter;
import io.warpfront.motion.internal.retarget.TargetRig;
import io.warpfront.shape.FrameRange;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Lays clips into one motion on the first's skeleton, each fading in over the one before. The root
 * travels on from wherever the earlier clips have brought it.
 */
public final class ClipJoiner {
  /** The seconds around a passage in which the hold on a planted foot fades in and out. */
  private static final double SETTLING = 0.25;

  /** The seconds at each end of the result in which the legs return to their own poses. */
  private static final double RETURN = 1;

  private final BodyModel reference;
  private final int anchor;
  private final JoinClock clock;
  private final EditableMotion joined;
  private final RootJoiner root;
  private final Footing footing;

  private final JoinFloor floor;

  private ClipJoiner(List<JoinedClip> clips, TargetRig rig, JoinClock clock) {
    this.reference = rig.reference();
    this.clock = clock;
    this.anchor = (int) clock.timing(0).b(0);
    int frames = clock.frames;
    // Past the first clip, root-motion bones stay as they last were relative to the hips.
    RootMotionBones bones =
        RootMotionBones.of(reference, framesOf(0, new FrameRange(0, frames - 1)));
    this.joined = new EditableMotion(rig, reference.clip().rate(), new RootPath(frames), bones);
    this.root = new RootJoiner(joined.root(), clips, clock, reference.rest().size());
    this.footing = new Footing(frames);
    this.floor = new JoinFloor(reference.rest().size());
  }

  /** The joined clip. */
  public static Clip join(
      List<JoinedClip> clips, JoinClock clock, Retargeter retargeter, NoteSink notes) {
    BodyModel reference = clips.get(0).body();
    List<Retarget> sources =
        clips.stream().map(clip -> retargeter.onto(reference, clip.body())).toList();
    sources.forEach(Retarget::checkLimbs);
    sources.forEach(source -> source.noteConversions(notes));
    TargetRig rig =
        TargetRig.of(reference, sources.subList(1, sources.size()), Coordinates.ROTATION);
    ClipJoiner joiner = new ClipJoiner(clips, rig, clock);
    for (int k = 0; k < sources.size(); k++) {
      joiner.add(k, sources.get(k));
    }
    if (!reference.hasLegs()) {
      notes.accept(FootPlanting.skipped(reference));
    }
    return joiner.finish();
  }

  private void add(int clip, Retarget source) {
    FrameRange span = clock.span(clip);
    double[] frames = framesOf(clip, span);
    EditableMotion motion =
        EditableMotion.sample(joined.rig(), source, frames, anchor, joined.rate());
    double stature = reference.rest().size() / (source.scale() * source.source().rest().size());
    resize(motion, stature);
    if (reference.hasLegs() && source.source().hasLegs()) {
      floor.add(motion.root(), source.source(), stature * source.scale(), frames);
    } else if (clip > 0) {
      root.level(clip, motion.root());
    }
    addPosture(clip, motion, source);
    root.add(clip, motion.root());
    if (reference.hasLegs()) {
      footing.add(Footing.of(motion), span.from(), frame -> clock.weight(clip, frame));
    }
  }

  /** Makes a motion as tall as the reference, so that its strides fit the reference's legs. */
  private static void resize(EditableMotion motion, double factor) {
    motion.root().position().add(motion.root().position(), factor - 1);
    motion.posedJoints().forEach(j -> motion.offsets(j).add(motion.offsets(j), factor - 1));
  }

  /**
   * The bones stay the first clip's, except where a joint slides. A joint that a clip lacks, such
   * as a finger, comes to rest where the clip before left it.
   */
  private void addPosture(int clip, EditableMotion motion, Retarget source) {
    if (clip == 0) {
      joined.tips().add(motion.tips(), 1);
    }
    List<Integer> joints = joined.posedJoints();
    Pieces.forEachTask(
        joints.size(), motion.frames(), k -> addJoint(clip, motion, source, joints.get(k)));
  }

  private void addJoint(int clip, EditableMotion motion, Retarget source, int joint) {
    int start = clock.span(clip).from();
    Track offsets = joined.offsets(joint);
    boolean slides = reference.shifts(joint) || source.shifts(joint);
    Rotation held =
        source.drives(joint) || clip == 0
            ? null
            : joined.rotation(clock.overlap(clip - 1).to(), joint);
    Vec3 gap = Vec3.ZERO;
    for (int k = 0; k < motion.frames(); k++) {
      int frame = start + k;
      double weight = clock.arrival(clip, frame);
      Rotation turn = held == null ? motion.rotation(k, joint) : held;
      if (weight < 1) {
        Rotation before = joined.rotation(frame, joint);
        gap = RotationMath.vectorNear(before.inverse().times(turn), gap);
        turn = before.times(Rotation.of(gap.times(weight)));
      }
      joined.setRotation(frame, joint, turn);
      if (frame < offsets.frames()) {
        Vec3 bone =
            clip == 0 || (slides && offsets.frames() > 1)
                ? motion.offset(k, joint)
                : offsets.get(0);
        offsets.set(frame, Vec3Math.towards(offsets.get(frame), bone, weight));
      }
    }
  }

  private Clip finish() {
    root.finish();
    if (reference.hasLegs() && !IntStream.range(0, clock.passages()).allMatch(root::isOnTheSpot)) {
      plant();
    }
    return joined.toClip(anchor);
  }

  /**
   * A foot that stands still carries a correction for as long as it stands, perhaps to an end of
   * the result. There the legs return to their own poses, so that a join begins and ends as its
   * clips.
   */
  private void plant() {
    int last = joined.frames() - 1;
    double opening = Math.min(RETURN * joined.rate(), Math.max(1, clock.overlap(0).from()));
    double closing =
        Math.min(
            RETURN * joined.rate(), Math.max(1, last - clock.overlap(clock.passages() - 1).to()));
    List<Integer> legs = joined.posedJoints().stream().filter(reference::carriesFoot).toList();
    Map<Integer, List<Rotation>> unplanted = new HashMap<>();
    IntStream.rangeClosed(0, last)
        .filter(frame -> frame < opening || frame > last - closing)
        .forEach(
            frame ->
                unplanted.put(frame, legs.stream().map(j -> joined.rotation(frame, j)).toList()));
    Track position = joined.root().position();
    double[] heights =
        IntStream.range(0, (int) Math.ceil(opening)).mapToDouble(f -> position.get(f, 1)).toArray();
    FootPlanting.plantOnward(joined, footing, this::firmness);
    unplanted.forEach(
        (frame, own) -> {
          double kept = Ease.between(0, opening, frame) * Ease.between(last, last - closing, frame);
          for (int k = 0; k < legs.size(); k++) {
            Rotation planted = joined.rotation(frame, legs.get(k));
            joined.setRotation(frame, legs.get(k), RotationMath.towards(own.get(k), planted, kept));
          }
          if (frame < heights.length) {
            position.set(
                frame, 1, heights[frame] + kept * (position.get(frame, 1) - heights[frame]));
          }
        });
  }

  /** 1 in a passage, and 0 a little way outside. The result's first and last frames are spared. */
  private double firmness(int frame) {
    double firmness = 0;
    for (int k = 0; k < clock.passages(); k++) {
      FrameRange passage = clock.overlap(k);
      double before = Math.min(SETTLING * joined.rate(), passage.from() / 2.0) + 1;
      double after = Math.min(SETTLING * joined.rate(), (joined.frames() - passage.to()) / 2.0) + 1;
      double rise = Ease.between(passage.from() - before + 1, passage.from() + 1, frame);
      double fall = Ease.between(passage.to() + after - 1, passage.to() - 1, frame);
      firmness = Math.max(firmness, root.isOnTheSpot(k) ? 0 : rise * fall);
    }
    return firmness;
  }

  /** A clip's frames at those of the result. Where it does not play, it holds still. */
  private double[] framesOf(int clip, FrameRange span) {
    Warp timing = clock.timing(clip);
    return IntStream.rangeClosed(span.from(), span.to()).mapToDouble(timing::at).toArray();
  }
}
