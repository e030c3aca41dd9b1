package io.warpfront.format.internal.scene;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.internal.Setting;
import io.warpfront.format.internal.InputLimits;
import io.warpfront.motion.Channel;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipBuilder;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.clip.JointChannels;
import io.warpfront.motion.internal.clip.NodeFrame;
import io.warpfront.motion.internal.clip.SkinOutline;
import io.warpfront.motion.internal.math.RigidTransform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Samples an animation into a clip, in the scene's coordinates. A clip's joints have no turn or
 * scale at rest, so each takes its node's place in the scene, and its node's turn from the rest
 * pose. A bone that changes its length, by translation or by a scale, gets position channels.
 */
public final class SceneSampler {
  /** A bone that moves by less than this share of the figure only shows a float's rounding. */
  private static final double RIGID = 2e-5;

  /**
   * Two keys far apart must not fill the memory: this bounds the joints times the frames between.
   */
  private static final int UNKEYED_POSES = 2_000_000;

  /** Bones that stretch nearly always show it in this many frames, which spares a second pass. */
  private static final int PROBES = 16;

  private static final List<Channel> TURNS =
      List.of(Channel.Z_ROTATION, Channel.X_ROTATION, Channel.Y_ROTATION);
  private static final List<Channel> ALL =
      Stream.concat(
              Stream.of(Channel.X_POSITION, Channel.Y_POSITION, Channel.Z_POSITION), TURNS.stream())
          .toList();

  private final CharacterRig rig;
  private final NodeScene scene;
  private final List<CharacterRig.Bone> bones;
  private final List<Integer> nodes;
  private final SceneMotion motion;
  private final SceneTransform[] placed;
  private final double rate;
  private final int frames;
  private final RigidTransform[] first;
  private final double tolerance;
  private final BitSet shifting = new BitSet();

  public SceneSampler(CharacterRig rig, SceneMotion motion, OptionalDouble rate) {
    this.rig = rig;
    this.scene = rig.scene();
    this.bones = rig.bones;
    this.nodes = rig.nodes();
    this.motion = motion;
    this.placed = new SceneTransform[scene.tree().size()];
    this.rate = rate.orElseGet(motion::rate);
    this.frames = frames();
    this.first = locals(0);
    this.tolerance =
        bones.stream()
            .mapToDouble(bone -> RIGID * restSpan(bones.get(0).node(), bone.node()).length())
            .max()
            .orElseThrow();
  }

  /** A sampler of one frame, in which nothing is animated. */
  public static SceneSampler atRest(CharacterRig rig) {
    return new SceneSampler(rig, new Stillness(rig.scene()), OptionalDouble.empty());
  }

  /** The time of the last frame, in the animation's seconds. */
  public double end() {
    return time(frames - 1);
  }

  /** For each joint's node, what takes a point in the node's frame to an offset from the joint. */
  public Map<Integer, Affine> jointFrames() {
    locals(0);
    Map<Integer, Affine> jointFrames = new HashMap<>();
    for (CharacterRig.Bone bone : bones) {
      Affine matrix = placed(bone.node()).matrix();
      Rotation back = turn(bone.node()).inverse();
      jointFrames.put(
          bone.node(),
          new Affine(
              back.apply(matrix.x()), back.apply(matrix.y()), back.apply(matrix.z()), Vec3.ZERO));
    }
    return jointFrames;
  }

  /**
   * The clip.
   *
   * @param outlines the mesh around each joint, by its node
   * @param source adds to the first joint what the format wants back when writing
   */
  public Clip clip(
      FileSpace space, Map<Integer, SkinOutline> outlines, UnaryOperator<Joint> source) {
    shifting.set(0);
    for (int frame = frames - 1; frame > 0; frame -= 1 + frames / PROBES) {
      watch(locals(frame));
    }
    while (true) {
      int known = shifting.cardinality();
      int[] kept = IntStream.range(0, bones.size()).filter(b -> !isEndSite(b)).toArray();
      List<Joint> joints = joints(kept, outlines);
      joints.set(0, source.apply(space.mark(joints.get(0))));
      ClipBuilder builder = new ClipBuilder(Skeleton.of(joints), frames);
      for (int frame = 0; frame < frames; frame++) {
        RigidTransform[] locals = locals(frame);
        watch(locals);
        for (int j = 0; j < kept.length; j++) {
          builder.setOffset(frame, j, locals[kept[j]].position());
          builder.setRotation(frame, j, locals[kept[j]].rotation());
        }
      }
      if (shifting.cardinality() == known) {
        return builder.build(rate);
      }
    }
  }

