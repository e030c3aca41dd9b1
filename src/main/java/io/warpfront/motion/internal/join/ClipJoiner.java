package io.warpfront.motion.internal.join;

import io.warpfront.curve.Warp;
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
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Lays clips into one motion on the first's skeleton, each fading in over the one before. The root
 * travels on from wherever the earlier clips have brought it.
 */
public final class ClipJoiner {
  /** Floors within this share of a leg are one floor, met by other parts of the foot. */
  private static final double SAME_FLOOR = 0.04;

  /** Within these seconds of any moment, even of a leap, a foot is on the ground. */
  private static final double FOOTFALL = 0.8;

  /** The seconds around a passage in which the hold on a planted foot fades in and out. */
  private static final double SETTLING = 0.25;

  private final BodyModel reference;
  private final int anchor;
  private final JoinClock clock;
  private final EditableMotion joined;
  private final Track steps;
  private final Footing footing;

  /** The floor under the end of the clips so far. */
  private double floor;

  private ClipJoiner(TargetRig rig, JoinClock clock) {
    this.reference = rig.reference();
    this.clock = clock;
    this.anchor = (int) clock.timing(0).b(0);
    int frames = clock.frames();
    // Past the first clip, root-motion bones stay as they last were relative to the hips.
    RootMotionBones bones =
        RootMotionBones.of(reference, framesOf(0, new FrameRange(0, frames - 1)));
    this.joined = new EditableMotion(rig, reference.clip().rate(), new RootPath(frames), bones);
    this.steps = new Track(frames - 1, 3);
    this.footing = new Footing(frames);
  }

  /** The joined clip. */
  public static Clip join(
      List<JoinedClip> clips, JoinClock clock, Retargeter retargeter, Consumer<String> notes) {
    BodyModel reference = clips.get(0).body();
    List<Retarget> sources =
        clips.stream().map(clip -> retargeter.onto(reference, clip.body())).toList();
    sources.forEach(Retarget::checkLimbs);
    sources.forEach(source -> source.conversionNotes().forEach(notes));
    TargetRig rig =
        TargetRig.of(reference, sources.subList(1, sources.size()), Coordinates.ROTATION);
    ClipJoiner joiner = new ClipJoiner(rig, clock);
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
      double scale = stature * source.scale();
      double gap = clip == 0 ? 0 : floor - scale * floorNear(source.source(), frames[0]);
      double rise = Math.abs(gap) < SAME_FLOOR * reference.rest().size() ? 0 : gap;
      motion.root().raise(rise);
      floor = scale * floorNear(source.source(), frames[frames.length - 1]) + rise;
    } else if (clip > 0) {
      motion
          .root()
          .raise(
              meanGap(
                  clip,
                  f -> joined.root().position().get(f, 1),
                  k -> motion.root().position().get(k, 1)));
    }
    addPosture(clip, motion, source);
    addRoot(clip, motion.root());
    if (reference.hasLegs()) {
      footing.add(Footing.of(motion), span.from(), frame -> clock.weight(clip, frame));
    }
  }

  /** Makes a motion as tall as the reference, so that its strides fit the reference's legs. */
  private static void resize(EditableMotion motion, double factor) {
    motion.root().position().add(motion.root().position(), factor - 1);
    motion.posedJoints().forEach(j -> motion.offsets(j).add(motion.offsets(j), factor - 1));
  }

  private double floorNear(BodyModel body, double frame) {
    double reach = FOOTFALL * body.clip().rate();
    return body.floor(
        IntStream.rangeClosed(
            (int) Math.max(body.firstFrame(), frame - reach),
            (int) Math.min(body.lastFrame(), frame + reach)));
  }

  /** The bones stay the first clip's, except where a joint slides. */
  private void addPosture(int clip, EditableMotion motion, Retarget source) {
    int start = clock.span(clip).from();
    if (clip == 0) {
      joined.tips().add(motion.tips(), 1);
    }
    for (int joint : joined.posedJoints()) {
      Track offsets = joined.offsets(joint);
      boolean slides = reference.shifts(joint) || source.shifts(joint);
      Vec3 gap = Vec3.ZERO;
      for (int k = 0; k < motion.frames(); k++) {
        int frame = start + k;
        double weight = clock.arrival(clip, frame);
        Rotation turn = motion.rotation(k, joint);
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
  }

  /** The clip is turned to face, on average over the passage, the way that the last one does. */
  private void addRoot(int clip, RootPath own) {
    RootPath root = joined.root();
    int start = clock.span(clip).from();
    double turn =
        clip == 0 ? 0 : meanGap(clip, f -> root.heading().get(f, 0), k -> own.heading().get(k, 0));
    Track ownSteps = own.steps();
    for (int k = 0; k < own.frames(); k++) {
      int frame = start + k;
      double weight = clock.arrival(clip, frame);
      double heading = root.heading().get(frame, 0);
      root.heading().set(frame, 0, heading + weight * (own.heading().get(k, 0) + turn - heading));
      root.position()
          .set(frame, Vec3Math.towards(root.position().get(frame), own.position().get(k), weight));
      root.setTilt(
          frame,
          weight < 1 ? RotationMath.towards(root.tilt(frame), own.tilt(k), weight) : own.tilt(k));
      if (k < ownSteps.frames()) {
        steps.set(
            frame,
            Vec3Math.towards(steps.get(frame), ownSteps.get(k), clock.arrival(clip, frame + 0.5)));
      }
    }
  }

  /**
   * How much a value of the motion so far exceeds that of a clip, in the middle of its passage.
   *
   * @param own by the frames of the clip's span
   */
  private double meanGap(int clip, IntToDoubleFunction earlier, IntToDoubleFunction own) {
    FrameRange passage = clock.overlap(clip - 1);
    double sum = 0;
    double total = 0;
    for (int frame = passage.from(); frame <= passage.to(); frame++) {
      double weight = clock.arrival(clip, frame) * (1 - clock.arrival(clip, frame)) + 1e-9;
      sum += weight * (earlier.applyAsDouble(frame) - own.applyAsDouble(frame - passage.from()));
      total += weight;
    }
    return sum / total;
  }

  /**
   * Heights are mixed as they are, and travel as steps, in which the clips' places play no part.
   */
  private Clip finish() {
    Track position = joined.root().position();
    for (int step = 0; step < steps.frames(); step++) {
      steps.set(step, 1, position.change(step, step + 1).y());
    }
    joined.root().walk(position.get(0), steps);
    if (reference.hasLegs()) {
      FootPlanting.plantOnward(joined, footing, this::firmness);
    }
    return joined.toClip(anchor);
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
      firmness = Math.max(firmness, rise * fall);
    }
    return firmness;
  }

  /** A clip's frames at those of the result. Where it does not play, it holds still. */
  private double[] framesOf(int clip, FrameRange span) {
    Warp timing = clock.timing(clip);
    double first = timing.a(0);
    double last = timing.a(timing.size() - 1);
    return IntStream.rangeClosed(span.from(), span.to())
        .mapToDouble(frame -> timing.at(Math.max(first, Math.min(last, frame))))
        .toArray();
  }
}
