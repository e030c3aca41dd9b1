package io.warpfront.motion;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.internal.Setting;
import io.warpfront.motion.internal.body.BodyHints;
import io.warpfront.motion.internal.body.JointMap;
import io.warpfront.motion.internal.body.RestPose;
import io.warpfront.motion.internal.retarget.JointRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** How clips become curves to match. Immutable. */
public final class ClipOptions {
  /** The coordinates that stand for a joint's rotation. */
  public enum Coordinates {
    /** The rotation vector, which depends on neither rotation orders nor axis frames. */
    ROTATION,
    /** The first clip's Euler angles, unrolled. */
    EULER,
    /** No rotation, but the direction in which each limb points, which any two humanoids share. */
    LIMBS
  }

  private static final ClipOptions DEFAULTS =
      new ClipOptions(List.of(), Optional.empty(), 0, BodyHints.NONE, Optional.empty());

  final List<JointRule> rules;
  private final Optional<Coordinates> coordinates;
  private final int autoLandmarks;
  final BodyHints hints;
  private final Optional<Vec3> upOfB;

  private ClipOptions(
      List<JointRule> rules,
      Optional<Coordinates> coordinates,
      int autoLandmarks,
      BodyHints hints,
      Optional<Vec3> upOfB) {
    this.rules = List.copyOf(rules);
    this.coordinates = coordinates;
    this.autoLandmarks = autoLandmarks;
    this.hints = hints;
    this.upOfB = upOfB;
  }

  /** Rotation vectors of all but fingers, thumbs, hands, wrists, toes and twist bones. */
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
    return new ClipOptions(more, coordinates, autoLandmarks, hints, upOfB);
  }

  /**
   * Chooses the coordinates of joint space. Without this call they are rotation vectors where the
   * joints pair, and else limbs.
   */
  public ClipOptions withCoordinates(Coordinates coordinates) {
    return new ClipOptions(rules, Optional.of(coordinates), autoLandmarks, hints, upOfB);
  }

  /**
   * Adds landmarks at the first {@code count} times the left knee passes the right in each clip.
   */
  public ClipOptions withAutoLandmarks(int count) {
    if (count < 0) {
      throw new InputException("the number of automatic landmarks cannot be " + count);
    }
    return new ClipOptions(rules, coordinates, count, hints, upOfB);
  }

  /** Names the knees, by patterns, for skeletons in which they are not recognised. */
  public ClipOptions withKnees(String left, String right) {
    if (left.equalsIgnoreCase(right)) {
      throw new InputException("the left and the right knee cannot both be '" + left + "'");
    }
    return withHints(new BodyHints(List.of(left, right), hints.up(), hints.map()));
  }

  /**
   * Pairs joints although their names do not say so. In place of a joint, either name may be a part
   * of the body: {@code head}, or {@code left} or {@code right} followed by {@code hip}, {@code
   * knee}, {@code ankle}, {@code toe}, {@code shoulder}, {@code elbow} or {@code wrist}.
   *
   * @param partners for each of B's joints that needs it, the name of its partner in A
   */
  public ClipOptions withMap(Map<String, String> partners) {
    return withHints(new BodyHints(hints.knees(), hints.up(), new JointMap(partners, false)));
  }

  /**
   * Says which way is up in the files, in place of what their rest poses and motions suggest. Each
   * direction lies along a coordinate axis.
   *
   * @param up that of every clip but the second of a {@link ClipMatch}
   * @param upOfB that of the second clip of a {@link ClipMatch}
   */
  public ClipOptions withUp(Vec3 up, Vec3 upOfB) {
    BodyHints told = new BodyHints(hints.knees(), Optional.of(axis(up)), hints.map());
    return new ClipOptions(rules, coordinates, autoLandmarks, told, Optional.of(axis(upOfB)));
  }

  /** The coordinates that are tried first. {@link JointSpace#coordinates} tells those taken. */
  public Coordinates coordinates() {
    return coordinates.orElse(Coordinates.ROTATION);
  }

  /** The number of landmarks to take from the gait. */
  public int autoLandmarks() {
    return autoLandmarks;
  }

  /** The settings that were made, but for the map. */
  public List<Note.Mention> given() {
    return Note.of(
            rules.isEmpty() ? "" : Setting.JOINTS,
            coordinates.isEmpty() ? "" : Setting.JOINT_SPACE,
            hints.knees().isEmpty() ? "" : Setting.KNEES,
            upOfB.isEmpty() ? "" : Setting.UP,
            autoLandmarks == 0 ? "" : Setting.AUTO_LANDMARKS)
        .settings();
  }

  /** Up in A and in B, or nothing if it is to be judged from the clips. */
  public List<Vec3> ups() {
    return Stream.concat(hints.up().stream(), upOfB.stream()).toList();
  }

  Optional<Coordinates> chosenCoordinates() {
    return coordinates;
  }

  /** The options by which the second clip of a match is read. */
  ClipOptions forB() {
    return withHints(new BodyHints(hints.knees(), upOfB, hints.map().forB()));
  }

  private ClipOptions withHints(BodyHints hints) {
    return new ClipOptions(rules, coordinates, autoLandmarks, hints, upOfB);
  }

  private static Vec3 axis(Vec3 direction) {
    Vec3 axis = RestPose.nearestAxis(direction);
    if (!(direction.direction().dot(axis) > 1 - 1e-9)) {
      throw new InputException("up must lie along a coordinate axis, but is " + direction);
    }
    return axis;
  }
}
