package io.warpfront.motion.internal.body;

import io.warpfront.curve.InputException;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.SuspectFrames;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.clip.Hierarchy;
import io.warpfront.motion.internal.clip.JointChannels;
import io.warpfront.motion.internal.math.RigidTransform;
import io.warpfront.shape.FrameRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * All that is worked out about one clip before it is matched or edited: its root, legs, rest pose,
 * up axis and defects, and its motion in the standard terms of {@link RestPose}. Immutable.
 */
public final class BodyModel {
  private static final int MOST_NOTED_DROPOUTS = 3;

  /** Enough frames to tell how a body holds itself. */
  private static final int SAMPLES = 200;

  private final Clip clip;
  private final int firstFrame;
  private final int lastFrame;
  private final List<Defect> suspects;
  private final JointNames names;
  private final List<Leg> legs;
  private final boolean[] turning;
  private final boolean[] shifting;
  private final int root;
  private final List<Integer> rootMotionBones;
  private final boolean[] carriesFoot;
  private final RestPose rest;
  private final UpAxis up;
  private final RigidTransform world;

  public BodyModel(Clip original, BodyHints hints) {
    DefectFinder faults = new DefectFinder(original);
    this.clip = faults.mended();
    this.firstFrame = faults.firstFrame();
    this.lastFrame = faults.lastFrame();
    this.suspects = faults.suspects();
    this.names = new JointNames(clip.skeleton(), hints.map());
    this.legs = Leg.find(clip, names, hints.knees());
    this.turning = new boolean[clip.skeleton().size()];
    this.shifting = new boolean[turning.length];
    for (int joint = 0; joint < turning.length; joint++) {
      int j = joint;
      turning[j] = changes(frame -> JointChannels.angles(clip, frame, j), 1e-5);
      shifting[j] =
          JointChannels.hasPosition(skeleton().joint(j))
              && changes(frame -> clip.offset(frame, j), 0);
    }
    this.root = findRoot(0);
    this.rootMotionBones =
        IntStream.range(0, root)
            .filter(j -> Hierarchy.isAbove(skeleton(), j, root))
            .boxed()
            .toList();
    this.carriesFoot = new boolean[turning.length];
    for (Leg leg : legs) {
      for (int j = leg.ball(); j > root; j = clip.skeleton().joint(j).parent()) {
        carriesFoot[j] = true;
      }
    }
    this.rest = new RestPose(clip, sampledFrames(), root, names, legs);
    this.up =
        hints
            .up()
            .map(UpAxis::given)
            .orElseGet(() -> UpAxis.find(clip, sampledFrames(), root, rest, legs));
    this.world =
        new RigidTransform(Rotation.between(RestPose.UP, up.direction()).inverse(), Vec3.ZERO);
  }

  /** The clip, with its dropouts bridged. Frames keep their numbers. */
  public Clip clip() {
    return clip;
  }

  /** The first frame of the motion: 0, unless the clip starts with a rest pose. */
  public int firstFrame() {
    return firstFrame;
  }

  /** The last frame of the motion: the clip's, unless that ends with a rest pose. */
  public int lastFrame() {
    return lastFrame;
  }

  /** The rest poses and the dropouts that were found, in order. */
  public List<Defect> defects() {
    return suspects;
  }

  /**
   * The joint that carries the travel: the first, unless that is a dummy or a root-motion bone
   * above the hips.
   */
  public int root() {
    return root;
  }

  /** The world's upward direction, along a coordinate axis. */
  public Vec3 up() {
    return up.direction();
  }

  /** Whether both legs were found. Gait events and foot planting need them. */
  public boolean hasLegs() {
    return !legs.isEmpty();
  }

  /** What is left out of, mended in, or guessed about the clip before it is matched. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    int dropouts = 0;
    for (Defect suspect : suspects) {
      if (suspect.kind() == SuspectFrames.Kind.T_POSE) {
        notes.add(clip.name() + ": " + suspect + "; left out");
      } else if (++dropouts <= MOST_NOTED_DROPOUTS) {
        notes.add(clip.name() + ": " + suspect + "; bridged as a dropout");
      }
    }
    if (dropouts > MOST_NOTED_DROPOUTS) {
      notes.add(clip.name() + ": further dropouts bridged: " + (dropouts - MOST_NOTED_DROPOUTS));
    }
    up.doubt().ifPresent(doubt -> notes.add(clip.name() + ": " + doubt));
    return notes;
  }

  public Skeleton skeleton() {
    return clip.skeleton();
  }

  public JointNames names() {
    return names;
  }

  /** Left and right, or none. */
  public List<Leg> legs() {
    return legs;
  }

  public RestPose rest() {
    return rest;
  }

  /** Whether a joint's rotation ever changes. */
  public boolean turns(int joint) {
    return turning[joint];
  }

  /** Whether a joint's offset ever changes. */
  public boolean shifts(int joint) {
    return shifting[joint];
  }

  /** The joints above the root, from the top down. */
  public List<Integer> rootMotionBones() {
    return rootMotionBones;
  }

