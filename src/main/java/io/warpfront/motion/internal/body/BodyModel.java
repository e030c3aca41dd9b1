package io.warpfront.motion.internal.body;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.Notes;
import io.warpfront.curve.internal.NoteList;
import io.warpfront.curve.internal.Pieces;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.SuspectFrames;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.clip.ClipFrames;
import io.warpfront.motion.internal.clip.Hierarchy;
import io.warpfront.motion.internal.clip.PositionFitting;
import io.warpfront.motion.internal.math.RigidTransform;
import io.warpfront.shape.FrameRange;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All that is worked out about one clip before it is matched or edited: its root, limbs, rest pose,
 * up axis and defects, and its motion in the standard terms of {@link RestPose}. Immutable.
 */
public final class BodyModel {
  private static final int MOST_NOTED_DROPOUTS = 3;

  /** Enough frames to tell how a body holds itself. */
  private static final int SAMPLES = 200;

  private final Clip original;
  private final Clip clip;
  private final int firstFrame;
  private final int lastFrame;
  private final List<SuspectFrames> suspects;
  private final boolean fitted;
  private final boolean[] turning;
  private final boolean[] shifting;

  private final BodyHints hints;
  private final JointNames names;
  private final Limbs namedLimbs;
  private final Limbs limbs;
  private final int root;
  private final List<Integer> rootMotionBones;
  private final boolean[] carriesFoot;
  private final RestPose rest;
  private final UpAxis up;
  private final RigidTransform world;

  private volatile @Nullable LimbFrames limbFrames;

  /** Works everything out. */
  public BodyModel(Clip original, BodyHints hints) {
    this(original, hints, true);
  }

  private BodyModel(Clip original, BodyHints hints, boolean byShape) {
    this.original = original;
    this.fitted = PositionFitting.isNeeded(original);
    DefectFinder faults =
        new DefectFinder(fitted ? PositionFitting.withRotations(original) : original);
    this.clip = faults.mended();
    this.firstFrame = faults.firstFrame();
    this.lastFrame = faults.lastFrame();
    this.suspects = faults.suspects();
    this.turning = findTurning();
    this.shifting = findShifting();
    this.hints = hints;
    this.names = new JointNames(clip.skeleton(), hints.map());
    this.namedLimbs = NamedLimbs.find(clip, names, hints.knees());
    Limbs found =
        byShape
            ? new LimbFinder(clip, sampledFrames(), names, turning)
                .find(namedLimbs, !hints.knees().isEmpty())
            : namedLimbs;
    boolean still = IntStream.range(0, turning.length).noneMatch(j -> turning[j] || shifting[j]);
    this.root = still && !found.legs().isEmpty() ? rootAtRest(found) : findRoot(0, found);
    this.limbs = byShape ? found.below(skeleton(), root) : found;
    this.rootMotionBones = Hierarchy.path(skeleton(), -1, skeleton().joint(root).parent());
    this.carriesFoot = new boolean[turning.length];
    for (Leg leg : legs()) {
      Hierarchy.path(skeleton(), root, leg.ball()).forEach(joint -> carriesFoot[joint] = true);
    }
    this.rest = new RestPose(clip, sampledFrames(), root, names, limbs);
    this.up =
        hints
            .up()
            .map(UpAxis::given)
            .orElseGet(() -> UpAxis.find(clip, sampledFrames(), root, rest, legs()));
    this.world =
        new RigidTransform(Rotation.between(RestPose.UP, up.direction()).inverse(), Vec3.ZERO);
  }

