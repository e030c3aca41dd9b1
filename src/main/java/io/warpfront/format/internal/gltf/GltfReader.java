package io.warpfront.format.internal.gltf;

import io.warpfront.curve.Note;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.internal.Setting;
import io.warpfront.format.internal.InputLimits;
import io.warpfront.motion.Channel;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipBuilder;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.math.RigidTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Samples an animation into a clip, in the scene's coordinates. A clip's joints have no turn or
 * scale at rest, so each takes its node's place in the scene, and its node's turn from the rest
 * pose. A bone that changes its length, by translation or by a scale, gets position channels.
 */
final class GltfReader {
  /** A bone that moves by less than this share of the figure only shows a float's rounding. */
  private static final double RIGID = 2e-5;

  /**
   * Two keys far apart must not fill the memory: this bounds the joints times the frames between.
   */
  private static final int UNKEYED_POSES = 2_000_000;

  private static final List<Channel> TURNS =
      List.of(Channel.Z_ROTATION, Channel.X_ROTATION, Channel.Y_ROTATION);
  private static final List<Channel> ALL =
      Stream.concat(
              Stream.of(Channel.X_POSITION, Channel.Y_POSITION, Channel.Z_POSITION), TURNS.stream())
          .toList();

  private final GltfFile file;
  private final NodeTree tree;
  private final NodeAnimation animation;
  private final CharacterRig rig;
  private final List<Integer> nodes;
  private final SceneTransform[] placed;
  private final double start;
  private final double rate;
  private final int frames;

  private GltfReader(GltfFile file, int index, OptionalDouble rate, NoteSink notes) {
    this.file = file;
    this.tree = new NodeTree(file);
    this.animation = new NodeAnimation(file, index);
    this.rig = new CharacterRig(file, tree, animation, notes);
    this.nodes = rig.nodes();
    this.placed = new SceneTransform[tree.size()];
    this.start = animation.start();
    this.rate = rate.orElseGet(animation::rate);
    this.frames = frames();
  }

  static Clip read(GltfFile file, Optional<String> wish, OptionalDouble rate, NoteSink notes) {
    int index = NodeAnimation.choose(file, wish);
    Clip clip = new GltfReader(file, index, rate, notes).sample(index);
    List<String> names = NodeAnimation.names(file);
    return clip.withName(file.path() + (names.size() == 1 ? "" : "#" + names.get(index)));
  }

  private int frames() {
    double count = Math.floor(animation.duration() * rate * (1 + 1e-6) + 0.05) + 1;
    Note remedy = Note.of("; lower the rate with ", Setting.FPS);
    if (count > InputLimits.FRAMES) {
      throw file.error(Note.of(InputLimits.exceeded("frames", InputLimits.FRAMES), remedy));
    }
    // Each key has bytes in the file, but all joints may share them.
    double keyed = Math.min(20.0 * animation.keys() * nodes.size(), (double) file.bytesLoaded());
    if (count * nodes.size() > Math.min(keyed + UNKEYED_POSES, InputLimits.VALUES / 6.0)) {
      throw file.error(
          Note.of(InputLimits.exceeded("joint poses between keys", UNKEYED_POSES), remedy));
    }
    return (int) count;
  }

  private Clip sample(int index) {
    List<Joint> joints = joints();
    if (file.count("meshes") > 0) {
      joints.set(0, SourceCharacter.mark(joints.get(0), file, index, rig.hasSkin()));
    }
    ClipBuilder builder = new ClipBuilder(Skeleton.of(joints), frames);
    for (int frame = 0; frame < frames; frame++) {
      RigidTransform[] locals = locals(frame);
      for (int j = 0; j < locals.length; j++) {
        builder.setOffset(frame, j, locals[j].position());
        builder.setRotation(frame, j, locals[j].rotation());
      }
    }
    return builder.build(rate);
  }

  private List<Joint> joints() {
    List<CharacterRig.Bone> bones = rig.bones();
    double size =
        bones.stream()
            .mapToDouble(bone -> restSpan(bones.get(0).node(), bone.node()).length())
            .max()
            .orElseThrow();
    RigidTransform[] first = locals(0);
    boolean[] shifts = new boolean[bones.size()];
    shifts[0] = true;
    for (int frame = 1; frame < frames; frame++) {
      RigidTransform[] now = locals(frame);
      for (int j = 1; j < now.length; j++) {
        shifts[j] |= now[j].position().minus(first[j].position()).length() > RIGID * size;
      }
    }
    List<Joint> joints = new ArrayList<>();
    for (CharacterRig.Bone bone : bones) {
      int j = joints.size();
      Vec3 rest = restSpan(j == 0 ? -1 : bones.get(bone.parent()).node(), bone.node());
      Joint joint =
          shifts[j]
              ? Joint.of(bone.name(), bone.parent(), rest, ALL)
              : Joint.of(bone.name(), bone.parent(), first[j].position(), TURNS);
      joints.add(bone.tip() < 0 ? joint : joint.withEndSite(restSpan(bone.node(), bone.tip())));
    }
    return joints;
  }

  /** Each joint in its parent's frame. */
  private RigidTransform[] locals(int frame) {
    for (int node : nodes) {
      NodeTransform local = animation.at(start + frame / rate, node, tree.local(node));
      placed[node] = placed(tree.parent(node)).carry(local);
    }
    List<CharacterRig.Bone> bones = rig.bones();
    RigidTransform[] world = new RigidTransform[bones.size()];
    RigidTransform[] locals = new RigidTransform[bones.size()];
    for (int j = 0; j < world.length; j++) {
      int node = bones.get(j).node();
      Rotation turn = placed(node).rotation().times(tree.rest(node).rotation().inverse());
      world[j] = new RigidTransform(turn, modest(placed(node).position(), node));
      if (!Double.isFinite(turn.angle())) {
        throw file.error("the rotation of nodes[" + node + "] is not finite");
      }
      locals[j] = j == 0 ? world[0] : world[bones.get(j).parent()].relative(world[j]);
    }
    return locals;
  }

  private SceneTransform placed(int node) {
    return node < 0 ? SceneTransform.ORIGIN : placed[node];
  }

  private Vec3 restSpan(int from, int to) {
    return modest(tree.rest(to).position().minus(tree.rest(from).position()), to);
  }

  private Vec3 modest(Vec3 place, int node) {
    if (!(place.length() < 1e30)) {
      throw file.error("nodes[" + node + "] lies further out than the limit of 1e30");
    }
    return place;
  }
}
