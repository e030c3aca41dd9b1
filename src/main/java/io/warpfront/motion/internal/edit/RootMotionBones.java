package io.warpfront.motion.internal.edit;

import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.math.RigidTransform;
import io.warpfront.motion.internal.math.RotationMath;
import io.warpfront.motion.internal.math.Track;
import io.warpfront.motion.internal.math.Vec3Math;
import io.warpfront.shape.FrameRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The motion of the joints above and beside a body's root, such as a game rig's root-motion bone.
 * It is held relative to the root's place and heading, so those joints follow whatever path the
 * root is given. What a joint never changes, be it its turn, its offset or its height, stays as it
 * is. Mutable.
 */
public final class RootMotionBones {
  /** Heights within this share of a leg are the same, up to a file's rounding. */
  private static final double LEVEL = 1e-4;

  /** If grounded, the place's y is the height above the floor, not above the root. */
  private record Follower(Track place, Track turn, boolean grounded) {}

  private final BodyModel body;
  private final List<Integer> joints;
  private final Map<Integer, Follower> followers = new HashMap<>();

  private RootMotionBones(BodyModel body) {
    this.body = body;
    this.joints = body.outerJoints();
  }

  /** A body's root-motion bones at the given rising, fractional frames. */
  public static RootMotionBones of(BodyModel body, double[] frames) {
    RootMotionBones bones = new RootMotionBones(body);
    for (int joint : body.outerJoints()) {
      if (body.turns(joint) || body.shifts(joint)) {
        bones.followers.put(joint, follow(body, joint, frames));
      }
    }
    return bones;
  }

  private static Follower follow(BodyModel body, int joint, double[] frames) {
    FrameRange range = body.framesAround(frames[0], frames[frames.length - 1]);
    RootPath root = RootPath.of(body, range, 1);
    List<RigidTransform> path = new ArrayList<>();
    for (int frame = range.from(); frame <= range.to(); frame++) {
      path.add(body.placement(frame, joint));
    }
    double height = path.get(0).position().y();
    boolean grounded =
        path.stream()
            .allMatch(at -> Math.abs(at.position().y() - height) <= LEVEL * body.rest().size());
    Track place = new Track(path.size(), 3);
    Track turn = new Track(path.size(), 3);
    for (int k = 0; k < path.size(); k++) {
      RigidTransform relative = base(root, k, grounded).relative(path.get(k));
      place.set(k, relative.position());
      turn.set(k, RotationMath.vectorNear(relative.rotation(), turn.get(Math.max(0, k - 1))));
    }
    double[] local = Arrays.stream(frames).map(frame -> frame - range.from()).toArray();
    return new Follower(place.sampled(local), turn.sampled(local), grounded);
  }

  /** The frames {@code from} to {@code to} of these closed tracks played over and over. */
  public RootMotionBones repeated(int from, int to) {
    return mapped(track -> track.repeated(from, to));
  }

  /** These bones with each track changed alike. */
  RootMotionBones mapped(UnaryOperator<Track> change) {
    RootMotionBones mapped = new RootMotionBones(body);
    followers.forEach(
        (joint, one) ->
            mapped.followers.put(
                joint,
                new Follower(change.apply(one.place), change.apply(one.turn), one.grounded)));
    return mapped;
  }

  /** All tracks, of three channels each. */
  public List<Track> tracks() {
    return followers.values().stream().flatMap(one -> Stream.of(one.place, one.turn)).toList();
  }

  /** By joint, the local placements of these bones and the root that put the root on a path. */
  Map<Integer, RigidTransform> place(RootPath root, int frame) {
    Map<Integer, RigidTransform> locals = new HashMap<>();
    RigidTransform[] world = new RigidTransform[body.skeleton().size()];
    IntFunction<RigidTransform> above =
        joint -> joint == 0 ? body.world() : world[body.skeleton().joint(joint).parent()];
    for (int joint : joints) {
      RigidTransform parent = above.apply(joint);
      RigidTransform local = RigidTransform.of(body.clip(), body.firstFrame(), joint);
      Follower follower = followers.get(joint);
      if (follower != null) {
        RigidTransform relative =
            new RigidTransform(Rotation.of(follower.turn.get(frame)), follower.place.get(frame));
        RigidTransform wanted =
            parent.relative(base(root, frame, follower.grounded).carry(relative));
        local =
            new RigidTransform(
                (body.turns(joint) ? wanted : local).rotation(),
                (body.shifts(joint) ? wanted : local).position());
      }
      locals.put(joint, local);
      world[joint] = parent.carry(local);
    }
    Rotation turn = root.orientation(frame).times(body.rest().correction(body.root()).inverse());
    locals.put(
        body.root(),
        above.apply(body.root()).relative(new RigidTransform(turn, root.position().get(frame))));
    return locals;
  }

  private static RigidTransform base(RootPath root, int frame, boolean grounded) {
    Vec3 position = root.position().get(frame);
    return new RigidTransform(
        root.facing(frame), grounded ? Vec3Math.with(position, 1, 0) : position);
  }
}