  /**
   * Keeps all that is known of a rig, for other frames, under other keys or in other terms.
   *
   * @param timing the body whose frames the clip has, or null if all its frames are sound motion
   */
  private BodyModel(
      BodyModel rig, Clip clip, @Nullable BodyModel timing, JointNames names, RestPose rest) {
    this.original = clip;
    this.clip = clip;
    this.firstFrame = timing == null ? 0 : timing.firstFrame;
    this.lastFrame = timing == null ? clip.frames() - 1 : timing.lastFrame;
    this.suspects = timing == null ? List.of() : timing.suspects;
    this.fitted = (timing == null ? rig : timing).fitted;
    this.turning = clip.equals(rig.clip) ? rig.turning : findTurning();
    this.shifting = clip.equals(rig.clip) ? rig.shifting : findShifting();
    this.hints = rig.hints;
    this.names = names;
    this.namedLimbs = rig.namedLimbs;
    this.limbs = rig.limbs;
    this.root = rig.root;
    this.rootMotionBones = rig.rootMotionBones;
    this.carriesFoot = rig.carriesFoot;
    this.rest = rest;
    this.up = rig.up;
    this.world = rig.world;
  }

  /** This rig playing a clip that has its joints, and the frames of another body. */
  public BodyModel playing(Clip played, BodyModel timing) {
    return new BodyModel(this, played, timing, names, rest);
  }

  /** This rig playing a clip that has its joints, and is motion from end to end. */
  public BodyModel playing(Clip played) {
    return new BodyModel(this, played, null, names, rest);
  }

  /** This body with another way to the standard pose. */
  public BodyModel restingAs(RestPose other) {
    return new BodyModel(this, clip, this, names, other);
  }

  /** This body with keys that tell each joint's place, not its name. It must have legs. */
  public BodyModel keyedByPlace() {
    return new BodyModel(
        this,
        clip,
        this,
        new JointNames(names, PlaceKeys.of(skeleton(), names, limbs, root)),
        rest);
  }