  private int frames() {
    double count = Math.floor(motion.duration() * rate * (1 + 1e-6) + 0.05) + 1;
    if (!(count <= InputLimits.FRAMES)) {
      throw tooDense(InputLimits.exceeded("frames", InputLimits.FRAMES));
    }
    // Each key has bytes in the file, but all joints may share them.
    double keyed = Math.min(20.0 * motion.keys() * nodes.size(), (double) motion.bytes());
    if (count * nodes.size() > Math.min(keyed + UNKEYED_POSES, InputLimits.VALUES / 6.0)) {
      throw tooDense(InputLimits.exceeded("joint poses between keys", UNKEYED_POSES));
    }
    return (int) count;
  }

  private InputException tooDense(String cause) {
    return new InputException(
        Note.of(scene.tree().file + ": " + cause + "; lower the rate with ", Setting.FPS));
  }

  /** Notes the bones that are no longer as they were in the first frame. */
  private void watch(RigidTransform[] now) {
    for (int b = 1; b < now.length; b++) {
      if (now[b].position().minus(first[b].position()).length() > tolerance) {
        shifting.set(b);
      }
    }
  }

  /** An end site is rigid, so a tip that an uneven scale moves is a joint. */
  private boolean isEndSite(int bone) {
    return bone < bones.size() && bones.get(bone).isTip() && !shifting.get(bone);
  }

  private List<Joint> joints(int[] kept, Map<Integer, SkinOutline> outlines) {
    List<Joint> joints = new ArrayList<>();
    for (int b : kept) {
      CharacterRig.Bone bone = bones.get(b);
      int parent = b == 0 ? -1 : Arrays.binarySearch(kept, bone.parent());
      Vec3 rest = restSpan(b == 0 ? -1 : bones.get(bone.parent()).node(), bone.node());
      Joint joint =
          shifting.get(b)
              ? Joint.of(bone.name(), parent, rest, ALL)
              : Joint.of(bone.name(), parent, first[b].position(), TURNS);
      joint = isEndSite(b + 1) ? joint.withEndSite(first[b + 1].position()) : joint;
      joint = NodeFrame.mark(joint, scene.rest(bone.node()).rotation());
      SkinOutline outline = outlines.get(bone.node());
      joints.add(outline == null ? joint : outline.on(joint));
    }
    if (rig.isSkeleton() && scene.deforms()) {
      joints.set(0, joints.get(0).withAttribute(JointChannels.SKINNED, "true"));
    }
    return joints;
  }

  /** Each bone in its parent's frame. */
  private RigidTransform[] locals(int frame) {
    motion.place(time(frame), nodes, placed);
    RigidTransform[] world = new RigidTransform[bones.size()];
    RigidTransform[] locals = new RigidTransform[bones.size()];
    for (int b = 0; b < world.length; b++) {
      int node = bones.get(b).node();
      Rotation turn = turn(node);
      world[b] = new RigidTransform(turn, modest(placed(node).position(), node));
      if (!Double.isFinite(turn.w() + turn.x() + turn.y() + turn.z())) {
        throw scene.tree().error("the rotation of " + scene.tree().label(node) + " is not finite");
      }
      locals[b] = b == 0 ? world[0] : world[bones.get(b).parent()].relative(world[b]);
    }
    return locals;
  }

  private double time(int frame) {
    return motion.start() + frame / rate;
  }

  private Rotation turn(int node) {
    return placed(node).rotation().times(scene.rest(node).rotation().inverse());
  }

  private SceneTransform placed(int node) {
    return node < 0 ? SceneTransform.ORIGIN : placed[node];
  }

  private Vec3 restSpan(int from, int to) {
    return modest(scene.rest(to).position().minus(scene.rest(from).position()), to);
  }

  private Vec3 modest(Vec3 place, int node) {
    if (!(place.length() < 1e30)) {
      throw scene
          .tree()
          .error(scene.tree().label(node) + " lies further out than the limit of 1e30");
    }
    return place;
  }
}