  /** Whether a joint hangs from the root, and so is part of the posture. */
  public boolean isPosed(int joint) {
    return Hierarchy.isAbove(skeleton(), root, joint);
  }

  public List<Integer> posedJoints() {
    return IntStream.range(0, skeleton().size()).filter(this::isPosed).boxed().toList();
  }

  /** Whether a posed joint's rotation moves a foot. */
  public boolean carriesFoot(int joint) {
    return carriesFoot[joint];
  }

  /** All frames of the motion. */
  public FrameRange frames() {
    return framesIn(Optional.empty());
  }

  /** The frames of the motion that lie in the range that a user asked for, if any. */
  public FrameRange framesIn(Optional<FrameRange> asked) {
    int last = clip.frames() - 1;
    int from = Math.max(firstFrame, asked.map(FrameRange::from).orElse(0));
    int to = asked.map(FrameRange::to).orElse(last);
    if (to > last) {
      throw new InputException(
          clip.name() + ": the range ends at frame " + to + ", but the last frame is " + last);
    }
    to = Math.min(to, lastFrame);
    if (from >= to) {
      throw new InputException(clip.name() + ": at least 2 frames of motion are needed");
    }
    return new FrameRange(from, to);
  }

  /** The whole frames that enclose a span of fractional ones. */
  public FrameRange framesAround(double from, double to) {
    int last = Math.min(lastFrame, (int) Math.ceil(to));
    return framesIn(Optional.of(new FrameRange(Math.min(last - 1, (int) from), last)));
  }

  /** A joint's local rotation in standard terms. */
  public Rotation rotation(int frame, int joint) {
    return rest.toStandard(joint, clip.rotation(frame, joint));
  }

  /** The root's orientation in a Y-up world, from the standard pose. */
  public Rotation rootOrientation(int frame) {
    return placement(frame, root).rotation().times(rest.correction(root));
  }

  /** The root's place in a Y-up world. */
  public Vec3 rootPosition(int frame) {
    return placement(frame, root).position();
  }

  /** The file's axes in a Y-up world. */
  public RigidTransform world() {
    return world;
  }

  /** Where a joint is in a Y-up world. */
  public RigidTransform placement(int frame, int joint) {
    int parent = skeleton().joint(joint).parent();
    return (parent < 0 ? world : placement(frame, parent))
        .carry(RigidTransform.of(clip, frame, joint));
  }

  /** The least height that a foot has; infinite without legs. */
  public double floor() {
    return floor(IntStream.of(sampledFrames()));
  }

  /** Likewise in some frames. */
  public double floor(IntStream frames) {
    return frames.mapToDouble(this::lowestFoot).min().orElseThrow();
  }

  private double lowestFoot(int frame) {
    double lowest = Double.POSITIVE_INFINITY;
    for (Leg leg : legs) {
      lowest = Math.min(lowest, placement(frame, leg.ankle()).position().y());
      lowest = Math.min(lowest, placement(frame, leg.ball()).position().y());
    }
    return lowest;
  }

  private int[] sampledFrames() {
    int stride = 1 + (lastFrame - firstFrame) / SAMPLES;
    return IntStream.iterate(firstFrame, f -> f <= lastFrame, f -> f + stride).toArray();
  }

  private boolean changes(IntFunction<Vec3> value, double tolerance) {
    Vec3 first = value.apply(firstFrame);
    return IntStream.rangeClosed(firstFrame, lastFrame)
        .anyMatch(frame -> value.apply(frame).minus(first).length() > tolerance);
  }

  /**
   * Steps down from a dummy or a root-motion bone to the hips, or to a child that travels for it.
   */
  private int findRoot(int joint) {
    for (int child : skeleton().children(joint)) {
      if (carriesAllMotion(child) && (!turning[joint] || leadsToHips(child))) {
        int lower = findRoot(child);
        boolean travels = shifting[child] && !shifting[joint];
        boolean bare = skeleton().joint(joint).rotationOrder().isEmpty();
        if (turning[joint]
            ? turning[lower] && leadsToHips(lower)
            : travels || bare || leadsToHips(child)) {
          return lower;
        }
      }
    }
    return joint;
  }

  private boolean leadsToHips(int joint) {
    int hips = names.find("hips");
    if (hips >= 0) {
      return hips == joint || Hierarchy.isAbove(skeleton(), joint, hips);
    }
    return hasLegs()
        && legs.stream().allMatch(leg -> Hierarchy.isAbove(skeleton(), joint, leg.hip()));
  }

  /** Whether all joints that turn lie on one line of descent with this one. */
  private boolean carriesAllMotion(int joint) {
    for (int other = 0; other < turning.length; other++) {
      boolean related =
          other == joint
              || Hierarchy.isAbove(skeleton(), joint, other)
              || Hierarchy.isAbove(skeleton(), other, joint);
      if (turning[other] && !related) {
        return false;
      }
    }
    return !skeleton().children(joint).isEmpty();
  }
}
