package io.warpfront.motion;

import io.warpfront.curve.InputException;
import io.warpfront.shape.FrameRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A clip, understood: which joint travels, which way is up, where the legs are, and which frames
 * are not to be trusted. Matching, blending and looping all start from this. Immutable.
 */
public final class Body {
  private static final int MOST_NOTED_DROPOUTS = 3;

  private final Clip clip;
  private final int firstFrame;
  private final List<SuspectFrames> suspects;
  private final JointNames names;
  private final List<Leg> legs;
  private final boolean[] turning;
  private final int root;
  private final boolean[] carriesFoot;
  private final RestPose rest;
  private final Rotation rootParent;
  private final Vec3 rootOrigin;
  private final Vec3 up;
  private final Rotation toWorld;

  private Body(Clip original, ClipOptions options) {
    Faults faults = new Faults(original);
    this.clip = faults.mended();
    this.firstFrame = faults.firstFrame();
    this.suspects = faults.suspects();
    this.names = new JointNames(clip.skeleton());
    this.legs = Leg.find(clip, names, options.knees());
    this.turning = new boolean[clip.skeleton().size()];
    for (int joint = 0; joint < turning.length; joint++) {
      turning[joint] = findTurning(joint);
    }
    this.root = findRoot(0);
    this.carriesFoot = new boolean[turning.length];
    for (Leg leg : legs) {
      for (int j = leg.ball(); j > root; j = clip.skeleton().joint(j).parent()) {
        carriesFoot[j] = true;
      }
    }
    this.rest = new RestPose(clip, firstFrame, root, names, legs);
    Pose first = clip.pose(firstFrame);
    int parent = clip.skeleton().joint(root).parent();
    this.rootParent = parent < 0 ? Rotation.IDENTITY : first.orientation(parent);
    this.rootOrigin = parent < 0 ? Vec3.ZERO : first.position(parent);
    this.up = findUp();
    this.toWorld = Rotation.between(RestPose.UP, up);
  }

  /** Reads a clip, finding the legs by their usual names. */
  public static Body of(Clip clip) {
    return of(clip, ClipOptions.defaults());
  }

  /** Reads a clip, with the knees that the options name, if any. */
  public static Body of(Clip clip, ClipOptions options) {
    return new Body(clip, options);
  }

  /** The clip, with its dropouts bridged. Frames keep their numbers. */
  public Clip clip() {
    return clip;
  }

  /** The first frame of the motion: 1 after a lone T-pose, else 0. */
  public int firstFrame() {
    return firstFrame;
  }

  /** The T-pose and the dropouts that were found, in order. */
  public List<SuspectFrames> suspectFrames() {
    return suspects;
  }

  /** The joint that carries the travel: the first, unless that is a dummy above the hips. */
  public int root() {
    return root;
  }

  /** The world's upward direction, along a coordinate axis. */
  public Vec3 up() {
    return up;
  }

  /** Whether both legs were found. Gait events and foot planting need them. */
  public boolean hasLegs() {
    return !legs.isEmpty();
  }

  /** What is left out of, or mended in, the clip before it is matched. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    int shown = Math.min(suspects.size(), firstFrame + MOST_NOTED_DROPOUTS);
    for (SuspectFrames suspect : suspects.subList(0, shown)) {
      boolean pose = suspect.kind() == SuspectFrames.Kind.T_POSE;
      notes.add(clip.name() + ": " + suspect + (pose ? "; left out" : "; bridged as a dropout"));
    }
    if (shown < suspects.size()) {
      notes.add(clip.name() + ": further dropouts bridged: " + (suspects.size() - shown));
    }
    return notes;
  }

  Skeleton skeleton() {
    return clip.skeleton();
  }

  JointNames names() {
    return names;
  }

  /** Left and right, or none. */
  List<Leg> legs() {
    return legs;
  }

  RestPose rest() {
    return rest;
  }

  /** Whether a joint's rotation ever changes. */
  boolean turns(int joint) {
    return turning[joint];
  }

  /** Whether a joint hangs from the root, and so is part of the posture. */
  boolean isPosed(int joint) {
    return skeleton().isAbove(root, joint);
  }

  List<Integer> posedJoints() {
    return IntStream.range(0, skeleton().size()).filter(this::isPosed).boxed().toList();
  }

  /** Whether a posed joint's rotation moves a foot. */
  boolean carriesFoot(int joint) {
    return carriesFoot[joint];
  }

  /** All frames of the motion. */
  FrameRange frames() {
    return framesIn(Optional.empty());
  }

  /** The frames of the motion that lie in the range that a user asked for, if any. */
  FrameRange framesIn(Optional<FrameRange> asked) {
    int last = clip.frames() - 1;
    int from = Math.max(firstFrame, asked.map(FrameRange::from).orElse(0));
    int to = asked.map(FrameRange::to).orElse(last);
    if (to > last) {
      throw new InputException(
          clip.name() + ": the range ends at frame " + to + ", but the last frame is " + last);
    }
    if (from >= to) {
      throw new InputException(clip.name() + ": at least 2 frames of motion are needed");
    }
    return new FrameRange(from, to);
  }

