package io.warpfront.motion;

import io.warpfront.curve.InputException;
import io.warpfront.shape.FrameRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A clip, understood: which joint travels, which way is up, where the legs are, and which frames
 * are not to be trusted. Matching, blending and looping all start from this. Immutable.
 */
public final class Body {
  private static final int MOST_NOTED_DROPOUTS = 3;

  /** Enough frames to tell how a body holds itself. */
  private static final int SAMPLES = 200;

  private final Clip clip;
  private final int firstFrame;
  private final int lastFrame;
  private final List<SuspectFrames> suspects;
  private final JointNames names;
  private final List<Leg> legs;
  private final boolean[] turning;
  private final boolean[] shifting;
  private final int root;
  private final List<Integer> carriers;
  private final boolean[] carriesFoot;
  private final RestPose rest;
  private final UpAxis up;
  private final Placement world;

  private Body(Clip original, ClipOptions options) {
    Faults faults = new Faults(original);
    this.clip = faults.mended();
    this.firstFrame = faults.firstFrame();
    this.lastFrame = faults.lastFrame();
    this.suspects = faults.suspects();
    this.names = new JointNames(clip.skeleton());
    this.legs = Leg.find(clip, names, options.knees());
    this.turning = new boolean[clip.skeleton().size()];
    this.shifting = new boolean[turning.length];
    for (int joint = 0; joint < turning.length; joint++) {
      int j = joint;
      turning[j] = changes(frame -> clip.angles(frame, j), 1e-5);
      shifting[j] = skeleton().joint(j).hasPosition() && changes(frame -> clip.offset(frame, j), 0);
    }
    this.root = findRoot(0);
    this.carriers =
        IntStream.range(0, root).filter(j -> skeleton().isAbove(j, root)).boxed().toList();
    this.carriesFoot = new boolean[turning.length];
    for (Leg leg : legs) {
      for (int j = leg.ball(); j > root; j = clip.skeleton().joint(j).parent()) {
        carriesFoot[j] = true;
      }
    }
    this.rest = new RestPose(clip, sampledFrames(), root, names, legs);
    this.up =
        options
            .up()
            .map(UpAxis::given)
            .orElseGet(() -> UpAxis.find(clip, sampledFrames(), root, rest, legs));
    this.world = new Placement(Rotation.between(RestPose.UP, up.direction()).inverse(), Vec3.ZERO);
  }

  /** Reads a clip, finding the legs by their usual names. */
  public static Body of(Clip clip) {
    return of(clip, ClipOptions.defaults());
  }

  /** Reads a clip, with the knees and the up axis that the options name, if any. */
  public static Body of(Clip clip, ClipOptions options) {
    return new Body(clip, options);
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
  public List<SuspectFrames> suspectFrames() {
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
    for (SuspectFrames suspect : suspects) {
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

  /** Whether a joint's offset ever changes. */
  boolean shifts(int joint) {
    return shifting[joint];
  }

  /** The joints above the root, from the top down. */
  List<Integer> carriers() {
    return carriers;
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
    to = Math.min(to, lastFrame);
    if (from >= to) {
      throw new InputException(clip.name() + ": at least 2 frames of motion are needed");
    }
    return new FrameRange(from, to);
  }

  /** The whole frames that enclose a span of fractional ones. */
  FrameRange framesAround(double from, double to) {
    int last = Math.min(lastFrame, (int) Math.ceil(to));
    return framesIn(Optional.of(new FrameRange(Math.min(last - 1, (int) from), last)));
  }

  /** A joint's local rotation in standard terms. */
  Rotation rotation(int frame, int joint) {
    return rest.toStandard(joint, clip.rotation(frame, joint));
  }

  /** The root's orientation in a Y-up world, from the standard pose. */
  Rotation rootOrientation(int frame) {
    return placement(frame, root).rotation().times(rest.correction(root));
  }

  /** The root's place in a Y-up world. */
  Vec3 rootPosition(int frame) {
    return placement(frame, root).position();
  }

  /** The file's axes in a Y-up world. */
  Placement world() {
    return world;
  }

  /** Where a joint is in a Y-up world. */
  Placement placement(int frame, int joint) {
    int parent = skeleton().joint(joint).parent();
    return (parent < 0 ? world : placement(frame, parent)).carry(Placement.of(clip, frame, joint));
  }

  /** The least height that a foot has; infinite without legs. */
  double floor() {
    return floor(IntStream.of(sampledFrames()));
  }

  /** Likewise in some frames. */
  double floor(IntStream frames) {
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
      return hips == joint || skeleton().isAbove(joint, hips);
    }
    return hasLegs() && legs.stream().allMatch(leg -> skeleton().isAbove(joint, leg.hip()));
  }

  /** Whether all joints that turn lie on one line of descent with this one. */
  private boolean carriesAllMotion(int joint) {
    for (int other = 0; other < turning.length; other++) {
      boolean related =
          other == joint || skeleton().isAbove(joint, other) || skeleton().isAbove(other, joint);
      if (turning[other] && !related) {
        return false;
      }
    }
    return !skeleton().children(joint).isEmpty();
  }
}
