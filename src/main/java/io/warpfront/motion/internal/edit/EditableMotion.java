package io.warpfront.motion.internal.edit;

import io.warpfront.curve.internal.Pieces;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipOptions;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.body.RestPose;
import io.warpfront.motion.internal.clip.ChannelTable;
import io.warpfront.motion.internal.clip.ClipFrames;
import io.warpfront.motion.internal.clip.JointChannels;
import io.warpfront.motion.internal.clip.TurnChannels;
import io.warpfront.motion.internal.clip.WorldPose;
import io.warpfront.motion.internal.math.Branches;
import io.warpfront.motion.internal.math.Ease;
import io.warpfront.motion.internal.math.RigidTransform;
import io.warpfront.motion.internal.math.RotationMath;
import io.warpfront.motion.internal.math.Track;
import io.warpfront.motion.internal.retarget.Retarget;
import io.warpfront.motion.internal.retarget.TargetRig;
import io.warpfront.shape.FrameRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * An animation being worked on: a rig's coordinates and bones, and the root's path, all in the
 * standard terms of {@link RestPose}. Mutable.
 */
public final class EditableMotion {
  private final TargetRig rig;
  private final double rate;
  private final RootPath root;
  private final RootMotionBones rootMotionBones;

  /** By joint. Those that are not posed have empty tracks. */
  private final Track[] turns;

  /** By joint: a track of every frame if position channels can play it, else of one frame. */
  private final Track[] offsets;

  private final Track tips;

  /** All zeros, to be added to. */
  public EditableMotion(
      TargetRig rig, double rate, RootPath root, RootMotionBones rootMotionBones) {
    this(rig, rate, root, rootMotionBones, root.frames());
  }

  private EditableMotion(
      TargetRig rig, double rate, RootPath root, RootMotionBones rootMotionBones, int turned) {
    this.rig = rig;
    this.rate = rate;
    this.root = root;
    this.rootMotionBones = rootMotionBones;
    this.turns = new Track[rig.size()];
    this.offsets = new Track[rig.size()];
    this.tips = new Track(rig.size(), 3);
    for (int j = 0; j < rig.size(); j++) {
      boolean posed = rig.reference().isPosed(j);
      turns[j] = new Track(posed ? turned : 0, 3);
      offsets[j] = new Track(posed && JointChannels.hasPosition(rig.joint(j)) ? frames() : 1, 3);
    }
  }

  /** A motion whose joints have no turns until they are played or added. */
  public static EditableMotion empty(
      TargetRig rig, double rate, RootPath root, RootMotionBones rootMotionBones) {
    return new EditableMotion(rig, rate, root, rootMotionBones, 0);
  }

  /**
   * A source played at the given rising, fractional frames.
   *
   * @param anchor the frame of the reference whose branch of the coordinates to take
   */
  public static EditableMotion sample(
      TargetRig rig, Retarget source, double[] frames, int anchor, double rate) {
    return sample(rig, source, frames, anchor, rate, RootPath.of(source, frames));
  }

  /** Likewise, with the root on a given path. */
  public static EditableMotion sample(
      TargetRig rig, Retarget source, double[] frames, int anchor, double rate, RootPath root) {
    EditableMotion motion = empty(rig, rate, root, RootMotionBones.of(source.source(), frames));
    motion.play(motion.posedJoints(), source, frames, anchor);
    return motion;
  }

  /** Gives some posed joints the motion that a source has at the given frames. */
  public void play(List<Integer> joints, Retarget source, double[] frames, int anchor) {
    FrameRange range = source.source().framesAround(frames[0], frames[frames.length - 1]);
    double[] local = Arrays.stream(frames).map(frame -> frame - range.from()).toArray();
    List<Boolean> isTurning = Pieces.mapTasks(joints, frames.length, j -> source.turns(j, range));
    List<Integer> turning = joints.stream().filter(j -> isTurning.get(joints.indexOf(j))).toList();
    Track[] own = rig.tracks(turning, source, range, anchor);
    Pieces.forEachTask(
        joints.size(),
        frames.length,
        task -> {
          int joint = joints.get(task);
          int k = turning.indexOf(joint);
          if (k < 0) {
            FrameRange start = new FrameRange(range.from(), range.from() + 1);
            turns[joint] = rig.track(joint, source, start, anchor).repeated(0, frames.length - 1);
          } else {
            turns[joint] = own[k].sampled(local);
            own[k] = turns[joint]; // Frees the source's frames at once.
          }
          tips.set(joint, source.tip(joint));
          boolean single = offsets[joint].frames() == 1;
          Track places = new Track(single ? 1 : range.to() - range.from() + 1, 3);
          for (int frame = 0; frame < places.frames(); frame++) {
            places.set(frame, source.offset(range.from() + frame, joint));
          }
          offsets[joint] = single ? places : places.sampled(local);
        });
  }

