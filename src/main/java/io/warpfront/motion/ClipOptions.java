package io.warpfront.motion;

import io.warpfront.curve.InputException;
import io.warpfront.motion.internal.body.BodyHints;
import io.warpfront.motion.internal.body.RestPose;
import io.warpfront.motion.internal.retarget.JointRule;
import java.util.ArrayList;
import java.util.List;

/** How clips become curves to match. Immutable. */
public final class ClipOptions {
  /** The coordinates that stand for a joint's rotation. */
  public enum Coordinates {
    /** The rotation vector, which depends on neither rotation orders nor axis frames. */
    ROTATION,
    /** The first clip's Euler angles, unrolled. */
    EULER
  }

  private static final ClipOptions DEFAULTS =
      new ClipOptions(List.of(), Coordinates.ROTATION, 0, List.of(), List.of());

  private final List<JointRule> rules;
  private final Coordinates coordinates;
  private final int autoLandmarks;
  private final List<String> knees;

  /** A's and B's, or none. */
  private final List<Vec3> ups;

  private ClipOptions(
      List<JointRule> rules,
      Coordinates coordinates,
      int autoLandmarks,
      List<String> knees,
      List<Vec3> ups) {
    this.rules = List.copyOf(rules);
    this.coordinates = coordinates;
    this.autoLandmarks = autoLandmarks;
    this.knees = knees;
    this.ups = ups;
  }

  /** Rotation vectors of all but fingers, thumbs, hands, wrists and toes. */
  public static ClipOptions defaults() {
    return DEFAULTS;
  }

  /**
   * Gives a weight to the joints whose names fit a pattern with {@code *} and {@code ?}, in any
   * case. Later calls win. Joints that no call names have weight 0, unless the first call itself
   * gives 0: then they keep their default.
   */
  public ClipOptions withJoints(String glob, double weight) {
    if (!(weight >= 0 && Double.isFinite(weight))) {
      throw new InputException("joints '" + glob + "' need a weight of 0 or more, not " + weight);
    }
    List<JointRule> more = new ArrayList<>(rules);
    more.add(new JointRule(glob, weight));
    return new ClipOptions(more, coordinates, autoLandmarks, knees, ups);
  }

  /** Chooses the coordinates of joint space. */
  public ClipOptions withCoordinates(Coordinates coordinates) {
    return new ClipOptions(rules, coordinates, autoLandmarks, knees, ups);
  }

  /**
   * Adds landmarks at the first {@code count} times the left knee passes the right in each clip.
   */
  public ClipOptions withAutoLandmarks(int count) {
    if (count < 0) {
      throw new InputException("the number of automatic landmarks cannot be " + count);
    }
    return new ClipOptions(rules, coordinates, count, knees, ups);
  }

  /** Names the knees, by patterns, for skeletons in which they are not recognised. */
  public ClipOptions withKnees(String left, String right) {
    if (left.equalsIgnoreCase(right)) {
      throw new InputException("the left and the right knee cannot both be '" + left + "'");
    }
    return new ClipOptions(rules, coordinates, autoLandmarks, List.of(left, right), ups);
  }

  /**
   * Says which way is up in the files, in place of what their rest poses and motions suggest. Each
   * direction lies along a coordinate axis.
   *
   * @param up that of every clip but the second of a {@link ClipMatch}
   * @param upOfB that of the second clip of a {@link ClipMatch}
   */
  public ClipOptions withUp(Vec3 up, Vec3 upOfB) {
    return new ClipOptions(
        rules, coordinates, autoLandmarks, knees, List.of(axis(up), axis(upOfB)));
  }

  /** The coordinates of joint space. */
  public Coordinates coordinates() {
    return coordinates;
  }

  /** The number of landmarks to take from the gait. */
  public int autoLandmarks() {
    return autoLandmarks;
  }

  List<JointRule> rules() {
    return rules;
  }

  BodyHints hints() {
    return new BodyHints(knees, ups.stream().findFirst());
  }

  /** The options by which the second clip of a match is read. */
  ClipOptions forB() {
    return ups.isEmpty() ? this : withUp(ups.get(1), ups.get(1));
  }

  private static Vec3 axis(Vec3 direction) {
    Vec3 axis = RestPose.nearestAxis(direction);
    if (!(direction.direction().dot(axis) > 1 - 1e-9)) {
      throw new InputException("up must lie along a coordinate axis, but is " + direction);
    }
    return axis;
  }
}
