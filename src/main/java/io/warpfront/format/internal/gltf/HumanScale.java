package io.warpfront.format.internal.gltf;

import io.warpfront.curve.NoteSink;
import io.warpfront.format.internal.scene.FileSpace;
import io.warpfront.motion.Anatomy;
import io.warpfront.motion.Body;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Pose;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.math.Vec3Math;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Tells the unit and the upward axis of a capture that states neither, from its body. */
final class HumanScale {
  /** From hip to ankle, in metres. */
  private static final double USUAL_LEG = 0.85;

  private static final double SHORTEST_LEG = 0.4;
  private static final double LONGEST_LEG = 1.5;

  /** A figure that reaches further than this is hardly measured in metres. */
  private static final double TALLEST = 5;

  private record Unit(String name, double metres) {}

  private static final List<Unit> UNITS =
      List.of(
          new Unit("metres", 1),
          new Unit("feet", 0.3048),
          new Unit("decimetres", 0.1),
          new Unit("the CMU database's unit", 0.0254 / 0.45),
          new Unit("inches", 0.0254),
          new Unit("centimetres", 0.01),
          new Unit("millimetres", 0.001));

  private HumanScale() {}

  /** Without a person's legs to go by, the clip's unit and axes are taken for glTF's. */
  static FileSpace spaceOf(Clip clip, NoteSink notes) {
    Body body = Body.of(clip);
    Pose pose = clip.pose(body.firstFrame());
    double leg = Anatomy.of(body).legLength(pose).orElse(0);
    Unit unit =
        Collections.min(
            UNITS, Comparator.comparingDouble(u -> Math.abs(Math.log(leg * u.metres / USUAL_LEG))));
    if (!(leg * unit.metres > SHORTEST_LEG && leg * unit.metres < LONGEST_LEG)) {
      unit = UNITS.get(0);
      Vec3 last = pose.position(clip.skeleton().size() - 1);
      if (IntStream.range(0, clip.skeleton().size())
          .anyMatch(j -> pose.position(j).minus(last).length() > TALLEST)) {
        notes.accept(
            "lengths keep the clip's unit, which glTF takes for metres; scale it on import");
      }
    } else if (unit.metres != 1) {
      notes.accept("lengths are written in metres; by its legs, the clip is in " + unit.name);
    }
    Vec3 up = Vec3Math.unit(1);
    return new FileSpace(unit.metres, Rotation.between(body.hasLegs() ? body.up() : up, up));
  }
}
