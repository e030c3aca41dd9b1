package io.warpfront.motion;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.motion.internal.clip.JointChannels;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The generated walks on rigs whose joints differ from theirs. */
public final class Rerigs {
  private Rerigs() {}

  /** With numbers for names. */
  static Clip numbered(Clip clip) {
    return Twins.renamed(clip, name -> "n" + Twins.joint(clip, name));
  }

  /** With a further joint in the middle of the bone that leads to a joint. */
  static Clip split(Clip clip, String name, String added) {
    int cut = Twins.joint(clip, name);
    Vec3 half = clip.skeleton().joint(cut).offset().times(0.5);
    List<Joint> joints = new ArrayList<>();
    for (int j = 0; j < clip.skeleton().size(); j++) {
      Joint joint = clip.skeleton().joint(j);
      if (j == cut) {
        joints.add(Joint.of(added, joint.parent(), half, joint.channels()));
      }
      int parent = j == cut ? cut : joint.parent() + (joint.parent() >= cut ? 1 : 0);
      Joint twin =
          Joint.of(joint.name(), parent, j == cut ? half : joint.offset(), joint.channels());
      joints.add(joint.endSite().map(twin::withEndSite).orElse(twin));
    }
    return Twins.build(
        joints,
        clip.frames(),
        clip.rate(),
        (to, f, j) -> {
          if (j != cut) {
            Twins.copy(clip, f, j > cut ? j - 1 : j, to, f, j);
          }
        });
  }

  /** With a joint that carries nothing, and turns to and fro by an angle. */
  static Clip withExtra(Clip clip, String parent, String name, Vec3 offset, double angle) {
    List<Joint> joints = new ArrayList<>(clip.skeleton().joints());
    joints.add(Joint.of(name, Twins.joint(clip, parent), offset, joints.get(1).channels()));
    return Twins.build(
        joints,
        clip.frames(),
        clip.rate(),
        (to, f, j) -> {
          if (j < clip.skeleton().size()) {
            Twins.copy(clip, f, j, to, f, j);
          } else {
            to.setRotation(f, j, Rotation.about(0, angle * Math.sin(f / 4.0)));
          }
        });
  }

  /** Resting with the arms lowered and rolled, and with the legs spread and rolled half as far. */
  static Clip rolled(Clip clip, double degrees) {
    return Twins.rerigged(
        clip,
        Rotation.IDENTITY,
        1,
        joint -> {
          String name = clip.skeleton().joint(joint).name();
          double side = name.startsWith("Left") ? 1 : -1;
          double roll = Math.toRadians(degrees);
          if (name.matches(".*(Arm|Hand).*")) {
            return Rotation.about(2, -side * 1.2).times(Rotation.about(0, roll));
          }
          return name.matches(".*(Leg|Foot|Toe).*")
              ? Rotation.about(2, side * 0.3).times(Rotation.about(1, side * roll / 2))
              : Rotation.IDENTITY;
        });
  }

  /** With one more joint in the spine and one in the neck, another roll, Z up, and in metres. */
  public static Clip foreign(Clip clip) {
    return Twins.zUp(rolled(split(split(clip, "Spine1", "Waist"), "Head", "Nape"), 90), 0.01)
        .withName("foreign");
  }

  /** The same angles on other bones, given a factor for the offset of each joint by its name. */
  static Clip stretched(Clip clip, ToDoubleFunction<String> factor) {
    List<Joint> joints =
        clip.skeleton().joints().stream()
            .map(
                joint ->
                    JointChannels.withOffset(
                        joint, joint.offset().times(factor.applyAsDouble(joint.name()))))
            .toList();
    return Clip.wrap(Skeleton.of(joints), Twins.values(clip), clip.rate());
  }

  /** The same places in the world, by position channels alone. */
  static Clip positionsOnly(Clip clip) {
    List<Joint> joints =
        clip.skeleton().joints().stream().map(JointChannels::withAllPositions).toList();
    List<Pose> poses = IntStream.range(0, clip.frames()).mapToObj(clip::pose).toList();
    return Twins.build(
        joints,
        clip.frames(),
        clip.rate(),
        (to, f, j) -> {
          Vec3 parent = j == 0 ? Vec3.ZERO : poses.get(f).position(joints.get(j).parent());
          to.setOffset(f, j, poses.get(f).position(j).minus(parent));
        });
  }

  /** With a further turn of the root in each frame, about its own place. */
  static Clip turning(Clip clip, IntFunction<Rotation> turn) {
    return Twins.build(
        clip.skeleton().joints(),
        clip.frames(),
        clip.rate(),
        (to, f, j) -> {
          Twins.copy(clip, f, j, to, f, j);
          if (j == 0) {
            to.setRotation(f, 0, turn.apply(f).times(clip.rotation(f, 0)));
          }
        });
  }

  /**
   * The widest angle, in degrees, between a bone of one clip and that of another with its joints.
   */
  static double widestAngle(Clip clip, Clip expected, List<String> bones) {
    assertThat(clip.frames()).as("frames").isEqualTo(expected.frames());
    double widest = 0;
    for (int frame = 0; frame < clip.frames(); frame++) {
      Pose pose = clip.pose(frame);
      Pose wanted = expected.pose(frame);
      for (String bone : bones) {
        int from = Twins.joint(expected, bone.substring(0, bone.indexOf('>')));
        int to = Twins.joint(expected, bone.substring(bone.indexOf('>') + 1));
        Vec3 own = pose.position(to).minus(pose.position(from));
        widest =
            Math.max(
                widest,
                Rotation.between(own, wanted.position(to).minus(wanted.position(from))).angle());
      }
    }
    return Math.toDegrees(widest);
  }
}