  /** This body with only those limbs that its names tell of. */
  public BodyModel asNamed() {
    return limbs.equals(namedLimbs) ? this : new BodyModel(original, hints, false);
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
  public List<SuspectFrames> defects() {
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
    return !legs().isEmpty();
  }

  /** Whether there are two legs that each have a hip of their own, as matching by limbs needs. */
  public boolean isHumanoid() {
    return hasLegs()
        && legs().stream()
            .allMatch(leg -> isPosed(leg.hip()) && leg.hip() != limbs.pelvis(skeleton()));
  }

  /** What is left out of, mended in, or guessed about the clip before it is matched. */
  public Notes notes() {
    return poseNotes().and(dropoutNotes()).and(guessNotes());
  }

  private Notes poseNotes() {
    return Notes.of(
        suspects.stream()
            .filter(suspect -> suspect.kind() == SuspectFrames.Kind.T_POSE)
            .map(pose -> Note.of(clip.name() + ": " + pose + "; left out"))
            .toList());
  }

  public Notes dropoutNotes() {
    NoteList notes = new NoteList();
    int dropouts = 0;
    for (SuspectFrames suspect : suspects) {
      if (suspect.kind() != SuspectFrames.Kind.T_POSE && ++dropouts <= MOST_NOTED_DROPOUTS) {
        notes.accept(clip.name() + ": " + suspect + "; bridged as a dropout");
      }
    }
    if (dropouts > MOST_NOTED_DROPOUTS) {
      notes.accept(clip.name() + ": further dropouts bridged: " + (dropouts - MOST_NOTED_DROPOUTS));
    }
    return notes.all();
  }

  /** What had to be guessed about the rig. */
  public Notes guessNotes() {
    NoteList notes = new NoteList();
    if (fitted) {
      notes.accept(
          clip.name()
              + ": the motion is in position channels; the joints' rotations were worked out from"
              + " them");
    }
    if (limbs.sidesExchanged()) {
      notes.accept(
          clip.name()
              + ": left and right seem exchanged in the joints' names; each limb is taken by its"
              + " true side");
    }
    up.doubt().ifPresent(doubt -> notes.accept(Note.of(clip.name() + ": ", doubt)));
    return notes.all();
  }

  public Skeleton skeleton() {
    return clip.skeleton();
  }

  public JointNames names() {
    return names;
  }

  /** Left and right, or none. */
  public List<Leg> legs() {
    return limbs.legs();
  }

  public Limbs limbs() {
    return limbs;
  }

  /** Whether the rotations were worked out from positions, so that the bones' rolls are made up. */
  public boolean isFitted() {
    return fitted;
  }

  /** How the parts of a body that has legs lie in their joints' axes. */
  public LimbFrames limbFrames() {
    LimbFrames frames = limbFrames;
    if (frames == null) {
      frames = new LimbFrames(this);
      limbFrames = frames;
    }
    return frames;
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

  /** The joints that do not hang from the root: those above it, and controls beside it. */
  public List<Integer> outerJoints() {
    return IntStream.range(0, turning.length)
        .filter(j -> j != root && !isPosed(j))
        .boxed()
        .toList();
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
    for (Leg leg : legs()) {
      lowest = Math.min(lowest, placement(frame, leg.ankle()).position().y());
      lowest = Math.min(lowest, placement(frame, leg.ball()).position().y());
    }
    return lowest;
  }

  /** Frames spread over the motion, enough to tell how the body holds itself. */
  public int[] sampledFrames() {
    int stride = 1 + (lastFrame - firstFrame) / SAMPLES;
    return IntStream.iterate(firstFrame, f -> f <= lastFrame, f -> f + stride).toArray();
  }

  private boolean[] findTurning() {
    boolean[] found = new boolean[skeleton().size()];
    Pieces.forEachTask(
        found.length,
        clip.frames(),
        joint -> found[joint] = ClipFrames.turns(clip, joint, firstFrame, lastFrame, 1e-5));
    return found;
  }

  private boolean[] findShifting() {
    boolean[] found = new boolean[skeleton().size()];
    for (int joint = 0; joint < found.length; joint++) {
      found[joint] = ClipFrames.shifts(clip, joint, firstFrame, lastFrame);
    }
    return found;
  }

  /**
   * Steps down from a dummy or a root-motion bone to the hips, or to a child that travels for it.
   */
  private int findRoot(int joint, Limbs found) {
    List<Leg> legs = found.legs();
    for (int child : skeleton().children(joint)) {
      // A game rig's controls for inverse kinematics may turn beside the hips.
      boolean carriesBody =
          !legs.isEmpty()
              && Hierarchy.commonAncestor(skeleton(), child, found.top(skeleton())) == child;
      if ((carriesBody || carriesAllMotion(child))
          && (!turning[joint] || leadsToHips(child, legs))) {
        int lower = findRoot(child, found);
        boolean travels = shifting[child] && !shifting[joint];
        boolean bare = skeleton().joint(joint).rotationOrder().isEmpty();
        if (turning[joint]
            ? turning[lower] && leadsToHips(lower, legs)
            : travels || bare || leadsToHips(child, legs)) {
          return lower;
        }
      }
    }
    return joint;
  }

  /** Without motion, the root is the hips, though some rigs hang the legs from the spine. */
  private int rootAtRest(Limbs found) {
    int top = found.top(skeleton());
    int hips = names.find("hips");
    return hips >= 0 && Hierarchy.isAbove(skeleton(), hips, top) ? hips : top;
  }

  private boolean leadsToHips(int joint, List<Leg> legs) {
    int hips = names.find("hips");
    if (hips >= 0) {
      return Hierarchy.carries(skeleton(), joint, hips);
    }
    return !legs.isEmpty()
        && legs.stream().allMatch(leg -> Hierarchy.isAbove(skeleton(), joint, leg.hip()));
  }

  /** Whether all joints that turn lie on one line of descent with this one. */
  private boolean carriesAllMotion(int joint) {
    for (int other = 0; other < turning.length; other++) {
      boolean related =
          Hierarchy.carries(skeleton(), joint, other)
              || Hierarchy.isAbove(skeleton(), other, joint);
      if (turning[other] && !related) {
        return false;
      }
    }
    return !skeleton().children(joint).isEmpty();
  }
}
