package io.warpfront.examples;

import io.warpfront.format.Clips;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipBuilder;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.Vec3;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Writes the limp as a game engine might export it: under other names, with one more joint in the
 * spine, with arms that rest lowered and rolled, and with Z up.
 */
public final class GameRig {
  private static final Rotation Z_UP = Rotation.about(0, Math.PI / 2);

  private static final Map<String, String> WORDS =
      Map.of(
          "UpLeg",
          "thigh",
          "Leg",
          "calf",
          "ToeBase",
          "ball",
          "Shoulder",
          "clavicle",
          "Arm",
          "upperarm",
          "ForeArm",
          "lowerarm",
          "Hips",
          "pelvis",
          "Spine",
          "spine_01",
          "Spine1",
          "spine_03");

  /**
   * The index of the added joint, which halves the bone below it and takes half the chest's turn.
   */
  private static final int ADDED = Figure.joint("Spine1");

  private GameRig() {}

  /** Writes the example, from the repository's root. */
  public static void main(String[] args) {
    Clips.write(Walks.rounded(of(Walks.limp(30))), Path.of("examples", "limp-game-rig.bvh"));
  }

  /** One of the generated walks on this rig. */
  public static Clip of(Clip clip) {
    Skeleton old = clip.skeleton();
    ClipBuilder builder = new ClipBuilder(skeleton(old), clip.frames());
    for (int frame = 0; frame < clip.frames(); frame++) {
      Rotation half = Rotation.of(clip.rotation(frame, ADDED).vector().times(0.5));
      builder.setOffset(frame, 0, Z_UP.apply(clip.offset(frame, 0)));
      builder.setRotation(frame, ADDED, Z_UP.times(half).times(Z_UP.inverse()));
      for (int j = 0; j < old.size(); j++) {
        Rotation own = j == ADDED ? half : clip.rotation(frame, j);
        builder.setRotation(
            frame,
            index(j),
            rest(old, old.joint(j).parent()).times(own).times(rest(old, j).inverse()));
      }
    }
    return builder.build(clip.rate());
  }

  private static Skeleton skeleton(Skeleton old) {
    List<Joint> joints = new ArrayList<>();
    for (int j = 0; j < old.size(); j++) {
      Joint joint = old.joint(j);
      Vec3 offset = rest(old, joint.parent()).apply(joint.offset()).times(j == ADDED ? 0.5 : 1);
      if (j == ADDED) {
        joints.add(Joint.of("spine_02", joint.parent(), offset, joint.channels()));
      }
      Joint twin =
          Joint.of(
              name(joint.name()),
              j == ADDED ? ADDED : index(joint.parent()),
              offset,
              joint.channels());
      joints.add(joint.endSite().map(rest(old, j)::apply).map(twin::withEndSite).orElse(twin));
    }
    return Skeleton.of(joints);
  }

  private static int index(int old) {
    return old < ADDED ? old : old + 1;
  }

  private static String name(String old) {
    String word = old.replaceFirst("Left|Right", "");
    String side = old.equals(word) ? "" : "_" + old.charAt(0);
    return (WORDS.getOrDefault(word, word) + side).toLowerCase(Locale.ROOT);
  }

  /** How a joint of the old rig, or for -1 the world, is turned in the new rest pose. */
  private static Rotation rest(Skeleton old, int joint) {
    String name = joint < 0 ? "" : old.joint(joint).name();
    if (!name.matches(".*(Arm|Hand)")) {
      return Z_UP;
    }
    double lowered = name.startsWith("Left") ? -Math.PI / 4 : Math.PI / 4;
    return Z_UP.times(Rotation.about(2, lowered)).times(Rotation.about(0, -Math.PI / 2));
  }
}