  /** The whole frames that enclose a span of fractional ones. */
  FrameRange framesAround(double from, double to) {
    int last = Math.min(clip.frames() - 1, (int) Math.ceil(to));
    return framesIn(Optional.of(new FrameRange(Math.min(last - 1, (int) from), last)));
  }

  /** A joint's local rotation in standard terms. */
  Rotation rotation(int frame, int joint) {
    return rest.toStandard(joint, clip.rotation(frame, joint));
  }

  /** The root's orientation in a Y-up world, from the standard pose. */
  Rotation rootOrientation(int frame) {
    return toWorld.inverse().times(orientationInWorld(frame));
  }

  /** The root's place in a Y-up world. */
  Vec3 rootPosition(int frame) {
    return toWorld.inverse().apply(positionInWorld(frame));
  }

  /** The reverse of {@link #rootOrientation}: the root's local rotation. */
  Rotation rootRotation(Rotation orientation) {
    Rotation inWorld = toWorld.times(orientation).times(rest.correction(root).inverse());
    return rootParent.inverse().times(inWorld);
  }

  /** The reverse of {@link #rootPosition}: the root's offset, were the joints above it at rest. */
  Vec3 rootOffset(Vec3 position) {
    return rootParent.inverse().apply(toWorld.apply(position).minus(rootOrigin));
  }

  private Rotation orientationInWorld(int frame) {
    return rootParent.times(clip.rotation(frame, root)).times(rest.correction(root));
  }

  private Vec3 positionInWorld(int frame) {
    Vec3 position = rootOrigin.plus(rootParent.apply(clip.offset(frame, root)));
    // The joints above the root never turn, but they may carry some of the travel.
    for (int j = skeleton().joint(root).parent(); j >= 0; j = skeleton().joint(j).parent()) {
      Vec3 moved = clip.offset(frame, j).minus(clip.offset(firstFrame, j));
      for (int k = skeleton().joint(j).parent(); k >= 0; k = skeleton().joint(k).parent()) {
        moved = clip.rotation(firstFrame, k).apply(moved);
      }
      position = position.plus(moved);
    }
    return position;
  }

  private boolean findTurning(int joint) {
    Vec3 first = clip.angles(firstFrame, joint);
    for (int frame = firstFrame + 1; frame < clip.frames(); frame++) {
      if (clip.angles(frame, joint).minus(first).length() > 1e-5) {
        return true;
      }
    }
    return false;
  }

  /** Steps down from a joint that never turns to the hips, or to a child that travels for it. */
  private int findRoot(int joint) {
    if (turning[joint]) {
      return joint;
    }
    for (int child : skeleton().children(joint)) {
      boolean travels = clip.shifts(child, firstFrame) && !clip.shifts(joint, firstFrame);
      boolean bare = skeleton().joint(joint).rotationOrder().isEmpty();
      if (carriesAllMotion(child) && (travels || bare || leadsToHips(child))) {
        return findRoot(child);
      }
    }
    return joint;
  }

  private boolean leadsToHips(int joint) {
    int hips = names.find("hips");
    return hips == joint || (hips >= 0 && skeleton().isAbove(joint, hips));
  }

  private boolean carriesAllMotion(int joint) {
    for (int other = 0; other < turning.length; other++) {
      if (turning[other] && other != joint && !skeleton().isAbove(joint, other)) {
        return false;
      }
    }
    return !skeleton().children(joint).isEmpty();
  }

  /**
   * Files are Y-up or Z-up. The rest pose tells which, unless the body plainly stands along the
   * other axis, as when an exporter leaves the conversion to the root's rotation.
   */
  private Vec3 findUp() {
    Vec3 spine = Vec3.ZERO;
    Vec3 place = Vec3.ZERO;
    int stride = Math.max(1, clip.frames() / 1000);
    int count = 0;
    for (int frame = firstFrame; frame < clip.frames(); frame += stride, count++) {
      spine = spine.plus(orientationInWorld(frame).apply(RestPose.UP));
      place = place.plus(positionInWorld(frame));
    }
    place = place.times(1 / (count * rest.size()));
    boolean restsInZ = rest.correction(root).apply(RestPose.UP).z() > 0.5;
    Vec3 resting = restsInZ ? RestPose.FORWARD : RestPose.UP;
    Vec3 other = restsInZ ? RestPose.UP : RestPose.FORWARD;
    boolean nearFloor = place.dot(resting) > 0.05 && place.dot(resting) < 0.4;
    boolean atHipHeight = place.dot(other) > 0.8 && place.dot(other) < 1.4;
    boolean lying = nearFloor && !atHipHeight;
    return spine.dot(other) > 0.8 * count && !lying ? other : resting;
  }
}