  /** A body played on its own rig at the given rising, fractional frames. */
  public static EditableMotion sample(BodyModel body, double[] frames, double rate) {
    TargetRig rig = TargetRig.of(body, List.of(), ClipOptions.Coordinates.ROTATION);
    return sample(rig, new Retarget(body, body), frames, (int) frames[0], rate);
  }

  /** The frames {@code from} to {@code to} of this motion played over and over, travelling on. */
  public EditableMotion repeated(int from, int to) {
    EditableMotion repeated =
        new EditableMotion(rig, rate, root.repeated(from, to), rootMotionBones.repeated(from, to));
    for (int joint : posedJoints()) {
      repeated.turns[joint] = turns[joint].repeated(from, to);
      repeated.offsets[joint] =
          offsets[joint].frames() == 1 ? offsets[joint] : offsets[joint].repeated(from, to);
    }
    repeated.tips.add(tips, 1);
    return repeated;
  }

  /**
   * The loop that two rounds give which nearly repeat, as {@link Track#folded} tells.
   *
   * @param rise the height that the loop is to gain
   */
  public EditableMotion folded(double rise) {
    int period = frames() / 2;
    EditableMotion loop =
        new EditableMotion(rig, rate, root.folded(rise), rootMotionBones.mapped(Track::folded));
    for (int joint : posedJoints()) {
      // The rounds may be on different branches of the coordinates, so rotations are mixed.
      for (int k = 0; k <= period; k++) {
        loop.turns[joint].set(k, turns[joint].get(k));
        loop.setRotation(
            k,
            joint,
            RotationMath.towards(
                rotation(period + k, joint), rotation(k, joint), Ease.between(0, period, k)));
      }
      loop.offsets[joint] = offsets[joint].frames() == 1 ? offsets[joint] : offsets[joint].folded();
    }
    loop.tips.add(tips, 1);
    return loop;
  }

  public TargetRig rig() {
    return rig;
  }

  public int frames() {
    return root.frames();
  }

  public double rate() {
    return rate;
  }

  public RootPath root() {
    return root;
  }

  public RootMotionBones rootMotionBones() {
    return rootMotionBones;
  }

  public List<Integer> posedJoints() {
    return rig.reference().posedJoints();
  }

  /** A posed joint's coordinates. */
  public Track turns(int joint) {
    return turns[joint];
  }

  /** Adds a multiple of another motion's turns of a joint. That motion loses them. */
  public void takeTurns(EditableMotion other, int joint, double weight) {
    if (turns[joint].frames() == 0) {
      turns[joint] = other.turns[joint];
      turns[joint].scale(weight);
    } else {
      turns[joint].add(other.turns[joint], weight);
    }
    other.turns[joint] = new Track(0, 3);
  }

  /** A posed joint's offsets: one frame if they cannot change. */
  public Track offsets(int joint) {
    return offsets[joint];
  }

  /** The end sites, with a "frame" for each joint. */
  public Track tips() {
    return tips;
  }

  public Rotation rotation(int frame, int joint) {
    return rig.rotation(joint, turns[joint].get(frame));
  }

  public void setRotation(int frame, int joint, Rotation rotation) {
    turns[joint].set(frame, rig.coordinates(joint, rotation, turns[joint].get(frame)));
  }

  public Vec3 offset(int frame, int joint) {
    return offsets[joint].get(Math.min(frame, offsets[joint].frames() - 1));
  }

  /** The pose of the root and the legs. Other joints are left out, which saves most work. */
  WorldPose legPose(int frame) {
    return pose(frame, rig.reference()::carriesFoot);
  }

