package io.warpfront.motion.internal.edit;

import io.warpfront.curve.internal.Pieces;
import io.warpfront.curve.internal.Quantiles;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.body.Leg;
import io.warpfront.motion.internal.body.LimbFrames;
import io.warpfront.motion.internal.body.RestPose;
import io.warpfront.motion.internal.clip.ClipFrames;
import io.warpfront.motion.internal.clip.Hierarchy;
import io.warpfront.motion.internal.clip.SkinOutline;
import io.warpfront.motion.internal.clip.WorldPose;
import io.warpfront.motion.internal.math.Track;
import io.warpfront.motion.internal.math.Vec3Math;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The undersides of a humanoid's feet. On a character they are the outermost points of its mesh. A
 * bare skeleton is given a heel and a ball, a little below its joints.
 */
public final class Soles {
  /** The flesh and shoe under the ball of a foot, and the least under an ankle, in leg lengths. */
  private static final double UNDER_BALL = 0.02;

  private static final double UNDER_ANKLE = 0.06;

  /** The share of the frames in which the lower sole is below what is taken for the floor. */
  private static final double SUNK = 0.1;

  /** Soles within this share of a leg from height 0 were meant to stand there. */
  private static final double NEAR_ZERO = 0.05;

  /** A point in the axes of a joint that carries a foot. */
  private record Point(int joint, Vec3 place) {
    Vec3 in(WorldPose pose) {
      return pose.position(joint).plus(pose.orientation(joint).apply(place));
    }
  }

  private final BodyModel body;
  private final List<List<Point>> feet = new ArrayList<>();
  private final boolean meshed;

  public Soles(BodyModel body) {
    this.body = body;
    List<List<Point>> meshes = body.legs().stream().map(this::mesh).toList();
    this.meshed = meshes.stream().noneMatch(List::isEmpty);
    feet.addAll(meshed ? meshes : body.legs().stream().map(this::bare).toList());
  }

  /** The floor under the heights of both soles. */
  static double floor(Track heights) {
    return Quantiles.above(
        IntStream.range(0, heights.frames())
            .mapToDouble(frame -> Math.min(heights.get(frame, 0), heights.get(frame, 1)))
            .toArray(),
        SUNK);
  }

  /** The floor under the body's first frames, which is 0 if it is too near to that to tell. */
  public double floorUntil(int frame) {
    double floor = floor(heights(0, frame));
    return Math.abs(floor) < NEAR_ZERO * body.rest().size() ? 0 : floor;
  }

  /** The floor of a character at rest. A bare skeleton may rest anywhere, and has it at 0. */
  double restingFloor() {
    return meshed ? floorUntil(0) : 0;
  }

  /** The greatest distance between two points of a foot. */
  double length(int side) {
    WorldPose pose = body.limbFrames().neutral().pose();
    List<Vec3> places = feet.get(side).stream().map(point -> point.in(pose)).toList();
    return places.stream()
        .flatMapToDouble(one -> places.stream().mapToDouble(other -> one.minus(other).length()))
        .max()
        .orElseThrow();
  }

  /** The height of the left and the right sole in some of the body's own frames. */
  Track heights(int from, int to) {
    return heights(
        to - from + 1,
        k -> ClipFrames.pose(body.clip(), from + k, j -> j <= body.root() || body.carriesFoot(j)),
        body.up(),
        feet);
  }

  /** Likewise in a motion on the body's rig. */
  Track heights(EditableMotion motion) {
    UnaryOperator<Point> standard =
        point ->
            new Point(
                point.joint, body.rest().correction(point.joint).inverse().apply(point.place));
    return heights(
        motion.frames(),
        motion::legPose,
        RestPose.UP,
        feet.stream().map(foot -> foot.stream().map(standard).toList()).toList());
  }

  private static Track heights(
      int frames, IntFunction<WorldPose> poses, Vec3 up, List<List<Point>> feet) {
    Track heights = new Track(frames, 2);
    Pieces.forEachIndex(
        frames,
        frame -> {
          WorldPose pose = poses.apply(frame);
          for (int side = 0; side < 2; side++) {
            double lowest = Double.POSITIVE_INFINITY;
            for (Point point : feet.get(side)) {
              lowest = Math.min(lowest, point.in(pose).dot(up));
            }
            heights.set(frame, side, lowest);
          }
        });
    return heights;
  }

  /** Single toes and the like count as part of the joint that they hang from. */
  private List<Point> mesh(Leg leg) {
    List<Point> points = new ArrayList<>();
    Skeleton skeleton = body.skeleton();
    for (int j = leg.ankle(); j < skeleton.size(); j++) {
      if (Hierarchy.carries(skeleton, leg.ankle(), j)) {
        int carrier = j;
        Vec3 shift = Vec3.ZERO;
        for (; !body.carriesFoot(carrier); carrier = skeleton.joint(carrier).parent()) {
          shift = shift.plus(skeleton.joint(carrier).offset());
        }
        for (Vec3 vertex : SkinOutline.of(skeleton.joint(j))) {
          points.add(new Point(carrier, vertex.plus(shift)));
        }
      }
    }
    return points;
  }

  private List<Point> bare(Leg leg) {
    LimbFrames frames = body.limbFrames();
    WorldPose pose = frames.neutral().pose();
    Vec3 toes = leg.toes(pose);
    Vec3 ball =
        frames.of(pose, leg.ankle()).inverse().apply(toes.minus(pose.position(leg.ankle())));
    double size = body.rest().size();
    double level = Math.min(ball.y() - UNDER_BALL * size, -UNDER_ANKLE * size);
    return Stream.of(Vec3.ZERO, ball)
        .map(place -> frames.axes(leg.ankle()).apply(Vec3Math.with(place, 1, level)))
        .map(place -> new Point(leg.ankle(), place))
        .toList();
  }
}