  /** The pose of the root and of some posed joints, whose parents must be among them. */
  WorldPose pose(int frame, IntPredicate wanted) {
    int top = rig.reference().root();
    return new WorldPose(
        rig.reference().skeleton(),
        j -> j == top ? root.position().get(frame) : offset(frame, j),
        j -> j == top ? root.orientation(frame) : j > top ? rotation(frame, j) : Rotation.IDENTITY,
        j -> j <= top || wanted.test(j));
  }

  public FootTracks feet() {
    FootTracks feet = new FootTracks(frames());
    Pieces.forEachIndex(frames(), frame -> feet.set(frame, rig.reference().legs(), legPose(frame)));
    return feet;
  }

  /**
   * This motion on the rig's channels, and on any further ones that it needs.
   *
   * @param anchor the frame of the reference whose angles the first frame should resemble
   */
  public Clip toClip(int anchor) {
    ChannelTable table = new ChannelTable(skeleton(), frames());
    Pieces.forEachTask(
        2,
        frames(),
        task -> {
          if (task == 0) {
            writePosed(table, anchor);
          } else {
            writeUnposed(table, anchor);
          }
        });
    return table.build(rate);
  }

  private void writePosed(ChannelTable table, int anchor) {
    int[] joints = posedJoints().stream().mapToInt(Integer::intValue).toArray();
    Vec3[] before = new Vec3[joints.length];
    Arrays.setAll(before, k -> ClipFrames.angles(rig.reference().clip(), anchor, joints[k]));
    boolean[] shifts = new boolean[joints.length];
    for (int k = 0; k < joints.length; k++) {
      shifts[k] = JointChannels.hasPosition(rig.joint(joints[k]));
    }
    Branches.follow(
        frames(),
        before,
        (frame, k, previous) -> {
          if (shifts[k]) {
            table.setOffset(frame, joints[k], localOffset(frame, joints[k]));
          }
          return table.setRotation(frame, joints[k], localRotation(frame, joints[k]), previous);
        });
  }

  private void writeUnposed(ChannelTable table, int anchor) {
    BodyModel body = rig.reference();
    int[] joints = IntStream.range(0, rig.size()).filter(j -> !body.isPosed(j)).toArray();
    for (int frame = 0; frame < frames(); frame++) {
      Map<Integer, RigidTransform> travelling = rootMotionBones.place(root, frame);
      for (int j : joints) {
        RigidTransform still = RigidTransform.of(body.clip(), body.firstFrame(), j);
        write(table, frame, j, travelling.getOrDefault(j, still), anchor);
      }
    }
  }

  private void write(ChannelTable table, int frame, int joint, RigidTransform local, int anchor) {
    table.setOffset(frame, joint, local.position());
    if (frame == 0) {
      table.setRotation(
          0, joint, local.rotation(), ClipFrames.angles(rig.reference().clip(), anchor, joint));
    } else {
      table.setRotation(frame, joint, local.rotation());
    }
  }

  /** A joint with position channels takes its bone from them, and keeps its written offset. */
  private Skeleton skeleton() {
    BodyModel body = rig.reference();
    List<Joint> joints = new ArrayList<>();
    for (int j = 0; j < rig.size(); j++) {
      Joint joint = isPlayable(j) ? rig.joint(j) : JointChannels.withAllRotations(rig.joint(j));
      if (body.isPosed(j) && joint.channels().size() < joint.rotationOrder().size() + 3) {
        joint = JointChannels.withOffset(joint, localOffset(0, j));
      }
      if (body.isPosed(j) && joint.endSite().isPresent()) {
        joint = joint.withEndSite(body.rest().correction(j).apply(tips.get(j)));
      }
      joints.add(joint);
    }
    return Skeleton.of(joints);
  }

  /** Rotations about two axes mix to one that needs a third, and so may planting a foot. */
  private boolean isPlayable(int joint) {
    TurnChannels angles = new TurnChannels(rig.joint(joint));
    return rig.joint(joint).rotationOrder().size() == 3
        || !rig.reference().isPosed(joint)
        || IntStream.range(0, frames()).allMatch(f -> angles.canPlay(localRotation(f, joint)));
  }

  private Vec3 localOffset(int frame, int joint) {
    return rig.reference().rest().parentCorrection(joint).apply(offset(frame, joint));
  }

  private Rotation localRotation(int frame, int joint) {
    return rig.reference().rest().toRig(joint, rotation(frame, joint));
  }
}
